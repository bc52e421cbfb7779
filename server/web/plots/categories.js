/** Plots with a named row for each stratum, estimator or jurisdiction. */
import * as Plot from "@observablehq/plot";
import { colours, LETTER_WIDTH } from "./figure.js";
import { figures, listed, percent, shortened, tick, valueOf, withLimits } from "./words.js";

/**
 * @import {Chart} from "./figure.js"
 * @typedef {{name: any, value: any, stressed?: boolean}} Category The value is a number or an estimate.
 */

const MOST_ROWS = 40;
const ROW_HEIGHT = 28;

/**
 * Bars suit parts of a whole; dots suit estimates. Either shows its limits.
 * @param {{title: string, label: string, rows: Category[], bars?: boolean, percent?: boolean, note?: string, limits?: string}} plan
 * @returns {Chart | null} null if there is nothing to draw.
 */
export function categories({ title, label, rows: planned, bars, percent: isShare, note, limits = "Interval" }) {
  const known = planned.filter((row) => Number.isFinite(valueOf(row.value)));
  if (!known.length) return null;
  const leastKept = known.map((row) => valueOf(row.value)).sort((a, b) => b - a)[MOST_ROWS - 1] ?? -Infinity;
  const rows = known
    .filter((row) => valueOf(row.value) >= leastKept)
    .slice(0, MOST_ROWS)
    .map(({ name, value, stressed }, place) => ({
      place,
      name: String(name),
      value: valueOf(value),
      lower: value.lower ?? NaN,
      upper: value.upper ?? NaN,
      colour: stressed ? colours.red : colours.blue,
      text: isShare ? percent(valueOf(value)) : figures(value),
      said: `${name}: ${isShare ? percent(valueOf(value)) : withLimits(value)}`,
    }));
  const bounded = rows.filter((row) => Number.isFinite(row.lower + row.upper));
  const longest = (/** @type {"name" | "text"} */ key) => Math.max(...rows.map((row) => row[key].length));
  const notes = [
    note,
    bounded.length && `Horizontal lines: ${limits.toLowerCase()}.`,
    known.length > rows.length && `The largest ${rows.length} of ${known.length} are drawn.`,
  ];
  return {
    title,
    description: `${label}: ${listed(rows.map((row) => row.said))}.`,
    note: notes.filter(Boolean).join(" "),
    options(width) {
      const letters = Math.min(longest("name"), Math.floor((0.36 * width) / LETTER_WIDTH));
      const marginRight = 22 + LETTER_WIDTH * 1.1 * longest("text");
      const marginLeft = 16 + LETTER_WIDTH * 1.1 * letters;
      const at = { x: "value", y: "place", title: "said" };
      return {
        height: 54 + ROW_HEIGHT * rows.length,
        marginTop: 10,
        marginLeft,
        marginRight,
        x: {
          label,
          zero: true,
          grid: true,
          ticks: Math.max(2, (width - marginLeft - marginRight) / 70),
          tickFormat: isShare ? percent : tick,
          domain: rows.every((row) => !row.value && !row.upper) ? [0, 1] : undefined,
        },
        y: { type: "band", label: null, grid: false, ticks: undefined, tickSize: 0, padding: 0.3, tickFormat: (place) => shortened(rows[place].name, letters) },
        color: { type: "identity" },
        marks: [
          bars ? Plot.barX(rows, { ...at, fill: bounded.length ? colours.sky : "colour" }) : null,
          Plot.ruleX([0], { stroke: colours.grey }),
          Plot.ruleY(bounded, { y: "place", x1: "lower", x2: "upper", stroke: bars ? colours.ink : "colour", strokeWidth: 1.5 }),
          bars ? null : Plot.dot(rows, { ...at, r: 4.5, fill: "colour" }),
          Plot.text(rows, { y: "place", text: "text", frameAnchor: "right", textAnchor: "end", dx: marginRight - 2 }),
        ],
      };
    },
  };
}
