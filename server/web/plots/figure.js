/** Turns a chart's description into a <figure> that follows the width of its place. */
import * as Plot from "@observablehq/plot";
import { shortened, tick } from "./words.js";

/**
 * @typedef {{label: string, colour: string, shape: "dot" | "ring" | "line" | "dash" | "band" | "bar"}} Key
 * @typedef {object} Chart
 * @property {string} title
 * @property {string} description The text alternative, with the figures that matter.
 * @property {string} [note] Shown under the plot.
 * @property {Key[]} [legend]
 * @property {(width: number) => Plot.PlotOptions} options
 * @property {(svg: SVGSVGElement) => void} [afterDrawing] Makes the plot interactive.
 */

/** Okabe and Ito's colours, which colour-blind readers can tell apart, with greys. */
export const colours = {
  blue: "#0072b2",
  red: "#d55e00",
  green: "#009e73",
  purple: "#cc79a7",
  orange: "#e69f00",
  sky: "#56b4e9",
  ink: "#1c2733",
  grey: "#76818c",
};

export const palette = [colours.blue, colours.red, colours.green, colours.purple, colours.orange, colours.sky];

export const LETTER_WIDTH = 6.6;
const SVG = "http://www.w3.org/2000/svg";
const USUAL_WIDTH = 640;
const LEAST_WIDTH = 260;
const LEGEND_LINE = 18;

/** @param {Element} parent @param {string} name @param {Record<string, string | number>} attributes */
function addShape(parent, name, attributes) {
  const shape = parent.appendChild(document.createElementNS(SVG, name));
  for (const [key, value] of Object.entries(attributes)) shape.setAttribute(key, String(value));
  return shape;
}

/** @param {Element} parent @param {Key} key */
function addSwatch(parent, { shape, colour }) {
  if (shape === "dot" || shape === "ring") {
    addShape(parent, "circle", { cx: 8, r: 4, stroke: colour, fill: shape === "dot" ? colour : "white" });
  } else if (shape === "band" || shape === "bar") {
    addShape(parent, "rect", { y: -5, width: 16, height: 10, fill: colour, opacity: shape === "band" ? 0.2 : 1 });
  } else {
    const dashes = shape === "dash" ? "5 3" : "none";
    addShape(parent, "line", { x2: 16, stroke: colour, "stroke-width": 2, "stroke-dasharray": dashes });
  }
}

/**
 * Inside the SVG, so that a download has it; Plot's own legends are HTML with inline styles.
 * @param {SVGSVGElement} svg @param {Key[]} legend @param {number} width @param {number} top
 * @returns {number} The height with the legend.
 */
function addLegend(svg, legend, width, top) {
  let x = 0;
  let y = top + LEGEND_LINE / 2;
  for (const key of legend) {
    const label = shortened(key.label, 36);
    const room = 34 + label.length * LETTER_WIDTH;
    if (x > 0 && x + room > width) [x, y] = [0, y + LEGEND_LINE];
    const entry = addShape(svg, "g", { transform: `translate(${x},${y})`, "aria-hidden": "true" });
    addSwatch(entry, key);
    addShape(entry, "text", { x: 21, dy: "0.32em", "text-anchor": "start" }).textContent = label;
    x += room;
  }
  return legend.length ? y + LEGEND_LINE / 2 : top;
}

