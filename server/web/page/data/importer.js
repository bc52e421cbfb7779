/** One file on its way in: checked by a dry run, corrected, then imported. */
import { useEffect, useState } from "preact/hooks";
import { inWords } from "../../plots/words.js";
import { escaped, Problem, upload } from "../base/api.js";
import { useCaller } from "../base/caller.js";
import { html } from "../base/html.js";
import { counted } from "../base/words.js";
import { useAction, useLoad } from "../base/work.js";
import { Field } from "../parts/controls.js";
import { Failure, faultsOf, Progress, Warnings } from "../parts/states.js";
import { Table } from "../parts/table.js";
import { Columns, Constants, Reading } from "./columns.js";
import { NO_CHOICES, queryOf } from "./options.js";

/** @import {Row} from "../../plots/words.js" */

/** Each check sends the whole file, so a larger one is checked again only on request. */
const MOST_BYTES_CHECKED_UNASKED = 10e6;
const PAUSE_IN_TYPING = 300;

/** @type {import("../parts/table.js").Column[]} */
const FAULT_COLUMNS = [
  { title: "Line", cell: (fault) => fault.line ?? "–", numeric: true },
  { title: "Column", cell: (fault) => fault.column ?? "–" },
  { title: "Fault", cell: (fault) => fault.detail, prose: true },
];

/** @param {{error: Error, retry: () => void}} props */
function Faults({ error, retry }) {
  const faults = faultsOf(error);
  if (!(error instanceof Problem) || !faults.length) return html`<${Failure} error=${error} title="The file could not be read" retry=${retry} />`;
  const total = error.body.faults ?? faults.length;
  return html`<div class="notice bad" role="alert">
    <strong>${counted(total, "fault")}${total > faults.length && `, of which these are the first ${faults.length}`}. Nothing was stored.</strong>
    <p>Correct the columns and options here, or mend the file and drop it again.</p>
    <${Table} label="Faults" columns=${FAULT_COLUMNS} rows=${faults} most=${10} />
  </div>`;
}

/** @param {{verb: string, sent: number}} props */
const Sending = ({ verb, sent }) => (sent < 1 ? html`<${Progress} label="Sending…" share=${sent} />` : html`<${Progress} label="${verb} the rows…" />`);

/** @param {{file: File, kind: Row, held: Row[], onImported: (answer: Row) => void}} props */
function Check({ file, kind, held, onImported }) {
  const { agency } = useCaller();
  const [name, setName] = useState(file.name);
  const replaced = held.find((old) => old.agency === agency && old.kind === kind.name && old.name === name.trim());
  const [choices, setChoices] = useState(NO_CHOICES);
  const address = `${escaped`/records/${kind.name}/${name.trim() || file.name}`}?${queryOf(choices)}`;
  const [checked, setChecked] = useState(address);
  const [sent, setSent] = useState(0);
  const [columns, setColumns] = useState(/** @type {Row[]} */ ([]));
  const send = (/** @type {string} */ path) => (setSent(0), upload(path, file, setSent));
  const check = useLoad(() => send(`${checked}${checked.endsWith("?") ? "" : "&"}dry_run=true`), [checked, file.lastModified, file.size]);
  const importing = useAction();
  const checksItself = file.size <= MOST_BYTES_CHECKED_UNASKED;

  useEffect(() => {
    const timer = setTimeout(() => checksItself && setChecked(address), PAUSE_IN_TYPING);
    return () => clearTimeout(timer);
  }, [address]);
  useEffect(() => {
    const found = check.value?.columns ?? (check.error instanceof Problem && check.error.body.columns);
    if (found) setColumns(found);
  }, [check.value, check.error]);

  const ready = checked === address && !check.busy && check.value;
  const error = check.error ?? (ready ? importing.error : undefined);
  // Unless the user chooses, the service does: a file that was confidential stays so when it is replaced.
  const visibility = choices.other.visibility ?? check.value?.options.at(-1).value ?? replaced?.visibility ?? "shared";
  const controls = { kind, columns, choices, onChange: setChoices };
  return html`<div class="import">
    <div class="stack">
      ${columns.length > 0 && html`<${Columns} ...${controls} /><${Constants} ...${controls} />`}
      <${Reading} choices=${choices} faults=${faultsOf(error)} onChange=${setChoices} />
    </div>
    <div class="stack verdict">
      ${error && html`<${Faults} error=${error} retry=${check.reload} />`}
      ${(check.busy || importing.busy) && html`<${Sending} verb=${importing.busy ? "Storing" : "Checking"} sent=${sent} />`}
      ${ready && !importing.busy && !error &&
      html`<div class="notice good" role="status">
          <strong>No faults.</strong> ${counted(ready.rows, "row")} can be stored${ready.skipped > 0 && `, and ${ready.skipped} will be left out`}.
        </div>
        <${Warnings} warnings=${ready.warnings} />`}
      <div class="fields">
        <${Field} label="Store it as" value=${name} onChange=${setName} help=${replaced ? "This replaces your earlier file of that name." : ""} />
        <${Field} label="Who may see it" value=${visibility} options=${[["shared", "Every agency"], ["agency", `Only ${agency}`]]}
          onChange=${(/** @type {string} */ chosen) => setChoices({ ...choices, other: { ...choices.other, visibility: chosen } })} />
      </div>
      <div class="actions">
        <button class="primary" disabled=${!ready || importing.busy} onClick=${() => importing.start(() => send(address).then(onImported))}>
          ${replaced ? "Import and replace" : "Import"}
        </button>
        ${!checksItself && checked !== address && html`<button onClick=${() => setChecked(address)}>Check again</button>`}
      </div>
    </div>
  </div>`;
}

/** @param {{file: File, kinds: Row[], held: Row[], onImported: (answer: Row) => void, onCancel: () => void}} props */
export function Importer({ file, kinds, held, onImported, onCancel }) {
  const [kindName, setKindName] = useState("");
  const kind = kinds.find(({ name }) => name === kindName);
  const options = [["", "Choose…"], ...kinds.map(({ name, row }) => [name, `${inWords(name).replace("-", " ")}: ${row.replaceAll("`", "")}`])];
  return html`<section class="card stack">
    <div class="split"><h2>${file.name}</h2><button onClick=${onCancel}>Cancel</button></div>
    <${Field} label="What is each row of this file?" options=${options} value=${kindName} onChange=${setKindName}
      help=${kind ? "" : "Fyke will then show the columns and units that it finds."} />
    ${kind && html`<${Check} key=${kindName} file=${file} kind=${kind} held=${held} onImported=${(/** @type {Row} */ answer) => onImported({ ...answer, kind: kindName })} />`}
  </section>`;
}
