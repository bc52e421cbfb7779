/** Where the form of a decision starts from: what is saved, last year's terms, or a run's advice. */
import { quotaOf, yearAdvised } from "../assessments/advice.js";
import { loadRun } from "../assessments/store.js";
import { etagOf, get } from "../base/api.js";
import { draftFrom, filtersFrom, movedTo, startedFrom } from "./draft.js";
import { pathOfDecision } from "./store.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @import {Draft} from "./draft.js"
 */

/** A run's advice, and then its options. @param {Row | null} run @returns {Row[]} */
export function choicesOf(run) {
  const advice = run?.steps && quotaOf(run);
  if (!run || !advice) return [];
  const common = { unit: advice.unit, run: run.id };
  const year = yearAdvised(run);
  return [
    { ...common, name: `The advice of run ${run.id}${year ? ` for ${year}` : ""}`, quota: advice.value, limits: advice.limits },
    ...(advice.step.result.options ?? []).map((/** @type {Row} */ { name, quota }) => ({ ...common, name: String(name), quota })),
  ];
}

/** The species and waterbody on which all of a run's steps agree. One that they leave open must be filled in. @param {Row | null} run */
function stockOf(run) {
  return ["species", "waterbody"].flatMap((field) => {
    const named = Object.values(run?.steps ?? {}).flatMap(({ request }) => (request?.records?.[field] == null ? [] : JSON.stringify(request.records[field])));
    return new Set(named).size === 1 ? filtersFrom({ [field]: JSON.parse(named[0]) }) : { field, text: "" };
  });
}

/** @param {string} name @param {Row[]} decisions @param {Row | null} run @param {number} year @returns {Promise<Draft>} */
async function termsFor(name, decisions, run, year) {
  const nearest = decisions.find((decision) => decision.year <= year) ?? decisions[decisions.length - 1];
  if (!nearest) {
    const shares = (run?.steps && quotaOf(run)?.step.result.shares) ?? [];
    return { ...draftFrom({ shares: shares.map((/** @type {Row} */ row) => ({ name: row.name, share: row.share })) }, year), landings: stockOf(run) };
  }
  const saved = await get(pathOfDecision(name, nearest.year));
  const draft = draftFrom(saved.as_sent, saved.year);
  return saved.year === year ? { ...draft, etag: etagOf(saved), saved: { quota: draft.quota, note: draft.note } } : { ...movedTo(draft, year), quota: "", note: "", run: undefined };
}

/**
 * @param {Row} assessment @param {Row[]} decisions
 * @param {URLSearchParams} query `edit` is a year, or "new". `run` and `choice` name the advice or option to start from.
 * @returns {Promise<{draft: Draft, run: Row | null}>}
 */
export async function loadStart({ name, adopted, latest }, decisions, query) {
  const id = query.get("run") ?? (adopted ?? latest)?.id;
  const run = id ? await loadRun(id) : null;
  const next = decisions.length ? decisions[0].year + 1 : new Date().getFullYear();
  const advised = yearAdvised(run) ?? next;
  const isDecided = decisions.some(({ year }) => year === advised);
  const year = Number(query.get("edit")) || (isDecided && !query.has("choice") ? next : advised);
  const draft = await termsFor(name, decisions, run, year);
  const choices = choicesOf(run);
  // Advice is offered by itself only for its own year, and in the measure that the committee uses.
  const fits = !draft.etag && year === advised && (!decisions.length || (choices[0]?.unit === draft.unit && draft.form === "round"));
  const choice = choices[Number(query.get("choice") ?? (fits ? 0 : NaN))];
  return { run, draft: choice ? startedFrom(draft, choice) : draft };
}
