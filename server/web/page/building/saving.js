/** Saving a definition. No save undoes another's, and one that is repeated after a cut connection is made only once. */
import { loadAssessment, loadAssessments } from "../assessments/store.js";
import { call, escaped, get, isConflict, Problem, withQuery } from "../base/api.js";
import { differences } from "./versions.js";

/** @import {Row} from "../../plots/words.js" */

const MOST_NAMES_TRIED = 200;

/** @param {unknown} error @param {number} status */
const hasStatus = (error, status) => error instanceof Problem && error.body.status === status;

/** Whether the service would go ahead if told to, though other assessments that follow this one would break. @param {Row} fault */
export const breaksFollowers = ({ detail = "" }) => detail.includes("?force=true");

/** @param {Row} definition */
function checkTitle({ title }) {
  if (typeof title !== "string" || title.trim()) return;
  const detail = "The title is blank. Give one by which your colleagues will know the stock.";
  throw new Problem({ detail, errors: [{ pointer: "/title", detail }] });
}

/** @param {string} name @param {Row} definition */
async function isSavedAs(name, definition) {
  const saved = await loadAssessment(name);
  return saved.own && !differences(saved.definition, definition).length;
}

/** @param {string} name @param {Row} definition @param {string | undefined} etag Of the version that was edited. @param {boolean} [force] */
export async function saveVersion(name, definition, etag, force) {
  checkTitle(definition);
  try {
    await call("PUT", withQuery(escaped`/assessments/${name}`, { force }), { body: definition, ifMatch: etag });
  } catch (error) {
    if (!isConflict(error) || !(await isSavedAs(name, definition))) throw error;
  }
}

/** A deleted assessment keeps its runs, so its name is not free. @param {string} name */
const wasEverUsed = (name) =>
  get(escaped`/assessments/${name}?version=1`).then(() => true, (error) => (hasStatus(error, 404) ? false : Promise.reject(error)));

/** False if the name was taken meanwhile, or by an assessment that we may not see. @param {string} name @param {Row} definition */
const claim = (name, definition) =>
  call("PUT", escaped`/assessments/${name}`, { body: definition, ifAbsent: true }).then(() => true, (error) => {
    if (isConflict(error)) return isSavedAs(name, definition).catch((reason) => (hasStatus(reason, 404) ? false : Promise.reject(reason)));
    return hasStatus(error, 403) && error.message.includes(name) ? false : Promise.reject(error);
  });

/** Saves it under a name that no assessment has had. @param {Row} definition @param {string} [title] What the name is made from. @returns {Promise<string>} */
export async function createAssessment(definition, title = definition.title ?? "") {
  checkTitle(definition);
  const listed = new Set((await loadAssessments()).map(({ name }) => name));
  const words = title.normalize("NFKD").toLowerCase().replace(/\p{M}/gu, "").match(/[a-z0-9]+/g) ?? ["assessment"];
  const stem = words.join("-").slice(0, 60);
  for (let copy = 1; copy <= MOST_NAMES_TRIED; copy++) {
    const name = copy === 1 ? stem : `${stem}-${copy}`;
    if (listed.has(name) ? await isSavedAs(name, definition) : !(await wasEverUsed(name)) && (await claim(name, definition))) return name;
  }
  throw new Error("Too many assessments have had this title. Choose another.");
}

/** @param {string} name @param {string | undefined} etag @param {boolean} [force] */
export const deleteAssessment = (name, etag, force) => call("DELETE", withQuery(escaped`/assessments/${name}`, { force }), { ifMatch: etag });
