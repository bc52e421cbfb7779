/** A whole definition as a form. */
import { useState } from "preact/hooks";
import { inWords } from "../../plots/words.js";
import { escaped, get } from "../base/api.js";
import { html } from "../base/html.js";
import { methodName } from "../base/words.js";
import { useLoad } from "../base/work.js";
import { loadHoldings, valuesHeld } from "../data/holdings.js";
import { Loaded } from "../parts/states.js";
import { ParameterFields, valuesOf } from "./parameters.js";
import { Settings, USUAL_RESAMPLES } from "./settings.js";
import { StepDialog } from "./step_dialog.js";
import { TypedField } from "./typed.js";
import { withValueAt } from "./versions.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @typedef {{definition: Row, holdings: Row[], onChange: (definition: Row) => void}} Props
 * @typedef {{scope: string, faults: Row[], openStep?: number, onOpenStep: (index: number | undefined) => void}} StepProps
 */

/** @param {Row} definition */
export function fitsTheForm({ template, steps, parameters }) {
  const isStep = (/** @type {Row} */ step) => [step?.name, step?.path, step?.request?.method].every((text) => typeof text === "string");
  return typeof template === "string" || (Array.isArray(steps) && steps.every(isStep) && Object.values(parameters ?? {}).every((declared) => declared && typeof declared === "object"));
}

/** The steps whose results or inputs a step takes. @param {Row} step @param {Row[]} steps */
const takenFrom = ({ request }, steps) => steps.filter(({ name }) => ["result", "request"].some((part) => JSON.stringify(request).includes(`"/${name}/${part}`)));

/** When steps are first linked, the error of one is carried to the next. @param {Row} definition @param {number} index @param {Row} step @returns {Row} */
export function withStep(definition, index, step) {
  const edited = withValueAt(definition, ["steps", String(index)], step);
  const isLinked = (/** @type {Row} */ { steps }) => steps.some((/** @type {Row} */ each) => takenFrom(each, steps).length);
  return isLinked(edited) && !isLinked(definition) ? { resamples: USUAL_RESAMPLES, ...edited } : edited;
}

/** @param {Props & StepProps} props */
function Steps({ definition, onChange, openStep, onOpenStep, ...others }) {
  /** @type {Row[]} */
  const steps = definition.steps;
  const nameOf = (/** @type {Row} */ step) => step.title ?? inWords(step.name);
  /** @param {Row} step */
  function remove(step) {
    const isHeadline = String(definition.headline?.pointer ?? definition.headline).startsWith(`/${step.name}/`);
    onChange({ ...definition, steps: steps.filter((other) => other !== step), ...(isHeadline && { headline: undefined }) });
  }
  const row = (/** @type {Row} */ step, /** @type {number} */ i) => {
    const sources = takenFrom(step, steps).map((source) => `step ${steps.indexOf(source) + 1}`);
    const isNeeded = steps.some((later) => takenFrom(later, [step]).length);
    return html`<li key=${step.name}>
      <div class="split wrapping">
        <div>
          <b>${nameOf(step)}</b><br />
          <small>${methodName(step.request.method)}, from ${[step.request.records && "stored records", ...sources].filter(Boolean).join(" and ") || "typed values"}</small>
        </div>
        <span class="actions">
          ${!isNeeded && html`<button type="button" aria-label="Remove step ${i + 1}" onClick=${() => remove(step)}>Remove</button>`}
          <button type="button" aria-label="Edit step ${i + 1}" onClick=${() => onOpenStep(i)}>Edit</button>
        </span>
      </div>
    </li>`;
  };
  return html`<section class="card stack">
    <h2>Steps</h2>
    ${steps.length ? html`<ol class="step-list">${steps.map(row)}</ol>` : html`<p class="muted">Each step is one analysis, and may take what an earlier one found.</p>`}
    <div class="actions"><button type="button" onClick=${() => onOpenStep(steps.length)}>Add a step</button></div>
    ${openStep !== undefined &&
    html`<${StepDialog} key=${openStep} ...${others} definition=${definition} index=${openStep} onClose=${() => onOpenStep(undefined)}
      onDone=${(/** @type {Row} */ step) => (onChange(withStep(definition, openStep, step)), onOpenStep(undefined))} />`}
  </section>`;
}

/** @param {Props} props */
function TemplateValues({ definition, holdings, onChange }) {
  const template = useLoad(() => get(escaped`/templates/${definition.template}`), [definition.template]);
  return html`<section class="card stack">
    <h2>Values for the template “${definition.template}”</h2>
    <${Loaded} load=${template} what="the template">
      ${(/** @type {Row} */ { parameters }) =>
        html`<${ParameterFields} parameters=${parameters ?? {}} given=${definition.values ?? {}} holdings=${holdings}
          onChange=${(/** @type {string} */ name, /** @type {any} */ value) => onChange(withValueAt(definition, ["values", name], value))} />`}
    <//>
  </section>`;
}

/** @param {Props} props */
function OwnParameters({ definition, holdings, onChange }) {
  const { parameters } = definition;
  // Whether a box holds a number or a text is settled before anything is typed in it.
  const [texts] = useState(() => Object.keys(parameters).filter((name) => typeof parameters[name].value === "string" && parameters[name].min == null));
  const blank = Object.fromEntries(Object.entries(parameters).map(([name, declared]) => [name, { ...declared, value: texts.includes(name) ? "" : null }]));
  const limits = (/** @type {string} */ name) => html`<fieldset key=${name}>
    <legend>${parameters[name].title ?? inWords(name)}</legend>
    <div class="split">
      ${[["min", "Least"], ["max", "Greatest"]].map(([end, label]) =>
        html`<${TypedField} label=${label} value=${parameters[name][end]} onChange=${(/** @type {any} */ value) => onChange(withValueAt(definition, ["parameters", name, end], value))} />`)}
    </div>
  </fieldset>`;
  return html`<section class="card stack">
    <h2>Parameters</h2>
    <${ParameterFields} parameters=${blank} given=${valuesOf(parameters, {})} holdings=${holdings}
      onChange=${(/** @type {string} */ name, /** @type {any} */ value) => onChange(withValueAt(definition, ["parameters", name, "value"], value ?? null))} />
    <details>
      <summary>Limits of the sliders</summary>
      <p class="small muted">A number that has both limits is a slider under What if. Give them only to what is sound to move by itself.</p>
      <div class="fields broad">${Object.keys(parameters).filter((name) => typeof parameters[name].value === "number").map(limits)}</div>
    </details>
  </section>`;
}

/** @param {Omit<Props, "holdings"> & StepProps} props */
export function Builder(props) {
  const { definition, onChange } = props;
  const holdings = useLoad(loadHoldings, []).value?.holdings ?? [];
  return html`<section class="card stack">
      <h2>The assessment</h2>
      <${Settings} definition=${definition} agencies=${valuesHeld({ holdings }, "agency")} onChange=${onChange} />
    </section>
    ${definition.template
      ? html`<${TemplateValues} ...${props} holdings=${holdings} />`
      : html`${Object.keys(definition.parameters ?? {}).length > 0 && html`<${OwnParameters} ...${props} holdings=${holdings} />`}<${Steps} ...${props} holdings=${holdings} />`}`;
}
