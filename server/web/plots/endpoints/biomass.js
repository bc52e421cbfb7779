import { byAge, byName, byYear, fit, labelOf, stockField, totals, YEAR } from "../analysis.js";
import { agedStock } from "../aged_stock.js";
import { colours } from "../figure.js";
import { points, series } from "../series.js";
import { valueOf } from "../words.js";

/** @import {Row} from "../words.js" */

/** @param {Row[]} rows */
const lastYear = (rows) => rows[rows.length - 1]?.year;
/** @param {Row[]} rows @param {number} year */
const inYear = (rows, year) => rows.filter((row) => row.year === year);

/** @type {import("../analysis.js").Methods} */
export const biomass = {
  swept_area(analysis) {
    const { strata, groups } = analysis.result;
    const field = stockField(analysis);
    return [byName(analysis, strata, "stratum", field), byName(analysis, groups, "group", field)];
  },

  back_projection: (analysis) => [byAge(analysis, analysis.result.ages, stockField(analysis))],

  exploitation(analysis) {
    const { ages, districts } = analysis.result;
    const field = stockField(analysis);
    if (districts.length === 1) return [byAge(analysis, ages, field)];
    const summed = totals(ages, "age", (row) => valueOf(row[field]) || 0).map((row) => ({ age: row.age, [field]: row.total }));
    return [byName(analysis, districts, "district", field), byAge(analysis, summed, field, ", all districts")];
  },

  cohort_analysis(analysis) {
    const { ages, years } = analysis.result;
    const [field, year] = [stockField(analysis), lastYear(years)];
    return [byYear(analysis, years, field), byAge(analysis, inYear(ages, year), field, year == null ? "" : ` in ${year}`)];
  },

  catch_at_age: agedStock,
  state_space: agedStock,

  projection(analysis) {
    const { ages, years } = analysis.result;
    const [field, year] = [stockField(analysis), lastYear(years)];
    return [byYear(analysis, years, field, "fan"), byAge(analysis, inYear(ages, year), field, ` in ${year}`)];
  },

  stocking: (analysis) => [
    series({
      title: "Stocked fish that survive, by year class",
      x: { label: "Year class", whole: true },
      y: { label: labelOf("abundance", analysis) },
      layers: [{ style: "columns", points: points(analysis.result.year_classes, "year_class", "abundance"), fill: colours.sky }],
      limits: analysis.limits,
    }),
  ],

  index_regression(analysis) {
    const { pairs, indices, districts } = analysis.result;
    const calibration = series({
      title: "Density against the index",
      x: { label: labelOf("cpue", analysis), zero: true },
      y: { label: labelOf("density", analysis) },
      layers: [
        ...fit(points(pairs, "cpue", "density"), points(pairs, "cpue", "fitted")),
        { style: "dots", points: points(indices, "cpue", "density"), label: "Predicted", colour: colours.ink },
      ],
      limits: analysis.limits,
    });
    return [calibration, byName(analysis, districts, "district", stockField(analysis))];
  },

  surplus_production(analysis) {
    const { years, b_msy, msy } = analysis.result;
    return [
      series({
        title: "Biomass by year",
        x: YEAR,
        y: { label: labelOf("biomass", analysis) },
        layers: [{ style: "fan", points: points(years, "year", "biomass"), label: "Biomass" }],
        rules: [{ y: b_msy, label: "Biomass at MSY" }],
        limits: analysis.limits,
      }),
      series({
        title: "Fit to the index",
        x: YEAR,
        y: { label: labelOf("cpue", analysis) },
        layers: fit(points(years, "year", "cpue"), points(years, "year", "fitted")),
      }),
      series({
        title: "Catch by year",
        x: YEAR,
        y: { label: labelOf("catch_weight", analysis) },
        layers: [{ style: "columns", points: points(years, "year", "catch_weight"), fill: colours.sky }],
        rules: [{ y: msy, label: "MSY" }],
      }),
    ];
  },
};
