/** Numbers and units as readers see them. */

/**
 * @typedef {Record<string, any>} Row Any object of a request or an answer.
 * @typedef {{weight: string, length: string, area: string}} Units
 */

const threeDigits = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 3 });
const whole = new Intl.NumberFormat("en-US", { maximumFractionDigits: 0 });
const plain = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 6 });
const compact = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 6 });

/** A number, or the value of an estimate or of a chain's `$value`; NaN if there is none. @param {any} value @returns {number} */
export const valueOf = (value) => (typeof value === "number" ? value : (value?.estimate ?? value?.$value ?? NaN));

/** @param {any} value A number or an estimate. */
export function figures(value) {
  const number = valueOf(value);
  if (!Number.isFinite(number)) return "unknown";
  if (number !== 0 && (Math.abs(number) < 1e-5 || Math.abs(number) >= 1e15)) return number.toExponential(2);
  return (Math.abs(number) >= 100 ? whole : threeDigits).format(number);
}

/** "337 (273 to 426)". @param {any} value */
export function withLimits(value) {
  if (value?.lower == null) return figures(value);
  return `${figures(value)} (${figures(value.lower)} ${value.upper == null ? "or more" : `to ${figures(value.upper)}`})`;
}

/** @param {number} share */
export const percent = (share) => `${threeDigits.format(100 * share)}%`;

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
