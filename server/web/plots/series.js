/** Layers of points, lines, fans and columns on two numeric axes: most of our plots. */
import * as Plot from "@observablehq/plot";
import { colours, LETTER_WIDTH } from "./figure.js";
import { figures, listed, percent, tick, valueOf, withLimits } from "./words.js";

/**
 * @import {Chart, Key} from "./figure.js"
 * @import {Row} from "./words.js"
 * @typedef {{x: number, y: number, lower: number, upper: number}} Point Limits are NaN where there are none.
 * @typedef {"dots" | "rings" | "line" | "dash" | "trend" | "fan" | "band" | "columns"} Style
 * @typedef {{style: Style, points: Point[], label?: string, colour?: string, fill?: string}} Layer
 * @typedef {{label: string, whole?: boolean, log?: boolean, zero?: boolean, percent?: boolean}} Axis
 * @typedef {{x?: any, y?: any, label: string}} Rule A number or an estimate on one axis.
 * @typedef {string | ((row: Row) => any)} Column
 */

const MOST_POINTS = 2000;
const MANY_POINTS = 60;
const RULE_LABEL_HEIGHT = 15;
/** @type {Record<Style, Key["shape"]>} */
const swatches = { dots: "dot", rings: "ring", line: "line", dash: "dash", trend: "line", fan: "line", band: "band", columns: "bar" };

/** @param {Style} style */
const isShaded = (style) => style === "fan" || style === "band";

/**
 * The rows that have both columns, in the order of x. A request's table may be missing, or a reference.
 * @param {any} rows @param {Column} x @param {Column} y @returns {Point[]}
 */
export function points(rows, x, y) {
  const read = (/** @type {Row} */ row, /** @type {Column} */ column) =>
    typeof column === "string" ? row[column] : column(row);
  return (Array.isArray(rows) ? rows : [])
    .map((row) => {
      const value = read(row, y);
      return { x: valueOf(read(row, x)), y: valueOf(value), lower: value?.lower ?? NaN, upper: value?.upper ?? NaN };
    })
    .filter((point) => Number.isFinite(point.x) && Number.isFinite(point.y))
    .sort((a, b) => a.x - b.x);
}

/** A function's curve over the span of some points. @param {Point[]} span @param {(x: number) => number} f */
export function curve(span, f) {
  if (!span.length) return [];
  const [first, last, steps] = [span[0].x, span[span.length - 1].x, 80];
  const rows = Array.from({ length: steps + 1 }, (_, i) => ({ x: first + ((last - first) * i) / steps }));
  return points(rows, "x", (row) => f(row.x));
}

/** The least distance between neighbours, or 1. @param {Point[]} sorted */
function leastGap(sorted) {
  const least = sorted.reduce((gap, point, i) => Math.min(gap, (i && point.x - sorted[i - 1].x) || Infinity), Infinity);
  return Number.isFinite(least) ? least : 1;
}

/** @param {Layer} layer @param {Axis} yAxis @param {(point: Point) => string} title @returns {Plot.Markish[]} */
function marksOf({ style, points: all, colour = colours.blue, fill = colour }, yAxis, title) {
  const stride = Math.ceil(all.length / MOST_POINTS);
  const data = all.filter((_, i) => i % stride === 0);
  const crowded = data.length > MANY_POINTS;
  const at = { x: "x", y: "y" };
  const limits = { x: "x", y1: "lower", y2: "upper" };
  const bounded = data.filter((point) => Number.isFinite(point.lower + point.upper) && (!yAxis.log || point.lower > 0));
  const whiskers = (/** @type {string} */ stroke) => Plot.ruleX(bounded, { ...limits, stroke, strokeWidth: 1.5 });
  const line = Plot.line(data, { ...at, stroke: colour, strokeWidth: 2, strokeDasharray: style === "dash" ? "5 3" : undefined });
  const dots = Plot.dot(data, { ...at, r: crowded ? 2.5 : 4, fill: colour, fillOpacity: crowded ? 0.4 : 1, title });
  const band = Plot.areaY(bounded, { ...limits, fill: colour, fillOpacity: 0.2 });
  const half = 0.45 * leastGap(data);
  switch (style) {
    case "dots":
      return [whiskers(colour), dots];
    case "rings":
      return [Plot.dot(data, { ...at, r: 4, stroke: colour, fill: "white", title })];
    case "trend":
      return [whiskers(colour), line, dots];
    case "band":
      return [band];
    case "fan":
      return data.length === 1 ? [whiskers(colour), dots] : [band, line];
    case "columns":
      return [Plot.rectY(data, { x1: (d) => d.x - half, x2: (d) => d.x + half, y1: 0, y2: "y", fill, title }), whiskers(colours.ink)];
    default:
      return [line];
  }
}

