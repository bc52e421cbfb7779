/** Which agency has sent what for which years. */
import { drawCoverage } from "../../plots/index.js";
import { spansOf } from "../../plots/words.js";
import { html } from "../base/html.js";
import { linkTo } from "../base/route.js";
import { Plots } from "../parts/plots.js";
import { Empty } from "../parts/states.js";
import { Table } from "../parts/table.js";
import { Filters } from "./browse.js";
import { grouped, kindName } from "./holdings.js";

/** @import {Row} from "../../plots/words.js" */

const FILTERS = ["waterbody", "species"];

/** An agency lacks a year if it had begun by then, and it or another agency has sent that kind for that year or a later one. @param {Row[]} holdings Of one kind. */
function sendersOf(holdings) {
  const latest = holdings.reduce((last, { year }) => Math.max(last, year), 0);
  return grouped(holdings, ["kind", "agency"]).map(({ kind, agency, members }) => {
    const sent = grouped(members, ["year"]).map(({ year, members: parts }) => ({ year, rows: parts.reduce((/** @type {number} */ sum, /** @type {Row} */ { rows }) => sum + rows, 0) }));
    const years = sent.map(({ year }) => year);
    const missing = Array.from({ length: latest - Math.min(...years) }, (_, i) => latest - i).filter((year) => !years.includes(year));
    return { kind, name: agency, sent, missing };
  }).sort((a, b) => a.name.localeCompare(b.name));
}

/** @param {{route: import("../base/route.js").Route, held: import("./holdings.js").Holdings}} props */
export function Senders({ route, held }) {
  const chosen = FILTERS.flatMap((name) => (route.query.has(name) ? [[name, route.query.get(name)]] : []));
  const dated = held.holdings.filter((row) => row.year != null && chosen.every(([name, value]) => row[name ?? ""] === value));
  const kinds = grouped(dated, ["kind"]).map(({ kind, members }) => ({ title: kindName(kind), senders: sendersOf(members) }));
  /** @type {import("../parts/table.js").Column[]} */
  const columns = [
    { title: "Records", cell: ({ kind, name }) => html`<a href=${linkTo(["data", kind], { ...Object.fromEntries(chosen), agency: name })}>${kindName(kind)}</a>` },
    { title: "Agency", cell: ({ name }) => name, wraps: true },
    { title: "Sent", cell: ({ sent }) => spansOf(sent.map((/** @type {Row} */ { year }) => year)), wraps: true },
    { title: "Not sent", cell: ({ missing }) => (missing.length ? html`<b class="fault">${spansOf(missing)}</b>` : "–"), wraps: true },
  ];
  return html`<${Filters} route=${route} holdings=${held.holdings} fields=${FILTERS} />
    ${kinds.length
      ? html`<section class="card stack coverage">
          <${Plots} draw=${(/** @type {{width?: number}} */ size) => drawCoverage(kinds, size)} of=${JSON.stringify([chosen, held.revision])} />
          <${Table} label="Years sent" columns=${columns} rows=${kinds.flatMap(({ senders }) => senders)} />
          <small>Other agencies' confidential files are not counted here.</small>
        </section>`
      : html`<${Empty} title="No records with a year"><p>Loosen a filter, or import a file.</p><//>`}`;
}
