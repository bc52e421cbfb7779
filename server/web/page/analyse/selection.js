/** The `records` of a request, to and from a form's texts. */
import { isNumber } from "./cells.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @typedef {Record<string, string>} Selection A text for each filter or option.
 */

/** @param {any} value @returns {string} */
function textOf(value) {
  if (Array.isArray(value)) return value.join("; ");
  if (typeof value !== "object") return String(value);
  if ("last" in value) return `last ${value.last}`;
  if ("from" in value) return "to" in value ? `${value.from} to ${value.to}` : `from ${value.from}`;
  return "to" in value ? `to ${value.to}` : JSON.stringify(value);
}

/** @param {Row} records @returns {Selection} */
export const selectionOf = (records) =>
  Object.fromEntries(Object.entries(records).filter(([, value]) => value != null).map(([name, value]) => [name, textOf(value)]));

/** @param {string} text @param {string} type */
function scalarOf(text, type) {
  if (type === "boolean" && /^(true|false|yes|no)$/i.test(text)) return /^[ty]/i.test(text);
  return type === "number" && isNumber(text) ? Number(text) : text;
}

/** "a; b", and for numbers and dates "1 to 5", "from 1", "to 5" and "last 5". @param {string} text @param {string} type */
function valueOf(text, type) {
  if (type === "object") {
    try {
      return JSON.parse(text);
    } catch {
      return text;
    }
  }
  const last = type === "number" && text.match(/^last (\d+)$/i);
  if (last) return { last: Number(last[1]) };
  const range = (type === "number" || type === "date") && text.match(/^(?:(?:from )?(\S+) to (\S+)|from (\S+)|to (\S+))$/i);
  if (range) {
    const ends = Object.entries({ from: range[1] ?? range[3], to: range[2] ?? range[4] });
    return Object.fromEntries(ends.filter(([, end]) => end).map(([name, end]) => [name, scalarOf(end, type)]));
  }
  const values = text.split(";").map((item) => item.trim()).filter(Boolean).map((item) => scalarOf(item, type));
  return values.length === 1 && type !== "array" ? values[0] : values;
}

/** "Latest", "2016-2025", "2016..2025" and "2016, 2018" as `valueOf` reads them. @param {string} text */
const yearsIn = (text) =>
  text.trim().toLowerCase().replace(/^(\d{4})\s*(?:[-–—]|\.\.)\s*(\d{4})$/, "$1 to $2").replace(/(\d{4})[\s,]+(?=\d{4})/g, "$1;").replace(/ years?$/, "");

/** @param {Selection} selection @param {Row} schema Of `records`. @param {Row[]} kinds As GET /kinds has them. @returns {Row} */
export function recordsOf(selection, schema, kinds) {
  const fields = kinds.flatMap((kind) => kind.fields);
  /** @param {string} name */
  function typeOf(name) {
    const types = [schema.properties[name]?.type].flat().map((type) => (type === "integer" ? "number" : type));
    return types[0] ?? fields.find((field) => field.name === name)?.type ?? "string";
  }
  const texts = Object.entries(selection).map(([name, text]) => [name, name === "year" ? yearsIn(text) : text.trim()]);
  // A blank filter shows "all", so that is what typing it means.
  const filled = texts.filter(([name, text]) => text && (name in schema.properties || !/^all$/i.test(text)));
  return Object.fromEntries(filled.map(([name, text]) => [name, valueOf(text, typeOf(name))]));
}