/** @param {Layer} layer @param {string} limits @returns {Key[]} */
function keysOf({ style, points: data, label, colour = colours.blue, fill = colour }, limits) {
  const band = isShaded(style) && data.length > 1 && data.some((point) => Number.isFinite(point.upper));
  return [
    ...(label ? [{ label, colour: fill, shape: swatches[style] }] : []),
    ...(band ? [/** @type {Key} */ ({ label: limits, colour, shape: "band" })] : []),
  ];
}

/** @param {Axis} axis @param {number[]} values @param {number} most @returns {Plot.ScaleOptions} */
export function scaleOf({ label, whole, log, zero, percent: isShare }, values, most) {
  const [least, greatest] = values.reduce(([a, b], value) => [Math.min(a, value), Math.max(b, value)], [Infinity, -Infinity]);
  if (log) {
    const decades = Math.log10(greatest / least);
    const ticks = [];
    const stride = Math.ceil(decades / 7) || 1;
    for (let power = Math.floor(Math.log10(least)); power <= Math.log10(greatest) + 1; power += stride)
      for (const digit of decades > 3 ? [1] : decades > 0.8 ? [1, 2, 5] : [1, 1.5, 2, 3, 4, 5, 7]) ticks.push(digit * 10 ** power);
    const domain = [least / 1.3, greatest * 1.3];
    return { label, type: "log", domain, ticks: ticks.filter((value) => value >= domain[0] && value <= domain[1]) };
  }
  const scale = { label, zero, tickFormat: isShare ? percent : whole ? String : tick };
  if (whole && values.every(Number.isInteger)) {
    const stride = [1, 2, 5, 10, 20, 50, 100, 500].find((step) => (greatest - least) / step < most) ?? 2000;
    const first = Math.ceil((zero ? 0 : least) / stride) * stride;
    return { ...scale, ticks: Array.from({ length: Math.floor((greatest - first) / stride) + 1 }, (_, i) => first + i * stride) };
  }
  return least === 0 && greatest === 0 ? { ...scale, domain: [0, 1] } : scale;
}

/**
 * An upright rule's label has a row of its own above the data. A level rule is named in the legend, where it hides no data.
 * @param {Rule[]} rules @param {number} middle
 */
function ruleMarks(rules, middle) {
  const line = { stroke: colours.grey, strokeWidth: 1.5, strokeDasharray: "5 3" };
  // A rule starts at its own label, and the outer ones are highest, so that none crosses another's label.
  const facesLeft = (/** @type {Rule} */ rule) => rule.x > middle;
  const upright = rules.filter((rule) => rule.x !== undefined).sort((a, b) => Math.abs(b.x - middle) - Math.abs(a.x - middle));
  return [
    ...rules.filter((rule) => rule.x === undefined).map(({ y }) => Plot.ruleY([y], line)),
    ...upright.flatMap((rule, row) => {
      const top = RULE_LABEL_HEIGHT * row;
      /** @type {Plot.TextOptions} */
      const side = facesLeft(rule) ? { textAnchor: "end", dx: -4 } : { textAnchor: "start", dx: 4 };
      return [
        Plot.ruleX([rule.x], { ...line, strokeWidth: 1, insetTop: top }),
        Plot.text([rule.label], { ...side, frameAnchor: "top", dy: top, x: () => rule.x, fill: colours.ink, stroke: "white" }),
      ];
    }),
  ];
}

