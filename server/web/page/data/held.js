/** What the store holds: by species, and file by file. */
import { useState } from "preact/hooks";
import { call, escaped, fetchFile } from "../base/api.js";
import { useCaller } from "../base/caller.js";
import { saveFile } from "../base/download.js";
import { html } from "../base/html.js";
import { linkTo } from "../base/route.js";
import { when } from "../base/words.js";
import { useAction } from "../base/work.js";
import { Dialog } from "../parts/controls.js";
import { Empty, Failure } from "../parts/states.js";
import { Table } from "../parts/table.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @import {Column} from "../parts/table.js"
 */

/** One row for each kind, waterbody and species, with its years. @param {Row[]} holdings */
function overYears(holdings) {
  /** @type {Map<string, Row>} */
  const rows = new Map();
  for (const { kind, waterbody, species, year, rows: count } of holdings) {
    const key = JSON.stringify([kind, waterbody, species]);
    const row = rows.get(key) ?? { kind, waterbody, species, years: [], rows: 0 };
    if (year != null) row.years.push(year);
    row.rows += count;
    rows.set(key, row);
  }
  return [...rows.values()];
}

/** @param {number[]} years */
const spanOf = (years) => (years.length ? [...new Set([Math.min(...years), Math.max(...years)])].join(" to ") : "–");

/** @param {Row} row */
const linkToRows = ({ kind, waterbody, species }) => linkTo(["data", kind], { ...(species != null && { species }), ...(waterbody != null && { waterbody }) });

/** @type {Column[]} */
const HOLDING_COLUMNS = [
  { title: "Records", cell: (row) => html`<a href=${linkToRows(row)}>${row.kind}</a>` },
  { title: "Species", cell: (row) => row.species ?? "–", wraps: true },
  { title: "Waterbody", cell: (row) => row.waterbody ?? "–" },
  { title: "Years", cell: (row) => spanOf(row.years) },
  { title: "Rows", cell: (row) => row.rows.toLocaleString("en-US"), numeric: true },
];

/** What an agency may do to a file of its own. @type {Row[]} */
const CHANGES = [
  { name: "Withdraw", verb: "DELETE", route: "", failure: "Not withdrawn", effect: "New analyses will no longer see its rows. Earlier runs keep them." },
  {
    name: "Conceal", verb: "POST", route: "/conceal", failure: "Not concealed",
    effect: "Other agencies will no longer see any version of it, or the runs that rest on it, their own included. You keep both. This cannot be undone.",
  },
];

/** @param {{file: Row, change: Row, onChanged: () => void, onClose: () => void}} props */
function ChangeDialog({ file, change, onChanged, onClose }) {
  const action = useAction();
  const send = () => call(change.verb, escaped`/records/${file.kind}/${file.name}` + change.route).then(onChanged).then(onClose);
  return html`<${Dialog} title="${change.name} ${file.name}?" onClose=${onClose}>
    <div class="stack">
      <p>${change.effect}</p>
      <${Failure} error=${action.error} title=${change.failure} />
      <div class="actions"><button onClick=${onClose}>Cancel</button><button class="primary" onClick=${() => action.start(send)}>${change.name}</button></div>
    </div>
  <//>`;
}

/** @param {{held: import("./holdings.js").Holdings, onChanged: () => void}} props */
export function Held({ held, onChanged }) {
  const caller = useCaller();
  const [asked, setAsked] = useState(/** @type {Row | null} */ (null));
  const action = useAction();
  if (!held.files.length) return html`<${Empty} title="No records yet"><p>Files that you and the other agencies import will be listed here.</p><//>`;
  const download = (/** @type {Row} */ { kind, name }) => action.start(async () => saveFile(name, await fetchFile(escaped`/records/${kind}/${name}/original`)));
  /** @type {Column[]} */
  const fileColumns = [
    { title: "File", cell: (file) => html`${file.name} ${file.visibility === "agency" && html`<span class="badge">Confidential</span>`}` },
    { title: "Kind", cell: (file) => file.kind },
    { title: "Agency", cell: (file) => file.agency },
    { title: "Rows", cell: (file) => file.rows.toLocaleString("en-US"), numeric: true },
    { title: "Imported", cell: (file) => when(file.imported_at) },
  ];
  const actions = (/** @type {Row} */ file) => html`<button class="link" onClick=${() => download(file)}>Download</button>
    ${caller.may_write && CHANGES.map((change) => html` · <button class="link" onClick=${() => setAsked({ file, change })}>${change.name}</button>`)}`;
  if (held.files.some(({ agency }) => agency === caller.agency)) fileColumns.push({ title: "Your own", cell: (file) => file.agency === caller.agency && actions(file) });
  return html`<section class="card stack"><h2>What is held</h2><${Table} label="What is held" columns=${HOLDING_COLUMNS} rows=${overYears(held.holdings)} most=${25} /></section>
    <section class="card stack">
      <h2>Files</h2>
      <${Failure} error=${action.error} title="Not downloaded" />
      <${Table} label="Files" columns=${fileColumns} rows=${held.files} most=${25} />
    </section>
    ${asked && html`<${ChangeDialog} ...${asked} onChanged=${onChanged} onClose=${() => setAsked(null)} />`}`;
}
