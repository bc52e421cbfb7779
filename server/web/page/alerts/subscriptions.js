/** An agency's subscriptions, and how their deliveries stand. */
import { useState } from "preact/hooks";
import { call, escaped, get } from "../base/api.js";
import { useCaller } from "../base/caller.js";
import { html } from "../base/html.js";
import { counted, when } from "../base/words.js";
import { useAction, useLoad, useRefresh } from "../base/work.js";
import { Failure, Loaded } from "../parts/states.js";
import { KINDS } from "./kinds.js";
import { Subscribe } from "./subscribe.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @typedef {{assessments: [string, string][], assessment?: string}} Choices
 */

/** @param {{subscription: Row}} props */
function Standing({ subscription: { paused, failed, pending, last_error: error, last_delivered_at: delivered } }) {
  const waiting = `${counted(pending, "message")} waiting`;
  if (!error && !paused) return html`<p class="muted small" role="status">${pending ? waiting : delivered ? `Last delivered ${when(delivered)}` : "Nothing has been sent yet"}.</p>`;
  const states = [paused && "Paused", failed > 0 && `${counted(failed, "message")} not delivered`, pending > 0 && waiting];
  return html`<p class="notice ${failed || paused ? "bad" : "warn"}" role="status"><b>${states.filter(Boolean).join(", ")}.</b> ${error}</p>`;
}

/** @param {{subscription: Row, title: string, onChange: () => void}} props */
function Subscription({ subscription, title, onChange }) {
  const { id, url, email, kinds, paused, last_error: error } = subscription;
  const [asking, setAsking] = useState(false);
  const action = useAction();
  const act = (/** @type {string} */ method, suffix = "") => () => action.start(() => call(method, escaped`/subscriptions/${id}` + suffix).then(onChange));
  return html`<li>
    <p><b>${email ?? url}</b></p>
    <p class="muted small">Subscription ${id} · ${title} · ${kinds?.map((/** @type {string} */ kind) => KINDS[kind]).join(", ") ?? "All kinds"}</p>
    <${Standing} subscription=${subscription} />
    <${Failure} error=${action.error} />
    <div class="actions">
      ${(error || paused) && html`<button type="button" onClick=${act("POST", "/retry")}>Send again now</button>`}
      ${!asking && html`<button type="button" onClick=${act("POST", "/test")}>Send a test</button>`}
      <button type="button" onClick=${() => setAsking(!asking)}>${asking ? "Keep it" : "Delete"}</button>
      ${asking && html`<button type="button" class="primary" onClick=${act("DELETE")}>Delete it for good</button>`}
    </div>
  </li>`;
}

/** @param {Choices} props */
function OwnSubscriptions({ assessments, assessment }) {
  const load = useLoad(() => get("/subscriptions"), [useCaller().agency], { lasting: true });
  const [adding, setAdding] = useState(false);
  useRefresh(load, load.value?.subscriptions.some((/** @type {Row} */ one) => one.pending && !one.last_error) ? 1 : 5);
  const titles = new Map(assessments);
  return html`<${Loaded} load=${load} what="the subscriptions">
    ${(/** @type {Row} */ offered) =>
      html`${offered.subscriptions.length > 0
          ? html`<ul class="entries" aria-label="Subscriptions">
              ${offered.subscriptions.map((/** @type {Row} */ one) =>
                html`<${Subscription} key=${one.id} subscription=${one} title=${titles.get(one.assessment ?? "") ?? one.assessment} onChange=${load.reload} />`)}
            </ul>`
          : html`<p>Nobody in your agency is sent alerts yet.</p>`}
        ${offered.webhook_hosts.length + offered.mail_domains.length > 0
          ? html`<div class="actions"><button type="button" class="primary" onClick=${() => setAdding(true)}>Add a subscription</button></div>`
          : html`<p class="notice">This Fyke is not set up to send alerts. Whoever runs it can allow email with <code>--mail-server</code>, and webhooks with <code>--webhook-hosts</code>.</p>`}
        ${adding && html`<${Subscribe} offered=${offered} assessments=${assessments} assessment=${assessment} onMade=${load.reload} onClose=${() => setAdding(false)} />`}`}
  <//>`;
}

/** @param {Choices} props */
export const Subscriptions = (props) =>
  html`<section class="card stack">
    <h2>Subscriptions</h2>
    ${useCaller().may_write ? html`<${OwnSubscriptions} ...${props} />` : html`<p>To have alerts sent by email or webhook, sign in with a writer's token.</p>`}
  </section>`;
