/** Harvest rules side by side: what each gives against what it risks, and its futures. */
import * as Plot from "@observablehq/plot";
import { labelOf, YEAR } from "./analysis.js";
import { categories } from "./categories.js";
import { colours, LETTER_WIDTH } from "./figure.js";
import { points, scaleOf } from "./series.js";
import { chance, figures, listed, percent, shortened, tick, valueOf, withLimits } from "./words.js";

/**
 * @import {Analysis} from "./analysis.js"
 * @import {Chart, Key} from "./figure.js"
 * @import {Row} from "./words.js"
 * @typedef {{name: string, x: number, y: number, dominated: boolean, said: string}} RulePoint
 * @typedef {{across: number, down: number, right: number, bottom: number, top: number}} Frame Its size in pixels, and
 *   the values at its edges.
 */

const [LINE_HEIGHT, NAME_GAP] = [14, 18];
const [TRADE_OFF_HEIGHT, PANEL_HEIGHT, LEAST_PANEL_WIDTH] = [270, 150, 170];
const MOST_FUTURES = 3;
const FUTURE_COLOUR = colours.red;

/** @param {Analysis} analysis */
const catchLabel = (analysis) => labelOf(analysis.result.quota_in === "number" ? "catch" : "catch_weight", analysis);

/**
 * Puts each name at the nearest height beside its point where it covers nothing, with a line to the point.
 * @param {RulePoint[]} rules @param {Frame} frame
 */
function namesBeside(rules, { across, down, right, bottom, top }) {
  const [perX, perY] = [across / right, down / (top - bottom)];
  const taken = rules.map(({ x, y }) => ({ from: x * perX - 5, to: x * perX + 5, height: (y - bottom) * perY }));
  return [...rules].sort((a, b) => b.y - a.y).flatMap((rule) => {
    const [x, y] = [rule.x * perX, (rule.y - bottom) * perY];
    const roomier = x > across / 2 ? -1 : 1;
    const text = shortened(rule.name, Math.floor((Math.max(x, across - x) - NAME_GAP) / LETTER_WIDTH));
    // A name claims the gap beside its point too, or it would seem to belong to another point that lies there.
    const placeAt = (/** @type {number} */ side, /** @type {number} */ height) => {
      const [from, to] = [x + side * 6, x + side * (NAME_GAP + text.length * LETTER_WIDTH)].sort((a, b) => a - b);
      return { side, from, to, height };
    };
    const isFree = (/** @type {ReturnType<placeAt>} */ { from, to, height }) =>
      height > 6 && height < down && from > 0 && to < across &&
      !taken.some((other) => other.from < to && from < other.to && Math.abs(other.height - height) < LINE_HEIGHT - 1);
    const heights = Array.from({ length: down }, (_, i) => y + (i % 2 ? i + 1 : -i));
    const place = heights.flatMap((each) => [placeAt(roomier, each), placeAt(-roomier, each)]).find(isFree) ?? placeAt(roomier, y);
    const { side, height } = place;
    taken.push(place);
    const name = [{ x: (x + side * (NAME_GAP - 2)) / perX, y: bottom + height / perY }];
    return [
      Plot.line([rule, ...name], { x: "x", y: "y", stroke: colours.grey, strokeWidth: 1 }),
      Plot.text(name, { x: "x", y: "y", text: () => text, textAnchor: side < 0 ? "end" : "start", dx: 2 * side, fill: colours.ink, stroke: "white" }),
    ];
  });
}

