/** One assessment: its heading, running it, and its tabs. */
import { useCaller } from "../base/caller.js";
import { html } from "../base/html.js";
import { goTo, linkTo } from "../base/route.js";
import { when } from "../base/words.js";
import { useAction, useLoad, useRefresh } from "../base/work.js";
import { Heading } from "../parts/controls.js";
import { Empty, Failure, Loaded, Progress, SignedOut } from "../parts/states.js";
import { Changes } from "./changes.js";
import { Definition } from "./definition.js";
import { History } from "./history.js";
import { Run } from "./run.js";
import { cancelRun, isUnderWay, loadAssessment, startRun } from "./store.js";
import { WhatIf } from "./what_if.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @typedef {{assessment: Row, query: URLSearchParams, mayChange: boolean, onChanged: () => void}} TabProps
 */

/** @param {TabProps} props */
function Result({ assessment, query, mayChange, onChanged }) {
  const id = query.get("run") ?? (assessment.latest ?? assessment.last_run)?.id;
  if (id) return html`<${Run} key=${id} ...${{ id, assessment, mayChange, onChanged }} />`;
  return html`<${Empty} title="It has not run yet">
    <p>${mayChange ? "Choose “Run now” to get its first result." : `A writer of ${assessment.agency} can run it.`}</p>
  <//>`;
}

/** @type {[string, string, (props: TabProps) => unknown][]} */
const TABS = [["", "Result", Result], ["what-if", "What if", WhatIf], ["history", "History", History], ["changes", "Changes", Changes], ["definition", "Definition", Definition]];

/** @param {{assessment: Row, route: import("../base/route.js").Route, onChanged: () => void}} props */
function Tabs({ assessment, route, onChanged }) {
  const { name, agency, last_run: last, latest, next_run: next } = assessment;
  const mayChange = useCaller().may_write && assessment.own;
  const running = useAction();
  const cancelling = useAction();
  const [current, , Tab] = TABS.find(([tab]) => tab === route.parts[2]) ?? TABS[0];
  async function run() {
    await startRun(name);
    onChanged();
    if (route.query.has("run")) goTo(linkTo(["assessments", name]));
  }
  return html`<${Heading} title=${assessment.title ?? name} trail=${[["#/", "Assessments"]]} lead=${next ? `${agency} · next run ${when(next)}` : agency}>
      ${mayChange && html`<button class="primary" aria-disabled=${isUnderWay(last)} onClick=${() => isUnderWay(last) || running.start(run)}>Run now</button>`}
      ${mayChange && isUnderWay(last) && html`<button onClick=${() => cancelling.start(() => cancelRun(last.id).then(onChanged))}>Cancel the run</button>`}
    <//>
    <${Failure} error=${running.error} title="The run did not start" />
    <${Failure} error=${cancelling.error} title="The run was not cancelled" />
    ${isUnderWay(last) && html`<${Progress} label="Run ${last.id} is ${last.status}…" share=${last.status === "running" ? last.progress : undefined} />`}
    ${last?.status === "failed" && latest &&
    html`<div class="notice bad" role="alert">
      The last run failed, so the latest result is that of ${when(latest.finished_at)}. <a href=${linkTo(["assessments", name], { run: last.id })}>See why</a>
    </div>`}
    <nav class="tabs" aria-label="Views of the assessment">
      ${TABS.map(([tab, label]) => html`<a href=${linkTo(["assessments", name, tab])} aria-current=${tab === current ? "page" : undefined}>${label}</a>`)}
    </nav>
    <${Tab} assessment=${assessment} query=${route.query} mayChange=${mayChange} onChanged=${onChanged} />`;
}

/** @param {{route: import("../base/route.js").Route}} props */
function Watched({ route }) {
  const load = useLoad(() => loadAssessment(route.parts[1]), [useCaller().agency], { lasting: true });
  useRefresh(load, isUnderWay(load.value?.last_run) ? 0.4 : 60);
  return html`<${Loaded} load=${load} what="the assessment">
    ${(/** @type {Row} */ assessment) => html`<${Tabs} assessment=${assessment} route=${route} onChanged=${load.reload} />`}
  <//>`;
}

/** @param {{route: import("../base/route.js").Route}} props */
export const Assessment = ({ route }) =>
  useCaller().may_read ? html`<${Watched} route=${route} />` : html`<${Heading} title="Assessment" /><${SignedOut} to="see this assessment" />`;
