/** One assessment: its heading, running it, and its tabs. */
import { ActiveAlerts } from "../alerts/active.js";
import { useCaller } from "../base/caller.js";
import { html } from "../base/html.js";
import { goTo, linkTo } from "../base/route.js";
import { when } from "../base/words.js";
import { useAction, useLoad, useRefresh } from "../base/work.js";
import { useEdits } from "../building/edits.js";
import { Decision } from "../decisions/decision.js";
import { Season } from "../decisions/season.js";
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
 * @typedef {{assessment: Row, query: URLSearchParams, mayChange: boolean, mayAct: boolean, onChanged: () => void}} TabProps
 *   The owner may change the definition. Its committee may also act: run it, adopt and decide.
 */

/** The adopted run, unless another is asked for. @param {TabProps} props */
function Result({ assessment, query, mayAct, onChanged }) {
  const { name, adopted, latest, last_run: last } = assessment;
  const id = query.get("run") ?? (adopted ?? latest ?? last)?.id;
  const except = id === latest?.id ? ["failed", "doubted"] : ["failed"];
  const present = !query.has("run") && html`<${ActiveAlerts} assessment=${name} changed=${[last?.finished_at, adopted?.id]} except=${except} /><${Season} name=${name} />`;
  if (id) return html`<${Run} key=${id} ...${{ id, assessment, mayAct, onChanged }}>${present}<//>`;
  return html`<${Empty} title="It has not run yet">
      <p>${mayAct ? "Choose “Run now” to get its first result." : `A writer of ${assessment.agency} can run it.`}</p>
    <//>
    ${present}`;
}

/** @type {[string, string, (props: TabProps) => unknown][]} */
const TABS = [["", "Result", Result], ["decision", "Decision", Decision], ["what-if", "What if", WhatIf], ["history", "History", History], ["changes", "Changes", Changes], ["definition", "Definition", Definition]];

/** @param {{assessment: Row, route: import("../base/route.js").Route, onChanged: () => void}} props */
function Tabs({ assessment, route, onChanged }) {
  const { name, agency, last_run: last, latest, next_run: next, failed_since: failed } = assessment;
  const mayAct = useCaller().may_write && assessment.may_act;
  const mayChange = mayAct && assessment.own;
  const edits = useEdits(assessment);
  const running = useAction();
  const cancelling = useAction();
  const [current, , Tab] = TABS.find(([tab]) => tab === route.parts[2]) ?? TABS[0];
  async function run() {
    await edits.save().finally(onChanged);
    await startRun(name);
    onChanged();
    if (route.query.has("run")) goTo(linkTo(["assessments", name]));
  }
  return html`<${Heading} title=${assessment.title ?? name} trail=${[["#/", "Assessments"]]} lead=${next ? `${agency} · next run ${when(next)}` : agency}>
      ${mayAct && html`<button class="primary" aria-disabled=${isUnderWay(last)} onClick=${() => isUnderWay(last) || running.start(run)}>${edits.isUnsaved ? "Save the edits and run" : "Run now"}</button>`}
      ${mayAct && isUnderWay(last) && html`<button onClick=${() => cancelling.start(() => cancelRun(last.id).then(onChanged))}>Cancel the run</button>`}
    <//>
    <${Failure} error=${running.error} title="The run did not start" />
    <${Failure} error=${cancelling.error} title="The run was not cancelled" />
    ${isUnderWay(last) && html`<${Progress} label="Run ${last.id} is ${last.status}…" share=${last.status === "running" ? last.progress : undefined} />`}
    ${failed && latest &&
    html`<div class="notice bad" role="alert">
      Its runs have failed since ${when(failed)}, so the newest result is that of ${when(latest.finished_at)}.${" "}
      <a href=${last.status === "failed" && !last.cancelled ? linkTo(["assessments", name], { run: last.id }) : linkTo(["assessments", name, "history"])}>See why</a>
    </div>`}
    <nav class="tabs" aria-label="Views of the assessment">
      ${TABS.map(([tab, label]) => html`<a href=${linkTo(["assessments", name, tab])} aria-current=${tab === current ? "page" : undefined}>${label}</a>`)}
    </nav>
    <${Tab} assessment=${assessment} query=${route.query} mayChange=${mayChange} mayAct=${mayAct} onChanged=${onChanged} />`;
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
