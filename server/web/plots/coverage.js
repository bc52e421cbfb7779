/** The years for which each agency has sent one kind of record. */
import * as Plot from "@observablehq/plot";
import { colours, LETTER_WIDTH } from "./figure.js";
import { scaleOf } from "./series.js";
import { figures, listed, shortened, spansOf } from "./words.js";

/** @typedef {{name: string, sent: {year: number, rows: number}[], missing: number[]}} Sender */

const ROW_HEIGHT = 26;

/**
 * @param {string} title @param {Sender[]} senders @param {Sender[]} all Of every chart, so that their axes line up.
 * @returns {import("./figure.js").Chart}
 */
export function coverageChart(title, senders, all) {
  const years = [...new Set(all.flatMap(({ sent }) => sent.map(({ year }) => year)))];
  const sent = senders.flatMap(({ name, sent: own }) => own.map(({ year, rows }) => ({ name, year, said: `${name}, ${year}: ${figures(rows)} records` })));
  const missing = senders.flatMap(({ name, missing: own }) => own.map((year) => ({ name, year, said: `${name}, ${year}: not sent` })));
  const said = senders.map((sender) => `${sender.name}: ${spansOf(sender.sent.map(({ year }) => year))}${sender.missing.length ? `, but not ${spansOf(sender.missing)}` : ""}`);
  return {
    title,
    description: `${listed(said)}.`,
    legend: [{ label: "Sent", colour: colours.blue, shape: "bar" }, ...(missing.length ? [/** @type {const} */ ({ label: "Not sent", colour: colours.red, shape: "ring" })] : [])],
    options(width) {
      const letters = Math.min(Math.max(...all.map(({ name }) => name.length)), Math.floor((0.3 * width) / LETTER_WIDTH));
      const marginLeft = 16 + LETTER_WIDTH * 1.1 * letters;
      const domain = [Math.min(...years) - 0.5, Math.max(...years) + 0.5];
      const yearWidth = (width - marginLeft) / (domain[1] - domain[0]);
      return {
        height: 32 + ROW_HEIGHT * senders.length,
        marginTop: 6,
        marginBottom: 26,
        marginLeft,
        x: { ...scaleOf({ label: "", whole: true }, years, (width - marginLeft) / 55), label: null, domain },
        y: { type: "band", domain: senders.map(({ name }) => name), label: null, grid: false, ticks: undefined, tickSize: 0, padding: 0.25, tickFormat: (name) => shortened(name, letters) },
        marks: [
          Plot.barX(sent, { x1: ({ year }) => year - 0.46, x2: ({ year }) => year + 0.46, y: "name", fill: colours.blue, title: "said" }),
          Plot.dot(missing, { x: "year", y: "name", r: Math.max(1, Math.min(5, yearWidth / 2.5)), stroke: colours.red, fill: "white", title: "said" }),
        ],
      };
    },
  };
}
