/** Numbers and units as readers see them. */

/**
 * @typedef {Record<string, any>} Row Any object of a request or an answer.
 * @typedef {{weight: string, length: string, area: string}} Units
 */

const inFull = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 12 });
const plain = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 6 });
const compact = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 6 });

/** A number, or the value of an estimate or of a chain's `$value`; NaN if there is none. @param {any} value @returns {number} */
export const valueOf = (value) => (typeof value === "number" ? value : (value?.estimate ?? value?.$value ?? NaN));

const [USUAL_DIGITS, MOST_DIGITS, EXACT_DIGITS] = [3, 8, 5];
const [LEAST_PLAIN, MOST_PLAIN, MOST_EXACT] = [1e-5, 1e15, 1e10];
/** Just over 1, so that a half rounds up here as it does in the report. */
const HALF_UP = 1 + 1e-13;

/** @param {number} number @param {number} digits */
const toDigits = (number, digits) => Number((number * HALF_UP).toPrecision(digits));

/** @param {number} number @param {number} digits */
function rounded(number, digits) {
  if (!Number.isFinite(number) || number === 0) return number === 0 ? "0" : "unknown";
  const near = toDigits(number, digits);
  const size = Math.abs(near);
  if (size < LEAST_PLAIN || size >= MOST_PLAIN) return near.toExponential(digits - 1);
  if (size < 1e6) return inFull.format(near);
  return size < 1e9 ? `${inFull.format(near / 1e6)} million` : `${inFull.format(near / 1e9)} billion`;
}

/** @param {number} number @param {any} limits */
function digitsFor(number, limits) {
  const width = (limits?.upper ?? NaN) - (limits?.lower ?? NaN);
  if (!(width > 1e-9 * Math.abs(number))) return USUAL_DIGITS;
  const needed = Math.floor(Math.log10(Math.abs(number))) - Math.floor(Math.log10(width)) + 2;
  return Math.min(MOST_DIGITS, Math.max(USUAL_DIGITS, needed));
}

/** @param {number} number */
function isExact(number) {
  const size = Math.abs(number);
  return size >= LEAST_PLAIN && size < MOST_EXACT && [Math.round(number), toDigits(number, EXACT_DIGITS)].some((near) => Math.abs(number - near) <= 1e-13 * size);
}

/**
 * The one rule for figures, which server/report/words.c follows too. An estimate has three significant digits
 * ("52,900", "317 million"), or more if its range is so narrow that the width would not show to two. A number that is
 * whole, or has at most five digits, was counted or set by someone, and is printed in full ("4,512,345", "123.6").
 * @param {any} value A number or an estimate. @param {any} [limits] With `lower` and `upper`, if `value` has none.
 */
export function figures(value, limits = value) {
  const number = valueOf(value);
  return isExact(number) ? inFull.format(number) : rounded(number, digitsFor(number, limits));
}

/** "273 to 426", "273 or more", or "" if there are no limits. @param {any} limits */
export function rangeOf(limits) {
  const [from, to] = [limits?.lower, limits?.upper].map((end) => (end == null ? "" : rounded(end, digitsFor(end, limits))));
  if (!from) return to && `${to} or less`;
  return to ? `${from} to ${to}` : `${from} or more`;
}

/** "337 (273 to 426)". @param {any} value */
export const withLimits = (value) => (rangeOf(value) ? `${figures(value)} (${rangeOf(value)})` : figures(value));

/** @param {number} share */
export const percent = (share) => `${rounded(100 * share, USUAL_DIGITS)}%`;

/** A simulated risk, which is never sure to be 0 or 1. @param {number} share */
export const chance = (share) => (share < 0.01 ? "under 1%" : share > 0.99 ? "over 99%" : `${rounded(100 * share, 2)}%`);

/** An axis's label for a number. @param {number} number */
export function tick(number) {
  const size = Math.abs(number);
  if (size !== 0 && (size < 1e-4 || size >= 1e15)) return number.toExponential().replace(/(\.\d{3})\d+/, "$1");
  return (size >= 1000 ? compact : plain).format(number);
}

/** "km2" as "km²". @param {string} unit */
export const unitName = (unit) => unit.replace(/2$/, "²");

/** "spawning_biomass" as "Spawning biomass". @param {string} name */
export const inWords = (name) => name.charAt(0).toUpperCase() + name.slice(1).replaceAll("_", " ");

/** "chapman_robson" as "Chapman–Robson". @param {string} name */
export const estimatorName = (name) =>
  inWords(name)
    .replace(/ (robson|cope|hoenig|carney|efanov)$/, (_, second) => `–${inWords(second)}`)
    .replace(/^(Then|Jensen) (.*)/, (_, author, basis) => `${author}, by ${basis === "k" ? "K" : basis}`);

/** @param {string} text @param {number} most */
export function shortened(text, most) {
  const letters = [...text];
  return letters.length > most ? `${letters.slice(0, most - 1).join("")}…` : text;
}

/** The first few of a list, for a text alternative. @param {string[]} items */
export function listed(items) {
  const most = 12;
  return items.slice(0, most).join("; ") + (items.length > most ? `; and ${items.length - most} more` : "");
}

/** The least of 1, 2, 2.5 or 5 times a power of ten that is at least this; 1 for 0. @param {number} size */
export function roundStep(size) {
  const power = 10 ** Math.floor(Math.log10(size || 1));
  return power * ([1, 2, 2.5, 5].find((digit) => digit * power >= size) ?? 10);
}

/** "2015 to 2019, 2021", from years in any order. @param {(number | null)[]} years */
export function spansOf(years) {
  const sorted = [...new Set(years.flatMap((year) => year ?? []))].sort((a, b) => a - b);
  const ends = sorted.filter((year, i) => sorted[i + 1] !== year + 1);
  return sorted.filter((year, i) => sorted[i - 1] !== year - 1).map((first, i) => (first === ends[i] ? first : `${first} to ${ends[i]}`)).join(", ");
}
