/** The length frequency. */
import { labelOf, totals } from "./analysis.js";
import { colours } from "./figure.js";
import { points, series } from "./series.js";
import { roundStep, valueOf } from "./words.js";

/**
 * @param {import("./analysis.js").Analysis} analysis
 * @param {any} rows Each has `length`, and perhaps `count`.
 * @param {{binned?: boolean, binWidth?: number, rules?: import("./series.js").Rule[], title?: string}} [options]
 *   `binned` if the lengths are already the midpoints of classes.
 */
export function lengthFrequency(analysis, rows, { binned, binWidth, rules, title = "Length frequency" } = {}) {
  const fish = points(rows, "length", (row) => valueOf(row.count ?? 1));
  if (!fish.length) return null;
  const width = binWidth ?? roundStep((fish[fish.length - 1].x - fish[0].x) / Math.min(25, 2 * Math.sqrt(fish.length)));
  const classes = binned ? fish : fish.map(({ x, y }) => ({ x: (Math.floor(x / width + 1e-9) + 0.5) * width, y }));
  return series({
    title,
    x: { label: labelOf("length", analysis) },
    y: { label: "Fish" },
    layers: [{ style: "columns", points: points(totals(classes, "x", (row) => row.y), "x", "total"), fill: colours.sky }],
    rules,
  });
}
