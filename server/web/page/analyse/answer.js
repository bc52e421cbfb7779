/** An analysis that has run: its estimates, warnings, plots and tables. */
import { useRef, useState } from "preact/hooks";
import { drawPlots } from "../../plots/index.js";
import { listed, spansOf } from "../../plots/words.js";
import { saveJson } from "../base/download.js";
import { html } from "../base/html.js";
import { counted } from "../base/words.js";
import { Switch } from "../parts/controls.js";
import { Plots } from "../parts/plots.js";
import { isSerious, Warnings } from "../parts/states.js";
import { MainFigures } from "./result.js";
import { remarksOn, ResultTables } from "./result_tables.js";

/** @import {Row} from "../../plots/words.js" */

/** Groups share a line only if their warnings are the same, figures and all. Notes stay in the table. @param {Row[]} groups @param {string} severity To list them under. */
function seriousAmong(groups, severity) {
  /** @type {Map<string, string[]>} */
  const keys = new Map();
  for (const group of groups) {
    for (const { message } of remarksOn(group).filter(isSerious)) keys.set(message, [...(keys.get(message) ?? []), Object.values(group.key).join(" ")]);
  }
  return [...keys].map(([message, names]) => ({ place: listed(names), severity, message }));
}

/** Which records "latest", or a filter left blank, turned out to mean. @param {{provenance: Row}} props */
function Used({ provenance: { used, records, files, revision } }) {
  if (!files) return null;
  const facts = [["Year", spansOf(used?.years ?? [])], ...[["Waterbody", "waterbodies"], ["Survey", "surveys"], ["Species", "species"], ["Agency", "agencies"]]
    .map(([label, field]) => [label, listed(used?.[field] ?? [])])];
  return html`<p class="small used">
    ${facts.filter(([, text]) => text).map(([label, text]) => html`${label}: <b>${text}</b>. `)}
    <span class="muted">From ${counted(records, "record")} in ${counted(files.length, "file")}, at revision ${revision} of the store.</span>
  </p>`;
}

/**
 * `children` are more things to do with it.
 * @param {{method: Row, request: Row, answer: Row, onAge: (field: string, age: number) => void, onIsopleths: () => void, children: import("../base/html.js").Children}} props
 */
export function Answer({ method, request, answer, onAge, onIsopleths, children }) {
  const [end, setEnd] = useState("min_age");
  // A plot outlives the drawing of the page that made it.
  const choose = useRef((/** @type {number} */ age) => onAge(end, age));
  choose.current = (age) => onAge(end, age);
  const { endpoint, result_schema: schema } = method;
  /** @type {Row[]} */
  const groups = answer.groups ?? [];
  const choosesAges = endpoint === "catchcurve" && answer.result?.ages;
  const draw = (/** @type {{width?: number}} */ size) => drawPlots(`/${endpoint}`, request, answer, { ...size, onAge: (age) => choose.current(age) });
  // A download is of the records that this answer used, even if a file has been imported since.
  const body = request.records ? { ...request, records: { ...request.records, revision: answer.provenance.revision } } : request;
  const source = { name: method.name, path: `/${endpoint}`, body };

  return html`${answer.result && html`<${MainFigures} answer=${answer} schema=${schema} confidence=${request.confidence} />`}
    <${Warnings} warnings=${[...(answer.warnings ?? []), ...seriousAmong(groups.filter((group) => group.result), "serious"), ...seriousAmong(groups.filter((group) => group.error), "note")]} />
    <${Used} provenance=${answer.provenance} />
    ${choosesAges &&
    html`<div class="actions small">
      A click on the plot sets the <${Switch} label="A click on the plot sets the" value=${end} onChange=${setEnd}
        options=${[["min_age", "First age"], ["max_age", "Last age"]]} />
    </div>`}
    <${Plots} draw=${draw} of=${answer} />
    ${endpoint === "ypr" && answer.result?.grid?.length === 0 && html`<button class="link" onClick=${onIsopleths}>Draw yield isopleths</button>`}
    <${ResultTables} answer=${answer} schema=${schema} open=${Boolean(answer.groups) || method.name === "rates"} source=${source} />
    <div class="actions">${children}<button onClick=${() => saveJson(method.name, answer)}>Download JSON</button></div>`;
}
