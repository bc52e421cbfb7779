/** Why the number moved between two runs: the quota and its shares, then files and definition, then the other figures. */
import { inWords, valueOf } from "../../plots/words.js";
import { escaped, get } from "../base/api.js";
import { html } from "../base/html.js";
import { goTo, linkTo } from "../base/route.js";
import { change, counted, placeOf, when } from "../base/words.js";
import { useLoad } from "../base/work.js";
import { Field } from "../parts/controls.js";
import { Empty, isSerious, Loaded, Warnings } from "../parts/states.js";
import { Table } from "../parts/table.js";
import { differ, entryInWords, mainEntries, paired, stepEntries } from "./differences.js";
import { useRuns } from "./history.js";
import { warningsOf } from "./run.js";
import { loadRun } from "./store.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @import {Column} from "../parts/table.js"
 */

/** @type {Column[]} */
const FILE_COLUMNS = [
  { title: "File", cell: (file) => file.name },
  { title: "Change", cell: (file) => inWords(file.change) },
  { title: "Kind", cell: (file) => file.kind },
  { title: "Agency", cell: (file) => file.agency },
];

/** What someone typed keeps every digit. @param {unknown} value */
const asTyped = (value) => (value == null ? "–" : typeof value === "string" ? value : JSON.stringify(value)).replace(/^(.{60}).+/s, "$1…");

/** @type {Column[]} */
const DEFINITION_COLUMNS = [
  { title: "Where", cell: (row) => placeOf(row.pointer), wraps: true },
  { title: "Before", cell: (row) => asTyped(row.before), numeric: true },
  { title: "After", cell: (row) => asTyped(row.after), numeric: true },
  { title: "Change", cell: (row) => change(row.before, row.after), numeric: true },
];

/** @param {Row} pair */
function changeOf({ before, after }) {
  if (!before || !after) return before ? "gone" : "new";
  if (before.unit !== after.unit) return "another unit";
  if (!differ({ before, after })) return "no change";
  const [was, is] = [valueOf(before.value), valueOf(after.value)];
  return after.isChance ? (is > was ? "higher" : "lower") : Number.isFinite(was + is) && change(was, is);
}

/** The range goes under the figure, so that both runs fit on a phone. @param {import("./differences.js").Entry} [entry] */
function entryCell(entry) {
  const [figure, range] = entryInWords(entry).split(/ (?=\([^()]*\)$)/);
  return html`${figure} ${entry?.unit}${range && html` <small class="under wraps">${range}</small>`}`;
}

/** @param {Row} before @param {Row} after Runs. @returns {Column[]} */
const figureColumns = (before, after) => [
  { title: "What", cell: ({ label }) => label, wraps: true },
  { title: `Run ${before.id}`, cell: (row) => entryCell(row.before), numeric: true },
  { title: `Run ${after.id}`, cell: (row) => entryCell(row.after), numeric: true },
  { title: "Change", cell: (row) => html`<b>${changeOf(row)}</b>`, numeric: true },
];

/** @param {{title: string, rows: Row[] | null, columns: Column[], total?: number, children?: import("../base/html.js").Children}} props */
function Part({ title, rows, columns, total = 0, children }) {
  return html`<section class="card stack">
    <h2>${title}</h2>
    ${rows?.length
      ? html`<${Table} label=${title} columns=${columns} rows=${rows} most=${15} />`
      : html`<p class="muted">${rows ? "No change." : "Only the assessment's own agency may see this."}</p>`}
    ${rows && total > rows.length && html`<small>These are the first ${rows.length} of ${total}.</small>`}
    ${children}
  </section>`;
}

/** The serious warnings that one run has and the other has not. @param {Row} run @param {Row} other */
function warningsOnlyIn(run, other) {
  const others = warningsOf(other).filter(isSerious);
  return warningsOf(run).filter((warning) => isSerious(warning) && !others.some(({ code, step }) => code === warning.code && step === warning.step))
    .map((warning) => ({ ...warning, place: `Only in run ${run.id}${warning.place ? `, ${warning.place}` : ""}` }));
}

