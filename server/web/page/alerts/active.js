/** The alerts that still hold, for other views to show. */
import { get, withQuery } from "../base/api.js";
import { useCaller } from "../base/caller.js";
import { html } from "../base/html.js";
import { plainly } from "../base/messages.js";
import { linkTo } from "../base/route.js";
import { counted } from "../base/words.js";
import { useLoad, useRefresh } from "../base/work.js";
import { Failure } from "../parts/states.js";
import { Cause, Kind, labelOf, toneOf } from "./kinds.js";

/** @import {Row} from "../../plots/words.js" */

const MOST_LISTED = 4;

/** @param {string} [assessment] The default is all of them. @param {unknown} [changed] They are loaded again when this changes. */
export function useActiveAlerts(assessment, changed) {
  const load = useLoad(
    async () => /** @type {Row[]} */ ((await get(withQuery("/alerts", { active: true, limit: 1000, assessment }))).alerts),
    [useCaller().agency, assessment, changed],
    { lasting: true },
  );
  useRefresh(load, 60);
  return load;
}

/** One badge for each kind. It has no links, so it fits inside a card that is one. @param {{alerts?: Row[]}} props */
export function AlertBadges({ alerts = [] }) {
  const kinds = [...new Map(alerts.map((alert) => [labelOf(alert), alert])).values()];
  return kinds.length > 0 && html`<span class="actions">${kinds.map((alert) => html`<${Kind} alert=${alert} />`)}</span>`;
}

/** A notice of one assessment's, or nothing if it has none. @param {{assessment: string, changed?: unknown, except?: string[]}} props `except` has the kinds that the view tells of itself. */
export function ActiveAlerts({ assessment, changed, except = [] }) {
  const { value = [], error, reload } = useActiveAlerts(assessment, changed);
  const alerts = value.filter(({ kind }) => !except.includes(kind));
  if (!alerts.length) return html`<${Failure} error=${error} title="Could not load the alerts" retry=${reload} />`;
  return html`<div class="notice ${alerts.some((alert) => toneOf(alert) === "bad") ? "bad" : "warn"}">
    <strong>${counted(alerts.length, "active alert")}</strong>
    <ul>${alerts.slice(0, MOST_LISTED).map((alert) => html`<li>${plainly(alert.message)} ${alert.kind !== "quota_used" && html`<${Cause} alert=${alert} />`}</li>`)}</ul>
    <a href=${linkTo(["alerts"], { assessment })}>See all its alerts, or subscribe</a>
  </div>`;
}
