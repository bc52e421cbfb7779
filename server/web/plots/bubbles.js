/** A table by year and age, as circles whose areas are its values. */
import * as Plot from "@observablehq/plot";
import { AGE, YEAR } from "./analysis.js";
import { colours } from "./figure.js";
import { scaleOf } from "./series.js";
import { figures } from "./words.js";

/**
 * @import {Chart, Key} from "./figure.js"
 * @import {Row} from "./words.js"
 */

const LARGEST_RADIUS = 14;
const MARGINS = { across: 70, down: 72 };

/**
 * @param {object} plan
 * @param {string} plan.title
 * @param {Row[]} plan.rows With `year`, `age` and the column that `value` names.
 * @param {string} plan.value
 * @param {string} plan.label What the values are.
 * @param {[string, string]} [plan.signs] What a value above 0 means, and one below.
 * @param {number} [plan.leastScale] The largest circle stands for at least this, so that small values look small.
 * @param {string} [plan.note]
 * @returns {Chart | null} null if there is nothing to draw.
 */
export function bubbles({ title, rows, value, label, signs, leastScale = 0, note }) {
  const cells = rows
    .filter((row) => Number.isFinite(row[value]))
    .map((row) => ({ x: row.year, y: row.age, value: row[value], size: Math.abs(row[value]) }));
  if (!cells.length) return null;
  const largest = cells.reduce((a, b) => (b.size > a.size ? b : a));
  const [years, ages] = [cells.map(({ x }) => x), cells.map(({ y }) => y)].map((all) => [...new Set(all)].sort((a, b) => a - b));
  const span = (/** @type {number[]} */ sorted) => [sorted[0] - 0.5, sorted[sorted.length - 1] + 0.5];
  const [[left, right], [bottom, top]] = [span(years), span(ages)];
  const say = (/** @type {typeof largest} */ cell) => `${figures(cell.value)}, at age ${cell.y} in ${cell.x}`;
  const [above, below] = [cells.filter((cell) => cell.value > 0), cells.filter((cell) => cell.value < 0)];
  /** @type {Key[]} */
  const legend = signs ? [{ label: signs[0], colour: colours.blue, shape: "dot" }, { label: signs[1], colour: colours.red, shape: "ring" }] : [];
  return {
    title,
    description: `${label}, by year and age. ${signs ? `${above.length} are above 0 and ${below.length} below. ` : ""}The largest is ${say(largest)}.`,
    note: [note, `The largest is ${say(largest)}.`].filter(Boolean).join(" "),
    legend,
    options(width) {
      const height = Math.min(420, Math.max(200, MARGINS.down + 22 * (top - bottom)));
      const room = Math.min((width - MARGINS.across) / (right - left), (height - MARGINS.down) / (top - bottom));
      const radius = Math.min(LARGEST_RADIUS, Math.max(4, 0.75 * room));
      const at = { x: "x", y: "y", r: "size", title: say };
      return {
        height,
        x: { ...scaleOf(YEAR, years, width / 55), domain: [left, right], inset: 4 },
        y: { ...scaleOf(AGE, ages, 15), domain: [bottom, top], inset: 2, grid: false },
        r: { domain: [0, Math.max(leastScale, largest.size) || 1], range: [0, radius] },
        marks: [
          Plot.dot(above, { ...at, fill: colours.blue, fillOpacity: 0.65 }),
          Plot.dot(below, { ...at, stroke: colours.red, strokeWidth: 1.2, fill: "white", fillOpacity: 0.3 }),
        ],
      };
    },
  };
}
