import { alone, byName, fit, labelOf } from "../analysis.js";
import { categories } from "../categories.js";
import { colours } from "../figure.js";
import { points, series } from "../series.js";
import { valueOf } from "../words.js";

/**
 * @import {Analysis} from "../analysis.js"
 * @import {Row} from "../words.js"
 */

const SAMPLE = { label: "Sample", whole: true };

/** @param {Analysis} analysis */
function census(analysis) {
  const { samples, abundance } = analysis.result;
  return [
    series({
      title: "Marked share against marks at large",
      x: { label: "Marks at large (fish)", zero: true },
      y: { label: "Marked share of the sample", percent: true },
      layers: fit(points(samples, "at_large", "marked_share"), points(samples, "at_large", "fitted_share")),
      note: "In a closed stock the points follow a straight line from the origin.",
    }),
    series({
      title: "The estimate as samples were added",
      x: SAMPLE,
      y: { label: labelOf("abundance", analysis) },
      layers: [{ style: "trend", points: points(samples, "sample", "running_abundance") }],
      rules: [{ y: abundance, label: "Final estimate" }],
    }),
  ];
}

/** @type {import("../analysis.js").Methods} */
export const markrecapture = {
  schnabel: census,
  schumacher_eschmeyer: census,
  petersen: (analysis) => [alone(analysis, "abundance"), byName(analysis, analysis.result.groups, "group", "abundance")],

  pooled_marks: (analysis) => [
    alone(analysis, "abundance"),
    series({
      title: "Marks still at large, by year of marking",
      x: { label: "Year of marking", whole: true },
      y: { label: "Fish" },
      layers: [
        { style: "columns", points: points(analysis.result.cohorts, "year", "count"), label: "Marked", fill: colours.sky },
        { style: "columns", points: points(analysis.result.cohorts, "year", "at_large"), label: "At large" },
      ],
    }),
  ],

  depletion(analysis) {
    const { samples, estimator, abundance } = analysis.result;
    const leslie = estimator === "leslie";
    const emptied = leslie ? [{ cumulative: valueOf(abundance), fitted_cpue: 0 }] : [];
    return [
      series({
        title: "Depletion",
        x: { label: leslie ? "Catch so far (fish)" : "Effort so far", zero: true },
        y: { label: leslie ? "Fish per unit of effort" : "Fish per unit of effort (log scale)", log: !leslie },
        layers: fit(points(samples, "cumulative", "cpue"), points([...samples, ...emptied], "cumulative", "fitted_cpue")),
        note: leslie ? "The line meets the axis at the estimated abundance." : "",
      }),
    ];
  },

  removal: ({ result }) => [
    series({
      title: "Fish removed in each pass",
      x: { label: "Pass", whole: true },
      y: { label: "Fish" },
      layers: [
        { style: "columns", points: points(result.samples, "sample", "count"), label: "Caught", fill: colours.sky },
        { style: "trend", points: points(result.samples, "sample", "expected"), label: "Expected", colour: colours.red },
      ],
    }),
  ],

  jolly_seber: (analysis) =>
    [
      ["abundance", "Abundance at each sample", labelOf("abundance", analysis)],
      ["apparent_survival", "Apparent survival to the next sample", "Share that survives and stays"],
    ].map(([field, title, label]) =>
      series({
        title,
        x: SAMPLE,
        y: { label, percent: field !== "abundance" },
        layers: [{ style: "trend", points: points(analysis.result.samples, "sample", field) }],
        limits: analysis.limits,
      }),
    ),

  mixing: ({ result }) => [
    categories({
      title: "Where marked fish were recaptured",
      label: "Recaptures (fish)",
      rows: result.cells.map((/** @type {Row} */ cell) => ({
        name: `${cell.marked_in} → ${cell.recaptured_in}`,
        value: cell.count,
        stressed: String(cell.marked_in) === String(cell.recaptured_in),
      })),
      bars: true,
      note: "Each row is the place of marking, then of recapture. Orange marks fish that were found where they were marked.",
    }),
  ],
};