/** @param {Analysis} analysis @returns {Chart | null} */
function catchAgainstRisk(analysis) {
  const { result, units } = analysis;
  const ofStock = result.spawning_biomass_limit != null;
  if (!ofStock && result.catch_limit == null) {
    const rows = result.rules.map((/** @type {Row} */ rule) => ({ name: rule.name, value: rule.catch }));
    const note = "Give spawning_biomass_limit to see each rule's catch against its risk.";
    return categories({ title: "Mean yearly catch under each rule", label: catchLabel(analysis), rows, note, limits: analysis.limits });
  }
  /** @type {RulePoint[]} */
  const rules = result.rules.map((/** @type {Row} */ rule) => {
    const x = ofStock ? rule.p_below_spawning_biomass_limit : rule.p_below_catch_limit;
    const said = `${rule.name}: catch ${withLimits(rule.catch)}, risk ${chance(x)}`;
    return { name: String(rule.name), x, y: valueOf(rule.catch), dominated: rule.dominated, said };
  });
  const limit = ofStock ? `spawning biomass below ${figures(result.spawning_biomass_limit)} ${units.weight}` : `catch below ${figures(result.catch_limit)}`;
  const [least, most] = [Math.min(...rules.map((rule) => rule.y)), Math.max(...rules.map((rule) => rule.y))];
  const room = Math.max(0.15 * (most - least), 0.05 * most) || 1;
  const edges = { right: Math.min(1, 1.1 * Math.max(0.05, ...rules.map((rule) => rule.x))), bottom: Math.max(0, least - room), top: most + room };
  const [marginLeft, marginRight, marginTop, marginBottom, insetLeft] = [54, 20, 30, 42, 10];
  /** @type {Key[]} */
  const keys = [{ label: "Not beaten on both", colour: colours.blue, shape: "dot" }, { label: "Another has more catch and less risk", colour: colours.blue, shape: "ring" }];
  return {
    title: "Catch against risk",
    description: `${listed(rules.map((rule) => rule.said))}.`,
    note: `Up and to the left is better. The risk is the share of simulated years with ${limit}. The catch is the median over futures of each one's yearly mean.`,
    legend: rules.some((rule) => rule.dominated) ? keys : [],
    options(width) {
      const down = Math.max(TRADE_OFF_HEIGHT, LINE_HEIGHT * (rules.length + 4));
      return {
        height: down + marginTop + marginBottom,
        ...{ marginLeft, marginRight, marginTop, marginBottom },
        x: { label: "Risk", domain: [0, edges.right], tickFormat: percent, insetLeft, grid: true },
        y: { label: catchLabel(analysis), domain: [edges.bottom, edges.top] },
        color: { type: "identity" },
        marks: [
          ...namesBeside(rules, { across: width - marginLeft - marginRight - insetLeft, down, ...edges }),
          Plot.dot(rules, { x: "x", y: "y", r: 5, stroke: colours.blue, fill: (rule) => (rule.dominated ? "white" : colours.blue), title: "said" }),
        ],
      };
    },
  };
}

/**
 * A panel for each rule, all on one scale: the median and the fan, with a few single futures over them.
 * @param {Analysis} analysis
 * @param {{field: string, title: string, label: string, level?: number | null, levelLabel: string}} plan
 * @returns {Chart | null}
 */
