/** The kinds of record, and what the store holds. */
import { get } from "../base/api.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @typedef {{files: Row[], holdings: Row[]}} Holdings
 */

/** @returns {Promise<Row[]>} */
export const loadKinds = async () => (await get("/kinds")).kinds;

export const loadHoldings = async () => /** @type {Holdings} */ (await get("/records"));

/** The species, years or waterbodies that are held. @param {Holdings} held @param {string} field @returns {string[]} */
export const valuesHeld = ({ holdings }, field) => [...new Set(holdings.flatMap((row) => (row[field] == null ? [] : String(row[field]))))].sort();
