/** Saves an analysis as a step of a new assessment, or of one of the agency's own. */
import { useState } from "preact/hooks";
import { createAssessment, loadAssessment, loadAssessments, saveAssessment } from "../assessments/store.js";
import { useCaller } from "../base/caller.js";
import { html, submitted } from "../base/html.js";
import { goTo, linkTo } from "../base/route.js";
import { useAction, useLoad } from "../base/work.js";
import { Dialog, Field, Tick } from "../parts/controls.js";
import { Failure } from "../parts/states.js";

/** @import {Row} from "../../plots/words.js" */

/** @type {Record<string, string>} */
const USUAL_NAMES = { catchcurve: "catch_curve", cpue: "catch_rate", markrecapture: "abundance", ypr: "yield" };

/** @param {string} name @param {Row} step @param {boolean} replace A step of the same name. */
async function addStep(name, step, replace) {
  const { definition } = await loadAssessment(name);
  const at = definition.steps.findIndex((/** @type {Row} */ old) => old.name === step.name);
  if (at >= 0 && !replace) throw new Error(`It already has a step named “${step.name}”. Choose another name, or tick the box to replace that step.`);
  if (at >= 0) definition.steps[at] = { ...definition.steps[at], ...step };
  else definition.steps.push(step);
  await saveAssessment(name, definition);
  return name;
}

/** @param {{endpoint: string, request: Row}} props */
function StepForm({ endpoint, request }) {
  const assessments = useLoad(loadAssessments, []);
  const [target, setTarget] = useState("");
  const [title, setTitle] = useState("");
  const [stepName, setStepName] = useState(USUAL_NAMES[endpoint] ?? endpoint);
  const [replace, setReplace] = useState(false);
  const action = useAction();
  async function save() {
    const step = { name: stepName.trim(), path: `/${endpoint}`, request };
    const name = target ? await addStep(target, step, replace) : await createAssessment({ title: title.trim(), steps: [step] });
    goTo(linkTo(["assessments", name]));
  }
  const own = (assessments.value ?? []).filter((assessment) => assessment.own).map((assessment) => [assessment.name, assessment.title ?? assessment.name]);
  return html`<form class="stack" onSubmit=${submitted(() => action.start(save))}>
    <${Field} label="Assessment" options=${[["", "A new assessment"], ...own]} value=${target} onChange=${setTarget} />
    ${!target && html`<${Field} label="Title" required value=${title} onChange=${setTitle} placeholder="Walleye, western basin" />`}
    <${Field} label="Name of the step" required value=${stepName} onChange=${setStepName} help="Later steps refer to it by this name." />
    ${target && html`<${Tick} label="Replace a step of that name" checked=${replace} onChange=${setReplace} />`}
    <${Failure} error=${action.error ?? assessments.error} title="Not saved" />
    <div class="actions"><button class="primary">Save</button></div>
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
