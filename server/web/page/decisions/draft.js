/**
 * A decision as its form holds it, in which every amount is the text that was typed.
 * @typedef {{field: string, text: string, saved?: any}} Filter `saved` is its value in the decision, until the text is changed.
 * @typedef {{kind: string, amount: string}} Part `kind` is "percent" or "fixed".
 * @typedef {Part & {name: string, of: string, landings: Filter[] | null}} Share With null, it takes the jurisdiction of its name.
 * @typedef {Part & {from: string, to: string}} Period
 * @typedef {object} Draft
 * @property {string} [etag] Of the version that it changes.
 * @property {string} year
 * @property {string} quota
 * @property {string} unit "fish", or a unit of weight.
 * @property {string} form
 * @property {string} roundFactor
 * @property {string} from
 * @property {string} to
 * @property {string} note
 * @property {{quota: string, note: string}} [saved] As they are in the version that it changes.
 * @property {number} [run]
 * @property {Filter[]} landings
 * @property {Share[]} shares
 * @property {Period[]} periods
 */
import { figures } from "../../plots/words.js";

/** @import {Row} from "../../plots/words.js" */

/** As in the service, so that thirds may be written 33.3. */
const PERCENT_SLACK = 0.5;
/** @type {Record<string, number>} */
const POWERS = { million: 6, billion: 9 };

/** Reads what the page prints: "1600000", "1,600,000" or "1.6 million". NaN for anything else, such as "12,5". @param {string} text */
export function readAmount(text) {
  const [, digits, word] = /^(\d*\.?\d+|[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?) ?(million|billion)?$/.exec(text.trim()) ?? [];
  return digits ? Number(`${digits.replaceAll(",", "")}e${POWERS[word] ?? 0}`) : NaN;
}

const inFull = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 15 });

/** @param {any} value A filter's: a code, a number, a range or a list. @returns {string} */
function filterInWords(value) {
  if (Array.isArray(value)) return value.map(filterInWords).join("; ");
  return typeof value === "object" ? `${value.from ?? ""} to ${value.to ?? ""}`.trim() : String(value);
}

/** @param {Row} [filters] @returns {Filter[]} */
export const filtersFrom = (filters) =>
  Object.entries(filters ?? {}).flatMap(([field, saved]) => (saved == null || field === "source" ? [] : { field, text: filterInWords(saved), saved }));

/** @param {Filter} filter */
function valueOfFilter({ field, text, saved }) {
  if (saved !== undefined) return saved;
  const isOrdered = ["month", "day", "date"].includes(field);
  const one = (/** @type {string} */ word) => (isOrdered && field !== "date" && /^\d+$/.test(word) ? Number(word) : word);
  const range = isOrdered && /^(?:(\S+) )?to(?: (\S+))?$/.exec(text.trim());
  if (range) return { from: range[1] && one(range[1]), to: range[2] && one(range[2]) };
  const values = text.split(";").map((word) => word.trim()).filter(Boolean).map(one);
  return values.length === 1 ? values[0] : values;
}

/** @param {Row} row A share or a period. @param {number} [whole] What its `share` is out of. @returns {Part} */
const partFrom = ({ share, quota }, whole = 1) =>
  quota == null ? { kind: "percent", amount: String(Number(((100 * share) / whole).toPrecision(12))) } : { kind: "fixed", amount: inFull.format(quota) };

/** @param {Row} sent A decision's `as_sent`, or any part of one. @param {number} year @returns {Draft} */
export function draftFrom(sent, year) {
  /** @type {Row[][]} */
  const [shares, periods] = [sent.shares ?? [], sent.periods ?? []];
  const whole = shares.reduce((sum, { of, share }) => sum + (of ? 0 : (share ?? 0)), 0);
  return {
    year: String(year),
    quota: sent.quota == null ? "" : inFull.format(sent.quota),
    unit: sent.quota_in === "number" ? "fish" : (sent.units?.weight ?? "kg"),
    form: sent.form ?? "round",
    roundFactor: String(sent.round_factor ?? ""),
    from: sent.from ?? `${year}-01-01`,
    to: sent.to ?? `${year}-12-31`,
    note: sent.note ?? "",
    run: sent.run ?? undefined,
    landings: filtersFrom(sent.landings),
    shares: shares.map((row) => ({ name: String(row.name), of: row.of ?? "", ...partFrom(row, row.of ? 1 : whole), landings: row.landings ? filtersFrom(row.landings) : null })),
    periods: periods.map((row) => ({ from: row.from ?? "", to: row.to, ...partFrom(row) })),
  };
}

/** For another year, with every date moved along, so that a season is never counted from the wrong year's landings. @param {Draft} draft @param {number} year @returns {Draft} */
export function movedTo(draft, year) {
  /** @param {string} text With any dates in it. */
  const moved = (text) =>
    text.replace(/\b\d{4}(?=-|\b)(-02-29)?/g, (date, leapDay) => {
      const later = parseInt(date) + year - Number(draft.year);
      return leapDay ? new Date(Date.UTC(later, 2, 0)).toISOString().slice(0, 10) : String(later);
    });
  const movedFilter = (/** @type {Filter} */ filter) => (filter.field === "date" ? { field: "date", text: moved(filter.text) } : filter);
  return {
    ...draft,
    year: String(year),
    from: moved(draft.from),
    to: moved(draft.to),
    shares: draft.shares.map((share) => ({ ...share, landings: share.landings?.map(movedFilter) ?? null })),
    periods: draft.periods.map((period) => ({ ...period, from: moved(period.from), to: moved(period.to) })),
  };
}

