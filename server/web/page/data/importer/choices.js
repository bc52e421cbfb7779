/** What has been said about a file, as the options of its import. */

/**
 * @import {Row} from "../../../plots/words.js"
 * @typedef {Record<string, string[]>} Choices Values by subject: an option's name, such as "sheet", or for an option that is
 *   given once for each field, its name and the field, such as "set:year". A subject with no values cancels an earlier file's.
 * @typedef {[name: string, value: string]} Option As the service writes it, such as ["set", "year:2024"].
 */

const BY_FIELD = ["map", "set", "unit", "unit_from"];
const TAKES_SEVERAL = ["map:sample", "keep", "skip", "missing", "empty_species", "ignore", "recode"];
const OF_ITS_OWN_YEAR = ["set:year", "set:date"];

/** @param {Option} option @returns {[subject: string, value: string]} */
function subjectOf([name, value]) {
  const [field, ...rest] = value.split(":");
  return BY_FIELD.includes(name) ? [`${name}:${field.trim()}`, rest.join(":")] : [name, value];
}

/** The changes that add an option. A field is filled from a column or by one value, never both. @param {Choices} choices @param {Option} option @returns {Choices} */
export function adding(choices, option) {
  const [subject, value] = subjectOf(option);
  const others = value && TAKES_SEVERAL.includes(subject) ? (choices[subject] ?? []).filter((other) => other && other !== value) : [];
  const rival = subject.replace(/^(map|set):/, (name) => (name === "map:" ? "set:" : "map:"));
  return { ...(value && { [rival]: [] }), [subject]: [...others, value] };
}

/** @param {Choices} choices @param {Option} option @returns {Choices} */
export function removing(choices, option) {
  const [subject, value] = subjectOf(option);
  return { [subject]: (choices[subject] ?? []).filter((other) => other.trim() !== value.trim()) };
}

/** Only `map` means something when blank: it turns a guess off. @param {Choices} choices @returns {Option[]} */
export const optionsOf = (choices) =>
  Object.entries(choices).flatMap(([subject, values]) => {
    const [name, field] = subject.split(":");
    const given = values.map((value) => value.trim()).filter((value) => value || (name === "map" && !choices[`set:${field}`]?.[0]?.trim()));
    return given.map((value) => /** @type {Option} */ ([name, field ? `${field}:${value}` : value]));
  });

/** @param {Choices} choices @param {Option} option */
export const isInForce = (choices, option) => optionsOf(choices).some((other) => other.join("=") === option.join("="));

/**
 * An earlier file's options, without who may see it. Its year goes only to a correction of that same file.
 * @param {Option[]} options @param {boolean} isReplaced @returns {{choices: Choices, leftYear?: string}}
 */
export function inherited(options, isReplaced) {
  /** @type {Choices} */
  const choices = {};
  let leftYear;
  for (const option of options) {
    const [subject, value] = subjectOf(option);
    if (!isReplaced && OF_ITS_OWN_YEAR.includes(subject)) leftYear = value;
    else if (subject !== "visibility") choices[subject] = [...(choices[subject] ?? []), value];
  }
  return { choices, leftYear };
}

/**
 * The changes that give a column another field, or none. Only `sample` may have several columns, and those keep their own fields too.
 * @param {Choices} choices @param {Row[]} columns As the last check found them. @param {string} column @param {string} field
 * @returns {Choices}
 */
export function remapping(choices, columns, column, field) {
  const columnsOf = (/** @type {string} */ name) =>
    (choices[`map:${name}`]?.length ? choices[`map:${name}`] : columns.filter((row) => row.field === name).map((row) => row.column)).filter(Boolean);
  const filled = [...new Set([...columns.map((row) => row.field), ...optionsOf(choices).flatMap(([name, value]) => (name === "map" ? value.split(":")[0] : []))])]
    .filter((name) => name && columnsOf(name).includes(column));
  /** @type {Choices} */
  const changes = choices.ignore?.includes(column) ? removing(choices, ["ignore", column]) : {};
  for (const name of field === "sample" ? [] : filled) {
    const others = columnsOf(name).filter((other) => other !== column);
    if (name === "sample" && field && others.length) continue;
    // The columns of a wide table all fill one field, and no option names them.
    if (isWide(choices, columns, name)) Object.assign(changes, field ? {} : adding(choices, ["ignore", column]));
    else Object.assign(changes, { [`map:${name}`]: others.length ? others : [""], [`unit:${name}`]: [] });
  }
  if (!field) return choices.across?.[0] ? { ...changes, ...adding(choices, ["ignore", column]) } : changes;
  if (isWide(choices, columns, field)) return changes;
  // A unit that was chosen for one column says nothing of another.
  return { ...changes, [`map:${field}`]: [...new Set([...(field === "sample" ? columnsOf(field) : []), column])], [`unit:${field}`]: [], [`set:${field}`]: [] };
}

/** @param {Choices} choices @param {Row[]} columns @param {string} field */
const isWide = (choices, columns, field) => choices.cells?.[0] === field || (field !== "sample" && columns.filter((row) => row.field === field).length > 1);
