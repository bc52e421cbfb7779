/** A number that matters, with its unit and range. */
import { figures, percent } from "../../plots/words.js";
import { html } from "../base/html.js";
import { Doubts } from "./states.js";

/** @import {Children} from "../base/html.js" */

/** @param {{lower?: number | null, upper?: number | null}} limits */
export const rangeOf = ({ lower, upper }) => (lower == null ? "" : `${figures(lower)} ${upper == null ? "or more" : `to ${figures(upper)}`}`);

/**
 * @param {{label: string, value: number | string, unit?: string | null, lower?: number | null, upper?: number | null, confidence?: number,
 *   doubts?: number, large?: boolean, help?: string, children?: Children}} props
 */
export function Figure({ label, value, unit, lower, upper, confidence = 0.95, doubts, large, help, children }) {
  return html`<div class=${large ? "figure large" : "figure"} title=${help?.replaceAll("`", "")}>
    <div class="label">${label}</div>
    <div class="value"><b>${typeof value === "string" ? value : figures(value)}</b>${unit && html` <span>${unit}</span>`}</div>
    ${lower != null && html`<div class="range">${percent(confidence)} range ${rangeOf({ lower, upper })}</div>`}
    ${children && html`<div class="range">${children}</div>`}
    <${Doubts} doubts=${doubts} />
  </div>`;
}
