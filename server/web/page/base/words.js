/** Names, times and values as readers see them. */
import { estimatorName, figures, inWords, unitName, withLimits } from "../../plots/words.js";

/** @import {Row} from "../../plots/words.js" */

/** @type {Map<string, string>} */
const labels = new Map();

/** Takes the labels of fields from an endpoint's catalogue. @param {Record<string, string>} listed */
export const learnLabels = (listed) => Object.entries(listed).forEach(([name, label]) => labels.set(name, label));

/** @type {Record<string, string>} */
const METHODS = {
  beverton_holt: "Beverton–Holt",
  thompson_bell: "Thompson–Bell",
  jolly_seber: "Jolly–Seber",
  schumacher_eschmeyer: "Schumacher–Eschmeyer",
  von_bertalanffy: "Von Bertalanffy",
  age_length_key: "Age-length key",
  length_weight: "Length-weight",
  natural: "Natural mortality",
  compare: "Compare estimators",
};

/** @param {string} text */
const withCapitals = (text) => text.replace(/\b(z|f|m|cv|se|sd|cpue|spr|msy|aic|rss)\b/gi, (letters) => letters.toUpperCase());

/** @param {string} name */
export const fieldName = (name) => labels.get(name) ?? withCapitals(inWords(name));

/** For a column, where room is short. @param {string} name */
export const columnName = (name) => withCapitals(inWords(name));

/** @param {string} name */
export const methodName = (name) => METHODS[name] ?? withCapitals(estimatorName(name));

/** A schema's `x-unit`, such as "weight/area", as "kg per ha". @param {string | undefined} dimensions @param {Row} units */
export const unitOf = (dimensions, units) =>
  (dimensions ?? "").split("/").map((name) => unitName(units[name] ?? name)).join(" per ").replace(/^1 /, "");

/** @param {string} label @param {string | null | undefined} unit */
export const withUnit = (label, unit) => (unit ? `${label} (${unit})` : label);

/** @param {number} count @param {string} noun */
export const counted = (count, noun) => `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;

/** @param {any} value */
export const isEstimate = (value) => typeof value?.estimate === "number";

/** Any value of an answer. @param {any} value @param {string} [name] Its field, which tells a year or a code from an amount. @returns {string} */
export function shown(value, name = "") {
  if (value == null) return "–";
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (typeof value === "string") return value;
  if (typeof value === "number") return /(^|_)(year|year_class|id|stratum|sample|seed|line|name|revision)$/.test(name) ? String(value) : figures(value);
  if (Array.isArray(value)) return value.map((item) => shown(item, name)).join(", ");
  return isEstimate(value) ? withLimits(value) : JSON.stringify(value);
}

/** "+4.2%", or "" if there is nothing to compare. @param {unknown} before @param {unknown} after */
export function change(before, after) {
  if (typeof before !== "number" || typeof after !== "number") return "";
  if (before === after) return "no change";
  if (before === 0) return "";
  const size = Math.abs((100 * (after - before)) / before);
  return `${after > before ? "+" : "−"}${size < 0.05 ? "<0.1" : size.toFixed(size < 10 ? 1 : 0)}%`;
}

const clock = new Intl.DateTimeFormat("en-GB", { day: "numeric", month: "short", year: "numeric", hour: "2-digit", minute: "2-digit", timeZoneName: "short" });

/** In the reader's time zone, which it names. @param {string | null | undefined} time */
export const when = (time) => (time ? clock.format(new Date(time)) : "–");

/** @param {string} pointer */
export const partsOf = (pointer) => pointer.split("/").slice(1).map((part) => part.replaceAll("~1", "/").replaceAll("~0", "~"));

/** "/ages/3/count" as "ages › row 4 › count". @param {string} pointer @param {(field: string) => string} [label] */
export const placeOf = (pointer, label = String) =>
  partsOf(pointer)
    .map((part, i, parts) => (/^\d+$/.test(part) && i ? `${parts[i - 1] === "steps" ? "step" : "row"} ${Number(part) + 1}` : part))
    .filter((part) => !["steps", "request", "result"].includes(part))
    .map((part) => label(part))
    .join(" › ");
