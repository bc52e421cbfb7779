/** The parts of a decision's form that are lists: filters, shares and periods. */
import { useState } from "preact/hooks";
import { inWords } from "../../plots/words.js";
import { html } from "../base/html.js";
import { Field, Tick } from "../parts/controls.js";
import { quotaOfShare, readAmount } from "./draft.js";
import { amount } from "./use.js";

/**
 * @import {Draft, Filter, Part, Period, Share} from "./draft.js"
 * @typedef {(...pointers: string[]) => string | undefined} FaultAt
 * @typedef {{draft: Draft, change: (changes: Partial<Draft>) => void, faultAt: FaultAt}} ListProps
 */

const FILTERS = ["species", "waterbody", "management_unit", "district", "grid", "jurisdiction", "agency", "sector", "gear", "season", "month"];

/** @template T @param {T[]} rows @param {number} at @param {T} row */
const replaced = (rows, at, row) => rows.map((each, i) => (i === at ? row : each));

/** The focus moves to the new item. @param {{label: string, link?: boolean, at: number, onAdd: () => void}} props `at` is its place in the list. */
function Add({ label, link, at, onAdd }) {
  /** @param {Event & {currentTarget: HTMLElement}} event */
  function add({ currentTarget }) {
    const list = currentTarget.closest("[tabindex]");
    onAdd();
    queueMicrotask(() => list?.querySelectorAll(":scope > .item")[at]?.querySelector("input")?.focus());
  }
  return html`<button type="button" class=${link ? "link" : ""} onClick=${add}>${label}</button>`;
}

/** The button goes with its row, so the focus moves to the list. @param {{label: string, onRemove: () => void}} props */
function Remove({ label, onRemove }) {
  /** @param {Event & {currentTarget: HTMLElement}} event */
  function remove({ currentTarget }) {
    /** @type {HTMLElement | null} */ (currentTarget.closest("[tabindex]"))?.focus();
    onRemove();
  }
  return html`<button type="button" class="link" aria-label="Remove ${label}" onClick=${remove}>Remove</button>`;
}

/** @param {{filters: Filter[], place: string, onChange: (filters: Filter[]) => void, faultAt: FaultAt, suggest?: (field: string) => string[]}} props */
export function Filters({ filters, place, onChange, faultAt, suggest }) {
  const unused = FILTERS.filter((field) => !filters.some((filter) => filter.field === field));
  const [chosen, choose] = useState("");
  const next = unused.includes(chosen) ? chosen : unused[0];
  return html`<div class="filters" tabindex="-1">
    ${filters.map(({ field, text }, i) =>
      html`<div class="item" key=${field}>
        <${Field} label=${inWords(field)} value=${text} suggestions=${suggest?.(field)} fault=${faultAt(`${place}/landings/${field}`)}
          help=${field === "month" ? "Such as 6, or 4 to 6." : undefined} onChange=${(/** @type {string} */ typed) => onChange(replaced(filters, i, { field, text: typed }))} />
        <${Remove} label="the filter on ${inWords(field).toLowerCase()}" onRemove=${() => onChange(filters.filter((_, at) => at !== i))} />
      </div>`)}
    ${next &&
    html`<div class="adder">
      <${Field} label="Another filter" options=${unused.map((field) => [field, inWords(field)])} value=${next} onChange=${choose} />
      <${Add} label="Add this filter" link at=${filters.length} onAdd=${() => onChange([...filters, { field: next, text: "" }])} />
    </div>`}
  </div>`;
}

/** @param {{part: Part, place: string, unit: string, comesTo: number, set: (changes: Partial<Part>) => void, faultAt: FaultAt}} props */
const Amount = ({ part, place, unit, comesTo, set, faultAt }) =>
  html`<${Field} label="Amount" inputmode="decimal" value=${part.amount} fault=${faultAt(`${place}/amount`, `${place}/share`, `${place}/quota`)}
      help=${comesTo >= 0 ? `${amount(comesTo)} ${unit}` : undefined} onChange=${(/** @type {string} */ typed) => set({ amount: typed })} />
    <${Field} label="In" options=${[["percent", "percent"], ["fixed", unit]]} value=${part.kind} onChange=${(/** @type {string} */ kind) => set({ kind })} />`;

