/** A table that scrolls within its place, and shows a long list a part at a time. */
import { useState } from "preact/hooks";
import { html } from "../base/html.js";
import { counted } from "../base/words.js";

/**
 * @import {Children} from "../base/html.js"
 * @import {Row} from "../../plots/words.js"
 * @typedef {{title: string, cell: (row: Row) => Children, numeric?: boolean, prose?: boolean, wraps?: boolean, help?: string}} Column
 */

const ROWS_AT_A_TIME = 100;

/** @param {{label: string, columns: Column[], rows: Row[], most?: number, isDoubted?: (row: Row) => boolean}} props */
export function Table({ label, columns, rows, most = ROWS_AT_A_TIME, isDoubted }) {
  const [parts, setParts] = useState(1);
  const hidden = rows.length - parts * most;
  const classOf = (/** @type {Column} */ { numeric, prose, wraps }) => (numeric ? "numeric" : prose ? "prose" : wraps ? "name" : "");
  return html`<div class="scroller" tabindex="0" role="group" aria-label=${label}>
      <table aria-label=${label}>
        <thead><tr>${columns.map((column) => html`<th scope="col" class=${classOf(column)} title=${column.help}>${column.title}</th>`)}</tr></thead>
        <tbody>
          ${rows.slice(0, parts * most).map((row) => html`<tr class=${isDoubted?.(row) ? "doubted" : undefined}>${columns.map((column) => html`<td class=${classOf(column)}>${column.cell(row)}</td>`)}</tr>`)}
        </tbody>
      </table>
    </div>
    ${hidden > 0 && html`<p><button type="button" class="link" onClick=${() => setParts(parts + 1)}>Show more (${counted(hidden, "row")} left)</button></p>`}`;
}
