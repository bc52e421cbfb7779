import { AGE, alone, byYear, fit, labelOf } from "../analysis.js";
import { categories } from "../categories.js";
import { colours, palette } from "../figure.js";
import { points, series } from "../series.js";
import { estimatorName, figures, unitName, valueOf } from "../words.js";

/**
 * @import {Analysis} from "../analysis.js"
 * @import {Layer} from "../series.js"
 * @import {Row} from "../words.js"
 */

/** @param {Analysis} analysis */
const zByAge = (analysis) =>
  series({
    title: "Total mortality from each age to the next",
    x: AGE,
    y: { label: labelOf("z", analysis) },
    layers: [{ style: "dots", points: points(analysis.result.ages, "age", "z") }],
    rules: [{ y: analysis.result.z, label: `All ages: ${figures(analysis.result.z)}` }],
    limits: analysis.limits,
  }) ?? alone(analysis, "z");

/** @param {Row} row @param {number} place */
const rowName = (row, place) =>
  [row.label, row.year, row.age == null ? null : `age ${row.age}`].filter((part) => part != null).join(", ") || `Row ${place + 1}`;

/** @type {import("../analysis.js").Methods} */
export const mortality = {
  age_ratios: (analysis) => [zByAge(analysis)],
  cohort_cpue: (analysis) => [zByAge(analysis), analysis.result.years.length > 1 ? byYear(analysis, analysis.result.years, "z") : null],

  effort_regression(analysis) {
    const { periods, intercept } = analysis.result;
    const unfished = { effort: 0, fitted: valueOf(intercept) };
    return [
      series({
        title: "Total mortality against effort",
        x: { label: "Effort", zero: true },
        y: { label: labelOf("z", analysis) },
        layers: fit(points(periods, "effort", "z"), points([unfished, ...periods], "effort", "fitted")),
        note: "With no effort, what is left is natural mortality.",
      }),
    ];
  },

  fishing_intensity: ({ result, units }) => [
    categories({
      title: "Fishing intensity by zone",
      label: `Effort per ${unitName(units.area)}`,
      rows: [
        ...result.zones.map((/** @type {Row} */ zone, /** @type {number} */ place) => ({ name: rowName(zone, place), value: zone.intensity })),
        { name: "Whole stock", value: result.intensity, stressed: true },
      ],
      bars: true,
    }),
  ],

  gillnet_selectivity(analysis) {
    const { meshes, cells, lengths } = analysis.result;
    /** @type {Layer[]} */
    const byMesh = meshes.map((/** @type {Row} */ { mesh }, /** @type {number} */ i) => ({
      style: i < palette.length ? "line" : "dash",
      points: points(cells.filter((/** @type {Row} */ cell) => cell.mesh === mesh), "length", "selectivity"),
      label: `Mesh ${mesh}`,
      colour: palette[i % palette.length],
    }));
    const x = { label: labelOf("length", analysis) };
    return [
      series({
        title: "Selectivity of each mesh",
        x,
        y: { label: "Relative selectivity" },
        layers: [...byMesh, { style: "dash", points: points(lengths, "length", "selectivity"), label: "Whole gang", colour: colours.ink }],
      }),
      series({
        title: "Length frequency, adjusted for selectivity",
        x,
        y: { label: "Fish" },
        layers: [
          { style: "columns", points: points(lengths, "length", "count"), label: "Caught", fill: colours.sky },
          { style: "trend", points: points(lengths, "length", "adjusted_count"), label: "Adjusted", colour: colours.red },
        ],
      }),
    ];
  },

  natural(analysis) {
    const { estimators, recommended, sizes } = analysis.result;
    return [
      categories({
        title: "Natural mortality by estimator",
        label: labelOf("m", analysis),
        rows: estimators.map((/** @type {Row} */ row) => ({ name: estimatorName(row.estimator), value: row.m, stressed: row.estimator === recommended })),
        note: recommended ? `Recommended: ${estimatorName(recommended)}, in orange.` : "",
        limits: analysis.limits,
      }),
      series({
        title: "Natural mortality by age",
        x: AGE,
        y: { label: labelOf("m", analysis) },
        layers: ["lorenzen", "gislason", "charnov"].map((name, i) => ({
          style: "trend",
          points: points(sizes, "age", name),
          label: estimatorName(name),
          colour: palette[i],
        })),
      }),
    ];
  },

  rates: (analysis) =>
    ["z", "f"].map((field) =>
      categories({
        title: field === "z" ? "Total mortality" : "Fishing mortality",
        label: labelOf(field, analysis),
        rows: analysis.result.rates.map((/** @type {Row} */ row, /** @type {number} */ place) => ({ name: rowName(row, place), value: row[field] })),
        bars: true,
      }),
    ),

  selectivity(analysis) {
    const { by, classes, predictions } = analysis.result;
    return [
      series({
        title: `Efficiency of the gear by ${by}`,
        x: by === "age" ? AGE : { label: labelOf("length", analysis) },
        y: { label: "Catch relative to the reference gear" },
        layers: [
          { style: "fan", points: points(predictions, by, "efficiency"), label: "Fitted", colour: colours.red },
          { style: "dots", points: points(classes, by, "efficiency"), label: "Observed" },
        ],
        limits: analysis.limits,
      }),
    ];
  },
};
