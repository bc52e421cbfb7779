/** Every value of an answer, as tables of which one is shown at a time. */
import { useState } from "preact/hooks";
import { html } from "../base/html.js";
import { plainly } from "../base/messages.js";
import { columnName, counted, fieldName, isEstimate, shown, withUnit } from "../base/words.js";
import { Downloads } from "../parts/downloads.js";
import { isSerious } from "../parts/states.js";
import { Table } from "../parts/table.js";
import { unitIn } from "./result.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @typedef {{name: string, table: string, rows: Row[], columns: import("../parts/table.js").Column[], isDoubted?: (row: Row) => boolean}} Sheet
 *   `table` is the service's name for it.
 */

/** @param {any} value */
const isTable = (value) => Array.isArray(value) && typeof value[0] === "object";
/** @param {any} value */
const isGroup = (value) => Boolean(value) && typeof value === "object" && !Array.isArray(value) && !isEstimate(value);
/** @param {Row} result */
const singleValues = (result) => Object.entries(result).filter(([, value]) => value != null && !isTable(value) && !isGroup(value) && value.length !== 0);
/** @param {Row | undefined} field */
const meaningOf = (field) => field?.description?.replaceAll("`", "");

/** @param {string} name @param {Row[]} rows @param {Row | undefined} fields Their schemas. @param {Row} answer @returns {Sheet} */
function sheetOf(name, rows, fields, answer) {
  const columns = [...new Set(rows.flatMap(Object.keys))]
    .filter((column) => rows.some((row) => row[column] != null))
    .map((column) => ({
      title: withUnit(columnName(column), unitIn(fields?.[column], answer)),
      help: meaningOf(fields?.[column]),
      cell: (/** @type {Row} */ row) => shown(row[column], column),
      numeric: rows.every((row) => typeof row[column] !== "string"),
    }));
  return { name: name.replace(".", "_"), table: name, rows, columns };
}

/** A group's warnings, or why it has no estimate. @param {Row} group @returns {Row[]} */
export const remarksOn = ({ warnings = [], error }) => (error ? [{ severity: "serious", message: `No estimate. ${error.errors?.[0]?.detail ?? error.detail}` }] : warnings);

/** One line, which opens. @param {Row} group */
function remarksCell(group) {
  const remarks = remarksOn(group);
  const doubts = remarks.filter(isSerious).length;
  const badge = group.error ? "No estimate" : doubts ? `⚠ ${doubts} serious` : counted(remarks.length, "note");
  return remarks.length > 0 &&
    html`<details><summary><span class="badge ${doubts ? "bad" : ""}">${badge}</span></summary>${remarks.map(({ message }) => html`<p>${plainly(message)}</p>`)}</details>`;
}

/** The warnings stand beside the first estimate. @param {Row} answer @param {Row} fields @returns {Sheet} */
function groupSheet(answer, fields) {
  /** @type {Row[]} */
  const rows = answer.groups.map((/** @type {Row} */ { key, result = {} }) =>
    ({ ...key, ...Object.fromEntries(singleValues(result).filter(([name, value]) => !(name in key) && typeof value !== "string")) }));
  const sheet = sheetOf("groups", rows, fields, { ...answer, result: answer.groups.find((/** @type {Row} */ group) => group.result)?.result });
  const groupOf = (/** @type {Row} */ row) => answer.groups[rows.indexOf(row)];
  if (rows.some((row) => remarksOn(groupOf(row)).length)) {
    sheet.columns.splice(Object.keys(answer.groups[0].key).length + 1, 0, { title: "Warnings", cell: (row) => remarksCell(groupOf(row)) });
  }
  return { ...sheet, table: "result", isDoubted: (row) => remarksOn(groupOf(row)).some(isSerious) };
}

/** @param {Row} answer @param {Row} fields @returns {Sheet} */
const figureSheet = (answer, fields) => ({
  name: "all_figures",
  table: "result",
  rows: singleValues(answer.result).map(([name, value]) => ({ name, unit: unitIn(fields[name], answer), value })),
  columns: [
    { title: "Quantity", cell: ({ name, unit }) => withUnit(fieldName(name), unit) },
    { title: "Value (range)", cell: ({ name, value }) => shown(value, name), numeric: true },
    { title: "Meaning", cell: ({ name }) => meaningOf(fields[name]), prose: true },
  ],
});

/** @param {Row} answer @param {Row} fields @returns {Sheet[]} */
function sheetsOf(answer, fields) {
  if (answer.groups) return [groupSheet(answer, fields)];
  const others = Object.entries(answer.result).flatMap(([name, value]) => {
    if (isTable(value)) return sheetOf(name, value, fields[name]?.items?.properties, answer);
    if (!isGroup(value)) return [];
    const inner = fields[name]?.properties;
    const points = Object.entries(value).filter(([, point]) => isGroup(point));
    const tables = Object.entries(value).filter(([, rows]) => isTable(rows))
      .map(([table, rows]) => sheetOf(`${name}.${table}`, rows, inner?.[table]?.items?.properties, answer));
    if (!points.length) return [sheetOf(name, [Object.fromEntries(singleValues(value))], inner, answer), ...tables];
    return sheetOf(name, points.map(([point, row]) => ({ point: fieldName(point), ...row })), inner?.[points[0][0]]?.properties, answer);
  });
  return [figureSheet(answer, fields), ...others].filter(({ rows, columns }) => rows.length && columns.length);
}

/**
 * With `open`, the first table is shown at once. `source` is the request that gives this answer again, for downloads:
 * an analysis with its `body`, or a run and the name of its `step`.
 * @param {{answer: Row, schema: Row, open?: boolean, source?: {name: string, path: string, body?: Row, step?: string}}} props
 */
export function ResultTables({ answer, schema, open, source }) {
  const [chosen, choose] = useState(/** @type {string | null} */ (null));
  const sheets = sheetsOf(answer, schema.properties);
  const sheet = chosen === "" ? undefined : (sheets.find(({ name }) => name === chosen) ?? (open ? sheets[0] : undefined));
  return html`<div class="actions chips" role="group" aria-label="Tables">
      <small>Tables</small>
      ${sheets.map(({ name }) => html`<button aria-pressed=${name === sheet?.name} onClick=${() => choose(name === sheet?.name ? "" : name)}>${fieldName(name)}</button>`)}
    </div>
    ${sheet &&
    html`<div key=${sheet.name}>
      <${Table} label=${fieldName(sheet.name)} columns=${sheet.columns} rows=${sheet.rows} most=${30} isDoubted=${sheet.isDoubted} />
      ${source && html`<${Downloads} ...${source} table=${source.step ? `${source.step}.${sheet.table}` : sheet.table} />`}
    </div>`}`;
}
