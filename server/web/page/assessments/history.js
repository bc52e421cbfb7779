/** An assessment's runs, as a plot and a table. */
import { drawHistory } from "../../plots/index.js";
import { figures, rangeOf } from "../../plots/words.js";
import { html } from "../base/html.js";
import { linkTo } from "../base/route.js";
import { when, withUnit } from "../base/words.js";
import { useLoad } from "../base/work.js";
import { Plots } from "../parts/plots.js";
import { Doubts, Empty, Loaded } from "../parts/states.js";
import { Table } from "../parts/table.js";
import { alike, Confidential, Status, WarningCount } from "./status.js";
import { loadRuns } from "./store.js";

/** @import {Row} from "../../plots/words.js" */

/** Loaded again as runs start, end or are adopted. @param {Row} assessment */
export const useRuns = ({ name, last_run: last, adopted }) => useLoad(() => loadRuns(name), [last?.id, last?.status, adopted?.id]);

/** @param {import("./assessment.js").TabProps} props */
export function History({ assessment }) {
  const { name } = assessment;
  const headline = assessment.latest?.headline;
  /** @param {Row[]} runs */
  function draw(runs) {
    if (!runs.length) return html`<${Empty} title="No runs yet"><p>Each run will be kept here, with the records and the definition that it used.</p><//>`;
    const points = runs
      .filter((run) => alike(run.headline, headline))
      .map((run) => ({ id: run.id, time: run.finished_at, estimate: run.headline.value, lower: run.headline.lower, upper: run.headline.upper, adopted: run.adopted }));
    const first = runs.filter((run) => run.status === "succeeded").pop();
    /** @type {import("../parts/table.js").Column[]} */
    const columns = [
      { title: "Run", cell: ({ id }) => html`<a href=${linkTo(["assessments", name], { run: id })}>Run ${id}</a>` },
      {
        title: headline?.label ?? "Result",
        cell: ({ headline: own }) => own && html`<b>${figures(own.value, own)}</b> ${own.unit}${own.label !== headline?.label && html`<small class="under">${own.label}</small>`}`,
        numeric: true,
      },
      { title: "Range", cell: (run) => run.headline && rangeOf(run.headline), numeric: true },
      { title: "Status", cell: (run) => html`<${Status} run=${run} /> <${Confidential} run=${run} /> <${WarningCount} run=${run} /><${Doubts} doubts=${run.headline?.doubts} />` },
      { title: "When", cell: (run) => when(run.finished_at ?? run.queued_at) },
      { title: "Definition", cell: (run) => `Version ${run.definition_version}` },
      { title: "Records", cell: (run) => `Revision ${run.revision}` },
      {
        title: "Compare",
        cell: (run) => run.status === "succeeded" && run !== first && html`<a href=${linkTo(["assessments", name, "changes"], { to: run.id })}>What changed</a>`,
      },
    ];
    return html`<section class="card stack">
      ${points.length > 1 && html`<${Plots} draw=${(/** @type {{width?: number}} */ size) => drawHistory(points, withUnit(headline.label, headline.unit), size)} of=${runs} />`}
      <${Table} label="Runs" columns=${columns} rows=${runs} />
    </section>`;
  }
  return html`<${Loaded} load=${useRuns(assessment)} what="the runs">${draw}<//>`;
}
