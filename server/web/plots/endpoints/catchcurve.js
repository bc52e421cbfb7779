import { AGE, alone, labelOf } from "../analysis.js";
import { categories } from "../categories.js";
import { colours } from "../figure.js";
import { lengthFrequency } from "../lengths.js";
import { points, series } from "../series.js";
import { estimatorName, figures } from "../words.js";

/**
 * @import {Analysis} from "../analysis.js"
 * @import {Column, Layer} from "../series.js"
 * @import {Row} from "../words.js"
 */

/** @param {Row[]} rows @param {Column} observed @param {Column} fitted @param {any} z @returns {Layer[]} */
const limb = (rows, observed, fitted, z) => [
  { style: "line", points: points(rows, "age", fitted), label: `Fitted: Z = ${figures(z)} per year`, colour: colours.red },
  { style: "dots", points: points(rows.filter((row) => row.used !== false), "age", observed), label: z ? "Used" : "Used by at least one estimator" },
  { style: "rings", points: points(rows.filter((row) => row.used === false), "age", observed), label: "Left out", colour: colours.grey },
];

/**
 * Lays a button over each age, the plot's whole height, for the mouse, a finger or the keyboard.
 * @param {any} svg @param {Row[]} ages @param {(age: number) => void} onAge
 */
function addAgeButtons(svg, ages, onAge) {
  const [x, y] = [svg.scale("x"), svg.scale("y")];
  const width = Math.min(48, x.apply(1) - x.apply(0) || 48);
  for (const { age, used } of ages) {
    const button = svg.appendChild(document.createElementNS(svg.namespaceURI, "rect"));
    const box = { x: x.apply(age) - width / 2, y: y.range[1], width, height: y.range[0] - y.range[1], fill: "transparent" };
    const role = { role: "button", tabindex: 0, "aria-label": `Age ${age}`, "aria-pressed": used === true, "data-age": age };
    for (const [name, value] of Object.entries({ ...box, ...role })) button.setAttribute(name, String(value));
    button.addEventListener("click", () => onAge(age));
    button.addEventListener("keydown", (/** @type {KeyboardEvent} */ event) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      onAge(age);
    });
  }
}

/** @param {Analysis} analysis */
function catchCurve({ result, onAge }) {
  /** @type {Row[]} */
  const ages = result.ages;
  const empty = ages.filter((row) => row.count === 0).length;
  const chart = series({
    title: "Catch curve",
    x: AGE,
    y: { label: "Fish (log scale)", log: true },
    layers: limb(ages, "count", "fitted", result.z),
    note: empty ? "Ages with no fish cannot be shown on a log scale." : "",
  });
  const shown = ages.filter((row) => row.count > 0);
  if (chart && onAge) chart.afterDrawing = (svg) => addAgeButtons(svg, shown, onAge);
  return [chart];
}

/** Each estimator has its own ages. @param {Row} result Of a comparison. */
const usedByAny = ({ ages, estimators }) =>
  ages.map((/** @type {Row} */ row) => ({ ...row, used: estimators.some((/** @type {Row} */ one) => one.z && row.age >= one.min_age && row.age <= one.max_age) }));

/** @type {import("../analysis.js").Methods} */
export const catchcurve = {
  regression: catchCurve,
  chapman_robson: catchCurve,
  heincke: catchCurve,
  poisson: catchCurve,

  compare: (analysis) => [
    categories({
      title: "Total mortality by estimator",
      label: labelOf("z", analysis),
      rows: analysis.result.estimators.map((/** @type {Row} */ row) => ({ name: estimatorName(row.estimator), value: row.z })),
      limits: analysis.limits,
    }),
    ...catchCurve({ ...analysis, result: { ages: usedByAny(analysis.result) } }),
  ],

  length_converted(analysis) {
    const { lengths, z } = analysis.result;
    const unlogged = (/** @type {string} */ column) => (/** @type {Row} */ row) => Math.exp(row[column] ?? NaN);
    const chart = series({
      title: "Length-converted catch curve",
      x: { label: "Age from length (years)" },
      y: { label: "Fish per year of growth (log scale)", log: true },
      layers: limb(lengths, unlogged("log_rate"), unlogged("fitted_log_rate"), z),
    });
    return [chart, lengthFrequency(analysis, lengths, { binned: true })];
  },

  mean_length(analysis) {
    const { request, result } = analysis;
    const rules = [{ x: request.min_length, label: "Fully caught" }, { x: result.length, label: `Mean above it: ${figures(result.length)}` }];
    return [lengthFrequency(analysis, request.lengths ?? request.fish, { binned: Boolean(request.lengths), rules }), alone(analysis, "z")];
  },
};
