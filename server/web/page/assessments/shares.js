/** Each jurisdiction's part of a quota. */
import { figures, percent, rangeOf } from "../../plots/words.js";
import { html } from "../base/html.js";
import { Table } from "../parts/table.js";

/** @import {Row} from "../../plots/words.js" */

/** The last step that sets a quota, or the one that the headline names. @param {Row} answer Of a chain. @returns {string | undefined} */
export function quotaStepOf({ steps, headline }) {
  const names = Object.keys(steps).filter((name) => steps[name].path === "/quota");
  const candidates = names.includes(headline?.step) ? [headline.step] : names;
  return candidates.filter((name) => steps[name].method !== "harvest_strategy").pop();
}

/** @param {{answer: Row}} props Of a chain. */
export function Shares({ answer }) {
  const name = quotaStepOf(answer);
  if (!name || !answer.steps[name].result.shares?.length) return null;
  const { result, units } = answer.steps[name];
  const unit = result.quota_in === "number" ? "fish" : units.weight;
  const pointer = `/${name}/result/quota`;
  const limits = answer.headline?.pointer === pointer ? answer.headline : answer.uncertainty?.[pointer];
  // Each has its part of the quota's range, as in the report.
  const partOf = (/** @type {number} */ share) => ({ lower: limits?.lower && share * limits.lower, upper: limits?.upper && share * limits.upper });
  /** @type {Row[]} */
  const rows = result.shares.map((/** @type {Row} */ row) => ({ ...row, range: partOf(row.share) }));
  /** @type {import("../parts/table.js").Column[]} */
  const columns = [
    { title: "Jurisdiction", cell: (row) => String(row.name), wraps: true },
    { title: "Share", cell: ({ share }) => html`<span class="share"><meter value=${share} aria-hidden="true" />${percent(share)}</span>`, numeric: true },
    { title: `Quota (${unit})`, cell: ({ quota }) => html`<b>${figures(quota)}</b>`, numeric: true },
  ];
  if (result.dressed_quota != null) columns.push({ title: `Dressed (${unit})`, cell: (row) => figures(row.dressed_quota), numeric: true });
  if (rows.some(({ range }) => range?.lower != null)) {
    columns.push({ title: "Range", cell: ({ range }) => rangeOf(range), numeric: true });
  }
  return html`<${Table} label="Shares of the quota" columns=${columns} rows=${rows} />`;
}
