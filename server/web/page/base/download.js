/** Files for the user to keep. */

/** @import {Row} from "../../plots/words.js" */

/** @param {string} name @param {Blob} file */
export function saveFile(name, file) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(file);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** An estimate becomes the columns x, x_se, x_lower and x_upper. @param {Row} row @returns {Row} */
function flattened(row) {
  const cells = Object.entries(row).flatMap(([name, value]) =>
    value && typeof value === "object" && !Array.isArray(value)
      ? Object.entries(flattened(value)).map(([part, cell]) => [part === "estimate" ? name : `${name}_${part}`, cell])
      : [[name, value]],
  );
  return Object.fromEntries(cells);
}

/** A spreadsheet would run text that starts like a formula, unless an apostrophe leads it. @param {unknown} value */
function csvCell(value) {
  const text = typeof value === "string" ? value.replace(/^[=+\-@\t\r]/, "'$&") : String(value ?? "");
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Nothing is rounded. @param {string} name @param {Row[]} rows */
export function saveCsv(name, rows) {
  const flat = rows.map(flattened);
  const columns = [...new Set(flat.flatMap(Object.keys))];
  const lines = [columns, ...flat.map((row) => columns.map((column) => row[column]))].map((cells) => `${cells.map(csvCell).join(",")}\r\n`);
  saveFile(`${name}.csv`, new Blob(lines, { type: "text/csv" }));
}

/** @param {string} name @param {unknown} value */
export const saveJson = (name, value) => saveFile(`${name}.json`, new Blob([JSON.stringify(value, null, 2)], { type: "application/json" }));
