/** An answer's main figures, labelled by the method's result schema. */
import { html } from "../base/html.js";
import { fieldName, isEstimate, unitOf } from "../base/words.js";
import { Figure } from "../parts/figure.js";

/** @import {Row} from "../../plots/words.js" */

const MOST_FIGURES = 4;

/** @param {Row | undefined} field Its schema. @param {Row} answer */
export function unitIn(field, answer) {
  const counts = field?.["x-counts"];
  const inFish = counts === "fish" || (counts === "quota" && answer.result?.quota_in === "number");
  return inFish ? "fish" : unitOf(field?.["x-unit"], answer.units);
}

/** The quota and the estimates; failing those, the present fishery or the first plain numbers. @param {{answer: Row, schema: Row, confidence?: number}} props */
export function MainFigures({ answer, schema, confidence }) {
  const [values, fields] = answer.result.current?.catch === undefined
    ? [answer.result, schema.properties]
    : [answer.result.current, schema.properties.current.properties];
  const names = Object.keys(values);
  const estimates = names.filter((name) => isEstimate(values[name]));
  const numbers = names.filter((name) => typeof values[name] === "number");
  const main = values === answer.result ? [...numbers.filter((name) => name === "quota"), ...estimates] : numbers.filter((name) => /^(f|yield|mean_weight|spr)$/.test(name));
  return html`<div class="figures">
    ${(main.length ? main : numbers).slice(0, MOST_FIGURES).map((name) =>
      html`<${Figure} label=${fieldName(name)} value=${values[name].estimate ?? values[name]} lower=${values[name].lower} upper=${values[name].upper}
        unit=${unitIn(fields[name], answer)} confidence=${confidence} help=${fields[name]?.description} />`)}
  </div>`;
}
