/**
 * The plots, for the page and the report. Each function gives an array of <figure> elements, styled by plots.css and
 * empty if there is nothing to draw. A figure redraws itself to the width of its place, has a text alternative and
 * offers a download. None needs an inline style or eval.
 */
import { byYear } from "./analysis.js";
import { categories } from "./categories.js";
import { coverageChart } from "./coverage.js";
import { biomass } from "./endpoints/biomass.js";
import { catchcurve } from "./endpoints/catchcurve.js";
import { cpue } from "./endpoints/cpue.js";
import { growth } from "./endpoints/growth.js";
import { markrecapture } from "./endpoints/markrecapture.js";
import { mortality } from "./endpoints/mortality.js";
import { quota, shares } from "./endpoints/quota.js";
import { ypr } from "./endpoints/ypr.js";
import { drawFigure } from "./figure.js";
import { groupCharts } from "./groups.js";
import { historyChart } from "./history.js";
import { seasonChart } from "./season.js";
import { percent } from "./words.js";

/**
 * @import {Chart} from "./figure.js"
 * @import {Row} from "./words.js"
 * @typedef {{width?: number}} Size The width to draw at first. Give it when replacing a figure, to save a redrawing.
 */

/** @type {Record<string, import("./analysis.js").Methods>} */
const endpoints = { biomass, catchcurve, cpue, growth, markrecapture, mortality, quota, ypr };

/** @param {(Chart | null)[]} charts @param {Size} size */
const draw = (charts, { width }) => charts.flatMap((chart) => (chart ? [drawFigure(chart, width)] : []));

/** @param {Row} request */
function limitsOf({ method, confidence = method && 0.95 }) {
  return typeof confidence === "number" ? `${percent(confidence)} interval` : "Interval";
}

/** @param {Row} request @param {Row} answer */
const analysisOf = (request, answer) => ({
  request,
  result: answer.result,
  units: answer.units,
  limits: limitsOf(request),
});

/**
 * A method's usual plots, the most telling first. /ypr has isopleths if it was asked for a grid.
 * @param {string} path Such as "/catchcurve".
 * @param {Row} request `{}` if it is not known. For a step of a chain, add the chain's `confidence`.
 * @param {Row} answer With `result` or `groups`.
 * @param {Size & {onAge?: (age: number) => void, shares?: boolean, resampled?: Row}} [options] With `onAge`, each age
 *   of a catch curve is a button (`[data-age]`) that calls it. `shares: false` leaves out the shares of a quota.
 *   `resampled` has, by field of the result, its entry in a chain's `uncertainty`.
 */
export function drawPlots(path, request, answer, options = {}) {
  const analysis = { ...analysisOf(request, answer), onAge: options.onAge, resampled: options.resampled };
  if (answer.groups) return draw(groupCharts(analysis, answer.groups), options);
  if (options.shares === false) analysis.result = { ...answer.result, shares: [] };
  return draw(endpoints[path.slice(1)]?.[answer.method]?.(analysis) ?? [], options);
}

/** Each jurisdiction's share. @param {Row} answer Of /quota. @param {Size} [size] */
export const drawShares = (answer, size = {}) => draw(answer.result ? [shares(analysisOf({}, answer))] : [], size);

/** Where a chain's uncertainty comes from. @param {{name: string, share: number}[]} sources @param {Size} [size] */
export function drawVarianceShares(sources, size = {}) {
  const rows = sources.map(({ name, share }) => ({ name, value: share })).sort((a, b) => b.value - a.value);
  return draw([categories({ title: "Where the uncertainty comes from", label: "Share of the variance", rows, bars: true, percent: true })], size);
}

/** @param {import("./history.js").Run[]} runs @param {string} label Such as "Quota (kg)". @param {Size} [size] */
export const drawHistory = (runs, label, size = {}) => draw([historyChart(runs, label)], size);

/** Who has sent which years, for each kind of record. @param {{title: string, senders: import("./coverage.js").Sender[]}[]} kinds @param {Size} [size] */
export const drawCoverage = (kinds, size = {}) => draw(kinds.map(({ title, senders }) => coverageChart(title, senders, kinds.flatMap((kind) => kind.senders))), size);

/** @param {Row} decision With its running totals. @param {Size} [size] */
export const drawSeason = (decision, size = {}) => draw([seasonChart(decision)], size);

/** One column of a result's `years`. @param {Row} request @param {Row} answer @param {string} field @param {Size} [size] */
export const drawYears = (request, answer, field, size = {}) => draw([byYear(analysisOf(request, answer), answer.result.years, field, "fan")], size);
