/** Which stored records an analysis reads. What is held is offered as one types. */
import { inWords } from "../../plots/words.js";
import { html } from "../base/html.js";
import { plainly } from "../base/messages.js";
import { columnName, partsOf } from "../base/words.js";
import { useLoad } from "../base/work.js";
import { loadHoldings, valuesHeld } from "../data/holdings.js";
import { Field, withCode } from "../parts/controls.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @import {Selection} from "./selection.js"
 */

const USUAL_FILTERS = ["species", "year", "waterbody"];
const GROUPINGS = [["", "Nothing"], "year", "species", "waterbody", "district", "sex", ["year; species", "year and species"]];
/** @type {Record<string, string>} */
const HINTS = { year: "2019; 2015-2019; latest; last 5", species: "One, or several with semicolons" };

/** @param {{schema: Row, kinds: Row[], selection: Selection, faults: Row[], onChange: (selection: Selection) => void}} props */
export function RecordsForm({ schema, kinds, selection, faults, onChange }) {
  const held = useLoad(loadHoldings, []).value;
  const { source, group_by: grouping, ...options } = schema.properties;
  const control = (/** @type {string} */ name) => ({
    label: columnName(name),
    value: selection[name],
    fault: plainly(faults.find(({ pointer }) => partsOf(pointer ?? "").slice(0, 2).join("/") === `records/${name}`)?.detail),
    onChange: (/** @type {string} */ text) => onChange({ ...selection, [name]: text }),
  });
  const fields = kinds.filter(({ name }) => name === selection.source || (selection.source === "fish" && name === "trawls")).flatMap((kind) => kind.fields);
  const filters = [...new Set([...USUAL_FILTERS, ...Object.keys(selection)])].filter((name) => !(name in schema.properties));
  const others = [...new Set(["agency", ...fields.map(({ name }) => name)])].filter((name) => !filters.includes(name)).sort();
  const given = Object.keys(options).filter((name) => selection[name]);

  return html`${held?.files.length === 0 && html`<p class="notice">No records are stored yet. <a href="#/data">Import a file</a> first.</p>`}
    <div class="fields">
      <${Field} ...${control("source")} options=${[...(selection.source ? [] : [["", "As usual"]]), ...source.enum.map((/** @type {string} */ name) => [name, inWords(name).replace("-", " ")])]} />
      ${filters.map((name) => html`<${Field} key=${name} ...${control(name)} placeholder="all" help=${HINTS[name]} suggestions=${held && valuesHeld(held, name)} />`)}
      <${Field} label="Another filter" options=${[["", "Add…"], ...others.map((name) => [name, columnName(name)])]}
        onChange=${(/** @type {string} */ name) => onChange({ ...selection, [name]: "" })} />
      ${grouping && html`<${Field} ...${control("group_by")} label="Repeat for each" options=${GROUPINGS} />`}
    </div>
    <details>
      <summary>How the records are used${given.length > 0 && html`<small>${given.map((name) => `${columnName(name)}: ${selection[name]}`).join(", ")}</small>`}</summary>
      <p class="small muted">${withCode(schema.description)}</p>
      <div class="fields">
        ${Object.entries(options).filter(([name]) => name !== "show_inputs").map(([name, option]) => {
          const choices = (option.enum ?? option.anyOf?.[0].enum)?.filter(Boolean);
          return html`<${Field} ...${control(name)} help=${option.description} options=${choices && [["", "As usual"], ...choices.map((/** @type {any} */ choice) => [String(choice), inWords(String(choice))])]} />`;
        })}
      </div>
    </details>`;
}
