/** What earlier steps give, and which of it suits a field of a later one. */
import { inWords } from "../../plots/words.js";
import { loadMethod } from "../analyse/catalogue.js";
import { shapeOf } from "../analyse/draft.js";
import { fieldName } from "../base/words.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @typedef {{pointer: string, label: string, name: string, schema: Row}} Source `name` is the field that it would most naturally fill.
 */

/** @param {Row} schema */
const isAmount = (schema) => Boolean(schema.properties?.estimate) || [schema.type].flat().some((type) => type === "number" || type === "integer");

/** @param {Row} holder An object's schema. @param {string} at Its pointer. @param {string} trail Its label. @returns {Source[]} */
function sourcesIn({ properties }, at, trail) {
  return Object.entries(properties).flatMap(([name, schema]) => {
    const whole = { pointer: `${at}/${name}`, label: `${trail} › ${fieldName(name)}`, name, schema };
    if (schema.properties?.estimate) return [whole, { pointer: `${whole.pointer}/cv`, label: `${whole.label} › CV`, name: `${name}_cv`, schema: { type: "number" } }];
    if (schema.properties) return [whole, ...sourcesIn(schema, whole.pointer, whole.label)];
    const columns = schema.items?.properties ?? {};
    const isYearly = columns.year && !["age", "name", "series"].some((key) => key in columns);
    return [whole, ...(isYearly ? sourcesIn(schema.items, `${whole.pointer}/year=max`, `${whole.label} › last year`) : [])];
  });
}

/** A step that is repeated for each group has no one result to give. @param {Row[]} steps @returns {Promise<Source[]>} */
export async function loadSources(steps) {
  const sources = [];
  for (const { name, path, request } of steps.filter((step) => !step.request.records?.group_by)) {
    const method = await loadMethod(path.slice(1), request.method).catch(() => undefined);
    if (!method) continue;
    const typed = Object.entries(method.schema.properties).filter(([field, schema]) => request[field] != null && isAmount(schema));
    sources.push(...sourcesIn(method.result_schema, `/${name}/result`, inWords(name)), ...sourcesIn({ properties: Object.fromEntries(typed) }, `/${name}/request`, `${inWords(name)}, as entered`));
  }
  return sources;
}

/** @param {Row} wanted An object's or a row's schema. @param {Row | undefined} given */
const hasAllParts = ({ required = [] }, given) => required.length > 0 && required.every((/** @type {string} */ part) => given?.properties?.[part]);

/** Those of the field's own name come first. @param {Source[]} sources @param {string} name @param {Row} field Its schema. */
export function sourcesFor(sources, name, field) {
  /** @param {Source} source */
  function suits({ name: own, schema }) {
    const shape = shapeOf(field);
    if (shape === "table") return hasAllParts(field.items, schema.items);
    if (shape === "object" && !field.properties.estimate) return hasAllParts(field, schema);
    return isAmount(field) && isAmount(schema) && field["x-unit"] === schema["x-unit"] && /(^|_)cv$/.test(name) === /(^|_)cv$/.test(own);
  }
  return sources.filter(suits).sort((a, b) => Number(b.name === name) - Number(a.name === name));
}
