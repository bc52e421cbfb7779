/** The first screen: the committee's dashboard, with a card for each stock. */
import { useActiveAlerts } from "../alerts/active.js";
import { useCaller } from "../base/caller.js";
import { html } from "../base/html.js";
import { useKept } from "../base/kept.js";
import { counted } from "../base/words.js";
import { useLoad, useRefresh } from "../base/work.js";
import { loadCurrentDecisions } from "../decisions/store.js";
import { Field, Heading, Tick } from "../parts/controls.js";
import { Empty, Failure, Loaded, SignedOut } from "../parts/states.js";
import { Card, urgencyOf } from "./card.js";
import { isUnderWay, loadAssessments } from "./store.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @import {Stock} from "./card.js"
 */

/** With no more than a row of cards, there is nothing to search or sort. */
const FEW = 3;

/** Each order's label, and what puts a stock early in it. Ties go by title. @type {Record<string, [string, (stock: Stock) => number]>} */
const ORDERS = {
  agreed: ["Agreed quotas first", ({ decision, adopted, indicators }) => (decision ? 3 : adopted ? 2 : Number(Boolean(indicators?.risks)))],
  attention: ["Needing attention first", urgencyOf],
  used: ["Most of the quota used", ({ decision }) => (decision ? (decision.used ?? Number(decision.taken > 0) * Number.MAX_VALUE) : -1)],
  title: ["Title", () => 0],
};

/** @param {string} text */
const folded = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();

/** @param {Stock} stock @param {string} search */
function matches({ name, title, agency, committee }, search) {
  const text = folded([name, title, agency, ...committee].join(" "));
  return folded(search).split(/\s+/).every((word) => text.includes(word));
}

/** @param {{stocks: Stock[]}} props */
function Stocks({ stocks }) {
  const usual = { search: "", order: "agreed", onlyUrgent: false };
  const [kept, setView] = useKept("overview", usual);
  const view = stocks.length > FEW ? kept : usual;
  const [, rank] = ORDERS[view.order];
  const shown = stocks
    .filter((stock) => matches(stock, view.search) && (!view.onlyUrgent || urgencyOf(stock)))
    .sort((a, b) => rank(b) - rank(a) || (a.title ?? a.name).localeCompare(b.title ?? b.name, "en", { numeric: true }));
  return html`${stocks.length > FEW &&
    html`<div class="toolbar" role="search">
      <${Field} label="Search" type="search" value=${view.search} onChange=${(/** @type {string} */ search) => setView({ ...view, search })} />
      <${Field} label="Order" options=${Object.entries(ORDERS).map(([order, [label]]) => [order, label])} value=${view.order}
        onChange=${(/** @type {string} */ order) => setView({ ...view, order })} />
      <${Tick} label="Only those that need attention (${stocks.filter(urgencyOf).length})" checked=${view.onlyUrgent}
        onChange=${(/** @type {boolean} */ onlyUrgent) => setView({ ...view, onlyUrgent })} />
      <p class="muted" role="status">${shown.length < stocks.length && `${shown.length} of `}${counted(stocks.length, "assessment")}</p>
    </div>`}
    <div class="cards">${shown.map((stock) => html`<${Card} key=${stock.name} stock=${stock} />`)}</div>
    ${!shown.length && html`<${Empty} title="No assessment matches"><button onClick=${() => setView(undefined)}>Show them all</button><//>`}`;
}

/** Three requests, however many stocks there are. */
function Dashboard() {
  const { agency } = useCaller();
  const assessments = useLoad(loadAssessments, [agency], { lasting: true });
  const decisions = useLoad(loadCurrentDecisions, [agency], { lasting: true });
  const alerts = useActiveAlerts(undefined, assessments.value?.map(({ last_run: last }) => last?.finished_at).sort().join());
  useRefresh(assessments, assessments.value?.some(({ last_run }) => isUnderWay(last_run)) ? 2 : 60);
  useRefresh(decisions, 60);
  /** @param {Row[]} all */
  function draw(all) {
    if (!all.length) {
      return html`<${Empty} title="No assessments yet">
        <p>Import your survey files, run an analysis, and save it as the first step of an assessment. To look around first, start <code>fyke demo</code>.</p>
        <div class="actions"><a class="button primary" href="#/data">Import a file</a><a class="button" href="#/analyse">Run an analysis</a></div>
      <//>`;
    }
    const stocks = all.map((stock) => {
      const isOwn = (/** @type {Row} */ { assessment }) => assessment === stock.name;
      return { ...stock, decision: decisions.value?.find(isOwn), alerts: alerts.value?.filter(isOwn) ?? [] };
    });
    return html`<${Failure} error=${decisions.error} title="Could not load the agreed quotas" retry=${decisions.reload} />
      <${Failure} error=${alerts.error} title="Could not load the alerts" retry=${alerts.reload} />
      <div class="stack" aria-busy=${[decisions, alerts].some(({ value, busy }) => busy && !value)}><${Stocks} stocks=${stocks} /></div>`;
  }
  return html`<${Loaded} load=${assessments} what="the assessments">${draw}<//>`;
}

export function Overview() {
  const caller = useCaller();
  return html`<${Heading} title="Assessments" lead="What was agreed for each stock, how much is used, and the newest advice.">
      ${caller.may_write && html`<a class="button" href="#/new">New assessment</a>`}
    <//>
    ${caller.may_read ? html`<${Dashboard} />` : html`<${SignedOut} to="see the assessments" />`}`;
}
