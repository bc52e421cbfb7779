/** An assessment's definition, as a form or as JSON. Its own writers may edit it, and delete the assessment. */
import { useMemo, useState } from "preact/hooks";
import { etagOf } from "../base/api.js";
import { saveFile } from "../base/download.js";
import { html } from "../base/html.js";
import { keep, useKept } from "../base/kept.js";
import { placeOfFault } from "../base/messages.js";
import { goTo } from "../base/route.js";
import { partsOf, shown, when } from "../base/words.js";
import { useAction } from "../base/work.js";
import { Builder, fitsTheForm } from "../building/builder.js";
import { useEdits } from "../building/edits.js";
import { breaksFollowers, deleteAssessment } from "../building/saving.js";
import { lineOf, readDefinition, textOf } from "../building/text.js";
import { TextEditor } from "../building/text_editor.js";
import { combined, differences } from "../building/versions.js";
import { Dialog, Switch, Unsaved } from "../parts/controls.js";
import { Empty, Failure, faultsOf } from "../parts/states.js";
import { Table } from "../parts/table.js";

/** @import {Row} from "../../plots/words.js" */

/** @param {{agency: string}} props */
export const Confidential = ({ agency }) =>
  html`<${Empty} title="Its definition is confidential"><p>It rests on records that only ${agency} may see. Its adopted result is under Result.</p><//>`;

/** @param {any} value */
const inBrief = (value) => (value?.[0]?.name ? value.map((/** @type {Row} */ row) => row.name).join(", ") : shown(value).slice(0, 200));

/** @type {import("../parts/table.js").Column[]} */
const THEIR_CHANGES = [
  { title: "They changed", cell: ({ path }) => placeOfFault(`/${path.join("/")}`), wraps: true },
  { title: "From", cell: ({ before }) => inBrief(before), prose: true },
  { title: "To", cell: ({ after }) => inBrief(after), prose: true },
];

/** @param {{assessment: Row, edits: ReturnType<typeof useEdits>, mine?: Row, onResolved: () => void}} props */
function Overtaken({ assessment: { definition, version, saved_at: savedAt }, edits, mine, onResolved }) {
  const both = mine && combined(edits.base.definition, mine, definition);
  const resolve = (/** @type {string} */ text) => () => (edits.rebase(text), onResolved());
  return html`<div class="notice warn" role="alert">
    <strong>Version ${version} was saved on ${when(savedAt)}, after you began to edit version ${edits.base.version}</strong>
    <${Table} label="Their changes" columns=${THEIR_CHANGES} rows=${differences(edits.base.definition, definition)} most=${10} />
    <span class="actions cures">
      ${both && html`<button onClick=${resolve(textOf(both))}>Add their changes to mine</button>`}
      <button onClick=${resolve(edits.text)}>Keep mine, and drop theirs</button>
    </span>
  </div>`;
}

/** @param {{assessment: Row, onClose: () => void}} props */
function DeleteDialog({ assessment, onClose }) {
  const [{ name, title, adopted }, etag] = useMemo(() => /** @type {const} */ ([assessment, etagOf(assessment)]), []);
  const action = useAction();
  const remove = (/** @type {boolean | undefined} */ force) => action.start(async () => {
    await deleteAssessment(name, etag, force);
    for (const work of ["definition", "what-if"]) keep(`${work}/${name}`, undefined);
    goTo("#/");
  });
  return html`<${Dialog} title="Delete “${title ?? name}”?" onClose=${onClose}>
    <div class="stack">
      <p>It leaves the Overview for every agency, and its schedule ends. Fyke keeps its past runs, but the page will no longer show them.</p>
      ${adopted && html`<p class="notice warn">It has an adopted run. Dashboards and services that read its advice will get no answer.</p>`}
      <${Failure} error=${action.error} title="Not deleted"
        cures=${(/** @type {Row} */ fault) => (breaksFollowers(fault) ? [{ label: "Delete it all the same", act: () => remove(true) }] : [])} />
      <div class="actions"><button onClick=${onClose}>Cancel</button><button class="primary" onClick=${() => remove(undefined)}>Delete</button></div>
    </div>
  <//>`;
}

/** @param {import("./assessment.js").TabProps} props */
function Editor({ assessment, mayChange, onChanged }) {
  const { name, version, saved_at: savedAt } = assessment;
  const edits = useEdits(assessment);
  const [view, setView] = useKept("definition-view", "form");
  const [goal, setGoal] = useState(/** @type {{line: number} | undefined} */ (undefined));
  const [openStep, setOpenStep] = useState(/** @type {number | undefined} */ (undefined));
  const [deleting, setDeleting] = useState(false);
  const action = useAction();
  const { definition, error: unreadable } = useMemo(() => readDefinition(edits.text), [edits.text]);
  const wantsForm = mayChange && view === "form";
  const hasForm = wantsForm && definition && fitsTheForm(definition);
  const save = (/** @type {boolean | undefined} */ force) => action.start(() => edits.save(force).finally(onChanged));
  const forgetFailure = () => action.start(async () => {});
  /** @param {Row} fault */
  function cures(fault) {
    if (breaksFollowers(fault)) return [{ label: "Save it all the same", act: () => save(true) }];
    const [part, index] = partsOf(fault.pointer ?? "");
    if (hasForm) return part === "steps" && definition.steps?.[index] ? [{ label: "Open the step", act: () => setOpenStep(Number(index)) }] : [];
    const line = fault.line ?? (fault.pointer && lineOf(edits.text, fault.pointer));
    return line ? [{ label: `Go to line ${line}`, act: () => setGoal({ line }) }] : [];
  }
  return html`<div class="split wrapping">
      <p class="muted" role="status">Version ${version}, saved ${when(savedAt)}. Every earlier version is kept.</p>
      ${mayChange && html`<${Switch} label="Edit it as" options=${[["form", "Form"], ["json", "JSON"]]} value=${view} onChange=${setView} />`}
    </div>
    ${wantsForm && !hasForm && html`<p class="notice warn">The form cannot show this text until it is corrected. ${unreadable?.message}</p>`}
    ${hasForm
      ? html`<${Builder} scope=${name} definition=${definition} faults=${faultsOf(action.error)} openStep=${openStep} onOpenStep=${setOpenStep}
          onChange=${(/** @type {Row} */ edited) => edits.edit(textOf(edited))} />`
      : html`<${TextEditor} label="Definition" text=${edits.text} goal=${goal} onChange=${mayChange ? edits.edit : undefined} />`}
    <${Failure} error=${action.error} title="Not saved" cures=${cures} />
    ${edits.base.version !== version && html`<${Overtaken} assessment=${assessment} edits=${edits} mine=${definition} onResolved=${forgetFailure} />`}
    ${edits.isUnsaved && html`<${Unsaved} what="Your edits are" onDiscard=${() => (edits.discard(), forgetFailure())} />`}
    <div class="actions">
      ${mayChange && html`<button class="primary" aria-disabled=${!edits.isUnsaved} onClick=${() => save(undefined)}>Save as a new version</button>`}
      <button onClick=${() => saveFile(`${name}.json`, new Blob([edits.text], { type: "application/json" }))}>Download JSON</button>
      ${mayChange && html`<button class="apart" onClick=${() => setDeleting(true)}>Delete the assessment…</button>`}
    </div>
    ${deleting && html`<${DeleteDialog} assessment=${assessment} onClose=${() => setDeleting(false)} />`}`;
}

/** @param {import("./assessment.js").TabProps} props */
export const Definition = (props) => (props.assessment.definition ? html`<${Editor} ...${props} />` : html`<${Confidential} agency=${props.assessment.agency} />`);
