/** Each option of an import in the page's words. The controls, the list of those in force and the messages all come from here. */
import { columnName } from "../../base/words.js";

/**
 * @typedef {[value: string, label: string]} Pair
 * @typedef {{label: string, of?: "field" | "column" | "unit", choices?: Pair[], mayBeBlank?: boolean, example?: string}} Part
 *   A part of an option's value. Colons stand between them.
 * @typedef {{label: string, parts: Part[], say?: (...parts: string[]) => string}} Description With no `say`, it is one control.
 */

/** @type {Part} */
const FIELD = { label: "Field", of: "field" };
/** @type {Part} */
const COLUMN = { label: "Column", of: "column" };
/** @type {Part} */
const CELL = { label: "Value", mayBeBlank: true };

/** @param {string} label @param {Omit<Part, "label">} [part] @returns {Description} */
const control = (label, part) => ({ label, parts: [{ label, ...part }] });

/** "1000" as "× 1000". @param {string} unit */
export const unitLabel = (unit) => (/^\d+$/.test(unit) ? `× ${unit}` : unit);

/** @type {Record<string, Description>} */
export const OPTIONS = {
  map: { label: "Read a column as a field", parts: [FIELD, { ...COLUMN, mayBeBlank: true }], say: (field, column) => (column ? `Read ${column} as ${field}` : `Read no column as ${field}`) },
  set: { label: "Give every row the same value", parts: [FIELD, { label: "Value" }], say: (field, value) => `${field} is ${value} in every row` },
  unit: { label: "State a unit", parts: [FIELD, { label: "Unit", of: "unit" }], say: (field, unit) => `Unit of ${field}: ${unitLabel(unit) || "…"}` },
  skip: { label: "Leave out some rows", parts: [COLUMN, CELL], say: (column, value) => `Leave out rows where ${column} is ${value || "blank"}` },
  keep: { label: "Keep only some rows", parts: [COLUMN, CELL], say: (column, value) => `Keep only rows where ${column} is ${value || "blank"}` },
  missing: {
    label: "Name a code for unknown",
    parts: [{ label: "Code", example: "-9" }],
    say: (code) => code.replace(/^(?:([a-z_]+):)?(.*)/, (_, field, value) => `${value || "…"} means unknown${field ? ` in ${columnName(field)}` : ""}`),
  },
  empty_species: { label: "Name a code for no catch", parts: [{ label: "Species code", example: "98" }], say: (code) => `Species ${code} means no catch` },
  recode: {
    label: "Say what a code stands for",
    parts: [FIELD, { ...CELL, label: "Code" }, { ...CELL, label: "Stands for", example: "true" }],
    say: (field, code, value) => `In ${field}, ${code || "a blank"} means ${value || "unknown"}`,
  },
  unit_from: { label: "Take each row's unit from a column", parts: [FIELD, COLUMN], say: (field, column) => `Take the unit of ${field} from ${column}` },
  ignore: { label: "Pass over a column", parts: [COLUMN], say: (column) => `Pass over ${column}` },

  across: control("A column for each", { of: "field" }),
  cells: control("Its cells are", { of: "field" }),
  sheet: control("Sheet"),
  header: control("Line of the column names"),
  date_order: control("Dates", { choices: [["mdy", "Month, day, year"], ["dmy", "Day, month, year"], ["ymd", "Year, month, day"], ["serial", "Spreadsheet serial"]] }),
  century: control("Two-digit years start at", { example: "1950" }),
  decimal: control("Decimal mark", { choices: [[".", "Point"], [",", "Comma"]] }),
  encoding: control("Encoding", { example: "windows-1252" }),
  uneven_rows: control("Rows of uneven length", { choices: [["accept", "End in blanks"], ["refuse", "Are a fault"]] }),
  plus_ages: control("Ages such as 3+", { choices: [["accept", "Are read as 3"], ["group", "Are 3 and older"], ["refuse", "Are a fault"]] }),
  negative: control("Landings below 0", { choices: [["keep", "Are corrections"], ["refuse", "Are a fault"]] }),
  format: control("Format of the bundle", { choices: [["fn2", "FishNet 2"], ["datras", "DATRAS"], ["lowestoft", "Lowestoft"], ["asap", "ASAP 3"]] }),
  as: control("FishNet samples are", { choices: [["trawls", "Trawls"], ["index-nets", "Index nets"]] }),
  applies_to: control("The list holds for", { choices: [["agency", "Our agency"], ["all", "Every agency (administrators only)"]] }),
  visibility: control("Who may see it", { choices: [["shared", "Every agency"], ["agency", "Only its own agency"]] }),
};

/** The last part takes any colons that are left. @param {import("./choices.js").Option} option */
export function partsIn([name, value]) {
  const [texts, last] = [value.split(":"), OPTIONS[name].parts.length - 1];
  return OPTIONS[name].parts.map((_, i) => (i < last ? (texts[i] ?? "") : texts.slice(last).join(":")));
}

/** @param {import("./choices.js").Option} option A part may be "…", for one that is still to be given. */
export function optionInWords(option) {
  const description = OPTIONS[option[0]];
  if (!description) return option.join(": ");
  const words = partsIn(option).map((text, i) => {
    const { of, choices } = description.parts[i];
    if (text === "…") return description.say && (of === "column" || of === "field") ? `a ${of}` : text;
    return of === "field" ? columnName(text) : (choices?.find(([value]) => value === text)?.[1] ?? text);
  });
  return description.say?.(...words) ?? `${description.label}: ${words[0]}`;
}
