import { AGE, alone, byYear, labelOf, YEAR } from "../analysis.js";
import { bubbles } from "../bubbles.js";
import { categories } from "../categories.js";
import { colours, palette } from "../figure.js";
import { points, series } from "../series.js";
import { compareCatches } from "./comparisons.js";

/** @import {Row} from "../words.js" */

const STRATUM_LABELS = ["sector", "gear", "agency", "jurisdiction", "management_unit", "district", "season"];

/** A line for each stratum, or one for their total if colours cannot tell them apart. @param {import("../analysis.js").Analysis} analysis */
function byStratum(analysis) {
  /** @type {Row[]} */
  const strata = analysis.result.strata;
  const nameOf = (/** @type {Row} */ row) => STRATUM_LABELS.flatMap((label) => row[label] ?? []).join(", ");
  const names = [...new Set(strata.map(nameOf))];
  if (names.length < 2 || names.length > palette.length) return byYear(analysis, analysis.result.years, "catch");
  return series({
    title: "Catch by year",
    x: YEAR,
    y: { label: labelOf("catch", analysis) },
    layers: names.map((label, i) => ({
      style: "trend",
      points: points(strata.filter((row) => nameOf(row) === label), "year", "catch"),
      label,
      colour: palette[i],
    })),
  });
}

/** @type {import("../analysis.js").Methods} */
export const cpue = {
  index: (analysis) => [analysis.result.years.length > 1 ? byYear(analysis, analysis.result.years, "cpue") : alone(analysis, "cpue")],

  compare: compareCatches,

  trend: (analysis) => [
    series({
      title: "Trend of the index",
      x: YEAR,
      y: { label: labelOf("cpue", analysis) },
      layers: [
        { style: "fan", points: points(analysis.result.years, "year", "fitted"), label: "Trend", colour: colours.red },
        { style: "dots", points: points(analysis.result.years, "year", "cpue"), label: "Observed" },
      ],
      limits: analysis.limits,
    }),
  ],

  harvest_at_age(analysis) {
    /** @type {{ages: Row[], years: Row[]}} */
    const { ages, years } = /** @type {any} */ (analysis.result);
    const { year } = years[years.length - 1];
    const lastYear = series({
      title: `Ages of the catch in ${year}`,
      x: AGE,
      y: { label: "Share of the fish", percent: true },
      layers: [{ style: "columns", points: points(ages.filter((row) => row.year === year), "age", "share"), fill: colours.sky }],
      limits: analysis.limits,
    });
    if (years.length === 1) return [lastYear];
    const note = "A circle's area is the number of fish. A strong year class runs up a diagonal.";
    return [byStratum(analysis), bubbles({ title: "Catch by year and age", rows: ages, value: "catch", label: labelOf("catch", analysis), note }), lastYear];
  },

  creel(analysis) {
    const days = analysis.result.days.map((/** @type {Row} */ row) => ({ name: row.day, value: row.cpue }));
    const rows = [{ name: "All", value: analysis.result.cpue, stressed: true }, ...days];
    return [categories({ title: "Anglers' catch rate", label: labelOf("cpue", analysis), rows, limits: analysis.limits })];
  },
};
