/** What a form says about its own numbers: where they came from, and which may be in other units. */
import { unitName } from "../../plots/words.js";
import { html } from "../base/html.js";
import { fieldName } from "../base/words.js";
import { fitsFor, hasFit, withFit } from "./fits.js";
import { converting, inOtherUnits, unitsOf } from "./units.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @import {Form} from "./form_state.js"
 * @typedef {{method: Row, form: Form, onChange: (form: Form) => void}} Props
 */

/** @param {string[]} names */
const named = (names) => new Intl.ListFormat("en-GB").format(names.map((name) => `“${fieldName(name)}”`));

/** @param {Props} props */
export const Fits = ({ method, form, onChange }) =>
  fitsFor(method).map((fit) =>
    hasFit(form, fit, method.schema)
      ? html`<p class="notice">${named(Object.keys(fit.values))} are from the ${fit.title} that you last fitted.</p>`
      : html`<button type="button" class="link" onClick=${() => onChange(withFit(form, fit, method.schema))}>Use the ${fit.title} that you last fitted</button>`);

/** @param {Props} props */
export function OtherUnits({ method: { schema }, form, onChange }) {
  const names = inOtherUnits(form.draft, form.origins, schema);
  if (!names.length) return null;
  const [before, now] = [form.origins[names[0]].units, unitsOf(form.draft, schema)];
  const [from, to] = [before, now].map((units) => Object.keys(now).filter((measure) => before[measure] !== now[measure]).map((measure) => unitName(units[measure])).join(" and "));
  const settled = Object.fromEntries(Object.entries(form.origins).map(([name, origin]) => [name, names.includes(name) ? { ...origin, units: now, isSure: true } : origin]));
  return html`<div class="notice warn" role="status">
    You filled in ${named(names)} while the units were ${from}. Those numbers are now read as ${to}.
    <span class="actions cures">
      <button type="button" onClick=${() => onChange({ ...form, ...converting(form.draft, form.origins, schema, names) })}>Convert them to ${to}</button>
      <button type="button" onClick=${() => onChange({ ...form, origins: settled })}>They are in ${to} already</button>
    </span>
  </div>`;
}
