/** The fields of a step that come from an earlier step, or from a parameter. */
import { useState } from "preact/hooks";
import { fieldsOf, shapeOf } from "../analyse/draft.js";
import { html } from "../base/html.js";
import { fieldName } from "../base/words.js";
import { Field } from "../parts/controls.js";
import { sourcesFor } from "./sources.js";
import { withValueAt } from "./versions.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @import {Source} from "./sources.js"
 * @typedef {Record<string, Row>} Links A `$from` or its like, by the place of its field, such as "biomass" or "rule/f".
 */

const AS_IT_IS = "as it is";

/** @param {any} value */
export const isReference = (value) => typeof value === "object" && Object.keys(value ?? {}).some((key) => key.startsWith("$"));

/** Each field, and each part of one such as a rule. @param {Row} schema @returns {{place: string, name: string, label: string, field: Row}[]} */
export const placesIn = (schema) =>
  fieldsOf(schema).filter(([name]) => !["units", "seed", "resamples", "confidence"].includes(name)).flatMap(([name, field]) => [
    { place: name, name, label: fieldName(name), field },
    ...(shapeOf(field) === "object" && name !== "stock" ? fieldsOf(field) : [])
      .map(([part, inner]) => ({ place: `${name}/${part}`, name: part, label: `${fieldName(name)} › ${fieldName(part)}`, field: inner })),
  ]);

/** @param {Row} request @param {Links} links @returns {Row} */
export const withLinks = (request, links) => Object.entries(links).reduce((whole, [place, link]) => withValueAt(whole, place.split("/"), link), request);

/** The numbers that a step must have, and that just one earlier step estimates. Several may be of different stocks. @param {Row} schema @param {Source[]} sources @returns {Links} */
export const likelyLinks = (schema, sources) =>
  Object.fromEntries(placesIn(schema).filter(({ place, field }) => schema.required.includes(place) && shapeOf(field) === "scalar").flatMap(({ place, field }) => {
    const alike = sourcesFor(sources, place, field).filter(({ name, pointer }) => name === place && pointer.includes("/result/"));
    return alike.length === 1 ? [[place, { $from: alike[0].pointer }]] : [];
  }));

/** A fitted stock, for a step that takes one whole. @param {Row} schema @param {Source[]} sources @returns {Links} */
export function stockLink({ properties: { stock } }, sources) {
  const fits = stock ? sourcesFor(sources, "stock", stock).filter(({ name }) => name === "next_year") : [];
  return fits.length === 1 ? { stock: { $from: fits[0].pointer } } : {};
}

/** @param {Row} link */
const describe = (link) => (link.$parameter ? `The parameter {${link.$parameter}}` : link.$value ? "An uncertain number, written in the JSON" : "A formula, written in the JSON");

/** @param {{schema: Row, sources: Source[], links: Links, onChange: (links: Links) => void}} props */
export function LinkFields({ schema, sources, links, onChange }) {
  const places = placesIn(schema).map((entry) => ({ ...entry, offered: sourcesFor(sources, entry.name, entry.field) })).filter(({ place, offered }) => offered.length || place in links);
  const [opened, setOpened] = useState(() =>
    places.filter(({ place, field }) => place in links || schema.required.includes(place) || shapeOf(field) === "object").map(({ place }) => place));
  const others = places.filter(({ place }) => !opened.includes(place));
  /** @param {(typeof places)[number]} entry */
  function control({ place, label, offered }) {
    const link = links[place];
    const isPlain = !link || (link.$from && Object.keys(link).length === 1);
    const options = [["", "As entered"], ...(isPlain ? [] : [[AS_IT_IS, describe(link)]]), ...offered.map((source) => [source.pointer, source.label])];
    return html`<${Field} key=${place} label="Take “${label}” from" options=${options} value=${isPlain ? (link?.$from ?? "") : AS_IT_IS}
      onChange=${(/** @type {string} */ pointer) => onChange(withValueAt(links, [place], pointer ? { $from: pointer } : undefined))} />`;
  }
  return places.length > 0 && html`<fieldset>
    <legend>From earlier steps</legend>
    <div class="fields broad">
      ${places.filter(({ place }) => opened.includes(place)).map(control)}
      ${others.length > 0 &&
      html`<${Field} key="another" label="Take a field from an earlier step" options=${[["", "Choose the field…"], ...others.map(({ place, label }) => [place, label])]}
        onChange=${(/** @type {string} */ place) => setOpened([...opened, place])} />`}
    </div>
  </fieldset>`;
}
