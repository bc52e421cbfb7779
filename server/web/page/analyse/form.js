/** A method's fields, drawn from its JSON Schema. */
import { useMemo } from "preact/hooks";
import { inWords, unitName } from "../../plots/words.js";
import { html } from "../base/html.js";
import { placeOfFault, plainly } from "../base/messages.js";
import { fieldName, partsOf, shown, unitOf, withUnit } from "../base/words.js";
import { Field } from "../parts/controls.js";
import { fieldsOf, isFilled, shapeOf } from "./draft.js";
import { TableField } from "./table_field.js";
import { unitsOf } from "./units.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @import {Draft} from "./draft.js"
 * @typedef {{name: string, schema: Row, pointer: string, value: any, units: Row, faults: Row[], onChange: (value: any) => void}} EntryProps
 */

/** @param {Row} schema @param {boolean} isUnit @returns {[string, string][] | undefined} */
function optionsOf(schema, isUnit) {
  /** @type {any[] | undefined} */
  const values = schema.enum ?? ([schema.type].flat().includes("boolean") ? [true, false] : undefined);
  const label = (/** @type {any} */ value) => (isUnit ? unitName(value) : inWords(shown(value)));
  if (!values) return undefined;
  const blank = schema.default == null ? "–" : `${label(schema.default)} (default)`;
  return [["", blank], ...values.filter((value) => value !== null).map((value) => /** @type {[string, string]} */ ([String(value), label(value)]))];
}

/** @param {EntryProps} props @returns {import("../base/html.js").Children} */
function Entry({ name, schema, pointer, value, units, faults, onChange }) {
  const shape = shapeOf(schema);
  if (shape === "object") {
    return html`<fieldset class="whole">
      <legend>${fieldName(name)}</legend>
      <div class="fields">
        ${fieldsOf(schema).map(([part, field]) =>
          html`<${Entry} name=${part} schema=${field} pointer="${pointer}/${part}" value=${value?.[part]} units=${units} faults=${faults}
            onChange=${(/** @type {string} */ text) => onChange({ ...value, [part]: text })} />`)}
      </div>
    </fieldset>`;
  }
  const own = faults.find((fault) => `${fault.pointer}/`.startsWith(`${pointer}/`));
  const fault = own && `${own.pointer === pointer ? "" : `${placeOfFault(own.pointer)}: `}${plainly(own.detail, own)}`;
  if (shape === "table") return html`<${TableField} ...${{ name, schema, units, value, fault, onChange }} />`;
  const otherwise = schema["x-otherwise"] ? ` If blank: ${schema["x-otherwise"]}.` : "";
  return html`<${Field} label=${withUnit(fieldName(name), unitOf(schema["x-unit"], units))} ...${{ value, fault, onChange }}
    options=${optionsOf(schema, pointer.startsWith("/units/"))} help=${plainly((schema.description ?? "") + otherwise)}
    placeholder=${shape === "list" ? "1, 2, 3 or 1 to 9 by 2" : schema.default} />`;
}

/**
 * In sight are the fields that are required, that the example uses, or that were filled by Fyke or in the last request, or at fault,
 * so nothing hidden changes an answer. Stored records take the place of those in `without`, and finish those in `completed`.
 * @param {{method: Row, draft: Draft, origins: Row, sent: unknown, without: string[], completed: string[], faults: Row[], onChange: (draft: Draft) => void}} props
 */
export function Fields({ method, draft, origins, sent, without, completed, faults, onChange }) {
  const { schema, example } = method;
  const inSight = useMemo(
    () => new Set([...schema.required, ...Object.keys(example), ...Object.keys(draft).filter((name) => isFilled(draft[name])),
      ...faults.map(({ pointer }) => partsOf(pointer ?? "")[0])]),
    [sent, origins],
  );
  const units = unitsOf(draft, schema);
  /** @type {[string, Row][]} */
  const fields = fieldsOf(schema)
    .filter(([name]) => !without.includes(name))
    .map(([name, field]) => [name, completed.includes(name) ? { ...field, description: `The records fill what you leave blank. ${field.description}` } : field]);
  const entry = (/** @type {[string, Row]} */ [name, field]) =>
    html`<${Entry} key=${name} name=${name} schema=${field} pointer="/${name}" value=${draft[name]} units=${units} faults=${faults}
      onChange=${(/** @type {any} */ value) => onChange({ ...draft, [name]: value })} />`;
  const usual = fields.filter(([name]) => name !== "units" && inSight.has(name));
  return html`${usual.length > 0 && html`<div class="fields">${usual.map(entry)}</div>`}
    <details>
      <summary>Units: ${Object.values(units).map(unitName).join(", ")}</summary>
      ${fields.filter(([name]) => name === "units").map(entry)}
    </details>
    <details>
      <summary>More options</summary>
      <div class="fields">${fields.filter(([name]) => name !== "units" && !inSight.has(name)).map(entry)}</div>
    </details>`;
}
