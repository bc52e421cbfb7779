/** The plots of /growth's methods for a lake survey. */
import { AGE, labelOf } from "../analysis.js";
import { categories } from "../categories.js";
import { colours } from "../figure.js";
import { points, series } from "../series.js";
import { figures, inWords } from "../words.js";

/**
 * @import {Analysis} from "../analysis.js"
 * @import {Row} from "../words.js"
 */

const MOST_LEFT_OUT = 3;

/** A size class and where it starts. @param {Row} row @param {Analysis} analysis */
const className = (row, { units }) => (row.min_length ? `${inWords(row.name)}, ${figures(row.min_length)} ${units.length}` : inWords(row.name));

/**
 * A fish that is over three times as long as any other would squeeze the rest into a corner, so it is left to a note.
 * @param {Analysis} analysis @param {Row[]} [sizeClasses] Marked where they start.
 */
export function lengthClasses(analysis, sizeClasses = []) {
  const { classes, bin_width: width, count } = analysis.result;
  const filled = classes.filter((/** @type {Row} */ row) => row.count > 0);
  let shorter = 0;
  const gap = filled.findIndex((/** @type {Row} */ row, /** @type {number} */ i) => {
    shorter += filled[i - 1]?.count ?? 0;
    return i > 0 && row.length > 3 * (filled[i - 1].length + width) && count - shorter <= Math.min(MOST_LEFT_OUT, count / 10);
  });
  const longest = filled.at(gap < 0 ? -1 : gap - 1).length;
  const drawn = classes.filter((/** @type {Row} */ row) => row.length <= longest);
  return series({
    title: "Length frequency",
    x: { label: labelOf("length", analysis) },
    y: { label: "Fish" },
    layers: [{ style: "columns", points: points(drawn, (row) => row.length + width / 2, "count"), fill: colours.sky }],
    rules: sizeClasses
      .filter((row) => row.min_length > classes[0].length && row.min_length <= longest)
      .map((row) => ({ x: row.min_length, label: `${inWords(row.name)}: ${figures(row.min_length)}` })),
    note: `${figures(count)} fish, in classes of ${figures(width)} ${analysis.units.length}.${
      gap < 0 ? "" : ` Those of ${figures(filled[gap].length)} ${analysis.units.length} or more are not drawn.`
    }`,
  });
}

/** @param {Analysis} analysis */
export function weightByClass(analysis) {
  const { classes, relative_weight } = analysis.result;
  const rows = classes.map((/** @type {Row} */ row) => ({ name: inWords(row.name), value: row.relative_weight }));
  return categories({
    title: classes.length ? "Relative weight by size class" : "Relative weight",
    label: "Relative weight (100 is the standard)",
    rows: [...rows, { name: "All fish", value: relative_weight, stressed: classes.length > 0 }],
    limits: analysis.limits,
  });
}

/** @type {import("../analysis.js").Methods} */
export const lakeSurvey = {
  length_frequency(analysis) {
    const { classes, bin_width: width } = analysis.result;
    const females = series({
      title: "Sex ratio by length",
      x: { label: labelOf("length", analysis) },
      y: { label: "Share female", percent: true },
      layers: [{ style: "dots", points: points(classes, (row) => row.length + width / 2, "female") }],
      limits: analysis.limits,
    });
    return [lengthClasses(analysis), females];
  },

  size_structure(analysis) {
    const { result, limits } = analysis;
    const indices = { psd: "Quality", psd_preferred: "Preferred", psd_memorable: "Memorable", psd_trophy: "Trophy" };
    const field = result.cpue ? "cpue" : "count";
    return [
      categories({
        title: "Proportional size distribution",
        label: "Of each 100 stock-length fish",
        rows: Object.entries(indices).map(([index, name]) => ({ name: `${name} or longer`, value: result[index] })),
        limits,
      }),
      categories({
        title: "Catch by size class",
        label: result.cpue ? "Fish per unit of effort" : "Fish",
        rows: result.classes.map((/** @type {Row} */ row) => ({ name: className(row, analysis), value: row[field] })),
        bars: true,
        limits,
      }),
    ];
  },

  relative_weight: (analysis) => [weightByClass(analysis)],

  growth_index(analysis) {
    const { ages, growth_index } = analysis.result;
    const of = (/** @type {boolean} */ used) => points(ages.filter((/** @type {Row} */ row) => row.used === used), "age", "length");
    return [
      series({
        title: "Length at age, against the standard",
        x: AGE,
        y: { label: labelOf("length", analysis) },
        layers: [
          { style: "dash", points: points(ages, "age", "standard"), label: "Standard", colour: colours.red },
          { style: "dots", points: of(true), label: "Mean length" },
          { style: "rings", points: of(false), label: "Not in the index" },
        ],
        note: `Growth index: ${figures(growth_index)} ${analysis.units.length}.`,
        limits: analysis.limits,
      }),
    ];
  },
};
