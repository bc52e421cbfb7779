/** A run's result: the headline, shares, warnings, and each step with its plots. */
import { useState } from "preact/hooks";
import { drawPlots, drawVarianceShares } from "../../plots/index.js";
import { figures, inWords } from "../../plots/words.js";
import { loadMethod } from "../analyse/catalogue.js";
import { MainFigures } from "../analyse/result.js";
import { ResultTables } from "../analyse/result_tables.js";
import { call, escaped, fetchFile, get, Problem } from "../base/api.js";
import { saveFile } from "../base/download.js";
import { html } from "../base/html.js";
import { linkTo } from "../base/route.js";
import { change, methodName, when } from "../base/words.js";
import { useAction, useLoad } from "../base/work.js";
import { Dialog } from "../parts/controls.js";
import { Figure } from "../parts/figure.js";
import { Plots } from "../parts/plots.js";
import { Failure, isSerious, Loaded, Warnings } from "../parts/states.js";
import { Shares } from "./shares.js";
import { alike, Status } from "./status.js";

/** @import {Row} from "../../plots/words.js" */

/** @param {string} name @param {Row} step */
export const stepTitle = (name, step) => step.title ?? inWords(name);

/** Each once: a chain repeats its steps' serious warnings, unless Fyke 0.1 ran it. @param {Row} answer Of a chain. @returns {Row[]} */
export function warningsOf({ warnings = [], steps }) {
  const isRepeated = (/** @type {string} */ name, /** @type {Row} */ { code }) => warnings.some((/** @type {Row} */ own) => own.step === name && own.code === code);
  const ofSteps = Object.entries(steps).flatMap(([name, step]) =>
    (step.warnings ?? []).filter((/** @type {Row} */ warning) => !isRepeated(name, warning)).map((/** @type {Row} */ warning) => ({ ...warning, step: name })));
  return [...warnings, ...ofSteps].map((warning) => ({ ...warning, place: warning.step && stepTitle(warning.step, steps[warning.step]) }));
}

/** @param {{run: Row, name: string, step: Row, confidence?: number}} props */
function Step({ run, name, step, confidence }) {
  const method = useLoad(() => loadMethod(step.path.slice(1), step.method), []).value;
  const request = step.request ?? {};
  const draw = (/** @type {{width?: number}} */ size) => drawPlots(step.path, { confidence, ...request }, step, { ...size, shares: false });
  return html`<section class="card stack step">
    <div>
      <span class="eyebrow">${method?.subject} · ${methodName(step.method)}</span>
      <h2>${stepTitle(name, step)}</h2>
      ${step.description && html`<p class="muted">${step.description}</p>`}
    </div>
    ${method && html`<${MainFigures} answer=${step} schema=${method.result_schema} confidence=${request.confidence ?? confidence} />`}
    <${Plots} draw=${draw} of=${name} />
    ${method && html`<${ResultTables} answer=${step} schema=${method.result_schema} source=${{ name: `${run.assessment}-run-${run.id}`, path: escaped`/runs/${run.id}`, step: name }} />`}
  </section>`;
}

/** @param {{run: Row, onAdopted: () => void, onClose: () => void}} props */
function AdoptDialog({ run, onAdopted, onClose }) {
  const action = useAction();
  const adopt = () => call("POST", escaped`/runs/${run.id}/adopt`).then(onAdopted).then(onClose);
  return html`<${Dialog} title="Adopt run ${run.id}?" onClose=${onClose}>
    <div class="stack">
      ${run.headline && html`<${Figure} ...${run.headline} />`}
      <p>It becomes this assessment's adopted result, in place of any earlier one. Every agency will see its results, and the services that follow it will use them.</p>
      <${Failure} error=${action.error} title="Not adopted" />
      <div class="actions"><button onClick=${onClose}>Cancel</button><button class="primary" onClick=${() => action.start(adopt)}>Adopt</button></div>
    </div>
  <//>`;
}

