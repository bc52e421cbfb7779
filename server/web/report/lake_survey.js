/** Draws the plots of a species in a lake survey. server/report/lake_survey/species.c writes their data. */
import { YEAR } from "../plots/analysis.js";
import { lengthClasses } from "../plots/endpoints/lake_survey.js";
import { drawFigure } from "../plots/figure.js";
import { points, series } from "../plots/series.js";

/** @import {Row} from "../plots/words.js" */

/** @param {Row[]} years @param {string} field @param {string} title @param {import("../plots/series.js").Axis} y */
function trend(years, field, title, y) {
  const known = points(years, "year", field);
  const rules = field === "relative_weight" ? [{ y: 100, label: "Standard" }] : [];
  return known.length < 2 ? null : series({ title, x: YEAR, y, layers: [{ style: "trend", points: known }], rules, limits: "Limits" });
}

/** @param {Row} data @param {number} width */
export function drawSpecies({ per, length_unit, size_classes, years, ...result }, width) {
  const units = { length: length_unit, weight: "g", area: "ha", depth: "m" };
  const charts = [
    lengthClasses({ request: {}, result, units, limits: "" }, size_classes),
    trend(years, "cpue", "Catch per effort by year", { label: `Fish ${per}` }),
    trend(years, "psd", "Size structure by year", { label: "PSD" }),
    trend(years, "relative_weight", "Condition by year", { label: "Relative weight", zero: false }),
  ];
  return charts.flatMap((chart) => (chart ? [drawFigure(chart, width)] : []));
}
