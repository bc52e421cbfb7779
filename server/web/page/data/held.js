/** What the store holds: by species, and file by file. */
import { spansOf } from "../../plots/words.js";
import { useCaller } from "../base/caller.js";
import { html } from "../base/html.js";
import { useKept } from "../base/kept.js";
import { linkTo } from "../base/route.js";
import { when } from "../base/words.js";
import { Field } from "../parts/controls.js";
import { Empty } from "../parts/states.js";
import { Table } from "../parts/table.js";
import { FileActions } from "./file_actions.js";
import { grouped, kindName, linkToFile } from "./holdings.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @import {Column} from "../parts/table.js"
 */

/** @param {Row} row */
const linkToRows = ({ kind, waterbody, species }) => linkTo(["data", kind], { ...(species != null && { species }), ...(waterbody != null && { waterbody }) });

/** @param {Row} group @param {string} field */
const valuesIn = ({ members }, field) => [...new Set(/** @type {Row[]} */ (members).map((member) => member[field]))];

/** @type {Column[]} */
const HOLDING_COLUMNS = [
  { title: "Records", cell: (row) => html`<a href=${linkToRows(row)}>${kindName(row.kind)}</a>` },
  { title: "Species", cell: (row) => row.species ?? "–", wraps: true },
  { title: "Waterbody", cell: (row) => row.waterbody ?? "–", wraps: true },
  { title: "Agencies", cell: (row) => valuesIn(row, "agency").join(", "), wraps: true },
  { title: "Years", cell: (row) => spansOf(valuesIn(row, "year")).replace(/^(\d+).*, .*\b(\d+)$/, "$1 to $2, with gaps") || "–" },
  { title: "Rows", cell: (row) => row.members.reduce((/** @type {number} */ sum, /** @type {Row} */ { rows }) => sum + rows, 0).toLocaleString("en-US"), numeric: true },
];

/** @param {{file: Row}} props */
export const Confidential = ({ file }) => file.visibility === "agency" && html`<span class="badge">Confidential</span>`;

/** @param {string} text */
const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** The rows that have every word that is sought. @param {Row[]} rows @param {string[]} fields @param {string} sought */
function matching(rows, fields, sought) {
  const words = folded(sought).split(/\s+/).filter(Boolean);
  if (!words.length) return rows;
  return rows.filter((row) => {
    const text = folded([kindName(row.kind), ...fields.map((field) => row[field])].join(" "));
    return words.every((word) => text.includes(word));
  });
}

/** @param {{title: string, columns: Column[], rows: Row[]}} props */
const Listing = ({ title, columns, rows }) =>
  html`<section class="card stack">
    <h2>${title}</h2>
    ${rows.length ? html`<${Table} label=${title} columns=${columns} rows=${rows} most=${25} />` : html`<p class="muted" role="status">Nothing matches.</p>`}
  </section>`;

/** @param {{held: import("./holdings.js").Holdings, onChanged: () => void}} props */
export function Held({ held: { files, bundles, holdings }, onChanged }) {
  const caller = useCaller();
  const [sought, setSought] = useKept("data/search", "");
  if (!files.length) return html`<${Empty} title="No records yet"><p>Files that you and the other agencies import will be listed here.</p><//>`;
  /** @type {Column[]} */
  const fileColumns = [
    { title: "File", cell: (file) => html`<a href=${linkToFile(file)}>${file.name}</a> <${Confidential} file=${file} />`, wraps: true },
    { title: "Kind", cell: (file) => kindName(file.kind) },
    { title: "Agency", cell: (file) => file.agency, wraps: true },
    { title: "Rows", cell: (file) => file.rows.toLocaleString("en-US"), numeric: true },
    { title: "Imported", cell: (file) => when(file.imported_at) },
  ];
  if (files.some(({ agency }) => agency === caller.agency)) {
    fileColumns.push({ title: "Your own", cell: (file) => html`<${FileActions} key=${linkToFile(file)} ...${{ file, bundles, onChanged }} />` });
  }
  const stocks = grouped(matching(holdings, ["species", "waterbody", "agency", "year"], sought), ["kind", "waterbody", "species"]);
  return html`<${Field} label="Search" type="search" value=${sought} onChange=${setSought} placeholder="A species, lake, year, agency or file" />
    <${Listing} title="What is held" columns=${HOLDING_COLUMNS} rows=${stocks} />
    <${Listing} title="Files" columns=${fileColumns} rows=${matching([...bundles, ...files], ["name", "agency"], sought)} />`;
}