/**
 * With a run's advice or option, as the page shows it. Fixed amounts in another measure are cleared, and not relabelled.
 * @param {Draft} draft @param {Row} choice From `choicesOf`. @returns {Draft}
 */
export function startedFrom(draft, { quota, limits, unit, run }) {
  const isSameMeasure = draft.unit === unit && (unit === "fish" || draft.form === "round");
  const cleared = (/** @type {any} */ part) => (isSameMeasure || part.kind !== "fixed" ? part : { ...part, amount: "" });
  const shown = readAmount(figures(quota, limits));
  return { ...draft, quota: inFull.format(shown >= 0 ? shown : quota), unit, form: "round", run, shares: draft.shares.map(cleared), periods: draft.periods.map(cleared) };
}

/** @param {Share[]} shares @param {string} kind The sum of those of the whole quota. */
const sumOf = (shares, kind) => shares.reduce((sum, share) => sum + (!share.of && share.kind === kind ? readAmount(share.amount) : 0), 0);

/** What a share comes to, or NaN. @param {Draft} draft @param {Share | undefined} share @param {number} [depth] @returns {number} */
export function quotaOfShare(draft, share, depth = 0) {
  if (!share || depth > draft.shares.length) return NaN;
  const number = readAmount(share.amount);
  if (share.kind === "fixed") return number;
  if (share.of) return (number / 100) * quotaOfShare(draft, draft.shares.find(({ name }) => name === share.of), depth + 1);
  const sum = sumOf(draft.shares, "percent");
  return ((readAmount(draft.quota) - sumOf(draft.shares, "fixed")) * number) / (Math.abs(sum - 100) <= PERCENT_SLACK ? sum : 100);
}

/** What the service could not see, or would take in a way that was not meant. @param {Draft} draft @returns {Row[]} As the service lists faults. */
export function faultsIn(draft) {
  /** @type {Row[]} */
  const faults = [];
  const require = (/** @type {unknown} */ holds, /** @type {string} */ pointer, /** @type {string} */ detail) => holds || faults.push({ pointer, detail });
  const requireAmount = (/** @type {string} */ text, /** @type {string} */ pointer) => require(readAmount(text) >= 0, pointer, "Write a number, such as 1,250 or 12.5.");
  /** @param {Part} part @param {string} row */
  function checkPart({ kind, amount }, row) {
    requireAmount(amount, `${row}/amount`);
    require(kind === "fixed" || !(readAmount(amount) > 100), `${row}/amount`, "A percentage is at most 100.");
  }
  const checkFilters = (/** @type {Filter[] | null} */ filters, /** @type {string} */ place) =>
    filters?.forEach(({ field, text }) => require(/[^;\s]/.test(text), `${place}/landings/${field}`, "Fill this in, or remove it."));

  requireAmount(draft.quota, "/quota");
  if (draft.unit !== "fish" && draft.form === "dressed" && draft.roundFactor) requireAmount(draft.roundFactor, "/round_factor");
  for (const end of /** @type {const} */ (["from", "to"])) require(draft[end], `/${end}`, "Give a whole date.");
  checkFilters(draft.landings, "");
  draft.shares.forEach((share, i) => {
    require(share.name.trim(), `/shares/${i}/name`, "Name the share.");
    checkPart(share, `/shares/${i}`);
    checkFilters(share.landings, `/shares/${i}`);
  });
  draft.periods.forEach((period, i) => {
    require(period.to, `/periods/${i}/to`, "Give the period's last day.");
    checkPart(period, `/periods/${i}`);
  });
  const sum = sumOf(draft.shares, "percent");
  const hasPercents = draft.shares.some(({ of, kind }) => !of && kind === "percent");
  require(!hasPercents || !(Math.abs(sum - 100) > PERCENT_SLACK), "/shares", `The percentages add up to ${figures(sum)}, and not to 100.`);
  return faults;
}

/** @param {Draft} draft One with no faults. @returns {Row} */
export function bodyOf({ quota, unit, form, roundFactor, from, to, note, run, landings, shares, periods }) {
  const filtersOf = (/** @type {Filter[]} */ filters) => Object.fromEntries(filters.map((filter) => [filter.field, valueOfFilter(filter)]));
  const partOf = (/** @type {Part} */ { kind, amount }) =>
    kind === "fixed" ? { quota: readAmount(amount) } : { share: Number((readAmount(amount) / 100).toPrecision(14)) };
  const dressing = form === "dressed" && { form, round_factor: roundFactor ? readAmount(roundFactor) : undefined };
  return {
    quota: readAmount(quota),
    ...(unit === "fish" ? { quota_in: "number" } : { units: { weight: unit }, ...dressing }),
    from,
    to,
    note: note.trim() || undefined,
    run,
    landings: filtersOf(landings),
    shares: shares.length ? shares.map((share) => ({ name: share.name.trim(), of: share.of.trim() || undefined, ...partOf(share), landings: share.landings ? filtersOf(share.landings) : undefined })) : undefined,
    periods: periods.length ? periods.map((period) => ({ from: period.from || undefined, to: period.to, ...partOf(period) })) : undefined,
  };
}
