/** One step's form: its method, its data, and what it takes from earlier steps. */
import { useState } from "preact/hooks";
import { ENDPOINTS, loadCatalogue, loadMethod } from "../analyse/catalogue.js";
import { draftOf, requestOf } from "../analyse/draft.js";
import { Fields } from "../analyse/form.js";
import { filledByRecords } from "../analyse/form_state.js";
import { OtherUnits } from "../analyse/notices.js";
import { RecordsForm } from "../analyse/records_form.js";
import { TableField } from "../analyse/table_field.js";
import { changingUnits, unitsOf } from "../analyse/units.js";
import { html, submitted } from "../base/html.js";
import { useKept } from "../base/kept.js";
import { methodName } from "../base/words.js";
import { useAction, useLoad } from "../base/work.js";
import { loadKinds } from "../data/holdings.js";
import { Dialog, Field, Switch, withCode } from "../parts/controls.js";
import { Failure, faultsOf, Loaded } from "../parts/states.js";
import { likelyLinks, LinkFields, stockLink } from "./links.js";
import { SeriesPicker } from "./series.js";
import { loadSources } from "./sources.js";
import { editedRequest, hasSeries, stateOf } from "./step_state.js";
import { TypedField } from "./typed.js";
import { withValueAt } from "./versions.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @import {Form} from "../analyse/form_state.js"
 * @typedef {object} Props
 * @property {string} scope Tells one assessment's unfinished forms from another's.
 * @property {Row} definition
 * @property {number} index One past the last for a new step.
 * @property {Row[]} holdings
 * @property {Row[]} faults Of the whole definition.
 * @property {(step: Row) => void} onDone
 * @property {() => void} onClose
 */

/** @type {Record<string, string>} */
const USUAL_NAMES = { catchcurve: "catch_curve", cpue: "catch_rate", markrecapture: "abundance", ypr: "yield" };

/** @param {string} endpoint */
export const usualStepName = (endpoint) => USUAL_NAMES[endpoint] ?? endpoint;

/** @param {string} endpoint @param {Row[]} steps */
function freeName(endpoint, steps) {
  const stem = usualStepName(endpoint);
  return [stem, ...steps.map((_, i) => `${stem}_${i + 2}`)].find((name) => !steps.some((step) => step.name === name));
}

/** Undefined while the table's text cannot be read. @param {Row} draft @param {Row} schema @returns {Row[] | undefined} */
function seriesIn({ series }, schema) {
  try {
    return requestOf({ series }, schema).series ?? [];
  } catch {
    return undefined;
  }
}

/** The picker and the table of series are two views of one text. @param {{form: Form, schema: Row, holdings: Row[], onChange: (draft: Row) => void}} props */
function StoredSeries({ form: { draft, selection }, schema, holdings, onChange }) {
  const stock = { species: selection.species?.trim(), waterbody: selection.waterbody?.trim() || undefined };
  const series = seriesIn(draft, schema);
  const set = (/** @type {Row[]} */ rows) => onChange({ ...draft, series: rows.length ? draftOf({ series: rows }, schema).series : "" });
  // A stock that is named by parameters cannot be looked up.
  const isKnown = holdings.some((row) => row.species?.toLowerCase() === stock.species?.toLowerCase()) && !stock.waterbody?.startsWith("{");
  const endingIn = (/** @type {Row} */ row, /** @type {any} */ to) => {
    const from = row.records.year?.from;
    return withValueAt(row, ["records", "year"], from === undefined && to === undefined ? undefined : { from, to });
  };
  return html`${series && isKnown
      ? html`<${SeriesPicker} stock=${stock} holdings=${holdings} series=${series} onChange=${set} />`
      : html`<p class="notice">${series ? "Give a stored species, to pick its fleets and surveys." : "Correct the table of series, to pick fleets and surveys."}</p>`}
    ${series?.some((row) => row.records) &&
    html`<${TypedField} label="Last finished year" placeholder="the newest" value=${series.find((row) => row.records)?.records.year?.to}
      help="The fleets and surveys end here. Leave out a season that is still open."
      onChange=${(/** @type {any} */ to) => set(series.map((row) => (row.records ? endingIn(row, to) : row)))} />`}
    <details open=${!series}>
      <summary>All settings of the series, as a table</summary>
      <${TableField} name="series" schema=${schema.properties.series} units=${unitsOf(draft, schema)} value=${draft.series}
        onChange=${(/** @type {string} */ text) => onChange({ ...draft, series: text })} />
    </details>`;
}

