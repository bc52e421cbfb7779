/** An assessment's Decision tab: what was agreed for a year, and the landings against it. */
import { drawSeason } from "../../plots/index.js";
import { figures } from "../../plots/words.js";
import { get } from "../base/api.js";
import { useCaller } from "../base/caller.js";
import { html } from "../base/html.js";
import { goTo, linkTo } from "../base/route.js";
import { change, when } from "../base/words.js";
import { useLoad, useRefresh } from "../base/work.js";
import { Field } from "../parts/controls.js";
import { Downloads } from "../parts/downloads.js";
import { Plots } from "../parts/plots.js";
import { Empty, isSerious, Loaded, Warnings } from "../parts/states.js";
import { Table } from "../parts/table.js";
import { filtersFrom } from "./draft.js";
import { DecisionForm, useUnsavedDecision } from "./form.js";
import { loadStart } from "./start.js";
import { currentOf, linkToDecision, loadDecisions, pathOfDecision } from "./store.js";
import { Agreed, amount, PeriodsUsed, SharesUsed, unitOfDecision } from "./use.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @import {TabProps} from "../assessments/assessment.js"
 */

/** @param {{decision: Row}} props */
export const SeasonPlot = ({ decision }) =>
  html`<${Plots} draw=${(/** @type {{width?: number}} */ size) => drawSeason(decision, size)} of=${[decision.year, decision.version, decision.provenance.revision, decision.taken].join()} />`;

/** @param {{decision: Row}} props */
function Terms({ decision }) {
  const { assessment, run, advice, advice_unit: unit } = decision;
  const filters = filtersFrom(decision.landings).map(({ field, text }) => `${field.replace("_", " ")} ${text}`);
  return html`<dl class="facts">
    <dt>Season</dt><dd>${decision.from} to ${decision.to}</dd>
    <dt>Counts</dt><dd>${filters.length ? `Landings of ${filters.join(", ")}` : "All landings"}</dd>
    ${advice != null &&
    html`<dt>Advice</dt>
      <dd>
        ${figures(advice)} ${unit}, from <a href=${linkTo(["assessments", assessment], { run })}>run ${run}</a>
        ${unit === unitOfDecision(decision) && advice !== decision.quota && ` (agreed: ${change(advice, decision.quota)})`}
      </dd>`}
    ${decision.note && html`<dt>Note</dt><dd>${decision.note}</dd>`}
    <dt>Saved</dt><dd>Version ${decision.version}, by ${decision.agency} on ${when(decision.decided_at)}</dd>
  </dl>`;
}

/** @param {{decision: Row}} props */
function Versions({ decision: { assessment, year, versions } }) {
  /** @type {import("../parts/table.js").Column[]} */
  const columns = [
    { title: "Version", cell: ({ version }) => html`<a href=${linkToDecision(assessment, { year, version })}>Version ${version}</a>` },
    { title: "Quota", cell: ({ quota, unit }) => `${amount(quota)} ${unit}`, numeric: true },
    { title: "Saved by", cell: ({ agency }) => agency },
    { title: "When", cell: (row) => when(row.decided_at) },
    { title: "Note", cell: ({ note }) => note, prose: true },
  ];
  return html`<section class="card stack"><h2>Versions</h2><${Table} label="Versions" columns=${columns} rows=${versions} /></section>`;
}

/** @param {{name: string, year: string, version: string | null}} props */
function Year({ name, year, version }) {
  const path = pathOfDecision(name, year, version);
  const load = useLoad(() => get(path), [useCaller().agency], { lasting: true });
  useRefresh(load, 60);
  const draw = (/** @type {Row} */ decision) =>
    html`${decision.version < decision.versions[0].version &&
      html`<div class="notice warn">Version ${decision.version} has been replaced. <a href=${linkToDecision(name, { year })}>See the one in force</a></div>`}
      <section class="card summary">
        <div class="stack"><${Agreed} decision=${decision} large /><${Terms} decision=${decision} /></div>
        <${SeasonPlot} decision=${decision} />
      </section>
      <section class="card stack">
        <h2>Landings against the shares</h2>
        <${SharesUsed} decision=${decision} />
        <${Downloads} name="${name}-decision-${year}" path=${path} />
      </section>
      ${decision.periods.length > 0 && html`<section class="card stack"><h2>Periods</h2><${PeriodsUsed} decision=${decision} /></section>`}
      <${Warnings} warnings=${decision.warnings.filter((/** @type {Row} */ warning) => !isSerious(warning))} />
      ${decision.versions.length > 1 && html`<${Versions} decision=${decision} />`}`;
  return html`<${Loaded} load=${load} what="the decision">${draw}<//>`;
}

/** @param {{name: string, year: string, query: string, onDiscard: () => void}} props */
const UnsavedDecision = ({ name, year, query, onDiscard }) =>
  html`<div class="notice warn actions" role="status">
    You have a decision for ${year} that is not saved yet. <a href="${linkToDecision(name)}?${query}">Go on with it</a>
    <button type="button" class="link" onClick=${onDiscard}>Discard it</button>
  </div>`;

/** @param {{assessment: Row, decisions: Row[], query: URLSearchParams, onSaved: () => void}} props */
function Editor({ assessment, decisions, query, onSaved }) {
  const load = useLoad(() => loadStart(assessment, decisions, query), []);
  return html`<${Loaded} load=${load} what="the form">
    ${(/** @type {Row} */ { draft, run }) => html`<${DecisionForm} name=${assessment.name} query=${String(query)} start=${draft} ...${{ run, onSaved }} />`}
  <//>`;
}

/** @param {TabProps} props */
export function Decision({ assessment, query, mayAct, onChanged }) {
  const { name } = assessment;
  const editing = mayAct && query.has("edit");
  const load = useLoad(() => loadDecisions(name), [editing]);
  const [unsaved, keep] = useUnsavedDecision(name);
  /** @param {Row[]} decisions */
  function draw(decisions) {
    const notice = mayAct && unsaved && html`<${UnsavedDecision} name=${name} year=${unsaved.draft.year} query=${unsaved.query} onDiscard=${() => keep(undefined)} />`;
    if (editing && unsaved && unsaved.query !== String(query)) return notice;
    if (editing) return html`<${Editor} key=${String(query)} onSaved=${onChanged} ...${{ assessment, decisions, query }} />`;
    const record = mayAct && html`<a class="button ${decisions.length ? "" : "primary"}" href=${linkToDecision(name, { edit: "new" })}>Record a decision</a>`;
    const year = query.get("year") ?? currentOf(decisions)?.year;
    if (!year) {
      return html`${notice}<${Empty} title="No decision yet">
        <p>Once the committee has agreed a quota and its shares, record them here. Fyke then counts the season's landings against each share.</p>
        ${record}
      <//>`;
    }
    return html`${notice}
      <div class="toolbar">
        <${Field} label="Year" options=${decisions.map((decision) => String(decision.year))} value=${String(year)} onChange=${(/** @type {string} */ chosen) => goTo(linkToDecision(name, { year: chosen }))} />
        ${mayAct && html`<a class="button" href=${linkToDecision(name, { edit: year })}>Change this decision</a>`} ${record}
      </div>
      <${Year} key="${year} ${query.get("version")}" name=${name} year=${year} version=${query.get("version")} />`;
  }
  return html`<${Loaded} load=${load} what="the decisions">${draw}<//>`;
}
