/** The kinds of record, and what the store holds. */
import { inWords } from "../../plots/words.js";
import { get } from "../base/api.js";
import { linkTo } from "../base/route.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @typedef {{files: Row[], bundles: Row[], holdings: Row[], unlisted: Row[], revision: number}} Holdings
 */

/** @returns {Promise<Row[]>} */
export const loadKinds = async () => (await get("/kinds")).kinds;

export const loadHoldings = async () => /** @type {Holdings} */ (await get("/records?by=agency"));

/** The species, years, waterbodies or agencies that are held. @param {Pick<Holdings, "holdings">} held @param {string} field @returns {string[]} */
export const valuesHeld = ({ holdings }, field) => [...new Set(holdings.flatMap((row) => (row[field] == null ? [] : String(row[field]))))].sort();

/** @param {string} kind */
export const kindName = (kind) => ({ bundles: "Bundle", codes: "Code list" })[kind] ?? inWords(kind).replace("-", " ");

/** @param {Row} file */
export const linkToFile = ({ kind, name, agency }) => linkTo(["data", kind, name], { agency });

/** The rows that share some fields, by those fields' values. @param {Row[]} rows @param {string[]} fields @returns {Row[]} Each with its `members`. */
export function grouped(rows, fields) {
  /** @type {Map<string, Row>} */
  const groups = new Map();
  for (const row of rows) {
    const key = JSON.stringify(fields.map((field) => row[field]));
    if (!groups.has(key)) groups.set(key, { ...Object.fromEntries(fields.map((field) => [field, row[field]])), members: [] });
    groups.get(key)?.members.push(row);
  }
  return [...groups.values()];
}