function fans({ result, limits }, { field, title, label, level, levelLabel }) {
  /** @type {string[]} */
  const names = result.rules.map((/** @type {Row} */ rule) => String(rule.name));
  const ofRule = (/** @type {Row[]} */ rows, /** @type {number} */ panel) => rows.filter((row) => String(row.name) === names[panel]);
  const panels = names.map((_, panel) => points(ofRule(result.years, panel), "year", field).map((point) => ({ ...point, panel })));
  const medians = panels.flat();
  if (!medians.length) return null;
  const bounded = medians.filter((point) => Number.isFinite(point.lower + point.upper));
  const futures = names.flatMap((_, panel) =>
    ofRule(bounded.length ? result.futures : [], panel)
      .filter((row) => row.replicate <= MOST_FUTURES && row[field] != null)
      .map((row) => ({ panel, x: row.year, y: row[field], replicate: row.replicate })));
  const years = medians.map((point) => point.x);
  const greatest = [...medians.map((point) => point.upper || point.y), ...futures.map((point) => point.y)].reduce((a, b) => Math.max(a, b), level ?? 0);
  const ends = panels.map((line, panel) => (line.length ? `${names[panel]}: from ${figures(line[0].y)} to ${figures(line[line.length - 1].y)}` : ""));
  /** @type {[unknown, Key][]} */
  const keys = [
    [true, { label: "Median", colour: colours.blue, shape: "line" }],
    [bounded.length, { label: limits.replace("interval", "of futures"), colour: colours.blue, shape: "band" }],
    [futures.length, { label: "Single futures", colour: FUTURE_COLOUR, shape: "line" }],
    [level != null, { label: levelLabel, colour: colours.ink, shape: "dash" }],
  ];
  return {
    title,
    description: `${label}, median by year. ${listed(ends.filter(Boolean))}.`,
    note: futures.length ? "The median is not a forecast: the real stock will wander as the single futures do. Each of those has the same luck under every rule." : undefined,
    legend: keys.flatMap(([isShown, key]) => (isShown ? [key] : [])),
    options(width) {
      const marginLeft = Math.max(44, 20 + LETTER_WIDTH * tick(Number(greatest.toPrecision(2))).length);
      const columns = Math.max(1, Math.min(names.length, Math.floor((width - marginLeft) / LEAST_PANEL_WIDTH)));
      const [rows, panelWidth] = [Math.ceil(names.length / columns), (width - marginLeft - 20) / columns];
      const inPanel = { fx: (/** @type {Row} */ row) => row.panel % columns, fy: (/** @type {Row} */ row) => Math.floor(row.panel / columns) };
      const each = names.map((name, panel) => ({ panel, name: shortened(name, Math.floor((0.9 * panelWidth) / LETTER_WIDTH)) }));
      const at = { ...inPanel, x: "x", y: "y" };
      return {
        height: 72 + (rows === 1 ? 1.5 : rows) * PANEL_HEIGHT,
        marginLeft,
        fx: { axis: null, padding: 0.08 },
        fy: { axis: null, padding: 0.08 },
        x: { ...scaleOf(YEAR, years, panelWidth / 55), insetLeft: 8, insetRight: 8 },
        y: { label, domain: [0, greatest || 1], insetTop: LINE_HEIGHT + 4, ticks: 4, grid: false },
        marks: [
          Plot.ruleY(each, { ...inPanel, y: 0, stroke: colours.grey }),
          Plot.areaY(bounded, { ...inPanel, x: "x", y1: "lower", y2: "upper", fill: colours.blue, fillOpacity: 0.2 }),
          Plot.line(futures, { ...at, z: "replicate", stroke: FUTURE_COLOUR, strokeWidth: 0.8, strokeOpacity: 0.75 }),
          Plot.ruleY(level == null ? [] : each, { ...inPanel, y: level ?? 0, stroke: colours.ink, strokeDasharray: "5 3" }),
          medians.length > names.length ? Plot.line(medians, { ...at, stroke: colours.blue, strokeWidth: 2 }) : Plot.dot(medians, { ...at, fill: colours.blue }),
          Plot.text(each, { ...inPanel, text: "name", frameAnchor: "top-left", dx: 4, fontWeight: 600 }),
        ],
      };
    },
  };
}

/** @param {Analysis} analysis */
export function strategyCharts(analysis) {
  const { spawning_biomass_limit: leastSpawners, catch_limit: leastCatch } = analysis.result;
  return [
    catchAgainstRisk(analysis),
    fans(analysis, {
      field: "spawning_biomass",
      title: "Spawning biomass under each rule",
      label: labelOf("spawning_biomass", analysis),
      level: leastSpawners,
      levelLabel: `Limit: ${figures(leastSpawners)}`,
    }),
    fans(analysis, { field: "catch", title: "Catch under each rule", label: catchLabel(analysis), level: leastCatch, levelLabel: `Limit: ${figures(leastCatch)}` }),
    fans(analysis, { field: "assessed_ratio", title: "How far the assessments miss", label: "Assessed ÷ true weight of mature fish", level: 1, levelLabel: "No error" }),
  ];
}
