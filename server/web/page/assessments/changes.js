/** Why the number moved between two runs: files, definition and results. */
import { inWords } from "../../plots/words.js";
import { escaped, get } from "../base/api.js";
import { html } from "../base/html.js";
import { goTo, linkTo } from "../base/route.js";
import { change, partsOf, placeOf, shown, when } from "../base/words.js";
import { useLoad } from "../base/work.js";
import { Field } from "../parts/controls.js";
import { Figure } from "../parts/figure.js";
import { Empty, Loaded } from "../parts/states.js";
import { Table } from "../parts/table.js";
import { useRuns } from "./history.js";
import { alike } from "./status.js";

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

/** @param {"before" | "after"} side @returns {(row: Row) => string} */
const sideOf = (side) => (row) => shown(row[side], partsOf(row.pointer).pop()).replace(/^(.{60}).+/s, "$1…");

/** @type {Column[]} */
const DIFFERENCE_COLUMNS = [
  { title: "Where", cell: (row) => placeOf(row.pointer), wraps: true },
  { title: "Before", cell: sideOf("before"), numeric: true },
  { title: "After", cell: sideOf("after"), numeric: true },
  { title: "Change", cell: (row) => change(row.before, row.after), numeric: true },
];

/** @param {{title: string, rows: Row[] | null, columns: Column[], total?: number}} props */
function Part({ title, rows, columns, total = 0 }) {
  return html`<section class="card stack">
    <h2>${title}</h2>
    ${rows?.length
      ? html`<${Table} label=${title} columns=${columns} rows=${rows} most=${15} />`
      : html`<p class="muted">${rows ? "No change." : "Only the assessment's own agency may see this."}</p>`}
    ${rows && total > rows.length && html`<small>These are the first ${rows.length} of ${total}.</small>`}
  </section>`;
}

/** @param {Row} changes */
function drawChanges({ run, since, headline: { before, after }, version, files, definition, results, totals }) {
  const isInTable = (/** @type {Row} */ { pointer }) => Number(/\/\d+\//.test(pointer));
  const mainFirst = [...results].sort((a, b) => isInTable(a) - isInTable(b));
  return html`<section class="card figures">
      ${before && html`<${Figure} ...${before} label="${before.label}, run ${since}" />`}
      ${after && html`<${Figure} ...${after} label="${after.label}, run ${run}" />`}
      ${alike(before, after) && html`<${Figure} label="Change" value=${change(before.value, after.value)} />`}
      ${version.before !== version.after && html`<${Figure} label="Fyke's version" value="${version.before} → ${version.after}" />`}
    </section>
    <${Part} title="Files" rows=${files} columns=${FILE_COLUMNS} />
    <${Part} title="Definition" rows=${definition} columns=${DIFFERENCE_COLUMNS} total=${totals.definition} />
    <${Part} title="Results" rows=${mainFirst} columns=${DIFFERENCE_COLUMNS} total=${totals.results} />`;
}

/** @param {{name: string, runs: Row[], query: URLSearchParams}} props The runs that succeeded, newest first. */
function Comparison({ name, runs, query }) {
  const to = query.get("to") ?? String(runs[0].id);
  const from = query.get("from") ?? String((runs.find(({ id }) => id < Number(to)) ?? runs[0]).id);
  const changes = useLoad(() => get(escaped`/runs/${to}/changes?since=${from}`), [from, to]);
  const options = runs.map((run) => [String(run.id), `Run ${run.id}, ${when(run.finished_at)}${run.adopted ? " (adopted)" : ""}`]);
  const choose = (/** @type {string} */ end) => (/** @type {string} */ id) => goTo(linkTo(["assessments", name, "changes"], { from, to, [end]: id }));
  return html`<div class="stack" aria-busy=${changes.busy}>
    <div class="fields broad">
      <${Field} label="From" options=${options} value=${from} onChange=${choose("from")} />
      <${Field} label="To" options=${options} value=${to} onChange=${choose("to")} />
    </div>
    <${Loaded} load=${changes} what="the changes">${drawChanges}<//>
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
