/** What the user has said about a file, as the options of an import. */

/**
 * @import {Row} from "../../plots/words.js"
 * @typedef {object} Choices
 * @property {Record<string, string[]>} map Columns by field. None turns a guess off.
 * @property {Record<string, string>} unit By field.
 * @property {Record<string, string>} set By field.
 * @property {Record<string, string>} other By option.
 */

/** @type {Choices} */
export const NO_CHOICES = { map: {}, unit: {}, set: {}, other: {} };

/** These take several values, typed with semicolons between. */
const REPEATING = ["keep", "skip", "missing", "empty_species", "ignore", "recode", "unit_from"];

/** @param {Choices} choices */
export function queryOf({ map, unit, set, other }) {
  const query = new URLSearchParams();
  for (const [field, columns] of Object.entries(map)) {
    for (const column of columns.length || set[field]?.trim() ? columns : [""]) query.append("map", `${field}:${column}`);
  }
  for (const [option, values] of Object.entries({ unit, set })) {
    for (const [field, value] of Object.entries(values)) if (value.trim()) query.append(option, `${field}:${value.trim()}`);
  }
  for (const [option, text] of Object.entries(other)) {
    for (const value of REPEATING.includes(option) ? text.split(";") : [text]) if (value.trim()) query.append(option, value.trim());
  }
  return query.toString().replaceAll("+", "%20");
}

/**
 * Gives a column another field, or none. Only `sample` may have several columns, and those keep their own fields too.
 * @param {Choices} choices @param {Row[]} columns As the last check found them. @param {Row} moved One of those. @param {string} field
 * @returns {Choices}
 */
export function remapped(choices, columns, moved, field) {
  const columnsOf = (/** @type {string} */ name) => choices.map[name] ?? columns.filter((row) => row.field === name).map((row) => row.column);
  const [map, unit, set] = [{ ...choices.map }, { ...choices.unit }, { ...choices.set }];
  const before = Object.keys(map).filter((name) => name !== "sample" && map[name].includes(moved.column));
  for (const name of moved.field ? [moved.field, ...before] : before) {
    if (field === "sample") break;
    map[name] = columnsOf(name).filter((column) => column !== moved.column);
    delete unit[name];
  }
  if (field) {
    map[field] = [...new Set([...(field === "sample" ? columnsOf(field) : []), moved.column])];
    // A unit that was chosen for one column says nothing of another.
    delete unit[field];
    delete set[field];
  }
  return { ...choices, map, unit, set };
}
