/** A new assessment that fits a catch-at-age model to stored records, and projects the quota from it. */
import { inWords } from "../../plots/words.js";
import { html, submitted } from "../base/html.js";
import { useKept } from "../base/kept.js";
import { useAction, useLoad } from "../base/work.js";
import { loadHoldings, valuesHeld } from "../data/holdings.js";
import { Field, Heading, Tick } from "../parts/controls.js";
import { Failure, Loaded } from "../parts/states.js";
import { createAndRun, TRAIL } from "./creating.js";
import { SeriesPicker } from "./series.js";
import { USUAL_RESAMPLES } from "./settings.js";
import { addUp, asFractions, ShareBoxes } from "./share_boxes.js";
import { TypedField } from "./typed.js";
import { withValueAt } from "./versions.js";

/** @import {Row} from "../../plots/words.js" */

const PEELS = 5;
const HORIZON = 3;

/** A slider's end. What is no number is left for the service to refuse. @param {any} value @param {number} factor */
const times = (value, factor) => (typeof value === "number" ? Number((value * factor).toPrecision(2)) : undefined);

/** @param {Row} choices @returns {Row} */
function definitionOf({ title, species, waterbody, series, lastYear, m, spawningTime, biology, f, fLimit, biomassLimit, quotaIn, shares }) {
  const parameter = (/** @type {string} */ name) => ({ $parameter: name });
  const year = { to: parameter("last_year") };
  const stock = {
    method: "catch_at_age", interval: "calibrated", m: m === undefined ? m : parameter("m"), spawning_time: spawningTime, peels: PEELS,
    records: { species, waterbody: waterbody || undefined, ...(biology && { source: biology, year }) },
    series: series.map((/** @type {Row} */ row) => withValueAt(row, ["records", "year"], year)),
  };
  const quota = {
    method: "projection", stock: { $from: "/stock/result/next_year" }, horizon: HORIZON, rule: { type: "fixed_f", f: parameter("target_f") },
    reserve: parameter("reserve"), f_limit: fLimit, spawning_biomass_limit: biomassLimit, quota_in: quotaIn, shares: shares && parameter("shares"),
  };
  return {
    title,
    description: "A catch-at-age model of the records up to {last_year}. The advice is the next year's catch at an F of {target_f} on the most fished ages.",
    resamples: USUAL_RESAMPLES,
    parameters: {
      target_f: { value: f, title: "Target F", unit: "per year", min: 0, max: Math.max(0.3, times(f, 2) ?? 0), step: 0.01 },
      reserve: { value: 0, title: "Reserve", description: "The fraction of the allowable catch that is held back.", min: 0, max: 0.5, step: 0.01 },
      ...(m !== undefined && { m: { value: m, title: "Natural mortality M", description: "Moving it fits the model again.", unit: "per year", min: times(m, 0.5), max: times(m, 1.5), step: 0.01 } }),
      last_year: { value: lastYear, title: "Last finished year" },
      ...(shares && { shares: { value: shares, title: "Shares" } }),
    },
    steps: [{ name: "stock", title: "The stock", path: "/biomass", request: stock }, { name: "quota", title: "The quota", path: "/quota", request: quota }],
  };
}

/** The newest landings may be of a season that is still open, so a survey's newest year is the safer guess. @param {Row[]} held Of one stock. */
function likelyLastYear(held) {
  const newest = (/** @type {string[]} */ kinds) => Math.max(...held.filter(({ kind }) => kinds.includes(kind)).map(({ year }) => year ?? 0), 0) || Infinity;
  const year = Math.min(newest(["landings"]), newest(["index-nets", "trawls"]));
  return Number.isFinite(year) ? year : undefined;
}

