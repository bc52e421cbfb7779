/** The columns and units that Fyke found in a file, and the controls that correct them. */
import { useState } from "preact/hooks";
import { html } from "../../base/html.js";
import { columnName } from "../../base/words.js";
import { Field, Select } from "../../parts/controls.js";
import { Table } from "../../parts/table.js";
import { remapping } from "./choices.js";
import { unitLabel } from "./options.js";

/**
 * @import {Row} from "../../../plots/words.js"
 * @import {Choices} from "./choices.js"
 * @typedef {{kind: Row, columns: Row[], choices: Choices, onChange: (changes: Choices) => void}} Props
 */

/** @param {Row} kind @returns {[string, string][]} */
export const fieldChoices = (kind) => kind.fields.map((/** @type {Row} */ { name }) => [name, columnName(name)]).sort();

/** @param {Props} props */
export function Columns({ kind, columns, choices, onChange }) {
  const fieldOf = (/** @type {Row} */ row) => kind.fields.find((/** @type {Row} */ field) => field.name === row.field);
  /** @param {Row} row */
  function unitCell(row) {
    const field = fieldOf(row);
    if (!field?.units.length) return null;
    const value = choices[`unit:${row.field}`]?.[0] || row.unit || "";
    return html`<${Select} aria-label="Unit of ${row.column}" aria-invalid=${field.needs_unit && !value} value=${value}
      options=${[["", field.needs_unit ? "Choose…" : "As it is"], ...field.units.map((/** @type {string} */ unit) => [unit, unitLabel(unit)])]}
      onChange=${(/** @type {string} */ unit) => onChange({ [`unit:${row.field}`]: [unit] })} />`;
  }
  /** @type {import("../../parts/table.js").Column[]} */
  const parts = [
    { title: "Column", cell: (row) => html`<b>${row.column}</b>`, wraps: true },
    {
      title: "Read as",
      cell: (row) => html`<${Select} class="read-as" aria-label="Field of ${row.column}" options=${[["", "Only keep it"], ...fieldChoices(kind)]} value=${row.field ?? ""}
        onChange=${(/** @type {string} */ field) => onChange(remapping(choices, columns, row.column, field))} />`,
    },
    { title: "Unit", cell: unitCell },
    { title: "Meaning", cell: (row) => fieldOf(row)?.description.replaceAll("`", ""), prose: true },
  ];
  return html`<div class="columns"><${Table} label="Columns" columns=${parts} rows=${columns} /></div>`;
}

const OFTEN_MISSING = ["waterbody", "survey", "species", "year", "jurisdiction"];

/** Values for fields that the file has no column for. @param {Props & {yearFault?: string}} props */
export function Constants({ kind, columns, choices, yearFault, onChange }) {
  const [added, setAdded] = useState(/** @type {string[]} */ ([]));
  const valueOf = (/** @type {string} */ name) => choices[`set:${name}`]?.[0];
  // Each FishNet project is a survey of its own, unless all are given one name.
  const filled = columns.flatMap(({ field }) => (field === "date" ? ["date", "year"] : field)).filter((field) => kind.name !== "bundles" || field !== "survey");
  const isFilled = (/** @type {string} */ name) => choices.across?.[0] === name || filled.includes(name);
  const usual = kind.name === "bundles" ? ["waterbody", "survey", "species"] : kind.name === "codes" ? [] : OFTEN_MISSING;
  /** @type {string[]} */
  const free = kind.fields.filter((/** @type {Row} */ { name, needs_unit }) => valueOf(name) || (!needs_unit && !isFilled(name))).map((/** @type {Row} */ { name }) => name);
  const inSight = (/** @type {string} */ name) => usual.includes(name) || added.includes(name) || valueOf(name) !== undefined;
  return html`<fieldset>
    <legend>The same for every row</legend>
    <div class="fields">
      ${free.filter(inSight).map((name) =>
        html`<${Field} key=${name} label=${columnName(name)} value=${valueOf(name)} fault=${name === "year" ? yearFault : undefined}
          onChange=${(/** @type {string} */ value) => onChange({ [`set:${name}`]: [value] })} />`)}
      <${Field} label="Another field" options=${[["", "Add…"], ...free.filter((name) => !inSight(name)).map((name) => [name, columnName(name)])]}
        onChange=${(/** @type {string} */ name) => setAdded([...added, name])} />
    </div>
  </fieldset>`;
}
