/** What a change of units does to the numbers in a form. */
import { fieldOf, isNumber, readCells, writeCells } from "./cells.js";
import { fieldsOf, isFilled, shapeOf } from "./draft.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @import {Draft} from "./draft.js"
 * @typedef {object} Origin The units in which a field was filled. It holds for as long as the field is not edited.
 * @property {any} entry
 * @property {Row} units
 * @property {boolean} [isSure] Fyke filled it. What a user typed may have been meant in units that they had yet to choose.
 * @typedef {Record<string, Origin>} Origins
 */

/** In kg, mm, ha and m, by their definitions. @type {Record<string, number>} */
const SIZES = {
  kg: 1, g: 0.001, t: 1000, lb: 0.45359237, oz: 0.028349523125,
  mm: 1, cm: 10, in: 25.4,
  ha: 1, m2: 1e-4, km2: 100, acre: 0.40468564224, mi2: 258.9988110336,
  m: 1, ft: 0.3048, fathom: 1.8288,
};

/** The units that the form's numbers are in. @param {Draft} draft @param {Row} schema @returns {Row} */
export const unitsOf = (draft, schema) =>
  Object.fromEntries(fieldsOf(schema.properties.units).map(([name, unit]) => [name, draft.units?.[name] || unit.default]));

/** @param {string} text @param {number} factor */
const scaled = (text, factor) => (factor !== 1 && isNumber(text.trim()) ? String(Number((Number(text) * factor).toPrecision(15))) : text);

/** @param {any} entry Of a draft. @param {Row} schema @param {(measure: string) => number} ratio @returns {any} */
function converted(entry, schema, ratio) {
  const [above, below = ""] = (schema["x-unit"] ?? "").split("/");
  const [shape, factor] = [shapeOf(schema), ratio(above) / ratio(below)];
  if (!isFilled(entry)) return entry;
  if (shape === "scalar") return scaled(entry, factor);
  if (shape === "list") return entry.replace(/[^\s;]+?(?=,?(\s|;|$))/g, (/** @type {string} */ item) => scaled(item, factor));
  if (shape === "object") return Object.fromEntries(Object.entries(entry).map(([name, part]) => [name, converted(part, schema.properties[name], ratio)]));
  const { properties } = schema.items;
  const { names, rows } = readCells(entry);
  const columns = names.map((name) => properties[fieldOf(name, Object.keys(properties)) ?? ""] ?? {});
  const changed = rows.map((row) => row.map((cell, i) => (shapeOf(columns[i] ?? {}) === "scalar" ? converted(cell, columns[i] ?? {}, ratio) : cell)));
  return changed.join() === rows.join() ? entry : writeCells(names, changed);
}

/** A field of the draft in other units. @param {Draft} draft @param {Row} schema @param {string} name @param {Row} from @param {Row} to */
export function inUnits(draft, schema, name, from, to) {
  const ratio = (/** @type {string} */ measure) => (measure in from ? SIZES[from[measure]] / SIZES[to[measure]] : 1);
  // Weight = a × length^b, so the unit of a depends on b.
  if (name === "a" && isNumber(draft.b?.trim() ?? "")) return scaled(draft.a, ratio("weight") / ratio("length") ** Number(draft.b));
  return converted(draft[name], schema.properties[name], ratio);
}

/** @param {Draft} draft @param {Origins} origins @param {string} name */
export const originOf = (draft, origins, name) => (JSON.stringify(origins[name]?.entry) === JSON.stringify(draft[name]) ? origins[name] : undefined);

/** The fields that were filled in other units than the form's, and would differ if converted. @param {Draft} draft @param {Origins} origins @param {Row} schema */
export const inOtherUnits = (draft, origins, schema) =>
  Object.keys(origins).filter((name) =>
    originOf(draft, origins, name) && JSON.stringify(inUnits(draft, schema, name, origins[name].units, unitsOf(draft, schema))) !== JSON.stringify(draft[name]));

/** @param {Draft} draft @param {Origins} origins @param {Row} schema @param {string[]} names @returns {{draft: Draft, origins: Origins}} */
export function converting(draft, origins, schema, names) {
  const units = unitsOf(draft, schema);
  const entries = names.map((name) => [name, inUnits(draft, schema, name, origins[name].units, units)]);
  return {
    draft: { ...draft, ...Object.fromEntries(entries) },
    origins: { ...origins, ...Object.fromEntries(entries.map(([name, entry]) => [name, { entry, units, isSure: true }])) },
  };
}

/** Numbers whose units are sure follow the change. The user is asked about the rest. @param {Draft} draft @param {Origins} origins @param {Row} schema @param {Row} units */
export function changingUnits(draft, origins, schema, units) {
  const filled = Object.keys(draft).filter((name) => name !== "units" && isFilled(draft[name]));
  const known = Object.fromEntries(filled.map((name) => [name, originOf(draft, origins, name) ?? { entry: draft[name], units: unitsOf(draft, schema) }]));
  return converting({ ...draft, units }, known, schema, filled.filter((name) => known[name].isSure));
}
