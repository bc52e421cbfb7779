/** Records as a table, with a column for each field that any of them fills. */
import { useState } from "preact/hooks";
import { get, withQuery } from "../base/api.js";
import { html } from "../base/html.js";
import { columnName, shown, withUnit } from "../base/words.js";
import { useLoad } from "../base/work.js";
import { Empty, Loaded } from "../parts/states.js";
import { Table } from "../parts/table.js";
import { linkToFile } from "./holdings.js";

/** @import {Row} from "../../plots/words.js" */

const exact = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 7 });

/** A record is no estimate, so it keeps its figures. @param {any} value @param {string} name */
export function cellOf(value, name) {
  if (typeof value !== "number" || /year|line/.test(name)) return shown(value, name);
  return Math.abs(value) < 1e6 ? exact.format(value) : Math.round(value).toLocaleString("en-US");
}

/** @param {Row} kind @param {string} name */
export function titleOf(kind, name) {
  const field = kind.fields.find((/** @type {Row} */ known) => known.name === name);
  return withUnit(name.startsWith("“") ? name : columnName(name), field?.needs_unit && field.units[0].replace(/^ha$/, name === "density" ? "per ha" : "ha"));
}

/** Codes have their meanings beside them, and unmapped columns stand in quotation marks. @param {Row} record @returns {Row} */
function flattened({ extra, names, derived, agency, file, line, ...fields }) {
  const meanings = Object.entries(names ?? {}).map(([field, name]) => [field, fields[field] == null || fields[field] === name ? name : `${fields[field]} (${name})`]);
  const others = Object.entries(extra ?? {}).map(([name, cell]) => [`“${name}”`, cell]);
  return { line, ...fields, ...Object.fromEntries([...meanings, ...others]), ...(fields.date && { year: null, month: null, day: null }), derived, agency, file };
}

/** @param {{label: string, kind: Row, records: Row[], without?: string[]}} props */
export function RecordTable({ label, kind, records, without = [] }) {
  const rows = records.map(flattened);
  const columns = [...new Set(rows.flatMap(Object.keys))]
    .filter((name) => !without.includes(name) && rows.some((row) => row[name] != null))
    .map((name) => ({
      title: titleOf(kind, name),
      cell: (/** @type {Row} */ row) => (name === "file" ? html`<a href=${linkToFile({ kind: kind.name, name: row.file, agency: row.agency })}>${row.file}</a>` : cellOf(row[name], name)),
      numeric: rows.some((row) => typeof row[name] === "number"),
    }));
  return html`<${Table} label=${label} columns=${columns} rows=${rows} />`;
}

/** A page at a time. Key it by `path`. @param {{label?: string, kind: Row, path: string, limit?: number, without?: string[]}} props */
export function StoredRecords({ label = "Records", kind, path, limit = 50, without }) {
  const [cursors, setCursors] = useState(/** @type {string[]} */ ([]));
  const page = useLoad(() => get(withQuery(path, { limit, cursor: cursors[0] })), [cursors]);
  /** @param {Row} answer */
  function draw({ rows, next }) {
    if (!rows.length) return html`<${Empty} title="No such records"><p>Loosen a filter, or import a file under <a href="#/data">Data</a>.</p><//>`;
    return html`<div class="stack" aria-busy=${page.busy}>
      <${RecordTable} label=${label} kind=${kind} records=${rows} without=${without} />
      ${(next || cursors.length > 0) &&
      html`<div class="actions">
        <button disabled=${!cursors.length} onClick=${() => setCursors(cursors.slice(1))}>Previous</button>
        <button disabled=${!next} onClick=${() => page.busy || setCursors([next, ...cursors])}>Next</button>
        <small>Page ${cursors.length + 1}</small>
      </div>`}
    </div>`;
  }
  return html`<${Loaded} load=${page} what="the rows">${draw}<//>`;
}
