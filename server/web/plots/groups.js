/** An answer with `groups`: its main estimate by year, or by group. */
import { byYear, labelOf, nameOf } from "./analysis.js";
import { categories } from "./categories.js";
import { valueOf } from "./words.js";

/** @import {Row} from "./words.js" */

const MOST_PLOTS = 12;
/** A result's main estimate is the first of these that it has. */
const mainFields = ["quota", "biomass", "abundance", "z", "psd", "relative_weight", "growth_index", "mean_length", "cpue", "linf", "at_50", "b", "m", "annual_change", "spawnings", "mode", "intensity"];

/** @param {Row} key */
const keyInWords = (key) => Object.values(key).map((value) => value ?? "none").join(", ");

/** @param {Omit<import("./analysis.js").Analysis, "result">} common @param {Row[]} groups */
export function groupCharts(common, groups) {
  const answered = groups.filter((group) => group.result);
  const has = (/** @type {string} */ name) => answered.some((group) => Number.isFinite(valueOf(group.result[name])));
  const field = mainFields.find(has) ?? Object.keys(answered[0]?.result ?? {}).find(has);
  if (!field) return [];
  const analysis = { ...common, result: answered[0].result };
  const failed = groups.length - answered.length;
  const notes = failed ? [`${failed} of ${groups.length} groups gave no estimate.`] : [];

  if (!answered.every((group) => typeof group.key.year === "number")) {
    const rows = answered.map((group) => ({ name: keyInWords(group.key), value: group.result[field] }));
    const title = `${nameOf(field, analysis)} by ${Object.keys(answered[0].key).join(" and ")}`;
    return [categories({ title, label: labelOf(field, analysis), rows, note: notes[0], limits: common.limits })];
  }

  /** @type {Map<string, Row[]>} */
  const histories = new Map();
  for (const { key: { year, ...rest }, result } of answered) {
    const rows = histories.get(keyInWords(rest)) ?? [];
    rows.push({ year, [field]: result[field] });
    histories.set(keyInWords(rest), rows);
  }
  if (histories.size > MOST_PLOTS) notes.push(`The first ${MOST_PLOTS} of ${histories.size} series are drawn.`);
  return [...histories].slice(0, MOST_PLOTS).map(([name, rows]) => {
    const chart = byYear(analysis, rows, field);
    return chart && { ...chart, title: name ? `${chart.title}: ${name}` : chart.title, note: [chart.note, ...notes].join(" ").trim() };
  });
}
