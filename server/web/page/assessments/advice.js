/** What a run advises: its quota, that quota's risks, and the other options. */
import { chance, figures, percent, rangeOf, valueOf } from "../../plots/words.js";
import { html } from "../base/html.js";
import { linkToDecision } from "../decisions/store.js";
import { Downloads } from "../parts/downloads.js";
import { Figure } from "../parts/figure.js";
import { Doubts } from "../parts/states.js";
import { Table } from "../parts/table.js";
import { quotaStepOf } from "./shares.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @import {Column} from "../parts/table.js"
 */

/** A projection that is given no year counts from 1. */
const FIRST_CALENDAR_YEAR = 1800;

/** Named as in the report. */
export const RISKS = [["p_above_f_limit", "Chance that F passes its limit"], ["p_below_spawning_biomass_limit", "Chance of too few spawners"]];

/** @param {Row} answer Of a chain. Undefined if no step sets one quota. */
export function quotaOf(answer) {
  const name = quotaStepOf(answer);
  /** @type {Row} */
  const step = answer.steps[name ?? ""];
  if (!name || typeof step.result?.quota !== "number") return undefined;
  const pointer = `/${name}/result/quota`;
  const isHeadline = answer.headline?.pointer === pointer;
  const unit = step.result.quota_in === "number" ? "fish" : step.units.weight;
  return { name, step, unit, isHeadline, value: step.result.quota, limits: isHeadline ? answer.headline : answer.uncertainty?.[pointer] };
}

/** The first year of a projection, which has the risks of its quota. @param {Row} answer Of a chain. @returns {Row} */
export function risksOf(answer) {
  const step = quotaOf(answer)?.step;
  return step?.method === "projection" ? step.result.years[0] : {};
}

/** The year that a run advises on, if it says. @param {Row | null} run @returns {number | undefined} */
export function yearAdvised(run) {
  const year = run?.steps && risksOf(run).year;
  return year >= FIRST_CALENDAR_YEAR ? year : undefined;
}

/** Why a quota is not the allowable catch that its step shows, or "". @param {Row} answer Of a chain. */
export function aboutQuota(answer) {
  const quota = quotaOf(answer);
  if (!quota) return "";
  const { step: { request, result }, unit } = quota;
  return [
    result.reserved > 0 && `The allowable catch is ${figures(valueOf(result.allowable))} ${unit}, of which ${figures(result.reserved)} ${unit} is held in reserve.`,
    request?.round_to > 0 && `The quota is rounded down to a multiple of ${figures(request.round_to)} ${unit}, and is printed in full.`,
  ].filter(Boolean).join(" ");
}

/** Which errors the risks allow for. @param {Row} answer @param {string} name Of the projection's step. */
function caveatOf({ warnings = [], uncertainty, steps, version }, name) {
  if (warnings.some((/** @type {Row} */ { code }) => code === "partial_risk")) {
    return "These chances leave out some of the error that the quota's range carries, so the true risks may be higher.";
  }
  // Only a chain that was resampled has looked for errors that its risks leave out, and Fyke 0.1 did not look.
  if (!uncertainty || version?.startsWith("0.1.")) return "These chances allow only for the errors that were given to the projection itself, so the true risks may be higher.";
  const exact = (uncertainty.held_fixed ?? []).map((/** @type {Row} */ { name: input }) => (input === "m" ? "natural mortality" : input.replaceAll("_", " ")));
  const carried = steps[name].request?.stock ? "the error of the fitted stock" : "the errors that the assessment states";
  return `These chances allow for ${carried}.${exact.length ? ` Taken as exact: ${[...new Set(exact)].join(", ")}.` : ""}`;
}

/** @param {{answer: Row}} props Of a chain. */
export function Risks({ answer }) {
  const [quota, risks] = [quotaOf(answer), risksOf(answer)];
  if (!quota) return null;
  const known = RISKS.filter(([field]) => risks[field] != null);
  if (!known.length) return html`<small>This assessment does not work out the risk of its quota.</small>`;
  const { request = {}, units } = quota.step;
  /** @type {Row} */
  const limits = {
    p_above_f_limit: request.f_limit != null && `Limit: ${figures(request.f_limit)}`,
    p_below_spawning_biomass_limit: request.spawning_biomass_limit != null && `Limit: ${figures(request.spawning_biomass_limit)} ${units.weight}, a year on`,
  };
  return html`<div class="risks">
    <div class="figures">${known.map(([field, label]) => html`<${Figure} label=${label} value=${chance(risks[field])}>${limits[field]}<//>`)}</div>
    <small>${caveatOf(answer, quota.name)}</small>
  </div>`;
}

/** @param {Row | undefined} estimate */
const withRange = (estimate) => html`${figures(estimate)}<small class="under">${rangeOf(estimate)}</small>`;

/** @param {{run: Row, mayAct: boolean}} props */
export function Options({ run, mayAct }) {
  const quota = quotaOf(run);
  /** @type {Row[]} */
  const options = quota?.step.result.options ?? [];
  if (!quota || !options.length) return null;
  const { request = {}, units } = quota.step;
  const decide = (/** @type {Row} */ option) =>
    html`<a href=${linkToDecision(run.assessment, { edit: "new", run: run.id, choice: options.indexOf(option) + 1 })} aria-label="Decide on this: ${option.name}">Decide on this</a>`;
  /** @type {[string, Column][]} */
  const columns = [
    ["name", { title: "Option", cell: (row) => html`${row.name} ${row.quota === quota.value && html`<span class="badge good">Advice</span>`}`, wraps: true }],
    ["quota", { title: `Quota (${quota.unit})`, cell: (row) => html`<b>${figures(row.quota)}</b>`, numeric: true }],
    ["change", { title: "Change from the last quota", cell: ({ change }) => (change > 0 ? "+" : "") + percent(change), numeric: true }],
    ["f", { title: "Fishing mortality F", cell: (row) => withRange(row.f), numeric: true }],
    ["spawning_biomass_after", { title: `Spawning biomass a year on (${units.weight})`, cell: (row) => withRange(row.spawning_biomass_after), numeric: true }],
    ...RISKS.map(([field, title]) => /** @type {[string, Column]} */ ([field, { title, cell: (row) => chance(row[field]), numeric: true }])),
  ];
  const shown = columns.filter(([field]) => options[0][field] != null).map(([, column]) => column);
  return html`<section class="card stack options">
    <h2>The options <${Doubts} doubts=${run.headline?.doubts} /></h2>
    <${Table} label="The options" columns=${mayAct ? [...shown, { title: "Decision", cell: decide }] : shown} rows=${options} />
    <small>
      ${RISKS.some(([field]) => options[0][field] != null) && caveatOf(run, quota.name)}
      ${(request.spawning_time ?? request.stock?.spawning_time) > 0 && " The spawning biomass a year on has also borne part of a second year under the same option."}
    </small>
    <${Downloads} name="${run.assessment}-run-${run.id}" path="/runs/${run.id}" table="${quota.name}.options" />
  </section>`;
}
