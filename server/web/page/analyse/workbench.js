/** A method's form beside its answer. */
import { useEffect, useRef, useState } from "preact/hooks";
import { call } from "../base/api.js";
import { useCaller } from "../base/caller.js";
import { html, submitted } from "../base/html.js";
import { useKept } from "../base/kept.js";
import { linkTo } from "../base/route.js";
import { methodName } from "../base/words.js";
import { useAction } from "../base/work.js";
import { Heading, Switch, withCode } from "../parts/controls.js";
import { Empty, Failure, faultsOf, Progress, SignedOut } from "../parts/states.js";
import { Answer } from "./answer.js";
import { curesFor, withLimitsToCompare } from "./cures.js";
import { noteFit } from "./fits.js";
import { Fields } from "./form.js";
import { blankForm, filledByRecords, firstForm, formInLink, formOf, requestIn } from "./form_state.js";
import { Fits, OtherUnits } from "./notices.js";
import { RecordsForm } from "./records_form.js";
import { SaveStepDialog } from "./save_step.js";
import { CodeDialog, LinkDialog, linkToAnalysis } from "./share.js";
import { changingUnits } from "./units.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @import {Form} from "./form_state.js"
 * @typedef {object} Work What outlives the view.
 * @property {Form} form
 * @property {boolean} [isEdited] The user has put something of their own in it.
 * @property {Form} [displaced] Their own form, which an example, a link or Clear took the place of.
 * @property {string | null} [linked] The request in the address, when the form last wrote or read it.
 */

/** @type {Record<string, typeof CodeDialog>} */
const DIALOGS = { "Save as a step": SaveStepDialog, "Copy as code": CodeDialog, Link: LinkDialog };

/** @param {{method: Row}} props */
const About = ({ method }) => html`<details>
  <summary>What it assumes</summary>
  <div class="stack small">${[method.assumes, method.trust, `After ${method.source}`].map((text) => text && html`<p>${withCode(text)}</p>`)}</div>
</details>`;

