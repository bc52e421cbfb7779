/** A new assessment from a template, given only what the template asks for. */
import { escaped, get } from "../base/api.js";
import { html, submitted } from "../base/html.js";
import { useKept } from "../base/kept.js";
import { useAction, useLoad } from "../base/work.js";
import { loadHoldings } from "../data/holdings.js";
import { Field, Heading } from "../parts/controls.js";
import { Failure, Loaded } from "../parts/states.js";
import { createAndRun, TRAIL } from "./creating.js";
import { choicesFor, isRequired, ParameterFields, valuesOf } from "./parameters.js";
import { withValueAt } from "./versions.js";

/** @import {Row} from "../../plots/words.js" */

/** A title or description with its parameters printed. One that has no value yet is named. @param {string | null} text @param {Row} parameters @param {Row} [given] */
export function printed(text, parameters, given = {}) {
  const values = valuesOf(parameters, given);
  return (text ?? "").replace(/\{(\w+)\}/g, (whole, name) => (name in parameters ? String(values[name] ?? `‹${parameters[name].title ?? name}›`) : whole));
}

/** The newest year and a lone waterbody need no choosing. @param {Row} parameters @param {Row} chosen @param {Row[]} holdings @returns {Row} */
function withObviousValues(parameters, chosen, holdings) {
  const given = { ...chosen };
  for (const name of Object.keys(parameters).filter((each) => isRequired(parameters[each]) && !(each in chosen))) {
    const choices = choicesFor(holdings, valuesOf(parameters, given), name);
    if (name === "year" ? choices.length : choices.length === 1) given[name] = name === "year" ? Number(choices[0]) : choices[0];
  }
  return given;
}

/** @param {{template: Row, holdings: Row[]}} props */
function TemplateForm({ template: { name, title: pattern, description, parameters, built_in: isBuiltIn, agency }, holdings }) {
  const [{ chosen, title }, keep] = useKept(`new/template/${name}`, /** @type {{chosen: Row, title: string}} */ ({ chosen: {}, title: "" }));
  const action = useAction();
  const given = withObviousValues(parameters, chosen, holdings);
  const names = Object.keys(parameters);
  const required = names.filter((each) => isRequired(parameters[each]));
  const usualTitle = printed(pattern, parameters, given) || name;
  function choose(/** @type {string} */ field, /** @type {any} */ value) {
    // A year that was chosen for one lake may have no survey in another.
    const others = field === "waterbody" && isRequired(parameters.year ?? { value: null }) ? withValueAt(chosen, ["year"], undefined) : chosen;
    keep({ title, chosen: withValueAt(others, [field], value) });
  }
  const fields = (/** @type {string[]} */ some) => html`<${ParameterFields} ...${{ parameters, given, holdings }} names=${some} onChange=${choose} />`;
  const create = () => createAndRun({ template: name, title: title ? title.trim() : undefined, values: given }, title || usualTitle).then(() => keep(undefined));
  // Two assessments of one title could not be told apart on the Overview.
  const needsTitle = !isBuiltIn && usualTitle === printed(pattern, parameters);
  const titleField = html`<${Field} label="Title" value=${title} required=${needsTitle} placeholder=${needsTitle ? "" : usualTitle} onChange=${(/** @type {string} */ text) => keep({ chosen, title: text })} />`;
  return html`<${Heading} title=${usualTitle} lead=${printed(description, parameters, given)} trail=${TRAIL} />
    <form class="card stack" onSubmit=${submitted(() => action.start(create))}>
      ${required.includes("waterbody") && !choicesFor(holdings, valuesOf(parameters, given), "waterbody").length &&
      html`<p class="notice warn">
        No stored ${given.source ?? parameters.source?.value ?? ""} records name a waterbody. <a href="#/data">Import the survey</a>, or choose other records under More options.
      </p>`}
      ${required.length
        ? html`${fields(required)}<details><summary>More options</summary><div class="stack">${titleField}${fields(names.filter((each) => !required.includes(each)))}</div></details>`
        : html`${titleField}${fields(names)}`}
      ${!isBuiltIn && html`<small>It will follow the newest version of “${name}”, so edits that ${agency} makes to that will change its runs.</small>`}
      <${Failure} error=${action.error} title="Not started" />
      <div class="actions"><button class="primary">Save and run</button></div>
    </form>`;
}

/** @param {{name: string}} props */
export function FromTemplate({ name }) {
  const load = useLoad(() => Promise.all([get(escaped`/templates/${name}`), loadHoldings()]), []);
  return html`<${Loaded} load=${load} what="the template">
    ${(/** @type {Row[]} */ [template, { holdings }]) => html`<${TemplateForm} template=${template} holdings=${holdings} />`}
  <//>`;
}