/** A link cannot carry the token, so the report is fetched first. @param {{run: Row}} props */
function ReportButtons({ run }) {
  const action = useAction();
  const fetchReport = () => fetchFile(escaped`/runs/${run.id}/report`);
  const save = async () => saveFile(`${run.assessment}-run-${run.id}.html`, await fetchReport());
  async function show() {
    const report = await fetchReport();
    if (!open(URL.createObjectURL(report))) throw new Error("The browser would not open a new tab. Allow pop-ups for this page, or download the report.");
  }
  return html`<button onClick=${() => action.start(show)}>Open the report</button>
    <button onClick=${() => action.start(save)}>Download the report</button>
    <${Failure} error=${action.error} title="No report" />`;
}

/** @param {{run: Row, assessment: Row, mayChange: boolean, onChanged: () => void}} props */
function Summary({ run, assessment, mayChange, onChanged }) {
  const [adopting, setAdopting] = useState(false);
  const { adopted, latest, name } = assessment;
  const other = (/** @type {Row} */ { id }, /** @type {string} */ text) => html`<a href=${linkTo(["assessments", name], { run: id })}>${text}</a>`;
  const sources = run.uncertainty?.sources?.filter((/** @type {Row} */ { share }) => share != null) ?? [];
  return html`<section class="card summary">
    <div class="stack">
      <div class="muted">Run ${run.id} · ${when(run.finished_at)} ${run.adopted && html`<${Status} run=${run} />`}</div>
      ${run.headline && html`<${Figure} ...${run.headline} doubts=${0} large />`}
      <${Warnings} warnings=${warningsOf(run).filter(isSerious)} />
      ${run.description && html`<p class="muted">${run.description}</p>`}
      ${adopted?.headline && adopted.id !== run.id &&
      html`<p>
        ${other(adopted, "The adopted run")} gives <b>${figures(adopted.headline.value)} ${adopted.headline.unit}</b>
        ${alike(adopted.headline, run.headline) && ` (this one: ${change(adopted.headline.value, run.headline.value)})`}.
      </p>`}
      ${latest && latest.id !== run.id && html`<p>There is ${other(latest, "a newer result")}.</p>`}
      ${run.definition_version !== assessment.version && html`<p>The definition has changed since this run.</p>`}
      <div class="actions">
        ${mayChange && !run.adopted && html`<button class="primary" onClick=${() => setAdopting(true)}>Adopt this run</button>`}
        <${ReportButtons} run=${run} />
      </div>
    </div>
    <div class="stack">
      <${Shares} answer=${run} />
      ${sources.length > 1 && html`<${Plots} draw=${(/** @type {{width?: number}} */ size) => drawVarianceShares(sources, size)} of=${run.id} />`}
    </div>
    ${adopting && html`<${AdoptDialog} run=${run} onAdopted=${onChanged} onClose=${() => setAdopting(false)} />`}
  </section>`;
}

/** @param {{id: string | number, assessment: Row, mayChange: boolean, onChanged: () => void}} props */
export function Run({ id, assessment, mayChange, onChanged }) {
  const load = useLoad(() => get(escaped`/runs/${id}`), [assessment.adopted?.id, assessment.last_run?.status, assessment.own]);
  /** @param {Row} run */
  function draw(run) {
    if (run.assessment !== assessment.name) return html`<${Failure} error=${new Error(`Run ${run.id} is of another assessment. Choose one under History.`)} />`;
    if (run.error?.status === 409) return html`<p class="muted">${run.error.detail}</p>`;
    if (run.status === "failed") {
      return html`<${Failure} error=${new Problem(run.error ?? { detail: "Its error is shown to its own agency alone." })} title="Run ${run.id} failed" />
        <p>Correct the records or the definition, then run it again.</p>`;
    }
    if (run.status !== "succeeded") return html`<p class="muted">The result will appear here when the run ends.</p>`;
    const confidence = run.definition?.confidence ?? run.headline?.confidence;
    return html`<div class="stack">
      <${Summary} ...${{ run, assessment, mayChange, onChanged }} />
      <${Warnings} warnings=${warningsOf(run).filter((warning) => !isSerious(warning))} />
      ${run.uncertainty && html`<small>The range above carries the error of every step. Those below are each step's own, and take its inputs as exact.</small>`}
      <div class="steps">${Object.entries(run.steps).map(([name, step]) => html`<${Step} key=${name} ...${{ run, name, step, confidence }} />`)}</div>
    </div>`;
  }
  return html`<${Loaded} load=${load} what="the run">${draw}<//>`;
}
