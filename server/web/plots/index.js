/**
 * The plots, for the page and the report. Each function gives <figure> elements, styled by plots.css, which redraw
 * themselves to the width of their place and offer a download. They need no inline style and no eval.
 */
import { drawFigure } from "./figure.js";

export { drawFigure };
