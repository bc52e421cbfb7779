/** The controls for how a file is read, and the list of every option in force. */
import { useState } from "preact/hooks";
import { html, submitted } from "../../base/html.js";
import { Dialog, Field } from "../../parts/controls.js";
import { isInForce, optionsOf, removing } from "./choices.js";
import { fieldChoices } from "./columns.js";
import { optionInWords, OPTIONS, partsIn, unitLabel } from "./options.js";

/**
 * @import {Row} from "../../../plots/words.js"
 * @import {Choices, Option} from "./choices.js"
 * @import {Props} from "./columns.js"
 */

const WIDE = ["across", "cells"];
const OF_TEXT = ["header", "date_order", "century", "decimal", "encoding", "uneven_rows", "plus_ages"];
/** @type {Record<string, string[]>} */
const OF_A_KIND = { bundles: ["format", "as", "date_order", "encoding"], landings: [...OF_TEXT, "negative"], codes: ["applies_to", "header", "encoding"] };
const USUAL_ACROSS = ["age", "year", "month", "length", "jurisdiction", "district", "species"];

/** The choices for a part of an option, if it has any. @param {import("./options.js").Part} part @param {Row} kind @param {Row[]} columns @param {string} [field] */
function choicesFor({ of, choices }, kind, columns, field) {
  const units = kind.fields.find((/** @type {Row} */ { name }) => name === field)?.units ?? [];
  if (of === "field") return fieldChoices(kind);
  if (of === "unit" && units.length) return units.map((/** @type {string} */ unit) => [unit, unitLabel(unit)]);
  return of === "column" && columns.length ? [...new Set(columns.map(({ column }) => column))] : choices;
}

/** Where the `sheets` are known, they have a list of their own. @param {Props & {sheets: string[]}} props */
export function Reading({ kind, columns, choices, sheets, onChange }) {
  /** @param {string} name */
  function control(name) {
    const [part] = OPTIONS[name].parts;
    const all = choicesFor(part, kind, columns);
    const offered = name === "across" ? all.filter((/** @type {string[]} */ [field]) => USUAL_ACROSS.includes(field)) : all;
    return html`<${Field} key=${name} label=${part.label} placeholder=${part.example} options=${offered && [["", "As found"], ...offered]}
      value=${choices[name]?.[0]} onChange=${(/** @type {string} */ value) => onChange({ [name]: [value] })} />`;
  }
  const isTable = kind.name !== "bundles";
  return html`${isTable && kind.name !== "codes" &&
    html`<details>
      <summary>Wide table<small>a column for each year, age, place or species</small></summary>
      <p class="small muted">Each cell becomes a record. To leave a column out of the table, read it as “Only keep it”.</p>
      <div class="fields">${WIDE.map(control)}</div>
    </details>`}
    <details>
      <summary>How to read the file</summary>
      <div class="fields">${[...(isTable && !sheets.length ? ["sheet"] : []), ...(OF_A_KIND[kind.name] ?? OF_TEXT)].map(control)}</div>
    </details>`;
}

/** Asks for the parts of an option. @param {{option: Option, kind: Row, columns: Row[], onAdd: (option: Option) => void, onClose: () => void}} props */
export function OptionDialog({ option, kind, columns, onAdd, onClose }) {
  const [name] = option;
  const { label, parts } = OPTIONS[name];
  const [texts, setTexts] = useState(() => partsIn(option).map((text) => text.replace("…", "")));
  return html`<${Dialog} title=${label} onClose=${onClose}>
    <form class="stack" onSubmit=${submitted(() => onAdd([name, texts.map((text) => text.trim()).join(":")]))}>
      ${parts.map((part, i) => {
        const offered = choicesFor(part, kind, columns, texts[0]);
        return html`<${Field} label=${part.label} value=${texts[i]} options=${offered && [["", "Choose…"], ...offered]} placeholder=${part.example}
          required=${!part.mayBeBlank || Boolean(offered)} onChange=${(/** @type {string} */ text) => setTexts(texts.map((old, k) => (k === i ? text : old)))} />`;
      })}
      <div class="actions"><button class="primary">Add the option</button></div>
    </form>
  <//>`;
}

/** @param {{choices: Choices, earlier: Choices, source?: string, onAsk: (option: Option) => void, onChange: (changes: Choices) => void}} props */
export function InForce({ choices, earlier, source, onAsk, onChange }) {
  const options = optionsOf(choices);
  const rules = Object.entries(OPTIONS).filter(([, { say }]) => say);
  return html`<div class="stack in-force">
    <h3>Options in force</h3>
    ${options.length
      ? html`<ul aria-label="Options in force">
          ${options.map((option) =>
            html`<li class="split">
              <span>${optionInWords(option)}${isInForce(earlier, option) && html` <small>from ${source}</small>`}</span>
              <button class="link" aria-label="Remove: ${optionInWords(option)}" onClick=${() => onChange(removing(choices, option))}>Remove</button>
            </li>`)}
        </ul>`
      : html`<p class="small muted">None. The file is read as Fyke finds it.</p>`}
    <details>
      <summary>Add an option<small>leave out rows, explain codes, and more</small></summary>
      <div class="actions chips">${rules.map(([name, { label }]) => html`<button onClick=${() => onAsk([name, ""])}>${label}…</button>`)}</div>
    </details>
  </div>`;
}
