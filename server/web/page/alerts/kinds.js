/** The kinds of alert, as the page names them. */
import { html } from "../base/html.js";
import { linkTo } from "../base/route.js";

/** @import {Row} from "../../plots/words.js" */

/** @type {Record<string, string>} */
export const KINDS = { failed: "Run failed", moved: "Result moved", doubted: "Serious warning", stale: "Old records", quota_used: "Quota used" };

/** @param {Row} alert */
export const labelOf = ({ kind, details }) => (kind === "quota_used" ? (details.over ? "Over quota" : "Near quota") : (KINDS[kind] ?? kind));

/** @param {Row} alert */
export const toneOf = ({ kind, details, active }) => (!active ? "" : kind === "failed" || kind === "doubted" || details.over ? "bad" : "warn");

/** @param {{alert: Row}} props */
export const Kind = ({ alert }) => html`<span class="badge ${toneOf(alert)}">${labelOf(alert)}</span>`;

/** To where the cause can be seen. @param {{alert: Row}} props */
export function Cause({ alert: { kind, assessment, run, details } }) {
  const place = ["assessments", assessment];
  if (kind === "quota_used") return html`<a href=${linkTo([...place, "decision"], { year: details.year })}>See the landings</a>`;
  if (kind === "moved") return html`<a href=${linkTo([...place, "changes"], { from: details.since, to: run })}>See what changed</a>`;
  return html`<a href=${linkTo(place, { run })}>See run ${run}</a>`;
}
