/** Files for the user to keep. */

/** @param {string} name @param {Blob} file */
export function saveFile(name, file) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(file);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** @param {string} name @param {unknown} value */
export const saveJson = (name, value) => saveFile(`${name}.json`, new Blob([JSON.stringify(value, null, 2)], { type: "application/json" }));

/** With a byte-order mark, without which spreadsheets misread accents. @param {string} name @param {Blob} table */
export const saveCsv = (name, table) => saveFile(`${name}.csv`, new Blob(["\uFEFF", table], { type: "text/csv" }));
