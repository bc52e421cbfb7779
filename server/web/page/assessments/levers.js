/** What a run lets a committee move, the answer with some of it moved, and the definition that says so. */
import { inWords, listed, percent, roundStep, valueOf } from "../../plots/words.js";
import { call, escaped } from "../base/api.js";
import { asFractions, isShareTable } from "../building/share_boxes.js";
import { withValueAt } from "../building/versions.js";
import { quotaStepOf } from "./shares.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @typedef {object} Lever A number with its limits, or a table of shares.
 * @property {string} name A parameter's, or else a place in the quota's request, such as "rule/f".
 * @property {string} title
 * @property {any} value As the run had it.
 * @property {number} [min]
 * @property {number} [max]
 * @property {number} [step]
 * @property {string} [unit]
 * @property {string} [description]
 * @typedef {Record<string, any>} Moves Values by lever.
 */

const STEPS_OF_A_SLIDER = 100;

/** @param {Row} run */
export const declaresParameters = (run) => Object.keys(run.parameters ?? {}).length > 0;

/** The committee's own choices. No table of the stock depends on them, so they are sound to move in any assessment. @param {Row} step A quota's answer. @returns {Lever[]} */
function choicesIn({ method, request, result, units }) {
  const rule = request.rule ?? {};
  const upTo = (/** @type {any} */ given, /** @type {number} */ least) => ({ value: valueOf(given), min: 0, max: Math.max(least, Number((2.5 * valueOf(given)).toPrecision(2))) });
  return [
    { name: "rule/f", title: "Target F", unit: "per year", ...upTo(rule.f, 0.3) },
    { name: "rule/catch", title: "Allowable catch", unit: "fish", ...upTo(rule.catch, 1) },
    { name: "rule/catch_weight", title: "Allowable catch", unit: units.weight, ...upTo(rule.catch_weight, 1) },
    { name: "rule/annual_mortality", title: "Cap on annual mortality", value: valueOf(rule.annual_mortality), min: 0.01, max: 0.99, step: 0.01 },
    { name: "x", title: "F as a fraction of M", value: method === "gulland" ? result.x : NaN, min: 0.01, max: 1, step: 0.01 },
    { name: "reserve", title: "Reserve", description: "The fraction of the allowable catch that is held back.", value: valueOf(request.reserve ?? 0), min: 0, max: 1, step: 0.01 },
    { name: "shares", title: "Shares", value: request.shares },
  ];
}

/** @param {Row} run @returns {Lever[]} */
export function leversOf(run) {
  const quota = run.steps[quotaStepOf(run) ?? ""];
  /** @type {Row[]} */
  const all = declaresParameters(run)
    ? Object.entries(run.parameters).map(([name, declared]) => ({ ...declared, name, title: declared.title ?? inWords(name) }))
    : quota?.result ? choicesIn(quota) : [];
  return all.flatMap(({ name, title, value, min, max, step, unit, description }) => {
    if (isShareTable(value)) return /** @type {Lever} */ ({ name, title, value: asFractions(value) });
    return Number.isFinite(value) && min != null && max > min ? { name, title, value, min, max, step: step ?? roundStep((max - min) / STEPS_OF_A_SLIDER), unit, description } : [];
  });
}

/** @param {Row} run @param {Moves} moves @returns {Row} The run's definition, with the moves in it. */
export function definitionWith(run, moves) {
  const entries = Object.entries(moves);
  if (declaresParameters(run)) return entries.reduce((whole, [name, value]) => withValueAt(whole, ["parameters", name, "value"], value), run.definition);
  if (!entries.length) return run.definition;
  const index = run.definition.steps.findIndex((/** @type {Row} */ { name }) => name === quotaStepOf(run));
  const { request } = run.definition.steps[index];
  const moved = entries.reduce((whole, [place, value]) => {
    const path = place.split("/");
    // A field that came whole from an earlier step is written out, so that one part of it can be set.
    const holder = path.length > 1 && whole[path[0]].$from ? { ...whole, [path[0]]: run.steps[quotaStepOf(run) ?? ""].request[path[0]] } : whole;
    const old = path.reduce((part, key) => part?.[key], holder);
    return withValueAt(holder, path, old?.$value === undefined || value === 0 ? value : { ...old, $value: value });
  }, request);
  // The step's words and the headline's label may quote the old values.
  const step = { ...run.definition.steps[index], title: undefined, description: undefined, request: moved };
  return withValueAt({ ...run.definition, headline: run.definition.headline?.pointer ?? run.definition.headline }, ["steps", String(index)], step);
}

/** On the run's own records. Replicates change no central value, and are too slow to follow a slider. @param {Row} run @param {Moves} moves @param {boolean} [withReplicates] */
export function tryMoves(run, moves, withReplicates = false) {
  if (declaresParameters(run)) return call("POST", escaped`/runs/${run.id}/scenarios`, { body: { values: moves, resamples: withReplicates ? undefined : null } });
  const definition = definitionWith(run, moves);
  return call("POST", "/assess", { body: { ...definition, resamples: withReplicates ? definition.resamples : undefined, revision: run.provenance.revision ?? undefined } });
}

/** The run's own description if it prints every value that moved, and else one that does. @param {Row} run @param {Lever[]} levers @param {Moves} moves @param {string} title */
export function descriptionOf(run, levers, moves, title) {
  const { description = "" } = run.definition;
  if (declaresParameters(run) && Object.keys(moves).every((name) => description?.includes(`{${name}}`))) return description;
  const settings = levers.filter(({ name }) => name in moves).map(({ name, title: label, unit }) => {
    const value = moves[name];
    if (Array.isArray(value)) return `shares of ${value.map((row) => `${percent(row.share)} for ${row.name}`).join(", ")}`;
    return `“${label}” at ${declaresParameters(run) ? `{${name}}` : value}${unit ? ` ${unit}` : ""}`;
  });
  return `As run ${run.id} of “${title}”, but with ${listed(settings)}.`;
}
