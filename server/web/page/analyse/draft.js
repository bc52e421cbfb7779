/** A form's texts, to and from a request, by the method's JSON Schema. What cannot be read is sent as typed, for the server to refuse. */
import { Problem } from "../base/api.js";
import { fieldOf, isNumber, readCells, writeCells } from "./cells.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @typedef {Record<string, any>} Draft A text for each field, or a draft for one that is an object.
 */

const MOST_IN_A_RANGE = 1000;

/** @param {Row} schema @param {string} type */
const takes = (schema, type) => [schema.type].flat().includes(type);

/** @param {Row} schema */
export function shapeOf(schema) {
  if (schema.items) return schema.items.properties ? "table" : "list";
  return schema.properties ? "object" : "scalar";
}

/** @param {Row} schema @returns {[string, Row][]} The fields that a form shows. */
export const fieldsOf = (schema) => Object.entries(schema.properties).filter(([name]) => name !== "method" && name !== "records");

/** @param {any} value */
const scalarText = (value) => (value && typeof value === "object" && !("estimate" in value) ? JSON.stringify(value) : String(value?.estimate ?? value ?? ""));

/** @param {any} value @param {Row} schema @returns {string | Draft} */
function textOf(value, schema) {
  const shape = shapeOf(schema);
  if (shape === "object") return draftOf(value, schema);
  if (shape === "scalar") return scalarText(value);
  if (shape === "list") return value.map(scalarText).join(", ");
  const names = [...new Set(/** @type {Row[]} */ (value).flatMap(Object.keys))];
  return writeCells(names, value.map((/** @type {Row} */ row) => names.map((name) => scalarText(row[name]))));
}

/** @param {Row} request @param {Row} schema @returns {Draft} */
export const draftOf = (request, schema) =>
  Object.fromEntries(fieldsOf(schema).filter(([name]) => request[name] != null).map(([name, field]) => [name, textOf(request[name], field)]));

/** @param {string} text @param {Row} schema */
function scalarOf(text, schema) {
  // A series' own records stand in their cell as JSON.
  if (schema.properties) {
    try {
      return JSON.parse(text);
    } catch {
      return text;
    }
  }
  if (takes(schema, "boolean") && /^(true|false|yes|no)$/i.test(text)) return /^[ty]/i.test(text);
  if (!takes(schema, "string") || takes(schema, "number")) return isNumber(text) ? Number(text) : text;
  // A code such as 081 stays as it is written.
  return takes(schema, "integer") && /^(0|[1-9]\d{0,14})$/.test(text) ? Number(text) : text;
}

/** @param {string} pointer @param {string} detail @param {string} [code] */
const fault = (pointer, detail, code) => new Problem({ detail, errors: [{ pointer, detail, code }] });

/** "300, 350, 400", or "300 to 400 by 50". @param {string} text @param {Row} schema @param {string} pointer */
function listOf(text, schema, pointer) {
  if (/\d,\d/.test(text)) {
    throw fault(pointer, "A comma between digits can be read in several ways. Write decimals with a point, and put a space after each comma that separates two numbers.", "wrong_type");
  }
  const [from, to, step] = (text.match(/^(\S+) to (\S+) by (\S+)$/) ?? []).slice(1).map(Number);
  const length = Math.floor((to - from) / step + 1e-9) + 1;
  if (length > 0 && length <= MOST_IN_A_RANGE) return Array.from({ length }, (_, i) => Number((from + i * step).toPrecision(12)));
  return text.split(/[\s,;]+/).filter(Boolean).map((item) => scalarOf(item, schema));
}

/** @param {string} text @param {Row} row A row's schema. @param {string} table Its pointer. */
function tableOf(text, { properties: columns, required }, table) {
  const { names, rows } = readCells(text);
  const fields = names.map((name) => fieldOf(name, Object.keys(columns)));
  const twice = fields.find((field, i) => field && fields.indexOf(field) !== i);
  if (twice) throw fault(table, `Two columns are named ${twice}. Rename or remove one.`);
  const lacking = required.find((/** @type {string} */ field) => !fields.includes(field));
  if (fields.includes(undefined) && (lacking || !fields.some(Boolean))) {
    throw fault(table, `No column is named ${lacking ?? "as this table expects"}. Under the table, say what “${names[fields.indexOf(undefined)]}” is.`);
  }
  return rows.map((cells, i) => {
    if (cells.slice(names.length).some(Boolean)) {
      throw fault(`${table}/${i}`, "This row has more cells than there are columns. Write numbers with a decimal point and no commas.");
    }
    const known = cells.flatMap((cell, at) => {
      const field = fields[at];
      return /^(NA|N\/A|)$/.test(cell) ? [] : [field ? [field, scalarOf(cell, columns[field])] : [names[at], cell]];
    });
    return Object.fromEntries(known);
  });
}

/** @param {any} entry Of a draft. @returns {boolean} */
export const isFilled = (entry) => (typeof entry === "object" ? Object.values(entry).some(isFilled) : Boolean(entry?.trim()));

/** Throws a Problem for a table whose cells do not line up. @param {Draft} draft @param {Row} schema @returns {Row} */
export function requestOf(draft, schema, pointer = "") {
  const read = (/** @type {string} */ name, /** @type {Row} */ field) => {
    const shape = shapeOf(field);
    if (shape === "object") return requestOf(draft[name], field, `${pointer}/${name}`);
    if (shape === "table") return tableOf(draft[name], field.items, `${pointer}/${name}`);
    return shape === "list" ? listOf(draft[name].trim(), field.items, `${pointer}/${name}`) : scalarOf(draft[name].trim(), field);
  };
  return Object.fromEntries(fieldsOf(schema).filter(([name]) => isFilled(draft[name])).map(([name, field]) => [name, read(name, field)]));
}
