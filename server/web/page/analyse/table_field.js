/** A table to paste into, with a choice of what each column is. */
import { useId, useMemo } from "preact/hooks";
import { html, withValue } from "../base/html.js";
import { counted, fieldName, unitOf, withUnit } from "../base/words.js";
import { Field, withCode } from "../parts/controls.js";
import { fieldOf, readCells, writeCells } from "./cells.js";

/** @import {Row} from "../../plots/words.js" */

/** @param {{name: string, schema: Row, units: Row, value?: string, fault?: string, onChange: (text: string) => void}} props */
export function TableField({ name, schema, units, value = "", fault, onChange }) {
  const id = useId();
  const { properties, required } = schema.items;
  const fields = Object.keys(properties);
  const { names, rows } = useMemo(() => readCells(value), [value]);
  const found = names.map((column) => fieldOf(column, fields));
  const labelOf = (/** @type {string} */ field) => withUnit(field, unitOf(properties[field]["x-unit"], units));
  const options = [["", "Not used"], ...fields.filter((field) => !found.includes(field)).map((field) => [field, labelOf(field)])];
  const rename = (/** @type {number} */ at) => (/** @type {string} */ field) => onChange(writeCells(names.map((old, i) => (i === at ? field : old)), rows));

  return html`<div class="field whole">
    <div class="split"><label for=${id}>${fieldName(name)}</label><small>${rows.length > 0 && counted(rows.length, "row")}</small></div>
    <textarea id=${id} rows="7" wrap="off" spellcheck=${false} value=${value} onInput=${withValue(onChange)} aria-invalid=${Boolean(fault)}
      aria-describedby="${id}-help" placeholder=${`${fields.join("\t")}\n\nPaste cells from a spreadsheet here.`} />
    <small id="${id}-help" class=${fault ? "fault" : ""}>${withCode(fault || schema.description)}</small>
    ${rows.length > 0 && options.length > 1 && found.includes(undefined) &&
    html`<div class="fields notice">
      ${names.map((column, i) => !found[i] && html`<${Field} key=${column} label="“${column}” is" options=${options} onChange=${rename(i)} />`)}
    </div>`}
    <details class="small">
      <summary>Columns: ${fields.map(labelOf).join(", ")}</summary>
      <ul>${fields.map((field) => html`<li><code>${field}</code>${required.includes(field) && " (required)"}: ${withCode(properties[field].description)}</li>`)}</ul>
    </details>
  </div>`;
}
