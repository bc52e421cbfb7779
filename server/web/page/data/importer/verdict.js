/** What a check of a file found: its faults, or the records that it would give. */
import { Problem } from "../../base/api.js";
import { html } from "../../base/html.js";
import { counted } from "../../base/words.js";
import { Failure, faultsOf, Message } from "../../parts/states.js";
import { Table } from "../../parts/table.js";
import { kindName } from "../holdings.js";
import { RecordTable } from "../record_table.js";

/**
 * @import {Row} from "../../../plots/words.js"
 * @import {Wording} from "../../parts/states.js"
 */

/** @param {{error: Error, title: string, retry?: () => void} & Wording} props */
export function Faults({ error, title, retry, cures, reword }) {
  const faults = faultsOf(error);
  if (!(error instanceof Problem) || !faults.length) return html`<${Failure} ...${{ error, title, retry, cures, reword }} />`;
  const total = error.body.faults ?? faults.length;
  // Many rows often have one cure, which is offered beside the first of them.
  const offered = faults.map((fault) => cures?.(fault) ?? []);
  const newCures = (/** @type {Row} */ fault) =>
    offered[faults.indexOf(fault)].filter(({ label }) => offered.findIndex((others) => others.some((other) => other.label === label)) === faults.indexOf(fault));
  /** @type {import("../../parts/table.js").Column[]} */
  const columns = [
    { title: "Line", cell: (fault) => fault.line ?? "–", numeric: true },
    { title: "Column", cell: (fault) => fault.column ?? "–", wraps: true },
    { title: "Fault", cell: (fault) => html`<${Message} text=${fault.detail} of=${fault} cures=${newCures} reword=${reword} />`, prose: true },
  ];
  return html`<div class="notice bad" role="alert">
    <strong>${counted(total, "fault")}${total > faults.length && `, of which these are the first ${faults.length}`}. Nothing was stored.</strong>
    <p>Correct the columns and options here, or mend the file and choose it again.</p>
    <${Table} label="Faults" columns=${columns} rows=${faults} most=${6} />
  </div>`;
}

/** A bundle has a table for each kind of record in it. @param {{answer: Row, kinds: Row[]}} props */
export function Preview({ answer, kinds }) {
  return kinds.map((kind) => {
    const records = answer.preview.flatMap((/** @type {Row} */ { kind: name, ...record }) => (name === kind.name ? record : []));
    const total = answer.files?.reduce((/** @type {number} */ sum, /** @type {Row} */ file) => sum + (file.kind === kind.name ? file.rows : 0), 0) ?? answer.rows;
    return records.length > 0 &&
      html`<div>
        <h3>${kindName(kind.name)}: ${records.length < total ? `${records.length} of the ${counted(total, "record")}` : counted(total, "record")}, as they will be stored</h3>
        <${RecordTable} label="Preview of ${kind.name}" kind=${kind} records=${records} />
      </div>`;
  });
}
