/** Says what has changed since a run, so that its figures do not pass for today's. */
import { listed } from "../../plots/words.js";
import { html } from "../base/html.js";
import { keep } from "../base/kept.js";
import { useAction, useLoad } from "../base/work.js";
import { loadHoldings } from "../data/holdings.js";
import { Failure } from "../parts/states.js";
import { isUnderWay, startRun } from "./store.js";

/** @import {Row} from "../../plots/words.js" */

const MOST_NAMED = 4;

/** @param {Row[]} files */
function named(files) {
  const names = files.slice(0, MOST_NAMED).map(({ agency, kind, name }) => `${agency}'s ${kind}/${name}`);
  return listed(files.length > MOST_NAMED ? [...names, `${files.length - MOST_NAMED} more`] : names);
}

/** @param {Row} run @param {Row[]} held The files that are stored now. @returns {string[]} */
function changesToRecords({ provenance: { files: used = [], revision } }, held) {
  const isSame = (/** @type {Row} */ a, /** @type {Row} */ b) => a.agency === b.agency && a.kind === b.kind && a.name === b.name;
  const gone = used.filter((/** @type {Row} */ file) => !held.some((now) => isSame(file, now) && now.revision <= revision));
  const added = held.filter((now) => used.length && now.revision > revision && !used.some((/** @type {Row} */ file) => isSame(file, now)));
  return [
    gone.length && `The records have changed since this run. Replaced or withdrawn: ${named(gone)}.`,
    added.length && `Imported since this run, and perhaps of this stock: ${named(added)}.`,
  ].filter((text) => typeof text === "string");
}

/** @param {import("./assessment.js").TabProps & {run: Row}} props */
export function SinceTheRun({ run, assessment: { name, version, latest, last_run: last }, mayAct, onChanged }) {
  const held = useLoad(loadHoldings, []);
  const action = useAction();
  const changes = held.value ? changesToRecords(run, held.value.files) : [];
  if (run.definition_version !== version) changes.push("The definition has been edited since this run.");
  const followLatest = () => keep(`what-if-run/${name}`, "latest");
  const cure = latest && latest.id !== run.id
    ? html`<button onClick=${followLatest}>Start from the latest run</button>`
    : mayAct && !isUnderWay(last) && html`<button onClick=${() => action.start(() => startRun(name).then(followLatest).then(onChanged))}>Run it again, and start from that</button>`;
  return html`<${Failure} error=${held.error} title="Could not tell whether the records have changed" retry=${held.reload} />
    <${Failure} error=${action.error} title="The run did not start" />
    ${changes.length > 0 &&
    html`<div class="notice warn" role="status">${changes.join(" ")} The figures below leave that out. ${cure && html`<span class="actions cures">${cure}</span>`}</div>`}`;
}
