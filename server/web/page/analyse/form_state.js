/** All that is in a method's form, to and from a request. */
import { draftOf, requestOf } from "./draft.js";
import { fitsFor, withFit } from "./fits.js";
import { recordsOf, selectionOf } from "./selection.js";
import { unitsOf } from "./units.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @typedef {object} Form
 * @property {import("./draft.js").Draft} draft
 * @property {import("./units.js").Origins} origins
 * @property {import("./selection.js").Selection} selection
 * @property {string} source "typed" or "records".
 */

/** @param {Row} request @param {Row} schema @param {boolean} [isSure] Its numbers are known to be in its units. @returns {Form} */
export function formOf(request, schema, isSure = false) {
  const sources = schema.properties.records?.properties.source.enum ?? [];
  const draft = draftOf(request, schema);
  const units = unitsOf(draft, schema);
  return {
    draft,
    origins: Object.fromEntries(Object.entries(draft).filter(([name]) => name !== "units").map(([name, entry]) => [name, { entry, units, isSure }])),
    selection: { source: sources.includes("fish") ? "fish" : (sources[0] ?? ""), ...selectionOf(request.records ?? {}) },
    source: request.records && sources.length ? "records" : "typed",
  };
}

/** It has the limits that are advised for new work, where a method has them. @param {Row} method */
export const blankForm = ({ example, schema }) => formOf(example.interval === "calibrated" ? { interval: example.interval } : {}, schema);

/** A method whose example has a curve starts with the one that was last fitted. @param {Row} method */
export const firstForm = (method) =>
  fitsFor(method).filter(({ values }) => Object.keys(values)[0] in method.example).reduce((form, fit) => withFit(form, fit, method.schema), blankForm(method));

/** The fields that the form's records fill. @param {Form} form @param {Row} schema @returns {string[]} */
export const filledByRecords = (form, schema) => (form.source === "records" && schema.properties.records["x-excludes"]) || [];

/** @param {Form} form @param {Row} method @param {Row[]} kinds @returns {Row} */
export function requestIn(form, { name, schema }, kinds) {
  const draft = Object.fromEntries(Object.entries(form.draft).filter(([field]) => !filledByRecords(form, schema).includes(field)));
  const records = form.source === "records" && { records: recordsOf(form.selection, schema.properties.records, kinds) };
  return { method: name, ...records, ...requestOf(draft, schema) };
}

/** A link that was cut short or altered must not pass for a whole one. @param {string} linked @param {Row} schema */
export function formInLink(linked, schema) {
  try {
    const request = JSON.parse(linked);
    if (Object.keys(request).every((name) => name in schema.properties)) return formOf(request, schema);
  } catch {
    // Said below.
  }
  throw new Error("This link is damaged, perhaps cut short by a mail program. Ask for it again, or fill in the form.");
}
