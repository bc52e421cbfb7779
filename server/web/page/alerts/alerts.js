/** The screen for alerts: those that hold, their history, and who is told of them. */
import { useState } from "preact/hooks";
import { ENDPOINTS, learnFieldsOf } from "../analyse/catalogue.js";
import { loadAssessments } from "../assessments/store.js";
import { get, withQuery } from "../base/api.js";
import { useCaller } from "../base/caller.js";
import { html } from "../base/html.js";
import { plainly } from "../base/messages.js";
import { goTo, linkTo } from "../base/route.js";
import { when } from "../base/words.js";
import { useLoad, useRefresh } from "../base/work.js";
import { Field, Heading } from "../parts/controls.js";
import { Empty, Loaded, SignedOut } from "../parts/states.js";
import { Cause, Kind, KINDS } from "./kinds.js";
import { Subscriptions } from "./subscriptions.js";

/**
 * @import {Route} from "../base/route.js"
 * @import {Row} from "../../plots/words.js"
 */

const ALERTS_IN_A_PAGE = 50;

/** @param {Row} filters @param {number} pages @returns {Promise<{alerts: Row[], hasMore: boolean}>} */
async function loadAlerts(filters, pages) {
  const alerts = [];
  let cursor = null;
  do {
    const page = await get(withQuery("/alerts", { ...filters, limit: ALERTS_IN_A_PAGE, cursor }));
    alerts.push(...page.alerts);
    cursor = page.next;
  } while (cursor && --pages > 0);
  if (alerts.some(({ message }) => message.includes("_"))) await learnFieldsOf(ENDPOINTS);
  return { alerts, hasMore: Boolean(cursor) };
}

/** @param {{alert: Row}} props */
const Alert = ({ alert }) =>
  html`<li>
    <div class="actions"><${Kind} alert=${alert} /><a href=${linkTo(["assessments", alert.assessment])}><b>${alert.title ?? alert.assessment}</b></a></div>
    <p>${plainly(alert.message)}</p>
    <p class="muted small">Raised ${when(alert.at)}${!alert.active && `, and cleared ${when(alert.cleared_at)}`}. <${Cause} alert=${alert} /></p>
  </li>`;

/** @param {{filters: Row}} props */
function List({ filters }) {
  const [pages, setPages] = useState(1);
  const load = useLoad(() => loadAlerts(filters, pages), [useCaller().agency, pages], { lasting: true });
  useRefresh(load, 30);
  return html`<${Loaded} load=${load} what="the alerts">
    ${(/** @type {{alerts: Row[], hasMore: boolean}} */ { alerts, hasMore }) =>
      alerts.length
        ? html`<ul class="entries" aria-label="Alerts">${alerts.map((alert) => html`<${Alert} key=${alert.id} alert=${alert} />`)}</ul>
            ${hasMore && html`<button type="button" class="link" disabled=${load.busy} onClick=${() => setPages(pages + 1)}>Show older alerts</button>`}`
        : html`<${Empty} title=${filters.active ? "No active alerts" : "No alerts"}>
            <p>Fyke raises one when a run fails, a result moves, a serious warning is new, the records are old, or landings near a quota.</p>
          <//>`}
  <//>`;
}

/** @param {{route: Route}} props */
function Screen({ route }) {
  const chosen = Object.fromEntries(route.query);
  const filters = { assessment: chosen.assessment, kind: chosen.kind, active: chosen.show === "all" ? null : true };
  const listed = useLoad(loadAssessments, [useCaller().agency]).value ?? [];
  /** @type {[string, string][]} */
  const assessments = [["", "All assessments"], ...listed.map(({ name, title }) => /** @type {[string, string]} */ ([name, title ?? name]))];
  const choose = (/** @type {string} */ name) => (/** @type {string} */ value) =>
    goTo(linkTo(["alerts"], Object.fromEntries(Object.entries({ ...chosen, [name]: value }).filter(([, kept]) => kept))));
  return html`<div class="alerts-screen">
    <section class="card stack" aria-label="Alerts">
      <div class="fields">
        <${Field} label="Show" options=${[["", "Active alerts"], ["all", "Active and cleared"]]} value=${chosen.show} onChange=${choose("show")} />
        <${Field} label="Assessment" options=${assessments} value=${chosen.assessment} onChange=${choose("assessment")} />
        <${Field} label="Kind" options=${[["", "All kinds"], ...Object.entries(KINDS)]} value=${chosen.kind} onChange=${choose("kind")} />
      </div>
      <${List} key=${JSON.stringify(filters)} filters=${filters} />
    </section>
    <${Subscriptions} assessments=${assessments} assessment=${chosen.assessment} />
  </div>`;
}

/** @param {{route: Route}} props */
export const Alerts = ({ route }) =>
  html`<${Heading} title="Alerts" lead="What needs attention in the saved assessments. An alert stays active until its cause ends." />
    ${useCaller().may_read ? html`<${Screen} route=${route} />` : html`<${SignedOut} to="see the alerts" />`}`;
