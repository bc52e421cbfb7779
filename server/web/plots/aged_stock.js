/** The plots of both catch-at-age models: the stock, and then the checks of its fit. */
import { AGE, byYear, fit, labelOf, nameOf, YEAR } from "./analysis.js";
import { bubbles } from "./bubbles.js";
import { colours, palette } from "./figure.js";
import { points, series } from "./series.js";
import { figures, shortened } from "./words.js";

/**
 * @import {Analysis} from "./analysis.js"
 * @import {Layer} from "./series.js"
 * @import {Row} from "./words.js"
 */

const LARGE_RESIDUAL = 3;
const MOST_BLOCKS = palette.length;

/** @param {Row[]} rows @param {string} key @returns {[any, Row[]][]} In the order of their first rows. */
function groupedBy(rows, key) {
  /** @type {Map<any, Row[]>} */
  const groups = new Map();
  for (const row of rows) (groups.get(row[key]) ?? groups.set(row[key], []).get(row[key]))?.push(row);
  return [...groups];
}

/** @param {any} name Of a series. */
const titled = (name) => shortened(String(name), 60);

/** Once the colours run out they come again, dashed. @param {[string, Row[]][]} curves @returns {Layer[]} */
const selectivityLayers = (curves) =>
  curves.map(([label, rows], i) => ({
    style: rows.length === 1 ? "dots" : Math.floor(i / palette.length) % 2 ? "dash" : "line",
    points: points(rows, "age", "selectivity"),
    label,
    colour: palette[i % palette.length],
  }));

/** Each series' last curve, and then the blocks of those that have several. @param {Row[]} selectivities */
function selectivityCharts(selectivities) {
  const all = groupedBy(selectivities, "series").map(([name, rows]) => ({ name: titled(name), blocks: groupedBy(rows, "from_year") }));
  const axes = { x: AGE, y: { label: "Selectivity" } };
  const changing = all.filter(({ blocks }) => blocks.length > 1);
  return [
    series({
      title: changing.length ? "Selectivity in the last year" : "Selectivity",
      ...axes,
      layers: selectivityLayers(all.map(({ name, blocks }) => [name, blocks[blocks.length - 1][1]])),
    }),
    ...changing.map(({ name, blocks }) => {
      const shown = Math.min(blocks.length, MOST_BLOCKS);
      const spaced = Array.from({ length: shown }, (_, i) => blocks[Math.round((i * (blocks.length - 1)) / (shown - 1))]);
      return series({
        title: `Selectivity over time: ${name}`,
        ...axes,
        layers: selectivityLayers(spaced.map(([year, rows]) => [shown < blocks.length ? String(year) : `From ${year}`, rows])),
        note: shown < blocks.length ? `${shown} of its ${blocks.length} curves are drawn.` : "",
      });
    }),
  ];
}

/** @param {Analysis} analysis @param {string} field */
function retrospective(analysis, field) {
  const { years, peels, mohns_rho: rho } = analysis.result;
  if (!peels.length) return null;
  const lines = groupedBy(peels, "peel").map(([, rows]) => points(rows, "year", field));
  return series({
    title: `${nameOf(field, analysis)}, refitted without the last years`,
    x: YEAR,
    y: { label: labelOf(field, analysis) },
    layers: [
      { style: "fan", points: points(years, "year", field), label: "All years" },
      ...lines.map((line) => /** @type {Layer} */ ({ style: "line", points: line, colour: colours.orange })),
      { style: "dots", points: lines.flatMap((line) => line.slice(-1)).reverse(), label: "Each peel's last year", colour: colours.orange },
    ],
    note: `${rho?.[field] == null ? "" : `Mohn's ρ is ${figures(Math.round(1000 * rho[field]) / 1000)}. `}Peels that all end on one side show a bias.`,
    limits: analysis.limits,
  });
}

/** @param {Analysis} analysis */
export function agedStock(analysis) {
  const { result } = analysis;
  const fields = [result.spawning_biomass ? "spawning_biomass" : "biomass", "f", "recruits"];
  const [stock, f, recruits] = fields.map((field) => byYear(analysis, result.years, field, "fan"));
  return [
    stock,
    f && { ...f, note: `The mean over ages ${result.f_min_age} to ${result.f_max_age}.` },
    recruits && { ...recruits, note: `Fish of age ${result.ages[0].age}.` },
    result.spawning_biomass ? byYear(analysis, result.years, "biomass", "fan") : null,
    ...groupedBy(result.fits, "series").map(([name, rows]) =>
      series({ title: `Fit to ${titled(name)}`, x: YEAR, y: { label: "Catch or index, as given" }, layers: fit(points(rows, "year", "observed"), points(rows, "year", "predicted")) })),
    ...groupedBy(result.age_fits, "series").map(([name, rows]) =>
      bubbles({
        title: `Residuals by age: ${titled(name)}`,
        rows,
        value: "residual",
        label: "Standardised residuals",
        signs: ["More fish than fitted", "Fewer"],
        leastScale: LARGE_RESIDUAL,
        note: "One colour along a row, column or diagonal is a misfit.",
      })),
    ...selectivityCharts(result.selectivities),
    ...fields.map((field) => retrospective(analysis, field)),
  ];
}
