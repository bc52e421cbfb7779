/** The plots of `compare`, in /growth and /cpue. */
import { AGE, labelOf } from "../analysis.js";
import { categories } from "../categories.js";
import { palette } from "../figure.js";
import { points, series } from "../series.js";

/**
 * @import {Analysis} from "../analysis.js"
 * @import {Row} from "../words.js"
 */

/** A line for each group, as far as colours can tell them apart. @param {Analysis} analysis */
function curvesOfGroups(analysis) {
  const { of, groups, curves } = analysis.result;
  const length = { label: labelOf("length", analysis) };
  const { title, x, y, columns } = {
    length_weight: { title: "Weight at length", x: length, y: { label: `Weight (${analysis.units.weight})` }, columns: ["length", "weight"] },
    von_bertalanffy: { title: "Growth in length", x: AGE, y: length, columns: ["age", "length"] },
    lengths: { title: "Cumulative length frequency", x: length, y: { label: "Share that is no longer", percent: true }, columns: ["length", "cumulative"] },
  }[/** @type {"length_weight" | "von_bertalanffy" | "lengths"} */ (of)];
  return series({
    title,
    x,
    y,
    layers: groups.slice(0, palette.length).map((/** @type {Row} */ { group }, /** @type {number} */ i) => ({
      style: "line",
      points: points(curves.filter((/** @type {Row} */ row) => row.group === group), columns[0], columns[1]),
      label: String(group),
      colour: palette[i],
    })),
    note: groups.length > palette.length ? `The first ${palette.length} of ${groups.length} groups are drawn.` : undefined,
  });
}

/** @param {Analysis} analysis */
export function compareFish(analysis) {
  const { result, units, limits } = analysis;
  const reference = result.groups[0].group;
  const pairs = result.pairs.filter((/** @type {Row} */ pair) => pair.against === reference);
  const against = (/** @type {string} */ title, /** @type {string} */ label, /** @type {(pair: Row) => any} */ valueOf) =>
    categories({ title: `${title}, against ${reference}`, label, rows: pairs.map((/** @type {Row} */ pair) => ({ name: pair.group, value: valueOf(pair) })), limits });
  const inPercent = (/** @type {Row} */ ratio) => ({ estimate: 100 * (ratio.estimate - 1), lower: 100 * (ratio.lower - 1), upper: 100 * (ratio.upper - 1) });
  return [
    curvesOfGroups(analysis),
    against("Weight at length", "Difference (%)", (pair) => pair.weight_ratio && inPercent(pair.weight_ratio)),
    against("Asymptotic length", `Difference (${units.length})`, (pair) => pair.linf_difference),
    against("Growth coefficient K", "Difference (per year)", (pair) => pair.k_difference),
    against("Mean length", `Difference (${units.length})`, (pair) => pair.length_difference),
  ];
}

/** @param {Analysis} analysis */
export function compareCatches(analysis) {
  const { result, limits } = analysis;
  const rowsOf = (/** @type {string} */ field) =>
    result.groups.map((/** @type {Row} */ row, /** @type {number} */ i) => ({ name: row.group, value: row[field], stressed: i === 0 }));
  return [
    categories({ title: `Catch rate, as a ratio to ${result.reference}`, label: "Ratio (1 is no difference)", rows: rowsOf("ratio"), limits }),
    categories({ title: "Catch rate by group", label: labelOf("cpue", analysis), rows: rowsOf("cpue"), bars: true, limits }),
  ];
}
