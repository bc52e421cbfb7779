/** A season's landings against the shares of its quota. */
import * as Plot from "@observablehq/plot";
import { colours, palette } from "./figure.js";
import { listed, percent } from "./words.js";

/** @import {Row} from "./words.js" */

const SHORT_SEASON = 150 * 24 * 3600 * 1000;

/** From nothing on the season's first day. @param {Row} account The decision, or one of its shares. @param {string} from */
const courseOf = ({ running_totals: totals }, from) =>
  [{ date: from, used: 0 }, ...totals].map(({ date, used }) => ({ date: new Date(date), used }));

/** Each share as a part of its own quota, so that large and small can be compared. @param {Row} decision @returns {import("./figure.js").Chart | null} */
export function seasonChart(decision) {
  if (!decision.quota || !decision.running_totals.length) return null;
  /** @type {Row[]} */
  const shares = decision.shares.filter((/** @type {Row} */ { quota }) => quota > 0);
  const mostUsed = [...shares].sort((a, b) => b.used - a.used).slice(0, palette.length);
  const lines = [
    ...shares.filter((share) => mostUsed.includes(share)).map((share, i) => ({ label: share.name, colour: palette[i], account: share })),
    { label: "Whole quota", colour: colours.ink, account: decision },
  ];
  const season = [new Date(decision.from), new Date(decision.to)];
  const ticks = new Intl.DateTimeFormat("en-GB", { timeZone: "UTC", month: "short", ...(Number(season[1]) - Number(season[0]) < SHORT_SEASON ? { day: "numeric" } : { year: "numeric" }) });
  return {
    title: `Landings against the quota for ${decision.year}`,
    description: `Used so far: ${listed(lines.map(({ label, account }) => `${label}, ${percent(account.used)}`))}.`,
    note: [
      shares.length > mostUsed.length && `The ${mostUsed.length} most used of ${shares.length} shares are drawn.`,
      lines.some(({ account }) => account.incomplete) && "More may have been taken than is drawn.",
    ].filter(Boolean).join(" "),
    legend: lines.map(({ label, colour }) => ({ label, colour, shape: "line" })),
    options: (width) => ({
      x: { type: "utc", domain: season, label: "Date", ticks: Math.floor(width / 100), tickFormat: (/** @type {Date} */ date) => ticks.format(date) },
      y: { label: "Part of its own quota used", zero: true, nice: true, tickFormat: percent },
      marks: [
        Plot.ruleY([0], { stroke: colours.grey }),
        Plot.ruleY([1], { stroke: colours.grey, strokeWidth: 1.5, strokeDasharray: "5 3" }),
        ...lines.flatMap(({ label, colour, account }) => {
          const course = courseOf(account, decision.from);
          return [
            Plot.line(course, { x: "date", y: "used", curve: "step-after", stroke: colour, strokeWidth: account === decision ? 2.5 : 2 }),
            Plot.dot(course.slice(-1), { x: "date", y: "used", fill: colour, r: 3.5, title: () => `${label}: ${percent(account.used)}` }),
          ];
        }),
      ],
    }),
  };
}