/** @param {string} from @param {string} to */
async function loadComparison(from, to) {
  const [changes, before, after] = await Promise.all([get(escaped`/runs/${to}/changes?since=${from}`), loadRun(from), loadRun(to)]);
  const [was, is] = [await stepEntries(before), await stepEntries(after)];
  return {
    changes,
    before,
    after,
    main: paired(mainEntries(before), mainEntries(after)),
    single: paired(was.single, is.single).filter(differ),
    tabled: paired(was.tabled, is.tabled).filter(differ),
  };
}

/** @param {Row} comparison */
function drawComparison({ changes: { version, files, cited, definition, totals }, before, after, main, single, tabled }) {
  const columns = figureColumns(before, after);
  const citations = (/** @type {Row[] | null} */ runs) => runs?.map(({ run, assessment }) => `run ${run} of ${assessment}`).join(", ") || "none";
  return html`${main.length > 0 && html`<${Part} title="The main figures" rows=${main} columns=${columns} />`}
    <${Warnings} warnings=${[...warningsOnlyIn(after, before), ...warningsOnlyIn(before, after)]} />
    ${version.before !== version.after && html`<p class="notice">Fyke's version went from ${version.before} to ${version.after}.</p>`}
    ${cited && citations(cited.before) !== citations(cited.after) && html`<p class="notice">The runs that it cites went from ${citations(cited.before)} to ${citations(cited.after)}.</p>`}
    <${Part} title="Files" rows=${files} columns=${FILE_COLUMNS} />
    <${Part} title="Definition" rows=${definition} columns=${DEFINITION_COLUMNS} total=${totals.definition} />
    <${Part} title="Each step's figures" rows=${single} columns=${columns}>
      ${tabled.length > 0 &&
      html`<details>
        <summary>${counted(tabled.length, "change")} in the steps' tables</summary>
        <${Table} label="Changes in the steps' tables" columns=${columns} rows=${tabled} most=${50} />
      </details>`}
      <small>Differences too small to show in these digits are left out.</small>
    <//>`;
}

/** @param {{name: string, runs: Row[], query: URLSearchParams}} props The runs that succeeded, newest first. */
function Comparison({ name, runs, query }) {
  const to = query.get("to") ?? String(runs[0].id);
  const earlier = runs.filter(({ id }) => id < Number(to));
  const adopted = query.has("to") ? undefined : earlier.find((run) => run.adopted);
  const from = query.get("from") ?? String((adopted ?? earlier[0] ?? runs[0]).id);
  const comparison = useLoad(() => loadComparison(from, to), [from, to]);
  const options = runs.map((run) => [String(run.id), `Run ${run.id}, ${when(run.finished_at)}${run.adopted ? " (adopted)" : ""}`]);
  const choose = (/** @type {string} */ end) => (/** @type {string} */ id) => goTo(linkTo(["assessments", name, "changes"], { from, to, [end]: id }));
  return html`<div class="stack" aria-busy=${comparison.busy}>
    <div class="fields broad">
      <${Field} label="From" options=${options} value=${from} onChange=${choose("from")} />
      <${Field} label="To" options=${options} value=${to} onChange=${choose("to")} />
    </div>
    <${Loaded} load=${comparison} what="the changes">${drawComparison}<//>
  </div>`;
}

/** @param {import("./assessment.js").TabProps} props */
export function Changes({ assessment, query }) {
  /** @param {Row[]} all */
  function draw(all) {
    const runs = all.filter((run) => run.status === "succeeded");
    if (runs.length > 1) return html`<${Comparison} name=${assessment.name} runs=${runs} query=${query} />`;
    return html`<${Empty} title="Nothing to compare yet"><p>Once it has two results, this shows which files, settings and figures differ between them.</p><//>`;
  }
  return html`<${Loaded} load=${useRuns(assessment)} what="the runs">${draw}<//>`;
}
