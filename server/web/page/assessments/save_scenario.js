/** Saves what the sliders show, as a new assessment or as this one's next version. */
import { useState } from "preact/hooks";
import { etagOf } from "../base/api.js";
import { html, submitted } from "../base/html.js";
import { goTo, linkTo } from "../base/route.js";
import { useAction } from "../base/work.js";
import { createAssessment, saveVersion } from "../building/saving.js";
import { LongField } from "../building/settings.js";
import { Dialog, Field, Switch } from "../parts/controls.js";
import { Failure } from "../parts/states.js";
import { declaresParameters, definitionWith, descriptionOf } from "./levers.js";
import { startRun } from "./store.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @import {Lever, Moves} from "./levers.js"
 */

const NOT_COPIED = { schedule: undefined, timezone: undefined, committee: undefined, alerts: undefined };

/** @param {import("./assessment.js").TabProps & {run: Row, levers: Lever[], moves: Moves, onSaved: () => void, onClose: () => void}} props */
export function SaveScenario({ assessment: newest, run, levers, moves, mayChange, onChanged, onSaved, onClose }) {
  const [assessment] = useState(newest);
  const original = assessment.title ?? assessment.name;
  const [as, setAs] = useState("copy");
  const [title, setTitle] = useState(`${original}: what if`);
  const [description, setDescription] = useState(descriptionOf(run, levers, moves, original));
  const action = useAction();
  const own = assessment.definition;
  // Building on an older version would undo the edits since. A template's steps can be changed only through its parameters.
  const mayReplace = mayChange && run.definition_version === assessment.version && (!own.template || declaresParameters(run));
  async function save() {
    const whole = { ...definitionWith(run, moves), description: description.trim() || undefined };
    let { name } = assessment;
    if (as === "copy") name = await createAssessment({ ...whole, ...NOT_COPIED, title: title.trim() });
    else await saveVersion(name, own.template ? { ...own, values: { ...own.values, ...moves }, description: whole.description ?? null } : whole, etagOf(assessment));
    const started = await startRun(name);
    onSaved();
    onChanged();
    goTo(linkTo(["assessments", name], as === "copy" ? {} : { run: started.id }));
  }
  return html`<${Dialog} title="Save this scenario" onClose=${onClose}>
    <form class="stack" onSubmit=${submitted(() => action.start(save))}>
      ${mayReplace && html`<${Switch} label="Save it as" options=${[["copy", "A new assessment"], ["version", "This one's next version"]]} value=${as} onChange=${setAs} />`}
      ${as === "copy"
        ? html`<${Field} label="Title" required value=${title} onChange=${setTitle} help="The new assessment has no schedule, committee or adopted run." />`
        : html`<p>Its later runs will use these values. The adopted run stays as it is.</p>`}
      <${LongField} label="Description" value=${description} onChange=${setDescription} help=${declaresParameters(run) ? "A name in braces prints that parameter's value." : ""} />
      <small>
        ${run.definition.revision == null && "It will run on today's records, so its result may differ from the one shown."}
        ${!declaresParameters(run) && " A value that you moved is saved as a number, and no longer follows an earlier step."}
      </small>
      <${Failure} error=${action.error} title="Could not finish. It is safe to try again." />
      <div class="actions"><button class="primary">Save and run</button></div>
    </form>
  <//>`;
}
