/** The columns and units that Fyke found in a file, and the controls that correct them. */
import { useState } from "preact/hooks";
import { html } from "../base/html.js";
import { columnName } from "../base/words.js";
import { Field, Select } from "../parts/controls.js";
import { Table } from "../parts/table.js";
import { remapped } from "./options.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @import {Choices} from "./options.js"
 * @typedef {{kind: Row, columns: Row[], choices: Choices, onChange: (choices: Choices) => void}} Props
 */

/** @param {Props} props */
export function Columns({ kind, columns, choices, onChange }) {
  const fieldOf = (/** @type {Row} */ row) => kind.fields.find((/** @type {Row} */ field) => field.name === row.field);
  const options = [["", "Only keep it"], ...kind.fields.map((/** @type {Row} */ { name }) => [name, columnName(name)]).sort()];
  /** @param {Row} row */
  function unitCell(row) {
    const field = fieldOf(row);
    if (!field?.units.length) return null;
    const value = choices.unit[row.field] || row.unit || "";
    return html`<${Select} aria-label="Unit of ${row.column}" aria-invalid=${field.needs_unit && !value} value=${value}
      options=${[["", field.needs_unit ? "Choose…" : "As it is"], ...field.units.map((/** @type {string} */ unit) => [unit, /^\d+$/.test(unit) ? `× ${unit}` : unit])]}
      onChange=${(/** @type {string} */ unit) => onChange({ ...choices, unit: { ...choices.unit, [row.field]: unit } })} />`;
  }
  /** @type {import("../parts/table.js").Column[]} */
  const parts = [
    { title: "Column", cell: (row) => html`<b>${row.column}</b>`, wraps: true },
    {
      title: "Read as",
      cell: (row) => html`<${Select} aria-label="Field of ${row.column}" options=${options} value=${row.field ?? ""}
        onChange=${(/** @type {string} */ field) => onChange(remapped(choices, columns, row, field))} />`,
    },
    { title: "Unit", cell: unitCell },
    { title: "Meaning", cell: (row) => fieldOf(row)?.description.replaceAll("`", ""), prose: true },
  ];
  return html`<div class="columns"><${Table} label="Columns" columns=${parts} rows=${columns} /></div>`;
}

const OFTEN_MISSING = ["waterbody", "survey", "species", "year", "jurisdiction"];

/** Values for fields that the file has no column for. @param {Props} props */
export function Constants({ kind, columns, choices, onChange }) {
  const [added, setAdded] = useState(/** @type {string[]} */ ([]));
  /** @type {string[]} */
  const free = kind.fields
    .filter((/** @type {Row} */ { name, needs_unit }) => !needs_unit && !columns.some(({ field }) => field === name || (field === "date" && name === "year")))
    .map((/** @type {Row} */ { name }) => name);
  const inSight = (/** @type {string} */ name) => OFTEN_MISSING.includes(name) || added.includes(name) || choices.set[name];
  const names = [...new Set([...free.filter(inSight), ...Object.keys(choices.set)])];
  return html`<fieldset>
    <legend>The same for every row</legend>
    <div class="fields">
      ${names.map((name) =>
        html`<${Field} key=${name} label=${columnName(name)} value=${choices.set[name]}
          onChange=${(/** @type {string} */ value) => onChange({ ...choices, set: { ...choices.set, [name]: value } })} />`)}
      <${Field} label="Another field" options=${[["", "Add…"], ...free.filter((name) => !inSight(name)).map((name) => [name, columnName(name)])]}
        onChange=${(/** @type {string} */ name) => setAdded([...added, name])} />
    </div>
  </fieldset>`;
}

/** @type {Row[]} */
const READING = [
  { name: "date_order", label: "Dates", options: [["", "As found"], ["mdy", "Month, day, year"], ["dmy", "Day, month, year"], ["ymd", "Year, month, day"], ["serial", "Spreadsheet serial"]] },
  { name: "decimal", label: "Decimal mark", options: [["", "As found"], [".", "Point"], [",", "Comma"]] },
  { name: "sheet", label: "Sheet", help: "Of a workbook; or a file in a zip." },
  { name: "header", label: "Line of the column names" },
  { name: "century", label: "Two-digit years start at", placeholder: "1950" },
  { name: "encoding", label: "Encoding", placeholder: "windows-1252" },
  { name: "uneven_rows", label: "Rows of uneven length", options: [["", "Are a fault"], ["accept", "End in blanks"]] },
  { name: "plus_ages", label: "Ages such as 3+", options: [["", "As found"], ["accept", "Are read as 3"], ["group", "Are 3 and older"]] },
  { name: "across", label: "A column for each", help: "In a wide table.", placeholder: "age, year, district, …" },
  { name: "cells", label: "Whose cells are", placeholder: "count, catch_weight, …" },
  { name: "ignore", label: "Columns to pass over", placeholder: "Notes; …" },
  { name: "recode", label: "What codes stand for", placeholder: "mature:ripe:true; …" },
  { name: "unit_from", label: "Units that vary by row", placeholder: "length:column; …" },
  { name: "negative", label: "Landings below 0", options: [["", "Are a fault"], ["keep", "Are corrections"]] },
  { name: "missing", label: "Codes for unknown", placeholder: "-9; -99" },
  { name: "empty_species", label: "Codes for no catch", placeholder: "98" },
  { name: "keep", label: "Keep only rows with", placeholder: "column:value; …" },
  { name: "skip", label: "Skip rows with", placeholder: "column:value; …" },
  { name: "like", label: "Options of an earlier file", placeholder: "its name" },
];

/** It opens by itself when a fault names one of its options. @param {Pick<Props, "choices" | "onChange"> & {faults: Row[]}} props */
export function Reading({ choices, faults, onChange }) {
  const [open, setOpen] = useState(false);
  const named = (/** @type {string} */ name) => faults.some(({ detail }) => detail.includes(`${name}=`));
  return html`<details open=${open || READING.some(({ name }) => named(name))} onToggle=${(/** @type {any} */ event) => setOpen(event.currentTarget.open)}>
    <summary>How to read the file</summary>
    <div class="fields">
      ${READING.map((option) =>
        html`<${Field} ...${option} value=${choices.other[option.name]} help=${named(option.name) ? `This is the \`${option.name}=\` that the fault mentions.` : option.help}
          onChange=${(/** @type {string} */ value) => onChange({ ...choices, other: { ...choices.other, [option.name]: value } })} />`)}
    </div>
  </details>`;
}