/** @param {Chart} chart @param {number} width */
function drawSvg(chart, width) {
  const { x, y, ...options } = chart.options(width);
  const height = options.height ?? Math.round(Math.min(340, Math.max(240, width * 0.55)));
  const svg = /** @type {SVGSVGElement} */ (
    Plot.plot({
      width,
      height,
      marginTop: 30,
      marginRight: 20,
      marginBottom: 42,
      marginLeft: 50,
      x: { labelAnchor: "center", labelArrow: "none", tickFormat: tick, ticks: width / 80, ...x },
      y: { labelArrow: "none", tickFormat: tick, grid: true, ticks: 6, ...y },
      ...options,
    })
  );
  // A strict Content-Security-Policy refuses <style>, so it goes before the plot joins the document.
  svg.querySelector("style")?.remove();
  // Plot labels its groups, which ARIA forbids for an element with no role.
  for (const group of svg.querySelectorAll("g[aria-label]")) {
    group.setAttribute("data-mark", group.getAttribute("aria-label") ?? "");
    group.removeAttribute("aria-label");
  }
  const fullHeight = addLegend(svg, chart.legend ?? [], width, height + 5);
  const attributes = {
    height: fullHeight,
    viewBox: `0 0 ${width} ${fullHeight}`,
    color: colours.ink,
    "font-size": 12,
    role: chart.afterDrawing ? "group" : "img",
    "aria-label": `${chart.title}. ${chart.description}`,
  };
  for (const [name, value] of Object.entries(attributes)) svg.setAttribute(name, String(value));
  chart.afterDrawing?.(svg);
  return svg;
}

/** @param {Chart} chart */
function download(chart) {
  const svg = drawSvg({ ...chart, afterDrawing: undefined }, USUAL_WIDTH);
  const [margin, titleRoom] = [12, 24];
  // The note may hold a unit, or say what the lines are, so it goes with the plot.
  const lines = chart.note?.match(/\S.{0,100}(?=\s|$)/g) ?? [];
  const bottom = Number(svg.getAttribute("height"));
  lines.forEach((line, i) => (addShape(svg, "text", { y: bottom + LEGEND_LINE * (i + 1), "text-anchor": "start" }).textContent = line));
  const [width, height] = [USUAL_WIDTH + 2 * margin, bottom + LEGEND_LINE * lines.length + titleRoom + 2 * margin];
  const [x, y] = [-margin, -margin - titleRoom];
  svg.setAttribute("viewBox", `${x} ${y} ${width} ${height}`);
  svg.setAttribute("width", String(width));
  svg.setAttribute("height", String(height));
  svg.prepend(addShape(svg, "rect", { x, y, width, height, fill: "white" }));
  addShape(svg, "text", { y: -10, "text-anchor": "start", "font-size": 14, "font-weight": 600 }).textContent = chart.title;
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([new XMLSerializer().serializeToString(svg)], { type: "image/svg+xml" }));
  link.download = `${chart.title.toLowerCase().replace(/[^a-z0-9]+/g, "-").slice(0, 60)}.svg`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/**
 * @template {keyof HTMLElementTagNameMap} Name
 * @param {HTMLElement} parent @param {Name} name @param {string} [text]
 */
function add(parent, name, text = "") {
  const child = parent.appendChild(document.createElement(name));
  child.textContent = text;
  return child;
}

/** @param {Chart} chart @param {number} [width] Its width until it has a place. @returns {HTMLElement} */
export function drawFigure(chart, width = USUAL_WIDTH) {
  const figure = document.createElement("figure");
  figure.className = "fyke-plot";
  const caption = add(figure, "figcaption");
  add(caption, "span", chart.title);
  const button = add(caption, "button", "Download SVG");
  button.type = "button";
  button.setAttribute("aria-label", `Download SVG: ${chart.title}`);
  button.addEventListener("click", () => download(chart));
  let svg = figure.appendChild(drawSvg(chart, Math.max(LEAST_WIDTH, width)));
  if (chart.note) add(figure, "p", chart.note).className = "fyke-plot-note";

  // The caption is watched, since redrawing changes the figure's height, which would call this again.
  new ResizeObserver(([{ contentRect }]) => {
    const room = Math.max(LEAST_WIDTH, Math.floor(contentRect.width));
    if (!contentRect.width || room === Number(svg.getAttribute("width"))) return;
    const redrawn = drawSvg(chart, room);
    svg.replaceWith(redrawn);
    svg = redrawn;
  }).observe(caption);
  return figure;
}
