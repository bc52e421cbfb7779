/** Saved assessments and their runs, as the API keeps them. */
import { learnFieldsOf } from "../analyse/catalogue.js";
import { call, escaped, get } from "../base/api.js";

/** @import {Row} from "../../plots/words.js" */

const MOST_PAGES = 10;

/** Follows `next` through a list's pages. @param {string} path @param {string} member @param {number} [limit] @returns {Promise<Row[]>} */
export async function loadAll(path, member, limit = 1000) {
  const rows = [];
  for (let page = 0, cursor = ""; page < MOST_PAGES; page++) {
    const answer = await get(`${path}?limit=${limit}${cursor}`);
    rows.push(...answer[member]);
    if (!answer.next) break;
    cursor = escaped`&cursor=${answer.next}`;
  }
  return rows;
}

export const loadAssessments = () => loadAll("/assessments", "assessments");

/** @param {string} name */
export const loadAssessment = (name) => get(escaped`/assessments/${name}`);

/** Newest first. @param {string} name */
export const loadRuns = (name) => loadAll(escaped`/assessments/${name}/runs`, "runs");

/** @param {number | string} id */
export async function loadRun(id) {
  const run = await get(escaped`/runs/${id}`);
  await learnFieldsOf(Object.values(run.steps ?? run.definition?.steps ?? {}).map(({ path = "" }) => path.slice(1)));
  return run;
}

/** With a key of its own, so that a browser or proxy that sends the request again starts no second run. @param {string} name */
export const startRun = (name) =>
  call("POST", escaped`/assessments/${name}/runs`, { headers: { "Idempotency-Key": crypto.getRandomValues(new Uint32Array(4)).join("-") } });

/** @param {number} id */
export const cancelRun = (id) => call("POST", escaped`/runs/${id}/cancel`);

/** @param {Row | null} run */
export const isUnderWay = (run) => run?.status === "queued" || run?.status === "running";