/** @param {Layer} layer @param {Axis} x @param {Axis} y @param {(point: Point) => string} say */
function describe({ label, points: data, style }, x, y, say) {
  const peak = data.reduce((best, point) => (point.y > best.y ? point : best));
  const sampled = data.length > 12 || style === "line" || style === "dash";
  const values = sampled ? `from ${say(data[0])} to ${say(data[data.length - 1])}, highest at ${say(peak)}` : listed(data.map(say));
  return `${label ?? y.label}, by ${x.label}: ${values}.`;
}

/**
 * @param {{title: string, x: Axis, y: Axis, layers: Layer[], rules?: Rule[], note?: string, limits?: string}} plan
 * @returns {Chart | null} null if there is nothing to draw.
 */
export function series({ title, x, y, layers: planned, rules: allRules = [], note, limits = "Interval" }) {
  const layers = planned
    .map((layer) => ({ ...layer, points: layer.points.filter((point) => !y.log || point.y > 0) }))
    .filter((layer) => layer.points.length);
  if (!layers.length) return null;
  const rules = allRules
    .map((rule) => ("x" in rule ? { label: rule.label, x: valueOf(rule.x) } : { label: rule.label, y: valueOf(rule.y) }))
    .filter((rule) => Number.isFinite(rule.x ?? rule.y));
  const all = layers.flatMap((layer) => layer.points);
  const xs = all.map((point) => point.x);
  const ys = all.flatMap((point) => [point.y, point.lower, point.upper]).filter((value) => (y.log ? value > 0 : Number.isFinite(value)));
  const span = [...xs, ...rules.flatMap((rule) => rule.x ?? [])].sort((a, b) => a - b);
  const say = (/** @type {Point} */ point) => {
    const value = { estimate: point.y, lower: Number.isFinite(point.lower) ? point.lower : null, upper: point.upper || null };
    return `${x.whole ? point.x : figures(point.x)}: ${y.percent ? percent(point.y) : withLimits(value)}`;
  };
  const level = rules.filter((rule) => rule.x === undefined);
  const columns = layers.filter((layer) => layer.style === "columns");
  const insetTop = RULE_LABEL_HEIGHT * (rules.length - level.length);
  const notes = [
    note,
    layers.some((layer) => !isShaded(layer.style) && layer.points.some((point) => Number.isFinite(point.upper))) && `Vertical lines: ${limits.toLowerCase()}.`,
    layers.some((layer) => layer.points.length > MOST_POINTS) && "An even sample of the points is drawn.",
  ];
  return {
    title,
    description: [...layers.map((layer) => describe(layer, x, y, say)), ...rules.map((rule) => `${rule.label}.`)].join(" "),
    note: notes.filter(Boolean).join(" "),
    legend: [
      ...layers.flatMap((layer) => keysOf(layer, limits)),
      ...level.map(({ label }) => /** @type {Key} */ ({ label, colour: colours.grey, shape: "dash" })),
    ],
    options: (width) => ({
      marginLeft: Math.max(44, 20 + LETTER_WIDTH * tick(Number(ys.reduce((a, b) => Math.max(a, b)).toPrecision(2))).length),
      x: { ...scaleOf(x, xs, width / 55), insetLeft: x.zero ? 0 : 12, insetRight: 12 },
      y: { nice: !y.log, insetTop, ...scaleOf({ zero: true, ...y }, ys, 6) },
      marks: [
        y.log || y.zero === false ? null : Plot.ruleY([0], { stroke: colours.grey }),
        ...columns.flatMap((layer) => marksOf(layer, y, say)),
        ...ruleMarks(rules, (span[0] + span[span.length - 1]) / 2),
        ...layers.filter((layer) => layer.style !== "columns").flatMap((layer) => marksOf(layer, y, say)),
      ],
    }),
  };
}