/** @param {{holdings: Row[]}} props */
function ModelForm({ holdings }) {
  const [chosen, keep] = useKept("new/model", /** @type {Row} */ ({ series: [] }));
  const action = useAction();
  const { species, waterbody, series } = chosen;
  const landed = holdings.filter(({ kind }) => kind === "landings");
  const held = holdings.filter((row) => row.species === species && (!waterbody || row.waterbody === waterbody));
  const has = (/** @type {string} */ kind) => held.some((row) => row.kind === kind);
  const biologies = [["at-age", "The stored table at age"], ["fish", "Sampled fish"], ["index-nets", "Index nets"], ["trawls", "Trawls"]].filter(([kind]) => has(kind));
  const biology = chosen.biology ?? biologies[0]?.[0];
  const lastYear = chosen.lastYear ?? likelyLastYear(held);
  const usualTitle = [inWords(species ?? ""), waterbody].filter(Boolean).join(", ");
  const control = (/** @type {string} */ name) => ({ value: chosen[name], onChange: (/** @type {any} */ value) => keep(withValueAt(chosen, [name], value)) });
  const watersOf = (/** @type {string} */ name) => valuesHeld({ holdings: landed.filter((row) => row.species === name) }, "waterbody");
  const chooseStock = (/** @type {Row} */ stock) => keep({ ...chosen, ...stock, series: [], lastYear: undefined, biology: undefined, shares: undefined });
  const agencies = valuesHeld({ holdings: held.filter(({ kind }) => kind === "landings") }, "agency");
  async function create() {
    if (!series.some((/** @type {Row} */ { kind }) => kind === "fleet")) throw new Error("Tick at least one fleet.");
    if (chosen.shares && !addUp(chosen.shares)) throw new Error("Make the shares add up to 100%.");
    await createAndRun(definitionOf({ ...chosen, title: chosen.title ? chosen.title.trim() : usualTitle, lastYear, biology: biology === "at-age" ? undefined : biology }));
    keep(undefined);
  }
  if (!landed.length) return html`<p class="notice">No landings are stored. <a href="#/data">Import landings and aged fish</a> first.</p>`;
  return html`<form class="stack" onSubmit=${submitted(() => action.start(create))}>
    <section class="card stack">
      <h2>1. The stock</h2>
      <div class="fields broad">
        <${Field} label="Species" required options=${[["", "Choose…"], ...valuesHeld({ holdings: landed }, "species")]} value=${species}
          onChange=${(/** @type {string} */ name) => chooseStock({ species: name, waterbody: watersOf(name).length === 1 ? watersOf(name)[0] : "" })} />
        ${species &&
        html`<${Field} label="Waterbody" required=${watersOf(species).length > 0} options=${[["", "Choose…"], ...watersOf(species)]} value=${waterbody}
            onChange=${(/** @type {string} */ name) => chooseStock({ waterbody: name })} />
          <${Field} label="Last finished year" required options=${valuesHeld({ holdings: held }, "year").reverse()} value=${String(lastYear ?? "")}
            onChange=${(/** @type {string} */ year) => keep({ ...chosen, lastYear: Number(year) })} help="Later records are left out, since part of a year's catch would pass for all of it." />
          <${TypedField} label="Natural mortality M (per year)" required=${!has("at-age")} ...${control("m")} help=${has("at-age") ? "Leave it blank if the stored table at age has M." : ""} />
          <${TypedField} label="Time of spawning (0 to 1)" placeholder="0" ...${control("spawningTime")} help="The part of the year that has passed by then." />
          <${Field} label="Weight and maturity from" options=${biologies} ...${control("biology")} value=${biology} />`}
      </div>
    </section>
    ${species && (waterbody || !watersOf(species).length) &&
    html`<section class="card stack">
        <h2>2. Fleets and surveys</h2>
        <${SeriesPicker} stock=${{ species, waterbody: waterbody || undefined }} holdings=${held} series=${series} onChange=${control("series").onChange} />
      </section>
      <section class="card stack">
        <h2>3. The quota${lastYear && ` for ${lastYear + 1}`}</h2>
        <div class="fields broad">
          <${TypedField} label="Target F (per year)" required ...${control("f")} help="Fishing mortality of the most fished ages." />
          <${TypedField} label="Limit of F (per year)" ...${control("fLimit")} help="With a limit, the result gives the chance of passing it." />
          <${TypedField} label="Least spawning biomass (kg)" ...${control("biomassLimit")} />
          <${Field} label="Quota in" options=${[["weight", "Weight (kg)"], ["number", "Fish"]]} ...${control("quotaIn")} value=${chosen.quotaIn ?? "weight"} />
          <${Field} label="Title" placeholder=${usualTitle} ...${control("title")} />
        </div>
        ${agencies.length > 1 &&
        html`<${Tick} label="Share it among the agencies" checked=${Boolean(chosen.shares)}
          onChange=${(/** @type {boolean} */ isShared) => control("shares").onChange(isShared ? asFractions(agencies.map((name) => ({ name, share: 1 }))) : undefined)} />`}
        ${chosen.shares && html`<${ShareBoxes} label="Shares" rows=${chosen.shares} onChange=${control("shares").onChange} />`}
        <small>Other rules and the model's other settings are in each step's form, under Definition, once it is saved.</small>
      </section>
      <${Failure} error=${action.error} title="Not started" />
      <div class="actions"><button class="primary">Save and run</button></div>`}
  </form>`;
}

export function NewModel() {
  const held = useLoad(loadHoldings, []);
  return html`<${Heading} title="Catch-at-age model and quota" lead="Follows each year class through the stored catches and surveys, and projects next year's quota." trail=${TRAIL} />
    <${Loaded} load=${held} what="what is stored">${(/** @type {Row} */ { holdings }) => html`<${ModelForm} holdings=${holdings} />`}<//>`;
}
