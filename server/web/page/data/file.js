/** One stored file: how it was read, its warnings, its rows and its versions. */
import { escaped, get, withQuery } from "../base/api.js";
import { html } from "../base/html.js";
import { counted, when } from "../base/words.js";
import { useLoad } from "../base/work.js";
import { Heading } from "../parts/controls.js";
import { Loaded, Warnings } from "../parts/states.js";
import { Table } from "../parts/table.js";
import { FileActions } from "./file_actions.js";
import { Confidential } from "./held.js";
import { kindName, linkToFile } from "./holdings.js";
import { adviceFor } from "./importer/advice.js";
import { optionInWords } from "./importer/options.js";
import { StoredRecords } from "./record_table.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @import {Holdings} from "./holdings.js"
 */

/** @type {import("../parts/table.js").Column[]} */
const VERSION_COLUMNS = [
  { title: "Imported", cell: (version) => when(version.imported_at) },
  { title: "Rows", cell: (version) => version.rows.toLocaleString("en-US"), numeric: true },
  { title: "Seen by", cell: (version) => (version.visibility === "shared" ? "Every agency" : "Its own agency") },
  { title: "In use", cell: (version) => (version.ended == null ? "Now" : `Until ${when(version.ended_at)}`) },
];

/** @param {{file: Row, kind?: Row, held: Holdings}} props */
function Contents({ file, kind, held }) {
  if (!file.live) return html`<p class="notice warn">It has been withdrawn, so new analyses do not see its rows.</p>`;
  if (kind) {
    const path = withQuery(`/records/${kind.name}`, { agency: file.agency, file: file.name });
    return html`<section class="card stack"><h2>Its records</h2><${StoredRecords} key=${path} kind=${kind} path=${path} limit=${20} without=${["agency", "file"]} /></section>`;
  }
  const parts = held.files.filter((part) => part.revision === file.revision);
  return html`<section class="card stack">
    <h2>Its files</h2>
    <ul>${parts.map((part) => html`<li><a href=${linkToFile(part)}>${kindName(part.kind)}: ${part.name}</a>, ${counted(part.rows, "record")}</li>`)}</ul>
  </section>`;
}

/** @param {{route: import("../base/route.js").Route, kind?: Row, held: Holdings, onChanged: () => void}} props A bundle has no `kind`. */
export function StoredFile({ route: { parts, query }, kind, held, onChanged }) {
  const load = useLoad(() => get(withQuery(escaped`/records/${parts[1]}/${parts[2]}`, { agency: query.get("agency") })), [query.get("agency"), held.revision]);
  /** @param {Row} file */
  function draw(file) {
    const { reword } = adviceFor({ choices: {}, columns: file.columns ?? [], add() {}, remove() {} });
    const lead = html`${kindName(file.kind)} from ${file.agency}: ${counted(file.rows, "record")}, imported ${when(file.imported_at)} <${Confidential} file=${file} />`;
    return html`<${Heading} title=${file.name} lead=${lead} trail=${[["#/data", "Data"]]}><${FileActions} file=${file} bundles=${held.bundles} onChanged=${onChanged} /><//>
      ${file.warnings?.length > 0 && html`<h2>What Fyke said when it was imported</h2><${Warnings} warnings=${file.warnings} reword=${reword} />`}
      <${Contents} file=${file} kind=${kind} held=${held} />
      <div class="side-by-side">
        ${file.options &&
        html`<section class="card stack">
          <h2>Options that it was read with</h2>
          ${file.options.length ? html`<ul>${file.options.map((/** @type {any} */ option) => html`<li>${optionInWords(option)}</li>`)}</ul>` : html`<p class="muted">None.</p>`}
          <p class="small muted">To correct it, import a file under the same name. These options are then offered again.</p>
        </section>`}
        <section class="card stack"><h2>Versions</h2><${Table} label="Versions" columns=${VERSION_COLUMNS} rows=${[...file.history].reverse()} most=${10} /></section>
      </div>`;
  }
  return html`<${Loaded} load=${load} what="the file">${draw}<//>`;
}
