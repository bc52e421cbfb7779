/** The rows of one kind of record, filtered. */
import { fetchFile, withQuery } from "../base/api.js";
import { saveCsv } from "../base/download.js";
import { html } from "../base/html.js";
import { goTo, linkTo } from "../base/route.js";
import { columnName } from "../base/words.js";
import { useAction } from "../base/work.js";
import { Field, Heading } from "../parts/controls.js";
import { Failure } from "../parts/states.js";
import { kindName, valuesHeld } from "./holdings.js";
import { StoredRecords } from "./record_table.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @import {Route} from "../base/route.js"
 */

/** Lists of what is held, whose choices are kept in the address. @param {{route: Route, holdings: Row[], fields: string[]}} props */
export function Filters({ route, holdings, fields }) {
  const filter = (/** @type {string} */ name) => (/** @type {string} */ value) =>
    goTo(linkTo(route.parts, Object.fromEntries([...[...route.query].filter(([other]) => other !== name), ...(value ? [[name, value]] : [])])));
  return html`<div class="fields">
    ${fields.filter((name) => valuesHeld({ holdings }, name).length).map((name) =>
      html`<${Field} label=${columnName(name)} options=${[["", "All"], ...valuesHeld({ holdings }, name)]} value=${route.query.get(name) ?? ""} onChange=${filter(name)} />`)}
  </div>`;
}

/** @param {{route: Route, kind: Row, held: import("./holdings.js").Holdings}} props */
export function Browse({ route, kind, held }) {
  const action = useAction();
  const search = route.query.toString().replaceAll("+", "%20");
  const path = `/records/${kind.name}${search && `?${search}`}`;
  const download = async () => saveCsv(kind.name, await fetchFile(withQuery(path, { origins: true }), "text/csv"));
  return html`<${Heading} title=${kindName(kind.name)} trail=${[["#/data", "Data"]]}>
      <button disabled=${action.busy} onClick=${() => action.start(download)}>Download CSV</button>
    <//>
    <${Failure} error=${action.error} title="Not downloaded" />
    <${Filters} route=${route} holdings=${held.holdings.filter((row) => row.kind === kind.name)} fields=${["species", "waterbody", "year", "agency"]} />
    <section class="card"><${StoredRecords} key=${path} kind=${kind} path=${path} /></section>`;
}