/** @param {Props & {step: Row, method: Row, kinds: Row[], sources: import("./sources.js").Source[]}} props */
function StepForm({ scope, definition, index, step, method, kinds, sources, holdings, faults: all, onDone, onClose }) {
  const { schema } = method;
  const [first] = useState(() => {
    const state = stateOf(step.request, schema);
    return { ...state, ...(index === definition.steps.length && { links: { ...likelyLinks(schema, sources), ...stockLink(schema, sources) } }), title: step.title ?? "", of: JSON.stringify(step) };
  });
  const [kept, keep] = useKept(`step/${scope}/${step.name}`, first);
  const state = kept.of === first.of ? kept : first;
  const { form, links } = state;
  const action = useAction();
  const prefix = `/steps/${index}/request`;
  const faults = action.error ? faultsOf(action.error) : all.filter(({ pointer }) => pointer?.startsWith(prefix)).map((fault) => ({ ...fault, pointer: fault.pointer.slice(prefix.length) }));
  const parameters = Object.keys(definition.parameters ?? {});
  const edit = (/** @type {Partial<Form>} */ changes) => keep({ ...state, form: { ...form, ...changes } });
  const editDraft = (/** @type {Row} */ draft) => edit(draft.units === form.draft.units ? { draft } : changingUnits(form.draft, form.origins, schema, draft.units));
  async function finish() {
    onDone({ ...step, title: state.title.trim() || undefined, request: editedRequest(step.request, state, method, kinds, parameters) });
    keep(undefined);
  }
  // A linked part of an object, such as a rule's F, has no box of its own.
  const typedSchema = Object.keys(links).filter((place) => place.includes("/"))
    .reduce((rest, place) => withValueAt(rest, place.split("/").flatMap((key) => ["properties", key]), undefined), schema);
  const isFromRecords = form.source === "records";
  const picksSeries = isFromRecords && hasSeries(schema);
  // The example shows which fields to fill, but not when a fit or the records fill them.
  const example = links.stock ? {} : picksSeries ? { m: 0 } : method.example;
  return html`<form class="stack" onSubmit=${submitted(() => action.start(finish))}>
    <p class="muted">${withCode(method.summary)}</p>
    <${Field} label="Title of the step" value=${state.title} placeholder=${methodName(method.name)} onChange=${(/** @type {string} */ title) => keep({ ...state, title })} />
    <${LinkFields} schema=${schema} sources=${sources} links=${links} onChange=${(/** @type {Row} */ edited) => keep({ ...state, links: edited })} />
    ${schema.properties.records &&
    html`<${Switch} label="Data" options=${[["typed", "Paste or type"], ["records", "Stored records"]]} value=${form.source} onChange=${(/** @type {string} */ source) => edit({ source })} />`}
    ${isFromRecords &&
    html`<${RecordsForm} schema=${schema.properties.records} kinds=${kinds} selection=${form.selection} faults=${faults} onChange=${(/** @type {Row} */ selection) => edit({ selection })} />`}
    ${picksSeries && html`<${StoredSeries} form=${form} schema=${schema} holdings=${holdings} onChange=${editDraft} />`}
    <${Fields} method=${{ ...method, schema: typedSchema, example }} draft=${form.draft} origins=${form.origins} faults=${faults}
      sent=${action.error ?? `${form.source} ${Object.keys(links)}`} without=${[...filledByRecords(form, schema), ...Object.keys(links), ...(picksSeries ? ["series"] : [])]}
      completed=${(isFromRecords && schema.properties.records["x-completes"]) || []} onChange=${editDraft} />
    ${parameters.length > 0 && html`<small>A box may hold a parameter in place of a value: ${parameters.map((name) => `{${name}}`).join(", ")}.</small>`}
    <${OtherUnits} method=${method} form=${form} onChange=${edit} />
    <${Failure} error=${action.error} />
    <div class="actions"><button class="primary">Done</button><button type="button" onClick=${() => (keep(undefined), onClose())}>Cancel</button></div>
  </form>`;
}

/** @param {Props & {step: Row}} props */
function LoadedStep(props) {
  const { step, definition, index } = props;
  const load = useLoad(() => Promise.all([loadMethod(step.path.slice(1), step.request.method), loadKinds(), loadSources(definition.steps.slice(0, index))]), []);
  return html`<${Loaded} load=${load} what="the method">
    ${(/** @type {any[]} */ [method, kinds, sources]) => html`<${StepForm} ...${{ ...props, method, kinds, sources }} />`}
  <//>`;
}

/** @param {Props} props */
function NewStep(props) {
  const catalogues = useLoad(() => Promise.all(ENDPOINTS.map(loadCatalogue)), []);
  const [choice, choose] = useState("");
  /** @param {Row[]} all */
  function draw(all) {
    const options = all.flatMap(({ endpoint, title, methods }) => methods.map((/** @type {Row} */ { name }) => [`${endpoint}/${name}`, `${title}: ${methodName(name)}`]));
    const [endpoint, method] = choice.split("/");
    const example = all.find((known) => known.endpoint === endpoint)?.methods.find((/** @type {Row} */ { name }) => name === method).example;
    const request = { method, ...(example?.interval === "calibrated" && { interval: example.interval }) };
    return html`<div class="stack">
      <${Field} label="Method" options=${[["", "Choose…"], ...options]} value=${choice} onChange=${choose} />
      ${choice && html`<${LoadedStep} key=${choice} ...${props} step=${{ name: freeName(endpoint, props.definition.steps), path: `/${endpoint}`, request }} />`}
    </div>`;
  }
  return html`<${Loaded} load=${catalogues} what="the methods">${draw}<//>`;
}

/** @param {Props} props */
export function StepDialog(props) {
  const step = props.definition.steps[props.index];
  return html`<${Dialog} wide title=${step ? `Step ${props.index + 1}: ${methodName(step.request.method)}` : "Add a step"} onClose=${props.onClose}>
    ${step ? html`<${LoadedStep} ...${props} step=${step} />` : html`<${NewStep} ...${props} />`}
  <//>`;
}
