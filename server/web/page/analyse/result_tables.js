/** Every value of an answer, as tables of which one is shown at a time. */
import { useState } from "preact/hooks";
import { saveCsv } from "../base/download.js";
import { html } from "../base/html.js";
import { columnName, fieldName, isEstimate, shown, withUnit } from "../base/words.js";
import { Table } from "../parts/table.js";
import { unitIn } from "./result.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @typedef {{name: string, rows: Row[], columns: import("../parts/table.js").Column[]}} Sheet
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
      prose: column === "remarks",
    }));
  return { name, rows, columns };
}

/** @param {Row} answer @param {Row} fields */
function groupSheet(answer, fields) {
  const rows = answer.groups.map((/** @type {Row} */ { key, result = {}, warnings = [], error }) => ({
    ...key,
    ...Object.fromEntries(singleValues(result).filter(([name, value]) => !(name in key) && typeof value !== "string")),
    remarks: error ? `No estimate. ${error.errors?.[0]?.detail ?? error.detail}` : warnings.map((/** @type {Row} */ { message }) => message).join(" ") || null,
  }));
  return sheetOf("groups", rows, fields, { ...answer, result: answer.groups.find((/** @type {Row} */ group) => group.result)?.result });
}

/** @param {Row} answer @param {Row} fields @returns {Sheet} */
const figureSheet = (answer, fields) => ({
  name: "all_figures",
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
      .map(([table, rows]) => sheetOf(`${name}_${table}`, rows, inner?.[table]?.items?.properties, answer));
    if (!points.length) return [sheetOf(name, [Object.fromEntries(singleValues(value))], inner, answer), ...tables];
    return sheetOf(name, points.map(([point, row]) => ({ point: fieldName(point), ...row })), inner?.[points[0][0]]?.properties, answer);
  });
  return [figureSheet(answer, fields), ...others].filter(({ rows, columns }) => rows.length && columns.length);
}

/** @param {{answer: Row, schema: Row, open?: boolean}} props With `open`, the first table is shown at once. */
export function ResultTables({ answer, schema, open }) {
  const [chosen, choose] = useState(/** @type {string | null} */ (null));
  const sheets = sheetsOf(answer, schema.properties);
  const sheet = chosen === "" ? undefined : (sheets.find(({ name }) => name === chosen) ?? (open ? sheets[0] : undefined));
  return html`<div class="actions chips" role="group" aria-label="Tables">
      <small>Tables</small>
      ${sheets.map(({ name }) => html`<button aria-pressed=${name === sheet?.name} onClick=${() => choose(name === sheet?.name ? "" : name)}>${fieldName(name)}</button>`)}
    </div>
    ${sheet &&
    html`<div key=${sheet.name}>
      <${Table} label=${fieldName(sheet.name)} columns=${sheet.columns} rows=${sheet.rows} most=${30} />
      <button class="link" onClick=${() => saveCsv(`${answer.method}-${sheet.name}`, sheet.rows)}>Download CSV</button>
    </div>`}`;
}
