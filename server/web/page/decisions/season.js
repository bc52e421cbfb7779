/** The current decision in brief, for an assessment's first tab. */
import { get } from "../base/api.js";
import { useCaller } from "../base/caller.js";
import { html } from "../base/html.js";
import { useLoad, useRefresh } from "../base/work.js";
import { Failure } from "../parts/states.js";
import { SeasonPlot } from "./decision.js";
import { currentOf, linkToDecision, loadDecisions, pathOfDecision } from "./store.js";
import { Agreed, SharesUsed } from "./use.js";

/** @param {string} name */
async function loadCurrent(name) {
  const current = currentOf(await loadDecisions(name));
  return current ? get(pathOfDecision(name, current.year)) : null;
}

/** @param {{name: string}} props */
export function Season({ name }) {
  const load = useLoad(() => loadCurrent(name), [useCaller().agency], { lasting: true });
  useRefresh(load, 60);
  const decision = load.value;
  if (!decision) return html`<${Failure} error=${load.error} title="Could not load the decision" retry=${load.reload} /><span hidden aria-busy=${load.busy} />`;
  return html`<section class="card summary" aria-label="The season">
    <div class="stack">
      <${Agreed} decision=${decision} />
      ${decision.shares.length > 0 && html`<${SharesUsed} decision=${decision} brief />`}
      <a href=${linkToDecision(name, { year: decision.year })}>See the decision and its landings</a>
    </div>
    <${SeasonPlot} decision=${decision} />
  </section>`;
}
