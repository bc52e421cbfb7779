import { alone, byYear, labelOf, YEAR } from "../analysis.js";
import { categories } from "../categories.js";
import { colours } from "../figure.js";
import { points, series } from "../series.js";

/** @type {import("../analysis.js").Methods} */
export const cpue = {
  index: (analysis) => [analysis.result.years.length > 1 ? byYear(analysis, analysis.result.years, "cpue") : alone(analysis, "cpue")],

  trend: (analysis) => [
    series({
      title: "Trend of the index",
      x: YEAR,
      y: { label: labelOf("cpue", analysis) },
      layers: [
        { style: "fan", points: points(analysis.result.years, "year", "fitted"), label: "Trend", colour: colours.red },
        { style: "dots", points: points(analysis.result.years, "year", "cpue"), label: "Observed" },
      ],
      limits: analysis.limits,
    }),
  ],

  creel(analysis) {
    const days = analysis.result.days.map((/** @type {import("../words.js").Row} */ row) => ({ name: row.day, value: row.cpue }));
    const rows = [{ name: "All", value: analysis.result.cpue, stressed: true }, ...days];
    return [categories({ title: "Anglers' catch rate", label: labelOf("cpue", analysis), rows, limits: analysis.limits })];
  },
};
