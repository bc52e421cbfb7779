/** An answer's main figures, labelled by the method's result schema. */
import { html } from "../base/html.js";
import { fieldName, isEstimate, unitOf } from "../base/words.js";
import { Figure } from "../parts/figure.js";
import { isSerious } from "../parts/states.js";

/** @import {Row} from "../../plots/words.js" */

const MOST_FIGURES = 4;

/** @param {Row | undefined} field Its schema. @param {Row} answer */
export function unitIn(field, answer) {
  const counts = field?.["x-counts"];
  const inFish = counts === "fish" || (counts === "quota" && answer.result?.quota_in === "number");
  return inFish ? "fish" : unitOf(field?.["x-unit"], answer.units);
}

/** The part of a result that has its main figures: the present fishery, the last sample with an abundance, or the result itself. @param {Row} result @param {Row} fields */
function mainPartOf(result, fields) {
  const sample = result.abundance || !Array.isArray(result.samples) ? null : result.samples.filter((/** @type {Row} */ row) => isEstimate(row.abundance)).pop();
  if (sample) return { values: { abundance: sample.abundance }, fields: fields.samples.items.properties, of: ` at sample ${sample.sample}` };
  if (result.current?.catch === undefined) return { values: result, fields, of: "" };
  const values = Object.fromEntries(Object.entries(result.current).filter(([name]) => /^(f|yield|mean_weight|spr)$/.test(name)));
  return { values, fields: fields.current.properties, of: "" };
}

/** The quota and the estimates; failing those, the first plain numbers. @param {{answer: Row, schema: Row, confidence?: number}} props */
export function MainFigures({ answer, schema, confidence }) {
  const { values, fields, of } = mainPartOf(answer.result, schema.properties);
  const names = Object.keys(values);
  const numbers = names.filter((name) => typeof values[name] === "number");
  const main = [...numbers.filter((name) => name === "quota"), ...names.filter((name) => isEstimate(values[name]))];
  return html`<div class="figures ${answer.warnings?.some(isSerious) ? "doubted" : ""}">
    ${(main.length ? main : numbers).slice(0, MOST_FIGURES).map((name) =>
      html`<${Figure} label=${fieldName(name) + of} value=${values[name].estimate ?? values[name]} lower=${values[name].lower} upper=${values[name].upper}
        unit=${unitIn(fields[name], answer)} confidence=${confidence} help=${fields[name]?.description} />`)}
  </div>`;
}
