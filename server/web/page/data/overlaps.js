/** Files that hold the same records, side by side, so that one can be withdrawn. */
import { useState } from "preact/hooks";
import { spansOf } from "../../plots/words.js";
import { get, withQuery } from "../base/api.js";
import { useCaller } from "../base/caller.js";
import { html } from "../base/html.js";
import { change, counted, when } from "../base/words.js";
import { useLoad } from "../base/work.js";
import { Field } from "../parts/controls.js";
import { Empty, Loaded, Warnings } from "../parts/states.js";
import { Table } from "../parts/table.js";
import { FileActions } from "./file_actions.js";
import { Confidential } from "./held.js";
import { grouped, kindName, linkToFile } from "./holdings.js";
import { cellOf, StoredRecords, titleOf } from "./record_table.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @typedef {{kinds: Row[], held: import("./holdings.js").Holdings, onChanged: () => void}} Props
 */

const COMPARED_BY = ["year", "species"];
const AMOUNTS = ["catch_weight", "catch", "count", "stocked", "rows"];

/** @param {Row} file @param {Row} [query] */
const rowsOf = ({ kind, agency, name }, query) => withQuery(`/records/${kind}`, { agency, file: name, ...query });

/** Each file's total for each year and species, which also shows what only one of them holds. @param {{kind: Row, files: Row[]}} props */
function Totals({ kind, files }) {
  // Dressed and round weights cannot always be added, so they are listed apart.
  const by = kind.name === "landings" ? [...COMPARED_BY, "form"] : COMPARED_BY;
  const load = useLoad(() => Promise.all(files.map((file) => get(rowsOf(file, { group_by: by.join(",") })))), []);
  /** @param {Row[]} answers */
  function draw(answers) {
    const totals = answers.flatMap(({ rows }, side) => rows.map((/** @type {Row} */ row) => ({ ...row, side })));
    const amount = AMOUNTS.find((name) => answers.every(({ rows }) => rows.some((/** @type {Row} */ row) => row[name] != null))) ?? "rows";
    const amountIn = (/** @type {Row} */ { members }, /** @type {number} */ side) => members.find((/** @type {Row} */ row) => row.side === side)?.[amount];
    const columns = [
      ...by.filter((name) => totals.some((row) => row[name] != null)).map((name) => ({ title: titleOf(kind, name), cell: (/** @type {Row} */ row) => cellOf(row[name], name) })),
      ...["Older", "Newer"].map((age, side) => ({ title: `${age}: ${titleOf(kind, amount)}`, cell: (/** @type {Row} */ row) => cellOf(amountIn(row, side), amount), numeric: true })),
      {
        title: "Difference",
        cell: (/** @type {Row} */ row) => (row.members.length > 1 ? change(amountIn(row, 0), amountIn(row, 1)) : `only in the ${row.members[0].side ? "newer" : "older"}`),
        numeric: true,
      },
    ];
    return html`<${Table} label="Totals of the two files" columns=${columns} rows=${grouped(totals, by).sort((a, b) => a.year - b.year)} most=${15} />`;
  }
  return html`<${Loaded} load=${load} what="the totals">${draw}<//>`;
}

/** @param {{pair: Row} & Props} props */
function Pair({ pair, kinds, held, onChanged }) {
  const { agency } = useCaller();
  const kind = kinds.find(({ name }) => name === pair.kind);
  const years = pair.years.filter(Boolean).map(String);
  const [year, setYear] = useState(years.at(-1));
  /** @type {Row[]} */
  const files = pair.files.map((/** @type {Row} */ named) => held.files.find((file) => file.kind === pair.kind && file.agency === named.agency && file.name === named.name));
  const side = (/** @type {Row} */ file, /** @type {number} */ i) =>
    html`<div class="stack">
      <div>
        <h3>${i ? "Newer" : "Older"}: <a href=${linkToFile(file)}>${file.name}</a> <${Confidential} file=${file} /></h3>
        <p class="small muted">${file.agency} · ${counted(file.rows, "record")} · ${when(file.imported_at)}</p>
        ${file.agency === agency ? html`<${FileActions} file=${file} bundles=${held.bundles} onChanged=${onChanged} />` : html`<p class="small">Only ${file.agency} can withdraw it.</p>`}
      </div>
      <${StoredRecords} key=${year} label="Records of ${file.name}" kind=${kind} path=${rowsOf(file, { year })} limit=${10} without=${["agency", "file"]} />
    </div>`;
  return html`<section class="card stack">
    <h2>${kindName(pair.kind)}${years.length > 0 && ` of ${spansOf(pair.years)}`}, counted twice</h2>
    <p class="notice bad">${pair.message} Withdraw one of the two. If each holds something that the other lacks, import one again under its name, and leave out the rows that both have.</p>
    <${Totals} kind=${kind} files=${files} />
    ${years.length > 1 && html`<div class="fields"><${Field} label="Rows of the year" options=${years} value=${year} onChange=${setYear} /></div>`}
    <div class="side-by-side">${files.map(side)}</div>
  </section>`;
}

/** @param {Props} props */
export function Overlaps(props) {
  const { revision } = props.held;
  const load = useLoad(() => get(withQuery("/overlaps", { revision })), [revision]);
  const [chosen, choose] = useState("");
  /** @param {Row} answer */
  function draw({ overlaps, warnings }) {
    const pair = overlaps.find((/** @type {Row} */ { message }) => message === chosen) ?? overlaps[0];
    return html`<${Warnings} warnings=${warnings} />
      ${overlaps.length > 1 &&
      html`<${Field} label="${overlaps.length} pairs of files overlap" options=${overlaps.map((/** @type {Row} */ { message }) => message)} value=${pair.message} onChange=${choose} />`}
      ${pair
        ? html`<${Pair} key=${pair.message} pair=${pair} ...${props} />`
        : html`<${Empty} title="No files overlap"><p>Among the files that you may see, Fyke finds no two that hold the same records.</p><//>`}`;
  }
  return html`<${Loaded} load=${load.busy ? { reload: load.reload } : load} what="the overlaps">${draw}<//>`;
}