/** @param {{method: Row, kinds: Row[], linked: string | null}} props `linked` is the request in the address. */
export function Workbench({ method, kinds, linked }) {
  const { endpoint, schema } = method;
  const caller = useCaller();
  const [first] = useState(() => /** @type {Work} */ ({ form: firstForm(method) }));
  const [work, keepWork] = useKept(`analyse/${endpoint}/${method.name}`, first);
  const latest = useRef(work);
  const [done, setDone] = useState(/** @type {{form: Form, request: Row, answer: Row} | null} */ (null));
  const [dialog, setDialog] = useState("");
  const [reveals, setReveals] = useState(0);
  const action = useAction();
  const place = useRef(/** @type {HTMLElement | null} */ (null));
  const { form } = work;
  const faults = faultsOf(action.error);

  const change = (/** @type {Partial<Work>} */ changes) => keepWork((latest.current = { ...latest.current, ...changes }));
  const edit = (/** @type {Form} */ edited) => (change({ form: edited, isEdited: true }), edited);
  const displace = (/** @type {Form} */ other) => (change({ form: other, isEdited: false, displaced: work.isEdited ? form : work.displaced }), other);

  /** @param {() => Form} next @param {{quietly?: boolean, then?: string}} [options] `then` is a dialog to open. An error is always brought into sight. */
  const run = (next, { quietly, then = "" } = {}) => action.start(async () => {
    try {
      const sent = next();
      const request = requestIn(sent, method, kinds);
      const answer = await call("POST", `/${endpoint}`, { body: request });
      if (!place.current) return;
      // A curve that was fitted to the example's fish is no one's own.
      if (request.records || !sent.draft.fish || sent.draft.fish !== formOf(method.example, schema).draft.fish) noteFit(answer);
      const link = linkToAnalysis(endpoint, request) ?? linkTo(["analyse", endpoint, method.name]);
      history.replaceState(null, "", link);
      change({ linked: new URLSearchParams(link.split("?")[1]).get("request") });
      setDone({ form: sent, request, answer });
      setDialog(then);
      if (!quietly) setReveals((count) => count + 1);
    } catch (error) {
      setReveals((count) => count + 1);
      throw error;
    }
  });
  useEffect(() => {
    // After a reload the address is the form's own, and the form may have been edited since.
    if (linked) run(() => (linked === work.linked && work.isEdited ? form : displace(formInLink(linked, schema))), { quietly: true });
  }, []);
  useEffect(() => {
    if (!reveals || !place.current) return;
    place.current.focus({ preventScroll: true });
    const { top } = place.current.getBoundingClientRect();
    if (top < 0 || top > innerHeight / 2) place.current.scrollIntoView();
  }, [reveals]);

  const runWith = (/** @type {Row} */ draft, quietly = false) => run(() => edit({ ...form, draft }), { quietly });
  /** The other end is let go if the two would cross. @param {string} field @param {number} age */
  function chooseAge(field, age) {
    const other = field === "min_age" ? "max_age" : "min_age";
    const crosses = form.draft[other] && (field === "min_age" ? Number(form.draft[other]) <= age : Number(form.draft[other]) >= age);
    runWith({ ...form.draft, [field]: String(age), ...(crosses && { [other]: "" }) }, true);
  }
  const editDraft = (/** @type {Row} */ draft) =>
    edit(draft.units === form.draft.units ? { ...form, draft } : { ...form, ...changingUnits(form.draft, form.origins, schema, draft.units) });
  const cures = (/** @type {Row} */ fault) => curesFor(fault, form.draft, schema).map(({ label, draft }) => ({ label, act: () => runWith(draft) }));
  const isStale = done && done.form !== form;
  // What is saved or shared is what is in the form, so a form that has changed is calculated first.
  const open = (/** @type {string} */ name) => (isStale ? run(() => form, { quietly: true, then: name }) : setDialog(name));

  return html`<${Heading} title=${methodName(method.name)} lead=${withCode(method.summary)}
      trail=${[["#/analyse", "Analyse"], [linkTo(["analyse", endpoint]), method.subject]]} />
    <div class="workbench">
      <form class="card stack" aria-label="Request" onSubmit=${submitted(() => run(() => form))}>
        ${schema.properties.records &&
        html`<${Switch} label="Data" options=${[["typed", "Paste or type"], ["records", "Stored records"]]} value=${form.source}
          onChange=${(/** @type {string} */ source) => edit({ ...form, source })} />`}
        ${form.source === "records" && (caller.may_read
          ? html`<${RecordsForm} schema=${schema.properties.records} kinds=${kinds} selection=${form.selection} faults=${faults}
              onChange=${(/** @type {Row} */ selection) => edit({ ...form, selection })} />`
          : html`<${SignedOut} to="use stored records" />`)}
        <${Fits} method=${method} form=${form} onChange=${edit} />
        <${Fields} method=${method} draft=${form.draft} origins=${form.origins} sent=${action.error ?? done} without=${filledByRecords(form, schema)}
          completed=${(form.source === "records" && schema.properties.records["x-completes"]) || []} faults=${faults} onChange=${editDraft} />
        <${About} method=${method} />
        <${OtherUnits} method=${method} form=${form} onChange=${edit} />
        <div class="actions">
          <button class="primary">Calculate</button>
          <button type="button" onClick=${() => run(() => displace(formOf(method.example, schema, true)))}>Try the example</button>
          <button type="button" onClick=${() => displace(blankForm(method))}>Clear</button>
          ${work.displaced &&
          html`<button type="button" onClick=${() => change({ form: work.displaced, isEdited: true, displaced: work.isEdited ? form : undefined })}>Bring back what I entered</button>`}
        </div>
      </form>
      <section class="stack answer" ref=${place} tabindex="-1" aria-label="Answer" aria-busy=${action.busy}>
        <${Failure} error=${action.error} cures=${cures} />
        ${isStale && !action.busy &&
        html`<p class="notice warn stale" role="status">This is the answer to the form as it was. <button class="link" onClick=${() => run(() => form)}>Bring it up to date</button></p>`}
        ${done &&
        html`<div class="card stack">
          <${Answer} method=${method} request=${done.request} answer=${done.answer} onAge=${chooseAge} onIsopleths=${() => runWith(withLimitsToCompare(form.draft, done.answer.result))}>
            ${Object.keys(DIALOGS).map((name) => html`<button onClick=${() => open(name)}>${name}</button>`)}
          <//>
        </div>`}
        ${action.busy && html`<${Progress} label="Calculating…" />`}
        ${!done && !action.busy && !action.error &&
        html`<${Empty} title="The answer will appear here"><p>${withCode(method.use_when)}</p><p>Fill in the form and calculate, or try the example.</p><//>`}
      </section>
    </div>
    ${dialog && done && html`<${DIALOGS[dialog]} endpoint=${endpoint} request=${done.request} onClose=${() => setDialog("")} />`}`;
}
