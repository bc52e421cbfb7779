/** The values of a definition's parameters. One that is named for a field of the records offers what is stored. */
import { inWords } from "../../plots/words.js";
import { html } from "../base/html.js";
import { withUnit } from "../base/words.js";
import { valuesHeld } from "../data/holdings.js";
import { Field } from "../parts/controls.js";
import { isShareTable, ShareBoxes } from "./share_boxes.js";
import { NUMBER, TypedField } from "./typed.js";

/** @import {Row} from "../../plots/words.js" */

/** Each narrows the choices of those after it. */
const HELD_FIELDS = ["waterbody", "species", "agency", "year"];

/** @type {import("./typed.js").Notation} */
const TEXT = { read: (text) => text.trim() || undefined, write: String };

/** @param {Row} declared */
export const isRequired = (declared) => !("value" in declared);

/** @param {Row[]} holdings @param {Row} values Of every parameter. @param {string} name @returns {string[]} */
export function choicesFor(holdings, values, name) {
  if (!HELD_FIELDS.includes(name)) return [];
  const earlier = HELD_FIELDS.slice(0, HELD_FIELDS.indexOf(name)).filter((field) => typeof values[field] === "string");
  const fits = (/** @type {Row} */ row) => (!values.source || row.kind === values.source) && earlier.every((field) => row[field]?.toLowerCase() === values[field].toLowerCase());
  const choices = valuesHeld({ holdings: holdings.filter(fits) }, name);
  return name === "year" ? choices.reverse() : choices;
}

/** @param {Row} parameters @param {Row} given @returns {Row} The value of each. */
export const valuesOf = (parameters, given) => ({ ...Object.fromEntries(Object.entries(parameters).map(([name, { value }]) => [name, value])), ...given });

/**
 * `given` has the values that differ from those declared. Only the parameters in `names` are shown.
 * @param {{parameters: Row, names?: string[], given: Row, holdings: Row[], onChange: (name: string, value: any) => void}} props
 */
export function ParameterFields({ parameters, names = Object.keys(parameters), given, holdings, onChange }) {
  const values = valuesOf(parameters, given);
  /** @param {string} name */
  function control(name) {
    const { title = inWords(name), unit, description, value: usual } = parameters[name];
    const [label, value, set] = [withUnit(title, unit), values[name], (/** @type {any} */ to) => onChange(name, to)];
    const common = { key: name, label, help: description, required: isRequired(parameters[name]) };
    const choices = choicesFor(holdings, values, name);
    if (isShareTable(value)) {
      return html`<${ShareBoxes} key=${name} label=${label} rows=${value} meanwhile="Fyke divides shares by their sum." onChange=${set} />`;
    }
    if (typeof value === "object" && value !== null) return html`<p class="small muted">“${label}” is not a single value, so it can be edited only as JSON.</p>`;
    if (typeof value === "boolean") {
      return html`<${Field} ...${common} options=${[["true", "Yes"], ["false", "No"]]} value=${String(value)} onChange=${(/** @type {string} */ text) => set(text === "true")} />`;
    }
    const notation = typeof usual === "string" || (HELD_FIELDS.includes(name) && name !== "year") ? TEXT : NUMBER;
    if (choices.length) {
      return html`<${Field} ...${common} options=${[["", common.required ? "Choose…" : usual ? `${usual} (default)` : "All"], ...choices]} value=${String(given[name] ?? "")}
        onChange=${(/** @type {string} */ text) => set(notation.read(text))} />`;
    }
    return html`<${TypedField} ...${common} notation=${notation} value=${given[name]} placeholder=${usual ?? ""} onChange=${set} />`;
  }
  return html`<div class="fields broad">${names.map(control)}</div>`;
}
