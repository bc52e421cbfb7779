/**
 * The figures of two runs, side by side.
 * @typedef {{label: string, value: any, field?: string, unit?: string, isChance?: boolean}} Entry
 * @typedef {Map<string, Entry>} Entries By a key that names the same quantity in any run.
 */
import { chance, valueOf } from "../../plots/words.js";
import { loadMethod } from "../analyse/catalogue.js";
import { unitIn } from "../analyse/result.js";
import { fieldName, isEstimate, shown } from "../base/words.js";
import { quotaOf, RISKS, risksOf } from "./advice.js";
import { stepTitle } from "./run.js";

/** @import {Row} from "../../plots/words.js" */

/** The columns that say what a table's row is about, besides any of text. */
const LABELS = ["year", "year_class", "from_year", "age", "other_age", "peel", "name", "series", "stratum", "district", "sample", "length"];
/** The workings of a fit or of its limits, which say nothing about the stock. */
const WORKINGS = /(^|_)(df|gradient|objective|iterations|correlations|parts)$/;
/** Processors differ in the last digits. The second is for residuals that are 0 but for rounding. */
const [RELATIVE_NOISE, ABSOLUTE_NOISE] = [1e-6, 1e-10];

/** @param {number} value @param {Row} [limits] */
const estimateOf = (value, limits) => ({ estimate: value, lower: limits?.lower, upper: limits?.upper });

/** The headline, the quota, its shares and its risks. @param {Row} run @returns {Entries} */
export function mainEntries(run) {
  const [{ headline }, quota, risks] = [run, quotaOf(run), risksOf(run)];
  /** @type {Entries} */
  const entries = new Map();
  if (quota) entries.set("quota", { label: "Quota", value: estimateOf(quota.value, quota.limits), unit: quota.unit });
  for (const share of quota?.step.result.shares ?? []) entries.set(`share ${share.name}`, { label: `Share of ${share.name}`, value: share.quota, unit: quota?.unit });
  for (const [field, label] of RISKS) if (risks[field] != null) entries.set(field, { label, value: risks[field], isChance: true });
  if (headline && !quota?.isHeadline) entries.set(headline.pointer, { label: headline.label, value: estimateOf(headline.value, headline), unit: headline.unit });
  return entries;
}

/** So that a row is compared with the same year or age in the other run, wherever it stands. @param {Row[]} rows @returns {{names: string[], columns: string[]}} */
function labelsOf(rows) {
  const columns = Object.keys(rows[0]).filter((column) => LABELS.includes(column) || typeof rows[0][column] === "string");
  const words = (/** @type {Row} */ row) => columns.flatMap((column) => (row[column] == null ? [] : typeof row[column] === "string" ? row[column] : `${column.replace("_", " ")} ${row[column]}`));
  const names = rows.map((row) => words(row).join(", "));
  return columns.length && new Set(names).size === rows.length ? { names, columns } : { names: rows.map((_, i) => `row ${i + 1}`), columns: [] };
}

/** Every figure of every step: those that stand alone, and those in tables. @param {Row} run @returns {Promise<{single: Entries, tabled: Entries}>} */
export async function stepEntries(run) {
  const found = { single: new Map(), tabled: new Map() };
  for (const [name, step] of Object.entries(run.steps)) {
    /** @param {Row} object @param {Row | undefined} schema @param {string[]} place @param {string[]} [skipped] */
    const add = (object, schema, place, skipped = []) => {
      for (const [field, value] of Object.entries(object)) {
        if (value == null || skipped.includes(field) || WORKINGS.test(field)) continue;
        const [own, here] = [schema?.properties?.[field], [...place, fieldName(field)]];
        if (Array.isArray(value) && typeof value[0] === "object") {
          const { names, columns } = labelsOf(value);
          value.forEach((row, i) => add(row, own?.items, [...here, names[i]], columns));
        } else if (typeof value === "object" && !Array.isArray(value) && !("estimate" in value)) {
          add(value, own, here);
        } else if (value.length !== 0) {
          const label = [stepTitle(name, step), ...here].join(" › ");
          const isChance = RISKS.some(([risk]) => risk === field);
          found[place.length ? "tabled" : "single"].set(JSON.stringify([name, place, field]), { label, value, field, unit: unitIn(own, step), isChance });
        }
      }
    };
    const { result_schema: schema } = await loadMethod(step.path.slice(1), step.method);
    add(step.result ?? {}, schema, []);
    for (const { key, result = {} } of step.groups ?? []) add(result, schema, [Object.values(key).join(", ")]);
  }
  return found;
}

/** @param {Entry} [entry] */
export const entryInWords = (entry) => (!entry ? "–" : entry.isChance ? chance(entry.value) : shown(entry.value, entry.field));

/** Whether a reader could tell them apart, and it is more than rounding. @param {{before?: Entry, after?: Entry}} pair */
export function differ({ before, after }) {
  if (!before || !after || before.unit !== after.unit) return true;
  const numbersOf = (/** @type {any} */ value) => (isEstimate(value) ? [value.estimate, value.lower ?? 0, value.upper ?? 0] : [valueOf(value)]);
  const [was, is] = [numbersOf(before.value), numbersOf(after.value)];
  const isNoise = was.every((number, i) => Math.abs(is[i] - number) <= RELATIVE_NOISE * Math.abs(number) + ABSOLUTE_NOISE);
  return !isNoise && entryInWords(before) !== entryInWords(after);
}

/** @param {Entries} before @param {Entries} after @returns {{label: string, before?: Entry, after?: Entry}[]} */
export const paired = (before, after) =>
  [...new Map([...after, ...before])].map(([key, { label }]) => ({ label: after.get(key)?.label ?? label, before: before.get(key), after: after.get(key) }));
