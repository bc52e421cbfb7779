/** A method's form beside its answer. */
import { useEffect, useRef, useState } from "preact/hooks";
import { call } from "../base/api.js";
import { useCaller } from "../base/caller.js";
import { html, submitted } from "../base/html.js";
import { linkTo } from "../base/route.js";
import { methodName } from "../base/words.js";
import { useAction } from "../base/work.js";
import { Heading, Switch, withCode } from "../parts/controls.js";
import { Empty, Failure, faultsOf, Progress, SignedOut } from "../parts/states.js";
import { Answer } from "./answer.js";
import { draftOf, requestOf } from "./draft.js";
import { Fields } from "./form.js";
import { RecordsForm } from "./records_form.js";
import { recordsOf, selectionOf } from "./selection.js";
import { linkToAnalysis } from "./share.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @typedef {{draft: import("./draft.js").Draft, selection: import("./selection.js").Selection, source: string}} Form
 */

/** @param {Row} request @param {Row} schema @returns {Form} */
function formOf(request, schema) {
  const sources = schema.properties.records?.properties.source.enum ?? [];
  return {
    draft: draftOf(request, schema),
    selection: { source: sources.includes("fish") ? "fish" : (sources[0] ?? ""), ...selectionOf(request.records ?? {}) },
    source: request.records && sources.length ? "records" : "typed",
  };
}

/** It starts with the limits that are advised for new work, where a method has them. @param {Row} method */
const blankForm = ({ example, schema }) => formOf(example.interval === "calibrated" ? { interval: example.interval } : {}, schema);

/** The fields that the form's records fill. @param {Form} form @param {Row} schema @returns {string[]} */
const filledByRecords = (form, schema) => (form.source === "records" && schema.properties.records["x-excludes"]) || [];

/** @param {Form} form @param {Row} method @param {Row[]} kinds @returns {Row} */
function requestIn(form, { name, schema }, kinds) {
  const draft = Object.fromEntries(Object.entries(form.draft).filter(([field]) => !filledByRecords(form, schema).includes(field)));
  const records = form.source === "records" && { records: recordsOf(form.selection, schema.properties.records, kinds) };
  return { method: name, ...records, ...requestOf(draft, schema) };
}

/** A link that was cut short or altered must not pass for a whole one. @param {string} linked @param {Row} schema */
function formInLink(linked, schema) {
  try {
    const request = JSON.parse(linked);
    if (Object.keys(request).every((name) => name in schema.properties)) return formOf(request, schema);
  } catch {
    // Said below.
  }
  throw new Error("This link is damaged, perhaps cut short by a mail program. Ask for it again, or fill in the form.");
}

/** @param {{method: Row}} props */
const About = ({ method }) => html`<details>
  <summary>What it assumes</summary>
  <div class="stack small">${[method.assumes, method.trust, `After ${method.source}`].map((text) => text && html`<p>${withCode(text)}</p>`)}</div>
</details>`;

/** @param {{method: Row, kinds: Row[], linked: string | null}} props `linked` is the request in the address. */
export function Workbench({ method, kinds, linked }) {
  const { endpoint, schema } = method;
  const caller = useCaller();
  const [form, setForm] = useState(() => blankForm(method));
  const [done, setDone] = useState(/** @type {{form: Form, request: Row, answer: Row} | null} */ (null));
  const action = useAction();
  const place = useRef(/** @type {HTMLElement | null} */ (null));
  const faults = faultsOf(action.error);

  /** @param {() => Form} next @param {boolean} [reveal] Brings the answer into sight. */
  const run = (next, reveal = true) => action.start(async () => {
    try {
      const sent = next();
      setForm(sent);
      const request = requestIn(sent, method, kinds);
      const answer = await call("POST", `/${endpoint}`, { body: request });
      setDone({ form: sent, request, answer });
      if (place.current) history.replaceState(null, "", linkToAnalysis(endpoint, request) ?? linkTo(["analyse", endpoint, method.name]));
    } finally {
      if (reveal) requestAnimationFrame(() => place.current?.focus());
    }
  });
  useEffect(() => {
    if (linked) run(() => formInLink(linked, schema), false);
  }, []);

  /** The other end is let go if the two would cross. @param {string} field @param {number} age */
  function chooseAge(field, age) {
    const other = field === "min_age" ? "max_age" : "min_age";
    const crosses = form.draft[other] && (field === "min_age" ? Number(form.draft[other]) <= age : Number(form.draft[other]) >= age);
    run(() => ({ ...form, draft: { ...form.draft, [field]: String(age), ...(crosses && { [other]: "" }) } }), false);
  }
  const edit = (/** @type {keyof Form} */ part) => (/** @type {any} */ value) => setForm({ ...form, [part]: value });
  const tryExample = () => run(() => formOf(method.example, schema));

  return html`<${Heading} title=${methodName(method.name)} lead=${withCode(method.summary)}
      trail=${[["#/analyse", "Analyse"], [linkTo(["analyse", endpoint]), method.subject]]} />
    <div class="workbench">
      <form class="card stack" aria-label="Request" onSubmit=${submitted(() => run(() => form))}>
        ${schema.properties.records &&
        html`<${Switch} label="Data" options=${[["typed", "Paste or type"], ["records", "Stored records"]]} value=${form.source} onChange=${edit("source")} />`}
        ${form.source === "records" && (caller.may_read
          ? html`<${RecordsForm} schema=${schema.properties.records} kinds=${kinds} selection=${form.selection} faults=${faults} onChange=${edit("selection")} />`
          : html`<${SignedOut} to="use stored records" />`)}
        <${Fields} method=${method} draft=${form.draft} sent=${action.error ?? done} without=${filledByRecords(form, schema)}
          completed=${(form.source === "records" && schema.properties.records["x-completes"]) || []} faults=${faults} onChange=${edit("draft")} />
        <${About} method=${method} />
        <div class="actions">
          <button class="primary">Calculate</button>
          <button type="button" onClick=${tryExample}>Try the example</button>
          <button type="button" onClick=${() => setForm(blankForm(method))}>Clear</button>
        </div>
      </form>
      <section class="stack answer" ref=${place} tabindex="-1" aria-label="Answer" aria-busy=${action.busy}>
        <${Failure} error=${action.error} />
        ${done && done.form !== form && !action.busy && html`<p class="notice warn stale" role="status">This is the answer to the form as it was. Calculate to bring it up to date.</p>`}
        ${done && html`<div class="card stack"><${Answer} method=${method} request=${done.request} answer=${done.answer} onAge=${chooseAge} /></div>`}
        ${action.busy && html`<${Progress} label="Calculating…" />`}
        ${!done && !action.busy && !action.error &&
        html`<${Empty} title="The answer will appear here"><p>${withCode(method.use_when)}</p><p>Fill in the form and calculate, or try the example.</p><//>`}
      </section>
    </div>`;
}
