import { alone, labelOf, nameOf, YEAR } from "../analysis.js";
import { categories } from "../categories.js";
import { colours } from "../figure.js";
import { points, series } from "../series.js";
import { strategyCharts } from "../strategy.js";
import { figures, percent } from "../words.js";

/**
 * @import {Analysis} from "../analysis.js"
 * @import {Chart} from "../figure.js"
 * @import {Row} from "../words.js"
 */

/** @param {Analysis} analysis */
export const shares = (analysis) =>
  categories({
    title: "Shares of the quota",
    label: labelOf("quota", analysis),
    rows: (analysis.result.shares ?? []).map((/** @type {Row} */ row) => ({ name: row.name, value: row.quota })),
    bars: true,
  });

/**
 * One quota is set for the first year, so its own limits have no width. Those of the rule's catch say how sure it is.
 * @param {Analysis} analysis @returns {Row[]}
 */
function withFirstQuotasLimits({ result: { years, allowable, reserved } }) {
  const [first, ...later] = years;
  const kept = 1 - reserved / allowable.estimate;
  if (allowable.lower == null || !Number.isFinite(kept)) return years;
  return [{ ...first, quota: { ...first.quota, lower: kept * allowable.lower, upper: kept * allowable.upper } }, ...later];
}

/** @param {Analysis} analysis @param {string} field @param {any} [limit] @param {Row[]} [years] */
const fan = (analysis, field, limit, years = analysis.result.years) =>
  series({
    title: `Projected ${nameOf(field, analysis).replace(/^./, (letter) => letter.toLowerCase())}`,
    x: YEAR,
    y: { label: labelOf(field, analysis) },
    layers: [{ style: "fan", points: points(years, "year", field), label: "Central projection" }],
    rules: [{ y: limit, label: `Limit: ${figures(limit)}` }],
    limits: analysis.limits,
  });

const RISK_NOTE = "The risks carry only the errors that this step's request states.";

/** What each option would give, and what it would risk. @param {Analysis} analysis */
function options(analysis) {
  /** @type {Row[]} */
  const rows = analysis.result.options ?? [];
  const each = (/** @type {string} */ field) => rows.map((row) => ({ name: row.name, value: row[field] }));
  const risk = (/** @type {string} */ title, /** @type {string} */ field) =>
    categories({ title, label: "Chance", rows: each(field), bars: true, percent: true, note: RISK_NOTE });
  return [
    categories({ title: "Quota under each option", label: labelOf("quota", analysis), rows: each("quota"), bars: true }),
    categories({
      title: "Spawning biomass a year on, under each option",
      label: labelOf("spawning_biomass", analysis),
      rows: each("spawning_biomass_after"),
      limits: analysis.limits,
    }),
    risk("Risk of passing the limit on F, under each option", "p_above_f_limit"),
    risk("Risk of too few spawners a year on, under each option", "p_below_spawning_biomass_limit"),
  ];
}

/** @param {(analysis: Analysis) => (Chart | null)[]} own */
const withShares = (own) => (/** @type {Analysis} */ analysis) => [...own(analysis), shares(analysis)];

/** @type {import("../analysis.js").Methods} */
export const quota = {
  gulland: withShares((analysis) => [alone(analysis, "allowable")]),

  harvest_strategy: strategyCharts,

  projection: withShares((analysis) => {
    const { request, result } = analysis;
    const risk = series({
      title: "Risk of passing a limit",
      x: YEAR,
      y: { label: "Chance", percent: true },
      note: RISK_NOTE + (result.years.length > 1 ? " After the first year the rule sees the stock without error, so later risks are too low." : ""),
      layers: [
        { style: "trend", points: points(result.years, "year", "p_above_f_limit"), label: "F above its limit", colour: colours.red },
        { style: "trend", points: points(result.years, "year", "p_below_spawning_biomass_limit"), label: "Spawning biomass below its limit" },
      ],
    });
    const spawners = fan(analysis, "spawning_biomass", request.spawning_biomass_limit) ?? fan(analysis, "abundance");
    const quotas = fan(analysis, "quota", undefined, withFirstQuotasLimits(analysis));
    return [...options(analysis), quotas, spawners, fan(analysis, "f", request.f_limit), risk];
  }),

  production_balance: withShares(({ result, units }) => [
    series({
      title: "Yield and production against fishing",
      x: { label: "Multiple of the present F", zero: true },
      y: { label: `Weight (${units.weight}, for the modelled stock)` },
      layers: [
        { style: "line", points: points(result.curve, "f_multiplier", "yield"), label: "Yield" },
        { style: "dash", points: points(result.curve, "f_multiplier", "production"), label: "Production", colour: colours.red },
      ],
      rules: [{ x: 1, label: "Present" }, { x: result.balanced?.f_multiplier, label: `Balanced: ${figures(result.balanced?.f_multiplier)}` }],
    }),
  ]),

  recruitment_fraction: withShares((analysis) => {
    const { years, fraction } = analysis.result;
    const recruitment = series({
      title: "Recruits as a share of the stock",
      x: YEAR,
      y: { label: "Share", percent: true },
      layers: [{ style: "dots", points: points(years, "year", "fraction") }],
      rules: [{ y: fraction, label: `Used: ${percent(fraction.estimate)}` }],
    });
    return [alone(analysis, "allowable"), recruitment];
  }),

  year_class_index: withShares((analysis) => [
    series({
      title: "Allowable catch by year class",
      x: { label: "Year class", whole: true },
      y: { label: labelOf("allowable", analysis) },
      layers: [{ style: "columns", points: points(analysis.result.year_classes, "year_class", "yield"), fill: colours.sky }],
    }),
  ]),
};
