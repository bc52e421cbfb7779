/** A run's result: its summary, options and diagnostics, and each step with its plots. */
import { useState } from "preact/hooks";
import { drawPlots, drawVarianceShares } from "../../plots/index.js";
import { inWords } from "../../plots/words.js";
import { loadMethod } from "../analyse/catalogue.js";
import { MainFigures } from "../analyse/result.js";
import { ResultTables } from "../analyse/result_tables.js";
import { escaped, Problem } from "../base/api.js";
import { useCaller } from "../base/caller.js";
import { html } from "../base/html.js";
import { methodName } from "../base/words.js";
import { useLoad, useRefresh } from "../base/work.js";
import { Plots } from "../parts/plots.js";
import { Doubts, Failure, isSerious, Loaded, Warnings } from "../parts/states.js";
import { Options } from "./advice.js";
import { Diagnostics, isFittedModel } from "./diagnostics.js";
import { isUnderWay, loadRun } from "./store.js";
import { Summary } from "./summary.js";
import { RecordsUsed } from "./used.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @import {Children} from "../base/html.js"
 */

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
  // A lake survey has a plot for each species and gear in every step, and its report sets them out better.
  const [isDrawn, setDrawn] = useState(Boolean(run.headline) || Object.keys(step.groups?.[0]?.key ?? {}).length < 2);
  const doubts = [step, ...(step.groups ?? [])].flatMap(({ warnings = [] }) => warnings).filter(isSerious);
  const request = step.request ?? {};
  const resampled = Object.fromEntries(Object.keys(step.result ?? {}).map((field) => [field, run.uncertainty?.[`/${name}/result/${field}`]]));
  const draw = (/** @type {{width?: number}} */ size) => drawPlots(step.path, { confidence, ...request }, step, { ...size, shares: false, resampled });
  return html`<section class="card stack step" id="step-${name}" tabindex="-1">
    <div>
      <span class="eyebrow">${method?.subject} · ${methodName(step.method)}</span>
      <h2>${stepTitle(name, step)} <${Doubts} doubts=${doubts.length} /></h2>
      ${step.description && html`<p class="muted">${step.description}</p>`}
    </div>
    ${method && step.result && html`<${MainFigures} answer=${step} schema=${method.result_schema} confidence=${request.confidence ?? confidence} />`}
    ${step.groups && html`<div class="actions"><button class="link" aria-expanded=${isDrawn} onClick=${() => setDrawn(!isDrawn)}>${isDrawn ? "Hide" : "Show"} the plots</button></div>`}
    ${isDrawn && html`<${Plots} draw=${draw} of=${name} />`}
    ${method && html`<${ResultTables} answer=${step} schema=${method.result_schema} source=${{ name: `${run.assessment}-run-${run.id}`, path: escaped`/runs/${run.id}`, step: name }} />`}
  </section>`;
}

/** @param {{run: Row, assessment: Row, mayAct: boolean, onChanged: () => void, children: Children}} props */
function Success({ run, assessment, mayAct, onChanged, children }) {
  const confidence = run.headline?.confidence ?? run.uncertainty?.confidence ?? run.definition?.confidence;
  const [warnings, steps] = [warningsOf(run), Object.entries(run.steps)];
  const sources = run.uncertainty?.sources?.filter((/** @type {Row} */ { share }) => share > 0) ?? [];
  return html`<div class="stack">
    <${Summary} ...${{ run, warnings, confidence, assessment, mayAct, onChanged }} />
    ${children}
    <${Options} ...${{ run, mayAct }} />
    <div class="side-by-side">
      ${steps.filter(([, step]) => isFittedModel(step)).map(([name, step]) =>
        html`<${Diagnostics} step=${step} title=${stepTitle(name, step)} onShowPlots=${() => document.getElementById(`step-${name}`)?.focus()} />`)}
      <${RecordsUsed} run=${run} />
      ${sources.length > 1 && html`<section class="card"><${Plots} draw=${(/** @type {{width?: number}} */ size) => drawVarianceShares(sources, size)} of=${run.id} /></section>`}
    </div>
    <${Warnings} warnings=${warnings.filter((warning) => !isSerious(warning))} />
    ${run.uncertainty && html`<small>The range at the top carries the error of every step. Those below are each step's own, and take its inputs as exact.</small>`}
    <div class="steps">${steps.map(([name, step]) => html`<${Step} key=${name} ...${{ run, name, step, confidence }} />`)}</div>
  </div>`;
}

/** @param {Row} run One that has not succeeded. */
function withoutResult({ id, status, cancelled, error }) {
  if (cancelled) return html`<p class="muted">${error?.detail ?? "This run was cancelled."}</p>`;
  if (status !== "failed") return html`<p class="muted">The result will appear here when the run ends.</p>`;
  return html`<${Failure} error=${new Problem(error ?? { detail: "Its error is shown to its own agency alone." })} title="Run ${id} failed" />
    <p>Correct the records or the definition, then run it again.</p>`;
}

/** `children` follow the summary. @param {{id: string | number, assessment: Row, mayAct: boolean, onChanged: () => void, children: Children}} props */
export function Run({ id, assessment, children, ...others }) {
  const load = useLoad(() => loadRun(id), [assessment.adopted?.id, assessment.last_run?.status, useCaller().agency]);
  // A quick run can begin and end between two loads of its assessment, whose last status then never changes.
  useRefresh({ ...load, busy: load.busy || !isUnderWay(load.value ?? null) }, 1);
  /** @param {Row} run */
  function draw(run) {
    if (run.assessment !== assessment.name) return html`<${Failure} error=${new Error(`Run ${run.id} is of another assessment. Choose one under History.`)} />`;
    return run.status === "succeeded" ? html`<${Success} ...${{ run, assessment, ...others }}>${children}<//>` : html`${withoutResult(run)}${children}`;
  }
  return html`<${Loaded} load=${load} what="the run">${draw}<//>`;
}
