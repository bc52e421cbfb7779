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

/** The totals that a series' `records` select, whatever their years. @param {Row} records @param {Row[]} totals */
const selectedBy = (records, totals) =>
  totals.filter((total) => Object.entries(records).every(([field, value]) => ["source", "year"].includes(field) || [value].flat().includes(total[field])));

/** @typedef {{row: Row, count?: number, matches: (picked: Row) => boolean}} Offer */

/** @param {string} source @param {Row[]} totals @param {string[]} fields @returns {Offer[]} */
function seriesIn(source, totals, fields) {
  const isFleet = source === "landings";
  return grouped(totals, fields).map((group) => {
    const named = fields.filter((field) => group[field] != null);
    /** @type {Row} */
    const records = { source };
    // Agency and survey keep another's later file out. The rest are given only if they must be, since a later file may leave them blank.
    for (const field of named) {
      if (["agency", "survey"].includes(field) || selectedBy(records, totals).some((total) => total[field] !== group[field])) records[field] = group[field];
    }
    // A blank cannot be selected, so records that lack a field come with those that have it.
    const selected = selectedBy(records, totals);
    const words = [...new Set(named.map((field) => group[field])), ...(selected.length > group.members.length ? ["all together"] : [])].join(", ");
    return {
      row: { name: isFleet ? words || "All landings" : `${kindName(source)}: ${words}`, kind: isFleet ? "fleet" : "survey", records },
      count: selected.reduce((sum, { rows }) => sum + rows, 0),
      matches: (picked) => picked.records?.source === source && !differences(selectedBy(picked.records, totals), selected).length,
    };
  });
}

/** A newly picked series reads the same years as the others. @param {{stock: Row, holdings: Row[], series: Row[], onChange: (series: Row[]) => void}} props */
export function SeriesPicker({ stock, holdings, series, onChange }) {
  const [split, setSplit] = useState(FLEETS[0][0]);
  const totals = useLoad(() => loadTotals(stock, holdings), [stock, holdings.length]);
  /** @param {Offer} offer */
  function choice({ row, count, matches }) {
    const at = series.findIndex(matches);
    const set = (/** @type {string} */ field) => (/** @type {any} */ value) => onChange(withValueAt(series, [String(at), field], value === "" ? undefined : value));
    const pick = () => onChange([...series, withValueAt(row, ["records", "year"], series[0]?.records?.year)]);
    const name = series[at]?.name ?? row.name;
    return html`<div class="series" key="${row.name} ${count}" role="group" aria-label=${name}>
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
    const others = series.filter((row) => !stored.some(({ matches }) => series.find(matches) === row));
    const offers = [...stored, ...others.map((row) => ({ row, matches: (/** @type {Row} */ picked) => picked === row }))];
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