/** @param {ListProps} props */
export function ShareRows({ draft, change, faultAt }) {
  const { shares } = draft;
  /** @param {Share} share @param {number} i */
  function row(share, i) {
    const place = `/shares/${i}`;
    const set = (/** @type {Partial<Share>} */ changes) => change({ shares: replaced(shares, i, { ...share, ...changes }) });
    const rename = (/** @type {string} */ name) =>
      change({ shares: shares.map((each) => (each === share ? { ...each, name } : each.of && each.of === share.name ? { ...each, of: name || " " } : each)) });
    const others = shares.filter((each) => each !== share && each.name).map(({ name }) => name);
    return html`<fieldset class="item" aria-label="Share ${i + 1}">
      <div class="fields">
        <${Field} label="Name" value=${share.name} fault=${faultAt(`${place}/name`)} onChange=${rename} />
        <${Amount} part=${share} unit=${draft.unit} comesTo=${quotaOfShare(draft, share)} ...${{ place, set, faultAt }} />
        <${Field} label="Part of" options=${[["", "the whole quota"], ...others]} value=${share.of} fault=${faultAt(`${place}/of`)}
          onChange=${(/** @type {string} */ of) => set({ of, landings: share.landings ?? (of ? [{ field: "sector", text: "" }] : null) })} />
      </div>
      <div class="actions">
        <${Tick} label="Takes the landings of the jurisdiction of this name" checked=${!share.landings}
          onChange=${(/** @type {boolean} */ byName) => set({ landings: byName ? null : [{ field: "sector", text: "" }] })} />
        ${i > 0 && html`<button type="button" class="link" onClick=${() => change({ shares: replaced(replaced(shares, i, shares[i - 1]), i - 1, share) })}>Move up</button>`}
        <${Remove} label="share ${i + 1}" onRemove=${() => change({ shares: shares.filter((each) => each !== share) })} />
      </div>
      ${share.landings && html`<${Filters} filters=${share.landings} onChange=${(/** @type {Filter[]} */ landings) => set({ landings })} ...${{ place, faultAt }} />`}
      ${share.landings?.length === 0 && html`<small>With no filter, it takes all the landings that the shares above it leave.</small>`}
    </fieldset>`;
  }
  const blank = { name: "", of: "", amount: "" };
  return html`<section class="stack list" tabindex="-1">
    <h3>Shares</h3>
    <small>Fixed amounts come off the top, and the percentages divide the rest. A landing counts for the first share that it fits, so a set-aside is listed first.</small>
    ${shares.map(row)}
    ${faultAt("/shares") && html`<p class="fault">${faultAt("/shares")}</p>`}
    <div class="actions">
      <${Add} label="Add a share" at=${shares.length} onAdd=${() => change({ shares: [...shares, { ...blank, kind: "percent", landings: null }] })} />
      <${Add} label="Add a set-aside" at=${0} onAdd=${() => change({ shares: [{ ...blank, kind: "fixed", landings: [{ field: "sector", text: "" }] }, ...shares] })} />
    </div>
  </section>`;
}

/** @param {ListProps} props */
export function PeriodRows({ draft, change, faultAt }) {
  const { periods } = draft;
  /** @param {Period} period @param {number} i */
  function row(period, i) {
    const place = `/periods/${i}`;
    const set = (/** @type {Partial<Period>} */ changes) => change({ periods: replaced(periods, i, { ...period, ...changes }) });
    const comesTo = readAmount(period.amount) * (period.kind === "fixed" ? 1 : readAmount(draft.quota) / 100);
    return html`<fieldset class="item" aria-label="Period ${i + 1}">
      <div class="fields">
        <${Field} label="From" type="date" value=${period.from} help="Blank is the season's start." fault=${faultAt(`${place}/from`)} onChange=${(/** @type {string} */ from) => set({ from })} />
        <${Field} label="To" type="date" value=${period.to} fault=${faultAt(`${place}/to`)} onChange=${(/** @type {string} */ to) => set({ to })} />
        <${Amount} part=${period} unit=${draft.unit} ...${{ place, comesTo, set, faultAt }} />
      </div>
      <${Remove} label="period ${i + 1}" onRemove=${() => change({ periods: periods.filter((each) => each !== period) })} />
    </fieldset>`;
  }
  return html`<section class="stack list" tabindex="-1">
    <h3>Periods</h3>
    <small>A period caps what may be taken in a part of the season. Each share is held to the same fraction of its own quota.</small>
    ${periods.map(row)}
    <div class="actions">
      <${Add} label="Add a period" at=${periods.length} onAdd=${() => change({ periods: [...periods, { from: "", to: "", kind: "percent", amount: "" }] })} />
    </div>
  </section>`;
}
