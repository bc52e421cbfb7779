/** Decisions, as the API keeps them. */
import { loadAll } from "../assessments/store.js";
import { call, escaped, get, Problem, withQuery } from "../base/api.js";
import { linkTo } from "../base/route.js";

/** @import {Row} from "../../plots/words.js" */

const LONGEST_PAGE = 200;

/** @param {string} name @param {number | string} year @param {string | null} [version] */
export const pathOfDecision = (name, year, version) => withQuery(escaped`/assessments/${name}/decisions/${year}`, { version });

/** @param {string} name @param {Record<string, string | number>} [query] */
export const linkToDecision = (name, query) => linkTo(["assessments", name, "decision"], query);

/** The current one of each assessment. */
export const loadCurrentDecisions = () => loadAll("/decisions", "decisions", LONGEST_PAGE);

/** Every year's, the newest first, without the running totals. @param {string} name @returns {Promise<Row[]>} */
export const loadDecisions = async (name) => (await get(escaped`/assessments/${name}/decisions`)).decisions;

/** @param {string} name @param {number | string} year @returns {Promise<Row | null>} Null if that year has none. */
export const findDecision = (name, year) =>
  get(pathOfDecision(name, year)).catch((error) => (error instanceof Problem && error.body.status === 404 ? null : Promise.reject(error)));

/** As GET /decisions chooses: the one whose season began last, or else the first to come. @param {Row[]} decisions @returns {Row | undefined} */
export function currentOf(decisions) {
  const today = new Date().toISOString().slice(0, 10);
  const inOrder = [...decisions].sort((a, b) => a.from.localeCompare(b.from) || a.year - b.year);
  return inOrder.filter(({ from }) => from <= today).pop() ?? inOrder[0];
}

/** @param {string} name @param {string} year @param {Row} body @param {string} [etag] Of the version that it replaces. Without one, the year must have none. */
export const saveDecision = (name, year, body, etag) => call("PUT", pathOfDecision(name, year), { body, ifMatch: etag, ifAbsent: !etag });
