/** A quota's shares, each typed by itself. */
import { html } from "../base/html.js";
import { PERCENT, TypedField } from "./typed.js";

/** @typedef {{name: string, share: any}[]} ShareRows */

/** So that three shares of 33.33% pass. */
const ROUNDING = 2e-4;

/** @param {any} value @returns {value is ShareRows} */
export const isShareTable = (value) => Array.isArray(value) && value.length > 1 && value.every((row) => row?.name != null && "share" in row && typeof row.share !== "object");

/** NaN unless each is a number, 0 or more. @param {ShareRows} rows */
const totalOf = (rows) => rows.reduce((sum, { share }) => sum + (typeof share === "number" && share >= 0 ? share : NaN), 0);

/** @param {ShareRows} rows */
export const addUp = (rows) => Math.abs(totalOf(rows) - 1) < ROUNDING;

/** Shares may be saved on any scale, such as area. The largest takes what rounding leaves, so that they sum to 1. @param {ShareRows} rows */
export function asFractions(rows) {
  const millionths = rows.map(({ share }) => Math.round((1e6 * share) / totalOf(rows)));
  millionths[millionths.indexOf(Math.max(...millionths))] += 1e6 - millionths.reduce((sum, each) => sum + each, 0);
  return rows.map((row, i) => ({ ...row, share: millionths[i] / 1e6 }));
}

/** `meanwhile` says what holds while they do not add up. @param {{label: string, rows: ShareRows, meanwhile?: string, onChange: (rows: ShareRows) => void}} props */
export function ShareBoxes({ label, rows, meanwhile, onChange }) {
  const total = totalOf(rows);
  return html`<fieldset class="stack whole">
    <legend>${label}</legend>
    <div class="fields shares">
      ${rows.map((row, i) =>
        html`<${TypedField} key=${i} label="${row.name} (%)" inputmode="decimal" notation=${PERCENT} value=${row.share === "" ? undefined : row.share}
          onChange=${(/** @type {any} */ share) => onChange(rows.map((old) => (old === row ? { ...row, share: share ?? "" } : old)))} />`)}
    </div>
    ${!addUp(rows) &&
    html`<div class="notice warn" role="status">
      ${total > 0 ? `These add up to ${PERCENT.write(total)}%, and not to 100%.` : "Give each a number, 0 or more."} ${meanwhile}
      ${total > 0 && html`<span class="actions cures"><button type="button" onClick=${() => onChange(asFractions(rows))}>Scale them to 100%</button></span>`}
    </div>`}
  </fieldset>`;
}
