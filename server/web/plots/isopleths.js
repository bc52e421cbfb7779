/** Yield against F and the size or age limit. */
import * as Plot from "@observablehq/plot";
import { labelOf } from "./analysis.js";
import { colours } from "./figure.js";
import { figures, roundStep, tick, valueOf } from "./words.js";

/** @import {Row} from "./words.js" */

/** Light to dark, so that the order survives any colour blindness and a grey printer. */
const shades = ["#f4f9fd", "#e2eef8", "#cfe3f3", "#b9d7ec", "#a0c9e4", "#85b9db", "#69a8d2", "#4f96c7", "#3883bb", "#2670ad"];

/** The interval of a sorted list that holds a value, and how far along it the value lies. @param {number[]} knots @param {number} value */
function locate(knots, value) {
  const after = knots.findIndex((knot) => knot > value);
  const at = after < 0 ? knots.length - 2 : Math.max(0, after - 1);
  return [at, (value - knots[at]) / (knots[at + 1] - knots[at])];
}

/** @param {import("./analysis.js").Analysis} analysis @param {string} yieldLabel @returns {import("./figure.js").Chart | null} */
export function isopleths(analysis, yieldLabel) {
  const { result, request } = analysis;
  /** @type {Row[]} */
  const grid = result.grid;
  const limit = grid[0]?.min_length == null ? "entry_age" : "min_length";
  const [fs, limits] = ["f", limit].map((key) => [...new Set(grid.map((row) => row[key]))]);
  if (fs.length < 2 || limits.length < 2) return null;
  const [x1, x2, y1, y2] = [fs[0], fs[fs.length - 1], limits[0], limits[limits.length - 1]];

  // The grid may be uneven, and contours need an even one.
  const yieldAt = (/** @type {number} */ f, /** @type {number} */ size) => {
    const [[column, across], [row, up]] = [locate(fs, f), locate(limits, size)];
    const along = (/** @type {number} */ first) => (1 - across) * grid[first].yield + across * grid[first + 1].yield;
    return (1 - up) * along(row * fs.length + column) + up * along((row + 1) * fs.length + column);
  };
  const best = grid.reduce((a, b) => (b.yield > a.yield ? b : a));
  const step = roundStep(best.yield / shades.length);
  const levels = shades.map((_, i) => i * step).filter((level, i) => !i || level < best.yield);
  const fills = levels.map((_, i) => shades[Math.round((i * (shades.length - 1)) / Math.max(1, levels.length - 1))]);

  const limitLabel = limit === "min_length" ? `Minimum length (${analysis.units.length})` : "Age at entry (years)";
  const present = [{ f: valueOf(result.current?.f), limit: valueOf(limit === "min_length" ? request.min_length : result.entry_age) }]
    .filter((point) => Number.isFinite(point.f + point.limit));
  return {
    title: "Yield isopleths",
    description:
      `${yieldLabel} by F and ${limitLabel}. It is greatest, ${figures(best.yield)}, at F ${figures(best.f)} and a limit of ${figures(best[limit])}.` +
      present.map((point) => ` The present fishery has F ${figures(point.f)} and a limit of ${figures(point.limit)}.`).join(""),
    note: `Shading: ${yieldLabel.replace("Y", "y")}. The eumetric line joins the limits that give the most yield at each F.`,
    legend: [
      ...levels.map((level, i) => ({ label: `${tick(level)}+`, colour: fills[i], shape: /** @type {const} */ ("bar") })),
      { label: "Eumetric line", colour: colours.ink, shape: "dash" },
      ...present.map(() => ({ label: "Present fishery", colour: colours.red, shape: /** @type {const} */ ("dot") })),
    ],
    options: () => ({
      x: { label: labelOf("f", analysis) },
      y: { label: limitLabel, grid: false },
      color: { type: "ordinal", domain: levels, range: fills },
      marks: [
        Plot.contour({ x1, x2, y1, y2, fill: yieldAt, thresholds: levels, stroke: "white", strokeWidth: 0.75, pixelSize: 3 }),
        Plot.line(result.eumetric, { x: "f", y: limit, stroke: colours.ink, strokeWidth: 2, strokeDasharray: "5 3" }),
        Plot.dot(present, { x: "f", y: "limit", r: 6, fill: colours.red, stroke: "white" }),
      ],
    }),
  };
}
