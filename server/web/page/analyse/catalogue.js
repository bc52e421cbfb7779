/** The endpoints' questions and methods, as the server describes them. */
import { get } from "../base/api.js";
import { learnFields } from "../base/messages.js";
import { learnLabels } from "../base/words.js";

/** @import {Row} from "../../plots/words.js" */

/** In the order in which an assessment usually meets them. */
export const ENDPOINTS = ["biomass", "markrecapture", "cpue", "catchcurve", "mortality", "growth", "ypr", "quota"];

/** @type {Map<string, Row>} */
const catalogues = new Map();

/** @param {string} endpoint @returns {Promise<Row>} */
export async function loadCatalogue(endpoint) {
  if (!ENDPOINTS.includes(endpoint)) throw new Error(`Fyke has no analysis named “${endpoint}”. Choose one under Analyse.`);
  const known = catalogues.get(endpoint);
  if (known) return known;
  /** @type {Row} */
  const catalogue = { endpoint, ...(await get(`/${endpoint}`)) };
  catalogues.set(endpoint, catalogue);
  learnLabels(catalogue.labels);
  for (const method of catalogue.methods) [method.schema, method.result_schema].forEach(learnFields);
  return catalogue;
}

/** So that messages about these endpoints name fields as the forms do. They can be read without, so a failure is ignored. @param {string[]} endpoints */
export const learnFieldsOf = (endpoints) => Promise.allSettled([...new Set(endpoints)].map(loadCatalogue));

/** @param {string} endpoint @param {string} name @returns {Promise<Row>} The method, with its `endpoint` and that one's title as `subject`. */
export async function loadMethod(endpoint, name) {
  const { title, methods } = await loadCatalogue(endpoint);
  const method = methods.find((/** @type {Row} */ known) => known.name === name);
  if (!method) throw new Error(`“${title}” has no method named “${name}”. Choose one under Analyse.`);
  return { ...method, endpoint, subject: title };
}
