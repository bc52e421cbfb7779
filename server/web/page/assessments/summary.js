/** The top of a run's result: its number, whether that is the adopted one, and what to weigh beside it. */
import { useState } from "preact/hooks";
import { drawYears } from "../../plots/index.js";
import { escaped, fetchFile } from "../base/api.js";
import { saveFile } from "../base/download.js";
import { html } from "../base/html.js";
import { linkTo } from "../base/route.js";
import { change, when } from "../base/words.js";
import { useAction } from "../base/work.js";
import { Downloads } from "../parts/downloads.js";
import { Figure } from "../parts/figure.js";
import { Plots } from "../parts/plots.js";
import { Failure, isSerious, Warnings } from "../parts/states.js";
import { AdoptDialog } from "./adopt.js";
import { aboutQuota, quotaOf, Risks, yearAdvised } from "./advice.js";
import { Shares } from "./shares.js";
import { alike, asAdvice, Confidential, Status } from "./status.js";
import { recordsInBrief } from "./used.js";

/** @import {Row} from "../../plots/words.js" */

/** A link cannot carry the token, so the report is fetched first. @param {{run: Row}} props */
function ReportButtons({ run }) {
  const action = useAction();
  const fetchReport = () => fetchFile(escaped`/runs/${run.id}/report`);
  const save = async () => saveFile(`${run.assessment}-run-${run.id}.html`, await fetchReport());
  async function show() {
    const report = await fetchReport();
    if (!open(URL.createObjectURL(report))) throw new Error("The browser would not open a new tab. Allow pop-ups for this page, or download the report.");
  }
  return html`<button class=${run.headline ? "" : "primary"} onClick=${() => action.start(show)}>Open the report</button>
    <button onClick=${() => action.start(save)}>Download the report</button>
    <${Failure} error=${action.error} title="No report" />`;
}

/** The adopted run or the newest, beside the one that is shown. @param {{other: Row, run: Row}} props */
function OtherRun({ other, run }) {
  const place = ["assessments", run.assessment];
  const [from, to] = [run.id, other.id].sort((a, b) => a - b);
  const difference = alike(run.headline, other.headline) && change(run.headline.value, other.headline.value);
  return html`<aside class="other-run" aria-label="Run ${other.id}">
    <div class="muted"><span class="badge ${other.adopted ? "good" : ""}">${other.adopted ? "✓ Adopted" : "Newer, not adopted"}</span> ${when(other.finished_at)}</div>
    ${other.headline && html`<${Figure} ...${asAdvice(other.headline)}>${difference && `Against run ${run.id}: ${difference}`}<//>`}
    <div class="actions"><a href=${linkTo(place, { run: other.id })}>Open run ${other.id}</a><a href=${linkTo([...place, "changes"], { from, to })}>What changed</a></div>
  </aside>`;
}

/** From the last step that estimates biomass year by year. @param {{run: Row, confidence?: number}} props */
function StockPlot({ run, confidence }) {
  const fieldOf = (/** @type {Row} */ { result }) => result?.years?.length > 1 && ["spawning_biomass", "biomass"].find((field) => result.years[0][field] != null);
  const step = Object.values(run.steps).filter((each) => ["catch_at_age", "state_space", "surplus_production"].includes(each.method) && fieldOf(each)).pop();
  return step && html`<${Plots} draw=${(/** @type {{width?: number}} */ size) => drawYears({ confidence, ...step.request }, step, fieldOf(step) || "", size)} of=${run.id} />`;
}

/** @param {Row} headline @param {number} steps */
function aboutRange({ lower, upper, limits_from: source }, steps) {
  if (lower == null && upper == null) return "It has no range, which does not make it exact.";
  return source !== "chain" && steps > 1 && "The range is from one step alone, so it may be too narrow.";
}

/** @param {{run: Row, warnings: Row[], confidence?: number, assessment: Row, mayAct: boolean, onChanged: () => void}} props */
export function Summary({ run, warnings, confidence, assessment, mayAct, onChanged }) {
  const [adopting, setAdopting] = useState(false);
  const { adopted, latest } = assessment;
  const others = [adopted, latest?.id > Math.max(run.id, adopted?.id ?? 0) && latest].filter((other) => other && other.id !== run.id);
  const [quota, records] = [quotaOf(run), recordsInBrief(run)];
  return html`<section class="card summary" aria-label="The result">
    <div class="stack">
      <div class="muted small"><${Status} run=${run} /> <${Confidential} run=${run} /> Run ${run.id} · ${when(run.finished_at)}${records && ` · ${records}`}</div>
      ${run.headline
        ? html`<${Figure} ...${asAdvice(run.headline, yearAdvised(run))} warnings=${warnings} large>${aboutRange(run.headline, Object.keys(run.steps).length)}<//>`
        : html`<p>This assessment has no single main figure. Its report sets out the results.</p><${Warnings} warnings=${warnings.filter(isSerious)} />`}
      ${quota && !quota.isHeadline && html`<${Figure} label="Advised quota" value=${quota.value} unit=${quota.unit} lower=${quota.limits?.lower} upper=${quota.limits?.upper} confidence=${confidence} />`}
      ${aboutQuota(run) && html`<small>${aboutQuota(run)}</small>`}
      <${Risks} answer=${run} />
      ${run.description && html`<p class="muted small">${run.description}</p>`}
      ${run.definition_version !== assessment.version && html`<p>The definition has changed since this run.</p>`}
      <div class="actions">
        ${mayAct && !run.adopted && html`<button class=${run.headline ? "primary" : ""} onClick=${() => setAdopting(true)}>Adopt this run</button>`}
        <${ReportButtons} run=${run} />
      </div>
      <${Downloads} name="${run.assessment}-run-${run.id}" path="/runs/${run.id}" />
    </div>
    <div class="stack">
      ${others.map((other) => html`<${OtherRun} ...${{ other, run }} />`)}
      ${others.length > 0 && quota?.step.result.shares?.length > 0 && html`<h2>Shares in run ${run.id}${run.adopted && ", the adopted one"}</h2>`}
      <${Shares} answer=${run} />
      <${StockPlot} ...${{ run, confidence }} />
    </div>
    ${adopting && html`<${AdoptDialog} ...${{ run, warnings, assessment }} onAdopted=${onChanged} onClose=${() => setAdopting(false)} />`}
  </section>`;
}
