/** The buttons that mend a form, for faults that have a plain cure. */
import { partsOf } from "../base/words.js";
import { fieldOf, readCells, writeCells } from "./cells.js";
import { shapeOf } from "./draft.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @import {Draft} from "./draft.js"
 * @typedef {{label: string, draft: Draft}} Mended
 */

/** The ways to read a comma between digits: what to call each, the numbers that it suits, and what takes the comma's place. @type {[string, RegExp, string][]} */
const COMMAS = [
  ["thousands separators", /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/, ""],
  ["decimal points", /^[+-]?\d+,\d+$/, "."],
];

/** @param {string[]} texts @returns {{name: string, mend: (text: string) => string}[]} Those that suit every text with a comma. */
function readingsOf(texts) {
  const doubtful = texts.filter((text) => text.includes(","));
  return COMMAS.filter(([, suits]) => doubtful.length && doubtful.every((text) => suits.test(text)))
    .map(([name, , mark]) => ({ name, mend: (text) => text.replaceAll(",", mark) }));
}

/** @param {any} entry @param {Row} schema @param {string[]} path Within it, to the fault. @returns {{label: string, entry: any}[]} */
function withoutCommas(entry, schema, path) {
  if (!entry || !schema) return [];
  const shape = shapeOf(schema);
  if (shape === "object") return withoutCommas(entry[path[0]], schema.properties[path[0]], path.slice(1)).map((cure) => ({ ...cure, entry: { ...entry, [path[0]]: cure.entry } }));
  if (shape === "scalar") return readingsOf([entry.trim()]).map(({ mend }) => ({ label: `Read it as ${mend(entry.trim())}`, entry: mend(entry) }));
  if (shape === "list") {
    const items = entry.trim().split(/,?[\s;]+/);
    const lists = [...readingsOf(items).map(({ mend }) => items.map(mend).join(", ")), ...(items.length === 1 && entry.includes(",") ? [entry.replaceAll(",", ", ")] : [])];
    return lists.map((list) => ({ label: `Read it as ${list}`, entry: list }));
  }
  const { names, rows } = readCells(entry);
  const at = names.findIndex((name) => fieldOf(name, path.slice(1)));
  return readingsOf(rows.map((row) => row[at] ?? "")).map(({ name, mend }) => ({
    label: `Read the commas in “${names[at]}” as ${name}`,
    entry: writeCells(names, rows.map((row) => row.map((cell, i) => (i === at ? mend(cell) : cell)))),
  }));
}

/** @param {Row} fault @param {Draft} draft @param {Row} schema @returns {Mended[]} */
export function curesFor({ pointer, code }, draft, schema) {
  const [name, ...path] = partsOf(pointer ?? "");
  if (code !== "wrong_type") return [];
  return withoutCommas(draft[name], schema.properties[name], path).map(({ label, entry }) => ({ label, draft: { ...draft, [name]: entry } }));
}

/** Limits to compare, which give a yield method its isopleths. @param {Draft} draft @param {Row} result @returns {Draft} */
export function withLimitsToCompare(draft, { entry_age: entryAge }) {
  const spread = (/** @type {number} */ whole, /** @type {number[]} */ parts) => parts.map((part) => Number((whole * part).toPrecision(2))).join(", ");
  if (Number(draft.linf) > 0 && draft.min_length) return { ...draft, min_lengths: spread(Number(draft.linf), [0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8]) };
  const ages = draft.ages ? readCells(draft.ages) : null;
  const column = ages?.names.findIndex((name) => fieldOf(name, ["age"])) ?? -1;
  return { ...draft, entry_ages: ages && column >= 0 ? ages.rows.map((row) => row[column]).join(", ") : `1 to ${Math.max(10, 2 * Math.ceil(entryAge ?? 0))} by 1` };
}
