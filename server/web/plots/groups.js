/** An answer with `groups`: its main estimate by year, or by group. */
import { labelOf, nameOf, YEAR } from "./analysis.js";
import { categories } from "./categories.js";
import { colours } from "./figure.js";
import { points, series } from "./series.js";
import { valueOf } from "./words.js";

/** @import {Row} from "./words.js" */

const MOST_PLOTS = 12;
/** A result's main estimate is the first of these that it has. */
const mainFields = ["quota", "biomass", "abundance", "z", "psd", "relative_weight", "growth_index", "mean_length", "cpue", "linf", "at_50", "b", "m", "annual_change", "spawnings", "mode", "intensity"];

/** @param {Row} key */
const keyInWords = (key) => Object.values(key).map((value) => value ?? "none").join(", ");

/** @param {Row} group */
const isDoubted = ({ warnings = [] }) => warnings.some((/** @type {Row} */ { severity }) => severity === "serious");

/** @param {Omit<import("./analysis.js").Analysis, "result">} common @param {Row[]} groups */
export function groupCharts(common, groups) {
  const answered = groups.filter((group) => group.result);
  const has = (/** @type {string} */ name) => answered.some((group) => Number.isFinite(valueOf(group.result[name])));
  const field = mainFields.find(has) ?? Object.keys(answered[0]?.result ?? {}).find(has);
  if (!field) return [];
  const analysis = { ...common, result: answered[0].result };
  const failed = groups.length - answered.length;
  const notes = failed ? [`${failed} of ${groups.length} groups gave no estimate.`] : [];

  const isOneYear = answered.length > 1 && answered.every((group) => group.key.year === answered[0].key.year);
  if (isOneYear || !answered.every((group) => typeof group.key.year === "number")) {
    const rows = answered.map((group) => ({ name: `${isDoubted(group) ? "⚠ " : ""}${keyInWords(group.key)}`, value: group.result[field], stressed: isDoubted(group) }));
    const title = `${nameOf(field, analysis)} by ${Object.keys(answered[0].key).join(", ").replace(/, (?=[^,]*$)/, " and ")}`;
    return [categories({ title, label: labelOf(field, analysis), rows, note: notes[0], limits: common.limits })];
  }

  /** @type {Map<string, Row[]>} */
  const histories = new Map();
  for (const group of answered) {
    const { year, ...rest } = group.key;
    const rows = histories.get(keyInWords(rest)) ?? [];
    rows.push({ year, value: group.result[field], isDoubted: isDoubted(group) });
    histories.set(keyInWords(rest), rows);
  }
  if (histories.size > MOST_PLOTS) notes.push(`The first ${MOST_PLOTS} of ${histories.size} series are drawn.`);
  return [...histories].slice(0, MOST_PLOTS).map(([name, rows]) =>
    series({
      title: `${nameOf(field, analysis)} by year${name && `: ${name}`}`,
      x: YEAR,
      y: { label: labelOf(field, analysis) },
      layers: [
        { style: "trend", points: points(rows, "year", "value") },
        { style: "rings", points: points(rows.filter((row) => row.isDoubted), "year", "value"), label: "Has a serious warning", colour: colours.red },
      ],
      note: notes.join(" "),
      limits: common.limits,
    }));
}
