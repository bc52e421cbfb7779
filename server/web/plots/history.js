/** An assessment's estimate, run by run. */
import * as Plot from "@observablehq/plot";
import { colours } from "./figure.js";
import { listed, withLimits } from "./words.js";

/** @typedef {{id?: number, time: string, estimate: number, lower?: number | null, upper?: number | null, adopted?: boolean}} Run */

const SITTING = 20 * 3600 * 1000;

/** @param {Run[]} runs @param {string} label @returns {import("./figure.js").Chart | null} */
export function historyChart(runs, label) {
  const rows = runs
    .filter((run) => Number.isFinite(run.estimate))
    .map((run) => ({ ...run, date: new Date(run.time) }))
    .map((run) => ({ ...run, said: `${run.date.toISOString().slice(0, 16).replace("T", " ")} UTC: ${withLimits(run)}${run.adopted ? ", adopted" : ""}` }))
    .sort((a, b) => a.date.getTime() - b.date.getTime())
    .map((run, i) => ({ ...run, order: i + 1 }));
  if (!rows.length) return null;
  // Runs made in one sitting say more in their order than on a clock's axis.
  const inOrder = rows[rows.length - 1].date.getTime() - rows[0].date.getTime() < SITTING;
  const x = inOrder ? "order" : "date";
  const every = Math.ceil(rows.length / 6);
  const ticks = rows.map((run) => run.order).filter((order) => (rows.length - order) % every === 0);
  const bounded = rows.filter((run) => run.lower != null && run.upper != null);
  const adopted = rows.filter((run) => run.adopted);
  const at = { x, y: "estimate" };
  const limits = { x, y1: "lower", y2: "upper" };
  /** @type {import("./figure.js").Key[]} */
  const legend = [{ label: "Estimate", colour: colours.blue, shape: "dot" }];
  if (bounded.length) legend.push({ label: "Range", colour: colours.blue, shape: "band" });
  if (adopted.length) legend.push({ label: "Adopted", colour: colours.red, shape: "ring" });
  return {
    title: "History",
    description: `${label}, newest first: ${listed(rows.map((run) => run.said).reverse())}.`,
    legend,
    options: () => ({
      marginBottom: inOrder ? 42 : 54,
      x: inOrder
        ? { label: "Run", ticks, tickFormat: (/** @type {number} */ order) => String(rows[order - 1].id ?? order), inset: 14 }
        : { type: "utc", label: "Time of the run (UTC)", tickFormat: undefined, inset: 14 },
      y: { label, zero: true, nice: true },
      marks: [
        Plot.ruleY([0], { stroke: colours.grey }),
        bounded.length > 1
          ? Plot.areaY(bounded, { ...limits, fill: colours.blue, fillOpacity: 0.2 })
          : Plot.ruleX(bounded, { ...limits, stroke: colours.blue, strokeOpacity: 0.2, strokeWidth: 12 }),
        Plot.line(rows, { ...at, stroke: colours.blue, strokeWidth: 2 }),
        Plot.dot(rows, { ...at, r: rows.length > 60 ? 1.5 : 3.5, fill: colours.blue, title: "said" }),
        Plot.dot(adopted, { ...at, r: 7, stroke: colours.red, strokeWidth: 2 }),
      ],
    }),
  };
}
