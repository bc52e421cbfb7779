import { alone, labelOf, nameOf, YEAR } from "../analysis.js";
import { categories } from "../categories.js";
import { colours } from "../figure.js";
import { points, series } from "../series.js";
import { figures, percent } from "../words.js";

/**
 * @import {Analysis} from "../analysis.js"
 * @import {Chart} from "../figure.js"
 * @import {Row} from "../words.js"
 */

/** @param {Analysis} analysis */
export const shares = (analysis) =>
  categories({
    title: "Shares of the quota",
    label: labelOf("quota", analysis),
    rows: (analysis.result.shares ?? []).map((/** @type {Row} */ row) => ({ name: row.name, value: row.quota })),
    bars: true,
  });

/** @param {Analysis} analysis @param {string} field @param {any} [limit] */
const fan = (analysis, field, limit) =>
  series({
    title: `Projected ${nameOf(field, analysis).replace(/^./, (letter) => letter.toLowerCase())}`,
    x: YEAR,
    y: { label: labelOf(field, analysis) },
    layers: [{ style: "fan", points: points(analysis.result.years, "year", field), label: "Central projection" }],
    rules: [{ y: limit, label: `Limit: ${figures(limit)}` }],
    limits: analysis.limits,
  });

/** @param {(analysis: Analysis) => (Chart | null)[]} own */
const withShares = (own) => (/** @type {Analysis} */ analysis) => [...own(analysis), shares(analysis)];

/** @type {import("../analysis.js").Methods} */
export const quota = {
  gulland: withShares((analysis) => [alone(analysis, "allowable")]),

  projection: withShares((analysis) => {
    const { request, result } = analysis;
    const risk = series({
      title: "Risk of passing a limit",
      x: YEAR,
      y: { label: "Chance", percent: true },
      layers: [
        { style: "trend", points: points(result.years, "year", "p_above_f_limit"), label: "F above its limit", colour: colours.red },
        { style: "trend", points: points(result.years, "year", "p_below_spawning_biomass_limit"), label: "Spawning biomass below its limit" },
      ],
    });
    const spawners = fan(analysis, "spawning_biomass", request.spawning_biomass_limit) ?? fan(analysis, "abundance");
    return [fan(analysis, "quota"), spawners, fan(analysis, "f", request.f_limit), risk];
  }),

  production_balance: withShares(({ result, units }) => [
    series({
      title: "Yield and production against fishing",
      x: { label: "Multiple of the present F", zero: true },
      y: { label: `Weight (${units.weight}, for the modelled stock)` },
      layers: [
        { style: "line", points: points(result.curve, "f_multiplier", "yield"), label: "Yield" },
        { style: "dash", points: points(result.curve, "f_multiplier", "production"), label: "Production", colour: colours.red },
      ],
      rules: [{ x: 1, label: "Present" }, { x: result.balanced?.f_multiplier, label: `Balanced: ${figures(result.balanced?.f_multiplier)}` }],
    }),
  ]),

  recruitment_fraction: withShares((analysis) => {
    const { years, fraction } = analysis.result;
    const recruitment = series({
      title: "Recruits as a share of the stock",
      x: YEAR,
      y: { label: "Share", percent: true },
      layers: [{ style: "dots", points: points(years, "year", "fraction") }],
      rules: [{ y: fraction, label: `Used: ${percent(fraction.estimate)}` }],
    });
    return [alone(analysis, "allowable"), recruitment];
  }),

  year_class_index: withShares((analysis) => [
    series({
      title: "Allowable catch by year class",
      x: { label: "Year class", whole: true },
      y: { label: labelOf("allowable", analysis) },
      layers: [{ style: "columns", points: points(analysis.result.year_classes, "year_class", "yield"), fill: colours.sky }],
    }),
  ]),
};
