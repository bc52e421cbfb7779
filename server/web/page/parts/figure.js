/** A number that matters, with its unit, its range, and whatever puts it in doubt. */
import { figures, percent, rangeOf } from "../../plots/words.js";
import { html } from "../base/html.js";
import { Doubts, isSerious, Warnings } from "./states.js";

/**
 * @import {Children} from "../base/html.js"
 * @import {Row} from "../../plots/words.js"
 */

/**
 * The serious ones among `warnings` are printed under the number. Where there is no room, give only their count, as `doubts`.
 * @param {{label: string, value: number | string, unit?: string | null, lower?: number | null, upper?: number | null, confidence?: number,
 *   warnings?: Row[], doubts?: number, large?: boolean, help?: string, children?: Children}} props
 */
export function Figure({ label, value, unit, lower, upper, confidence = 0.95, warnings = [], doubts = 0, large, help, children }) {
  const serious = warnings.filter(isSerious);
  const range = rangeOf({ lower, upper });
  return html`<div class="figure ${large ? "large" : ""} ${serious.length || doubts ? "doubted" : ""}" title=${help?.replaceAll("`", "")}>
    <div class="label">${label}</div>
    <div class="value"><b>${typeof value === "string" ? value : figures(value, { lower, upper })}</b>${unit && html` <span>${unit}</span>`}</div>
    ${range && html`<div class="range">${percent(confidence)} range ${range}</div>`}
    ${children && html`<div class="range">${children}</div>`}
    ${serious.length ? html`<${Warnings} warnings=${serious} />` : html`<${Doubts} doubts=${doubts} />`}
  </div>`;
}
