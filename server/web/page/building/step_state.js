/** A step's request, to and from a form that knows only typed values. Whatever the user does not touch is kept as it was written. */
import { shapeOf } from "../analyse/draft.js";
import { formOf, requestIn } from "../analyse/form_state.js";
import { isReference, placesIn, withLinks } from "./links.js";
import { differences, withValueAt } from "./versions.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @typedef {object} StepState
 * @property {import("../analyse/form_state.js").Form} form
 * @property {import("./links.js").Links} links
 * @property {Row[]} formulas Those within a table's cells, which the form shows as {formula-1} and so on.
 */

/** @param {any} value @param {(part: any) => any} replace Undefined looks further in. @returns {any} */
function replacing(value, replace) {
  const other = replace(value);
  if (other !== undefined || typeof value !== "object" || value === null) return other ?? value;
  return Array.isArray(value) ? value.map((item) => replacing(item, replace)) : Object.fromEntries(Object.entries(value).map(([key, part]) => [key, replacing(part, replace)]));
}

/** Whether it is a model whose fleets and surveys each select their own records. @param {Row} schema */
export const hasSeries = (schema) => Boolean(schema.properties.series?.items?.properties?.records);

/** A parameter is written {name} in a box, as it is in a title. @param {Row} request @param {Row} schema @returns {StepState} */
export function stateOf(request, schema) {
  /** @type {StepState["links"]} */
  const links = {};
  let typed = request;
  for (const { place, field } of placesIn(schema)) {
    const value = place.split("/").reduce((part, key) => part?.[key], typed);
    if (!isReference(value) || (value.$parameter && shapeOf(field) === "scalar")) continue;
    links[place] = value;
    typed = withValueAt(typed, place.split("/"), undefined);
  }
  /** @type {Row[]} */
  const formulas = [];
  const plain = replacing(typed, (part) => (isReference(part) ? `{${part.$parameter ?? `formula-${formulas.push(part)}`}}` : undefined));
  const form = formOf(plain, schema, true);
  // A request that names no source has the method's own, which an edit to another filter must not replace.
  const namesNoSource = (plain.records || hasSeries(schema)) && !plain.records?.source;
  return { form: namesNoSource ? withValueAt(form, ["selection", "source"], "") : form, links, formulas };
}

/** @param {StepState} state @param {Row} method @param {Row[]} kinds @param {string[]} parameters @returns {Row} */
function requestOf({ form, links, formulas }, method, kinds, parameters) {
  const draft = Object.keys(links).reduce((rest, place) => withValueAt(rest, place.split("/"), undefined), form.draft);
  return withLinks(replacing(requestIn({ ...form, draft }, method, kinds), (part) => {
    const name = typeof part === "string" && part.match(/^\{(.+)\}$/)?.[1];
    if (!name) return undefined;
    return parameters.includes(name) ? { $parameter: name } : formulas[Number(name.match(/^formula-(\d+)$/)?.[1]) - 1];
  }), links);
}

/** The request with the form's changes made to it. @param {Row} request @param {StepState} state @param {Row} method @param {Row[]} kinds @param {string[]} parameters @returns {Row} */
export function editedRequest(request, state, method, kinds, parameters) {
  const [before, after] = [stateOf(request, method.schema), state].map((each) => requestOf(each, method, kinds, parameters));
  const changed = new Set(differences(before, after).map(({ path }) => path[0]));
  return [...changed].reduce((whole, field) => withValueAt(whole, [field], after[field]), request);
}
