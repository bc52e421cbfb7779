/** How much of a quota is used. An `account` is a decision, a share or a period. */
import { figures, percent } from "../../plots/words.js";
import { html } from "../base/html.js";
import { Figure } from "../parts/figure.js";
import { Table } from "../parts/table.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @import {Column} from "../parts/table.js"
 */

/** Agreed or counted, so it keeps its digits, as in the report. @param {number} number */
export const amount = (number) => figures(Math.abs(number) >= 1000 ? Math.round(number) : Math.round(100 * number) / 100);

/** @param {Row} decision */
export const unitOfDecision = ({ unit, form }) => (form === "dressed" ? `${unit} dressed` : unit);

/** @param {Row} account */
export const isOver = ({ remaining }) => remaining < 0;

/** @param {Row} account */
const atLeast = ({ incomplete }) => (incomplete ? "at least " : "");

/** @param {Row} account */
export const usedInWords = (account) => (account.used == null ? (isOver(account) ? "Fished though closed" : "Closed") : atLeast(account) + percent(account.used));

/** @param {{account: Row}} props */
const Gauge = ({ account }) => html`<meter class="gauge ${isOver(account) ? "over" : ""}" value=${account.used ?? Number(isOver(account))} aria-hidden="true" />`;

/** The quota, and how much of it is gone. @param {{decision: Row, large?: boolean, brief?: boolean}} props `brief` only counts the serious warnings. */
export const Agreed = ({ decision, large, brief }) =>
  html`<${Figure} label="Agreed quota for ${decision.year}" value=${amount(decision.quota)} unit=${unitOfDecision(decision)} large=${large}
    doubts=${decision.doubts} warnings=${brief ? [] : decision.warnings}>
    <${Gauge} account=${decision} />
    <strong class=${isOver(decision) ? "fault" : ""}>${usedInWords(decision)}${decision.used != null && " used"}</strong>
    ${decision.last_report ? `, to ${decision.last_report}` : ", no landings reported"}
  <//>`;

/** @param {string} unit @returns {Record<string, Column>} */
const balanceColumns = (unit) => ({
  quota: { title: `Quota (${unit})`, cell: ({ quota }) => (quota == null ? "–" : amount(quota)), numeric: true },
  taken: { title: "Taken", cell: (row) => atLeast(row) + amount(row.taken), numeric: true },
  used: {
    title: "Used",
    cell: (row) => row.quota != null && html`<span class="used"><${Gauge} account=${row} /><span class=${isOver(row) ? "fault" : ""}>${usedInWords(row)}</span></span>`,
    numeric: true,
  },
  remaining: {
    title: "Remaining",
    cell: (row) => {
      if (row.quota == null) return "–";
      return isOver(row) ? html`<b class="fault">${atLeast(row)}${amount(-row.remaining)} over</b>` : (row.incomplete ? "at most " : "") + amount(row.remaining);
    },
    numeric: true,
  },
});

/** Each share, followed by its own parts. @param {Row[]} shares @param {string | null} [parent] @returns {Row[]} */
const nested = (shares, parent = null) => shares.filter(({ of }) => of === parent).flatMap((share) => [share, ...nested(shares, share.name)]);

/** @param {{decision: Row, brief?: boolean}} props */
export function SharesUsed({ decision, brief }) {
  const { quota, taken, used, remaining } = balanceColumns(unitOfDecision(decision));
  /** @type {Column} */
  const name = { title: "Share", cell: (row) => html`${row.name ?? html`<b>Total</b>`}${row.of && html`<small class="under">part of ${row.of}</small>`}`, wraps: true };
  const columns = brief ? [name, quota, used] : [name, quota, taken, used, remaining, { title: "Last report", cell: (/** @type {Row} */ row) => row.last_report ?? "–" }];
  const rest = [...(decision.unassigned > 0 ? [{ name: "In no share", taken: decision.unassigned }] : []), decision];
  return html`<${Table} label="Landings against the shares" columns=${columns} rows=${[...nested(decision.shares), ...(brief ? [] : rest)]} />`;
}

/** @param {{decision: Row}} props */
export function PeriodsUsed({ decision }) {
  const rows = decision.periods.flatMap((/** @type {Row} */ period, /** @type {number} */ i) =>
    [{ ...period, name: "Whole quota" }, ...nested(decision.shares).map(({ name, periods }) => ({ ...periods[i], name }))]);
  /** @type {Column[]} */
  const columns = [
    { title: "Period", cell: ({ from, to }) => `${from} to ${to}` },
    { title: "Share", cell: ({ name }) => name, wraps: true },
    ...Object.values(balanceColumns(unitOfDecision(decision))),
  ];
  return html`<${Table} label="Landings in each period" columns=${columns} rows=${rows} />`;
}
