/** Picks a catch-at-age model's fleets and surveys from the records that are stored. */
import { useState } from "preact/hooks";
import { get, withQuery } from "../base/api.js";
import { html } from "../base/html.js";
import { counted } from "../base/words.js";
import { useLoad } from "../base/work.js";
import { grouped, kindName } from "../data/holdings.js";
import { Field, Tick } from "../parts/controls.js";
import { Loaded } from "../parts/states.js";
import { TypedField } from "./typed.js";
import { differences, withValueAt } from "./versions.js";

/** @import {Row} from "../../plots/words.js" */

/** What tells one series from another, in each kind of record. @type {Record<string, string[]>} */
const FIELDS = { landings: ["agency", "sector", "gear"], "index-nets": ["agency", "survey", "gear"], trawls: ["agency", "survey", "gear"] };
const FLEETS = [["agency,sector,gear", "Agency, sector and gear"], ["agency", "Agency"], ["sector", "Sector"], ["gear", "Gear"], ["none", "None: one fleet for all"]];
const SELECTIVITIES = [["", "Rises with age"], ["lognormal", "Dome-shaped"], ["by_age", "Free at each age"]];

/** @param {Row} stock Its species and waterbody. @param {Row[]} holdings @returns {Promise<[string, Row[]][]>} Totals by kind. */
function loadTotals(stock, holdings) {
  const kinds = Object.keys(FIELDS).filter((kind) => holdings.some((row) => row.kind === kind && row.species?.toLowerCase() === stock.species.toLowerCase()));
  return Promise.all(kinds.map(async (kind) => [kind, (await get(withQuery(`/records/${kind}`, { ...stock, group_by: FIELDS[kind].join() }))).rows]));
}

/** A series is selected by as few fields as tell it apart, so that it still finds a later file that leaves the others blank. @param {string} source @param {Row[]} totals @param {string[]} fields */
function seriesIn(source, totals, fields) {
  const groups = grouped(totals, fields);
  return groups.map((group) => {
    /** @type {Row} */
    const records = { source };
    let rivals = groups;
    for (const field of fields.filter((name) => group[name] != null)) {
      const alike = rivals.filter((rival) => rival[field] === group[field]);
      if (alike.length < rivals.length) records[field] = group[field];
      rivals = alike;
    }
    const name = [...new Set(fields.flatMap((field) => group[field] ?? []))].join(", ");
    const count = group.members.reduce((/** @type {number} */ sum, /** @type {Row} */ { rows }) => sum + rows, 0);
    const isFleet = source === "landings";
    return { count, row: { name: isFleet ? name || "All landings" : `${kindName(source)}: ${name}`, kind: isFleet ? "fleet" : "survey", records } };
  });
}

/** @param {Row} a @param {Row} b */
const selectAlike = (a, b) => !differences({ ...a.records, year: 0 }, { ...b.records, year: 0 }).length;

/** A newly picked series reads the same years as the others. @param {{stock: Row, holdings: Row[], series: Row[], onChange: (series: Row[]) => void}} props */
export function SeriesPicker({ stock, holdings, series, onChange }) {
  const [split, setSplit] = useState(FLEETS[0][0]);
  const totals = useLoad(() => loadTotals(stock, holdings), [stock, holdings.length]);
  /** @param {{row: Row, count?: number}} offer */
  function choice({ row, count }) {
    const at = series.findIndex((picked) => picked === row || (row.records && selectAlike(picked, row)));
    const set = (/** @type {string} */ field) => (/** @type {any} */ value) => onChange(withValueAt(series, [String(at), field], value === "" ? undefined : value));
    const pick = () => onChange([...series, withValueAt(row, ["records", "year"], series[0]?.records?.year)]);
    const name = series[at]?.name ?? row.name;
    return html`<div class="series" key=${row.name} role="group" aria-label=${name}>
      <${Tick} label=${count ? `${name} (${counted(count, "record")})` : name} checked=${at >= 0} onChange=${() => (at < 0 ? pick() : onChange(series.filter((_, i) => i !== at)))} />
      ${at >= 0 &&
      html`<div class="fields">
        <${Field} label="Selectivity" options=${SELECTIVITIES} value=${series[at].selectivity === "logistic" ? "" : series[at].selectivity} onChange=${set("selectivity")} />
        ${row.kind === "survey"
          ? html`<${TypedField} label="Time of year (0 to 1)" placeholder="0.5" value=${series[at].timing} onChange=${set("timing")} />`
          : html`<${TypedField} label="CV of its catch" placeholder="0.1" value=${series[at].cv} onChange=${set("cv")} />`}
      </div>`}
    </div>`;
  }
  /** @param {[string, Row[]][]} byKind */
  function draw(byKind) {
    const stored = byKind.flatMap(([kind, rows]) => seriesIn(kind, rows, kind === "landings" ? split.split(",") : FIELDS[kind]));
    const offers = [...stored, ...series.filter((row) => !stored.some((offer) => selectAlike(offer.row, row))).map((row) => ({ row }))];
    const [fleets, surveys] = ["fleet", "survey"].map((kind) => offers.filter(({ row }) => row.kind === kind));
    return html`<div class="side-by-side" aria-busy=${totals.busy}>
      <fieldset class="stack">
        <legend>Fleets</legend>
        <${Field} label="Split the landings by" options=${FLEETS} value=${split} onChange=${setSplit} help="Every fish that is killed must be in one fleet." />
        ${fleets.length ? fleets.map(choice) : html`<p class="notice">No landings of this stock are stored. <a href="#/data">Import them</a> first.</p>`}
      </fieldset>
      <fieldset class="stack">
        <legend>Surveys</legend>
        ${surveys.length ? surveys.map(choice) : html`<p class="notice">No index nets or trawls of this stock are stored.</p>`}
      </fieldset>
    </div>`;
  }
  return html`<${Loaded} load=${totals} what="the fleets and surveys">${draw}<//>`;
}
