/** Cells as a spreadsheet copies them, or as CSV. */
import { csvParseRows, dsvFormat, tsvFormatRows, tsvParseRows } from "d3-dsv";

/** @param {string} text */
export const isNumber = (text) => /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) && Number.isFinite(Number(text));

/** Split by what the first line has. A single column stays whole, so that 1,200 is never read as two cells. @param {string} text */
function split(text) {
  const first = text.match(/.*\S.*/)?.[0] ?? "";
  if (first.includes("\t")) return tsvParseRows(text);
  if (first.includes(";")) return dsvFormat(";").parseRows(text);
  if (first.includes(",")) return csvParseRows(text);
  const spaced = text.split(/\r\n?|\n/).map((line) => line.trim().split(/\s+/));
  const widths = new Set(spaced.filter(([cell]) => cell).map((row) => row.length));
  return widths.size === 1 ? spaced : tsvParseRows(text);
}

/**
 * A first row with a number in it is data, and the columns then have no names yet.
 * @param {string} text @returns {{names: string[], rows: string[][]}}
 */
export function readCells(text) {
  const rows = split(text).map((row) => row.map((cell) => cell.trim())).filter((row) => row.some(Boolean));
  if (!rows.length) return { names: [], rows };
  const hasNames = !rows[0].some(isNumber);
  return { names: rows[0].map((name, i) => (hasNames && name) || `Column ${i + 1}`), rows: rows.slice(hasNames ? 1 : 0) };
}

/** @param {string[]} names @param {string[][]} rows */
export const writeCells = (names, rows) => tsvFormatRows([names, ...rows]);

/**
 * The field that a column's name spells. "Length (cm)" spells none: its unit would be lost, so the user must say.
 * @param {string} name @param {string[]} fields
 */
export const fieldOf = (name, fields) => fields.find((field) => field === name.toLowerCase().replace(/[\s.-]+/g, "_"));
