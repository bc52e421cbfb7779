/** An analysis that has run: its estimates, warnings, plots and tables, and what can be done with it. */
import { useRef, useState } from "preact/hooks";
import { drawPlots } from "../../plots/index.js";
import { listed } from "../../plots/words.js";
import { saveJson } from "../base/download.js";
import { html } from "../base/html.js";
import { counted } from "../base/words.js";
import { Switch } from "../parts/controls.js";
import { Plots } from "../parts/plots.js";
import { Warnings } from "../parts/states.js";
import { MainFigures } from "./result.js";
import { ResultTables } from "./result_tables.js";
import { SaveStepDialog } from "./save_step.js";
import { CodeDialog, LinkDialog } from "./share.js";

/** @import {Row} from "../../plots/words.js" */

/** @type {Record<string, typeof CodeDialog>} */
const DIALOGS = { "Save as a step": SaveStepDialog, "Copy as code": CodeDialog, Link: LinkDialog };

/** The groups' warnings and refusals, each said once, with the groups that it is about. @param {Row[]} groups */
function groupWarnings(groups) {
  /** @type {Map<string, {message: string, severity: string, keys: string[]}>} */
  const kinds = new Map();
  for (const { key, warnings = [], error } of groups) {
    const fault = error?.errors?.[0] ?? error;
    for (const { code, message, severity } of fault ? [{ code: fault.detail, message: `No estimate. ${fault.detail}` }] : warnings) {
      const kind = kinds.get(`${code} ${severity}`) ?? { message, severity, keys: /** @type {string[]} */ ([]) };
      kind.keys.push(Object.values(key).join(" "));
      kinds.set(`${code} ${severity}`, kind);
    }
  }
  return [...kinds.values()].map(({ message, severity, keys: [first, ...others] }) =>
    ({ place: first, severity, message: others.length ? `${message} Likewise ${listed(others)}.` : message }));
}

/** @param {{method: Row, request: Row, answer: Row, onAge: (field: string, age: number) => void}} props */
export function Answer({ method, request, answer, onAge }) {
  const [dialog, setDialog] = useState("");
  const [end, setEnd] = useState("min_age");
  // A plot outlives the drawing of the page that made it.
  const choose = useRef((/** @type {number} */ age) => onAge(end, age));
  choose.current = (age) => onAge(end, age);
  const { endpoint, result_schema: schema } = method;
  const choosesAges = endpoint === "catchcurve" && answer.result?.ages;
  const { records, files, revision } = answer.provenance;
  const draw = (/** @type {{width?: number}} */ size) => drawPlots(`/${endpoint}`, request, answer, { ...size, onAge: (age) => choose.current(age) });

  return html`${answer.result && html`<${MainFigures} answer=${answer} schema=${schema} confidence=${request.confidence} />`}
    <${Warnings} warnings=${[...(answer.warnings ?? []), ...groupWarnings(answer.groups ?? [])]} />
    ${choosesAges &&
    html`<div class="actions small">
      A click on the plot sets the <${Switch} label="A click on the plot sets the" value=${end} onChange=${setEnd}
        options=${[["min_age", "First age"], ["max_age", "Last age"]]} />
    </div>`}
    <${Plots} draw=${draw} of=${answer} />
    ${answer.result?.grid?.length === 0 && html`<small>For yield isopleths, fill in “Min lengths” or “Entry ages”.</small>`}
    <${ResultTables} answer=${answer} schema=${schema} open=${Boolean(answer.groups) || method.name === "rates"} />
    ${files && html`<small>From ${counted(records, "record")} in ${counted(files.length, "file")}, at revision ${revision} of the store.</small>`}
    <div class="actions">
      ${Object.keys(DIALOGS).map((name) => html`<button onClick=${() => setDialog(name)}>${name}</button>`)}
      <button onClick=${() => saveJson(method.name, answer)}>Download JSON</button>
    </div>
    ${dialog && html`<${DIALOGS[dialog]} endpoint=${endpoint} request=${request} onClose=${() => setDialog("")} />`}`;
}
