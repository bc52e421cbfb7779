/** The last growth curve and length-weight curve that were fitted, for the methods that need them. */
import { keep, keptAs } from "../base/kept.js";
import { isFilled } from "./draft.js";
import { converting, originOf, unitsOf } from "./units.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @import {Form} from "./form_state.js"
 * @typedef {{title: string, units: Row, values: Record<string, number>}} Fit
 */

/** @type {Record<string, {title: string, fields: string[]}>} */
const CARRIED = {
  von_bertalanffy: { title: "growth curve", fields: ["linf", "k", "t0"] },
  length_weight: { title: "length-weight curve", fields: ["a", "b"] },
};

/** @param {Row} answer Of any method. */
export function noteFit({ method, result, units, provenance }) {
  const carried = CARRIED[method];
  if (!carried?.fields.every((field) => result?.[field])) return;
  const stock = [...(provenance.used?.species ?? []), ...(provenance.used?.waterbodies ?? [])].join(", ");
  const values = Object.fromEntries(carried.fields.map((field) => [field, result[field].estimate]));
  keep(`fit/${method}`, { title: stock ? `${carried.title} (${stock})` : carried.title, units, values });
}

/** In a growth method, those same fields hold a curve fixed. @param {Row} method @returns {Fit[]} With the values that it takes. */
export const fitsFor = ({ endpoint, schema }) =>
  Object.entries(endpoint === "growth" ? {} : CARRIED).flatMap(([name, { fields }]) => {
    const fit = keptAs(`fit/${name}`);
    if (!fit || !(fields[0] in schema.properties)) return [];
    return { ...fit, values: Object.fromEntries(Object.entries(fit.values).filter(([field]) => field in schema.properties)) };
  });

/** A form with nothing in it takes the fit's units. Any other keeps its own, and the fit is converted. @param {Form} form @param {Fit} fit @param {Row} schema @returns {Form} */
export function withFit(form, { values, units }, schema) {
  const isBlank = !Object.entries(form.draft).some(([name, entry]) => name !== "interval" && isFilled(entry));
  const entries = Object.entries(values).map(([name, value]) => [name, String(value)]);
  const draft = { ...form.draft, ...Object.fromEntries(entries), ...(isBlank && { units }) };
  const origins = { ...form.origins, ...Object.fromEntries(entries.map(([name, entry]) => [name, { entry, units }])) };
  return { ...form, ...converting(draft, origins, schema, Object.keys(values)) };
}

/** @param {Form} form @param {Fit} fit @param {Row} schema */
export function hasFit(form, fit, schema) {
  const { draft } = withFit({ ...form, draft: { ...form.draft, units: unitsOf(form.draft, schema) } }, fit, schema);
  return Object.keys(fit.values).every((name) => originOf(form.draft, form.origins, name) && Math.abs(draft[name] - form.draft[name]) <= 1e-12 * Math.abs(draft[name]));
}
