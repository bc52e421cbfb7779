/** The first screen: a card for each assessment. */
import { figures, rangeOf } from "../../plots/words.js";
import { useCaller } from "../base/caller.js";
import { html } from "../base/html.js";
import { linkTo } from "../base/route.js";
import { change, when } from "../base/words.js";
import { useLoad, useRefresh } from "../base/work.js";
import { Heading } from "../parts/controls.js";
import { Figure } from "../parts/figure.js";
import { Doubts, Empty, Loaded, SignedOut } from "../parts/states.js";
import { alike, Status, WarningCount } from "./status.js";
import { isUnderWay, loadAssessments } from "./store.js";

/** @import {Row} from "../../plots/words.js" */

/** From zero, so that a small change looks small. @param {{values: number[]}} props */
function Trend({ values }) {
  const [width, height, inset] = [96, 44, 4];
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
  const points = values.map((value, i) => [
    inset + (i * (width - 2 * inset)) / (values.length - 1),
    height - ((height - inset) * (value - low)) / (high - low || 1),
  ]);
  const [x, y] = points[points.length - 1];
  return html`<svg class="trend" viewBox="0 0 ${width} ${height}" role="img" aria-label="The last ${values.length} runs: ${values.map((value) => figures(value)).join("; ")}">
    <polygon points="${inset},${height} ${points.join(" ")} ${x},${height}" />
    <polyline points=${points.join(" ")} />
    <circle cx=${x} cy=${y} r="3" />
  </svg>`;
}

/** @param {Row} run */
function adoptedInWords({ headline }) {
  if (!headline) return "Yes";
  return html`<b>${figures(headline.value, headline)} ${headline.unit}</b>${headline.lower != null && ` (${rangeOf(headline)})`} <${Doubts} doubts=${headline.doubts} />`;
}

/** @param {{assessment: Row}} props */
function Card({ assessment }) {
  const { name, title, agency, latest, adopted, last_run: last } = assessment;
  const headline = latest?.headline;
  const values = assessment.trend.filter((/** @type {Row} */ run) => alike(run.headline, headline)).map((/** @type {Row} */ run) => run.headline.value);
  return html`<a class="card choice" href=${linkTo(["assessments", name])}>
    <span class="eyebrow">${agency}</span>
    <h2>${title ?? name}</h2>
    <div class="split standing">
      ${headline ? html`<${Figure} ...${headline}>${headline.lower == null && "No range"}<//>` : html`<p class="muted">${latest ? "It has no single estimate." : "No result yet. Open it to run it."}</p>`}
      ${values.length > 1 && html`<${Trend} values=${values} />`}
    </div>
    <dl class="facts">
      <dt>Adopted</dt><dd>${adopted ? adoptedInWords(adopted) : "Not yet"}</dd>
      ${values.length > 1 && html`<dt>Trend</dt><dd>${change(values[values.length - 2], headline.value)} on the run before</dd>`}
      <dt>Last run</dt>
      <dd>${last ? when(last.finished_at ?? last.queued_at) : "Never"} ${last && last.status !== "succeeded" ? html`<${Status} run=${last} />` : html`<${WarningCount} run=${latest} />`}</dd>
    </dl>
  </a>`;
}

function Cards() {
  const assessments = useLoad(loadAssessments, [useCaller().agency], { lasting: true });
  useRefresh(assessments, assessments.value?.some(({ last_run }) => isUnderWay(last_run)) ? 2 : 60);
  return html`<${Loaded} load=${assessments} what="the assessments">
    ${(/** @type {Row[]} */ all) =>
      all.length
        ? html`<div class="cards">${all.map((assessment) => html`<${Card} key=${assessment.name} assessment=${assessment} />`)}</div>`
        : html`<${Empty} title="No assessments yet">
            <p>Import your survey files, run an analysis, and save it as the first step of an assessment. To look around first, start <code>fyke demo</code>.</p>
            <div class="actions"><a class="button primary" href="#/data">Import a file</a><a class="button" href="#/analyse">Run an analysis</a></div>
          <//>`}
  <//>`;
}

export function Overview() {
  const caller = useCaller();
  return html`<${Heading} title="Assessments" lead="Where each stock stands, and what has been adopted." />
    ${caller.may_read ? html`<${Cards} />` : html`<${SignedOut} to="see the assessments" />`}`;
}
