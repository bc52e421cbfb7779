/** What each endpoint's module is given, and the plots that several of them share. */
import { categories } from "./categories.js";
import { colours } from "./figure.js";
import { points, series } from "./series.js";
import { inWords, unitName } from "./words.js";

/**
 * @import {Chart} from "./figure.js"
 * @import {Row, Units} from "./words.js"
 * @typedef {object} Analysis
 * @property {Row} request Its tables are missing if it used records or earlier steps, so draw from the result.
 * @property {Row} result
 * @property {Units} units
 * @property {string} limits Such as "95% interval".
 * @property {Row} [resampled] By field of the result, its spread over a chain's replicates.
 * @property {(age: number) => void} [onAge]
 * @typedef {Record<string, (analysis: Analysis) => (Chart | null)[]>} Methods
 */

export const YEAR = { label: "Year", whole: true };
export const AGE = { label: "Age (years)", whole: true };

/** An axis's label for a field that several methods share. @param {string} field @param {Analysis} analysis */
export function labelOf(field, { units, result }) {
  const area = unitName(units.area);
  const quotaUnit = result.quota_in === "number" ? "fish" : units.weight;
  /** @type {Record<string, string>} */
  const labels = {
    abundance: "Abundance (fish)",
    allowable: `Allowable catch (${quotaUnit})`,
    annual_change: "Change (fraction per year)",
    biomass: `Biomass (${units.weight})`,
    catch: "Catch (fish)",
    catch_weight: `Catch (${units.weight})`,
    cpue: `CPUE (${result.measure === "catch_weight" ? units.weight : result.measure === "count" ? "fish" : "catch"} per unit of effort)`,
    density: `Density (fish per ${area})`,
    f: "Fishing mortality F (per year)",
    k: "Growth coefficient K (per year)",
    length: `Length (${units.length})`,
    linf: `Asymptotic length L∞ (${units.length})`,
    m: "Natural mortality M (per year)",
    mean_length: `Mean length (${units.length})`,
    quota: `Quota (${quotaUnit})`,
    recruits: "Recruits (fish)",
    spawning_biomass: `Spawning biomass (${units.weight})`,
    weight: `Weight (${units.weight})`,
    z: "Total mortality Z (per year)",
  };
  return labels[field] ?? inWords(field);
}

/** "Biomass", of "Biomass (kg)". @param {string} field @param {Analysis} analysis */
export const nameOf = (field, analysis) => labelOf(field, analysis).replace(/ \(.*/, "");

/** Biomass if the result has it, else abundance. @param {Analysis} analysis */
export const stockField = ({ result }) => (result.biomass ? "biomass" : "abundance");

/** @param {Analysis} analysis @param {Row[]} rows @param {string} field @param {"trend" | "fan"} [style] */
export function byYear(analysis, rows, field, style = "trend") {
  return series({
    title: `${nameOf(field, analysis)} by year`,
    x: YEAR,
    y: { label: labelOf(field, analysis) },
    layers: [{ style, points: points(rows, "year", field) }],
    limits: analysis.limits,
  });
}

/** @param {Analysis} analysis @param {Row[]} rows @param {string} field @param {string} [suffix] */
export function byAge(analysis, rows, field, suffix = "") {
  return series({
    title: `${nameOf(field, analysis)} by age${suffix}`,
    x: AGE,
    y: { label: labelOf(field, analysis) },
    layers: [{ style: "columns", points: points(rows, "age", field), fill: colours.sky }],
    limits: analysis.limits,
  });
}

/** @param {Analysis} analysis @param {Row[]} rows @param {string} key The column that names a row. @param {string} field */
export function byName(analysis, rows, key, field) {
  return categories({
    title: `${nameOf(field, analysis)} by ${key}`,
    label: labelOf(field, analysis),
    rows: rows.map((row) => ({ name: row[key], value: row[field] })),
    bars: true,
    limits: analysis.limits,
  });
}

/** One estimate with its limits. @param {Analysis} analysis @param {string} field */
export function alone(analysis, field) {
  const [own, chain] = [analysis.result[field], analysis.resampled?.[field]];
  const plan = { title: nameOf(field, analysis), label: labelOf(field, analysis) };
  if (chain?.lower == null) return categories({ ...plan, rows: [{ name: "Estimate", value: own }], limits: analysis.limits });
  const rows = [{ name: "This step", value: own?.lower == null ? null : own }, { name: "All steps", value: chain }];
  return categories({ ...plan, rows });
}

/**
 * Data as dots, and a model's line through them.
 * @param {import("./series.js").Point[]} observed @param {import("./series.js").Point[]} fitted
 * @returns {import("./series.js").Layer[]}
 */
export const fit = (observed, fitted) => [
  { style: "dots", points: observed, label: "Observed" },
  { style: "line", points: fitted, label: "Fitted", colour: colours.red },
];

/** Sums a column over the rows that share a key. @param {Row[]} rows @param {string} key @param {(row: Row) => number} amount */
export function totals(rows, key, amount) {
  /** @type {Map<any, number>} */
  const sums = new Map();
  for (const row of rows) sums.set(row[key], (sums.get(row[key]) ?? 0) + amount(row));
  return [...sums].map(([value, total]) => ({ [key]: value, total }));
}
