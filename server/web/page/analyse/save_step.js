/** Saves an analysis as a step of a new assessment, or of one of the agency's own, where it may take fields from the steps before it. */
import { useState } from "preact/hooks";
import { loadAssessment, loadAssessments } from "../assessments/store.js";
import { etagOf, isConflict } from "../base/api.js";
import { useCaller } from "../base/caller.js";
import { html, submitted } from "../base/html.js";
import { goTo, linkTo } from "../base/route.js";
import { useAction, useLoad } from "../base/work.js";
import { withStep } from "../building/builder.js";
import { likelyLinks, LinkFields, withLinks } from "../building/links.js";
import { createAssessment, saveVersion } from "../building/saving.js";
import { loadSources } from "../building/sources.js";
import { usualStepName } from "../building/step_dialog.js";
import { Dialog, Field, Tick } from "../parts/controls.js";
import { Failure } from "../parts/states.js";
import { loadMethod } from "./catalogue.js";

/** @import {Row} from "../../plots/words.js" */

/** Where a step of this name would stand, and what it could take there. @param {string} name Of the assessment. @param {Row} step */
async function loadPlace(name, step) {
  const [assessment, { schema }] = await Promise.all([loadAssessment(name), loadMethod(step.path.slice(1), step.request.method)]);
  const { steps } = assessment.definition;
  const old = steps.find((/** @type {Row} */ other) => other.name === step.name);
  const index = old ? steps.indexOf(old) : steps.length;
  return { assessment, schema, old, index, sources: await loadSources(steps.slice(0, index)) };
}

/** @param {{endpoint: string, request: Row}} props */
function StepForm({ endpoint, request }) {
  const assessments = useLoad(loadAssessments, []);
  const [target, setTarget] = useState("");
  const [title, setTitle] = useState("");
  const [stepName, setStepName] = useState(usualStepName(endpoint));
  const [replace, setReplace] = useState(false);
  const [chosen, choose] = useState(/** @type {{index: number, target: string, links: Row} | null} */ (null));
  const action = useAction();
  const step = { name: stepName.trim(), path: `/${endpoint}`, request };
  const loaded = useLoad(() => (target ? loadPlace(target, step) : undefined), [target, step.name]);
  const place = target ? loaded.value : undefined;
  const links = place && (chosen?.target === target && chosen.index === place.index ? chosen.links : likelyLinks(place.schema, place.sources));
  async function save() {
    if (!target) return goTo(linkTo(["assessments", await createAssessment({ title: title.trim(), steps: [step] })]));
    if (!place || loaded.busy) return;
    const { assessment, old, index } = place;
    if (old && !replace) throw new Error(`It already has a step named “${step.name}”. Choose another name, or tick the box to replace that step.`);
    await saveVersion(target, withStep(assessment.definition, index, { ...old, ...step, request: withLinks(request, links ?? {}) }), etagOf(assessment));
    goTo(linkTo(["assessments", target]));
  }
  const own = (assessments.value ?? []).filter((assessment) => assessment.own && !assessment.template).map((assessment) => [assessment.name, assessment.title ?? assessment.name]);
  const cures = () => (isConflict(action.error) ? [{ label: "Load their version", act: () => action.start(async () => loaded.reload()) }] : []);
  return html`<form class="stack" aria-busy=${loaded.busy} onSubmit=${submitted(() => action.start(save))}>
    <${Field} label="Assessment" options=${[["", "A new assessment"], ...own]} value=${target} onChange=${setTarget} />
    ${!target && html`<${Field} label="Title" required value=${title} onChange=${setTitle} placeholder="Walleye, western basin" />`}
    <${Field} label="Name of the step" required value=${stepName} onChange=${setStepName} help="Later steps refer to it by this name." />
    ${place?.old && html`<${Tick} label="Replace the step of that name" checked=${replace} onChange=${setReplace} />`}
    ${place &&
    html`<${LinkFields} key="${place.assessment.name}/${place.index}" schema=${place.schema} sources=${place.sources} links=${links}
      onChange=${(/** @type {Row} */ edited) => choose({ target, index: place.index, links: edited })} />`}
    <${Failure} error=${action.error ?? loaded.error ?? assessments.error} title="Not saved" cures=${cures} />
    <div class="actions"><button class="primary" disabled=${Boolean(target) && (loaded.busy || !place)}>Save</button></div>
  </form>`;
}

/** @param {{endpoint: string, request: Row, onClose: () => void}} props */
export function SaveStepDialog({ endpoint, request, onClose }) {
  const caller = useCaller();
  return html`<${Dialog} title="Save as a step" onClose=${onClose}>
    ${caller.may_write
      ? html`<${StepForm} endpoint=${endpoint} request=${request} />`
      : html`<p>Saving needs a writer's token.</p><button class="primary" onClick=${caller.signIn}>Sign in with a token</button>`}
  <//>`;
}
