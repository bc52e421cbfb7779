/** The rows of one kind of record, filtered, a page at a time. */
import { useState } from "preact/hooks";
import { inWords } from "../../plots/words.js";
import { escaped, fetchFile, get } from "../base/api.js";
import { saveFile } from "../base/download.js";
import { html } from "../base/html.js";
import { goTo, linkTo } from "../base/route.js";
import { columnName, shown, withUnit } from "../base/words.js";
import { useAction, useLoad } from "../base/work.js";
import { Field, Heading } from "../parts/controls.js";
import { Empty, Failure, Loaded } from "../parts/states.js";
import { Table } from "../parts/table.js";
import { valuesHeld } from "./holdings.js";

/** @import {Row} from "../../plots/words.js" */

const FILTERS = ["species", "waterbody", "year"];
const ROWS_ON_A_PAGE = 50;
const exact = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 7 });

/** A record is shown with more figures than an estimate. @param {any} value @param {string} name */
const cellOf = (value, name) => (typeof value === "number" && !/^(year|line)/.test(name) ? exact.format(value) : shown(value, name));

/** Each code with what its agency's list says that it means. @param {Row} fields @param {Row | null} names */
const withMeanings = (fields, names) =>
  Object.fromEntries(Object.entries(names ?? {}).map(([field, name]) => [field, fields[field] == null || fields[field] === name ? name : `${fields[field]} (${name})`]));

/** @param {{kind: Row, path: string}} props */
function Rows({ kind, path }) {
  const [cursors, setCursors] = useState(/** @type {string[]} */ ([]));
  const page = useLoad(() => get(`${path}${path.includes("?") ? "&" : "?"}limit=${ROWS_ON_A_PAGE}${cursors.length ? escaped`&cursor=${cursors[0]}` : ""}`), [cursors]);
  /** @param {Row} answer */
  function draw({ rows: records, next }) {
    if (!records.length) return html`<${Empty} title="No such records"><p>Loosen a filter, or import a file under <a href="#/data">Data</a>.</p><//>`;
    /** @type {Row[]} */
    const rows = records.map((/** @type {Row} */ { extra, names = {}, agency, file, line, ...fields }) =>
      ({ ...fields, ...withMeanings(fields, names), ...(fields.date && { year: null, month: null, day: null }), ...Object.fromEntries(Object.entries(extra ?? {}).map(([name, cell]) => [`“${name}”`, cell])), agency, file, line }));
    const columns = [...new Set(rows.flatMap(Object.keys))]
      .filter((name) => rows.some((row) => row[name] != null))
      .map((name) => {
        const field = kind.fields.find((/** @type {Row} */ known) => known.name === name);
        const title = withUnit(name.startsWith("“") ? name : columnName(name), field?.needs_unit && field.units[0].replace(/^ha$/, name === "density" ? "per ha" : "ha"));
        return { title, cell: (/** @type {Row} */ row) => cellOf(row[name], name), numeric: field?.type === "number" };
      });
    return html`<section class="card stack" aria-busy=${page.busy}>
      <${Table} label="Records" columns=${columns} rows=${rows} />
      <div class="actions">
        <button disabled=${!cursors.length} onClick=${() => setCursors(cursors.slice(1))}>Previous</button>
        <button disabled=${!next} onClick=${() => page.busy || setCursors([next, ...cursors])}>Next</button>
        <small>Page ${cursors.length + 1}</small>
      </div>
    </section>`;
  }
  return html`<${Loaded} load=${page} what="the rows">${draw}<//>`;
}

/** @param {{route: import("../base/route.js").Route, kinds: Row[], held: import("./holdings.js").Holdings}} props */
export function Browse({ route, kinds, held }) {
  const action = useAction();
  const kind = kinds.find(({ name }) => name === route.parts[1]);
  if (!kind) return html`<${Heading} title="There are no such records" lead=${html`See what is held under <a href="#/data">Data</a>.`} />`;
  const search = route.query.toString().replaceAll("+", "%20");
  const path = `/records/${kind.name}${search && `?${search}`}`;
  const ofKind = { ...held, holdings: held.holdings.filter((row) => row.kind === kind.name) };
  const filter = (/** @type {string} */ name) => (/** @type {string} */ value) =>
    goTo(linkTo(["data", kind.name], Object.fromEntries([...[...route.query].filter(([other]) => other !== name), ...(value ? [[name, value]] : [])])));
  const download = async () => saveFile(`${kind.name}.csv`, await fetchFile(path, "text/csv"));
  return html`<${Heading} title=${inWords(kind.name).replace("-", " ")} trail=${[["#/data", "Data"]]}>
      <button disabled=${action.busy} onClick=${() => action.start(download)}>Download CSV</button>
    <//>
    <${Failure} error=${action.error} title="Not downloaded" />
    <div class="fields">
      ${FILTERS.filter((name) => valuesHeld(ofKind, name).length).map((name) =>
        html`<${Field} label=${columnName(name)} options=${[["", "All"], ...valuesHeld(ofKind, name)]} value=${route.query.get(name) ?? ""} onChange=${filter(name)} />`)}
    </div>
    <${Rows} key=${path} kind=${kind} path=${path} />`;
}
