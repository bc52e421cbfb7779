/** An import's messages name options as a program sends them, such as map=count:NUM. Here those become the page's words, and buttons. */
import { plainly } from "../../base/messages.js";
import { isInForce } from "./choices.js";
import { optionInWords, OPTIONS, partsIn } from "./options.js";

/**
 * @import {Row} from "../../../plots/words.js"
 * @import {Choices, Option} from "./choices.js"
 */

/** What a message writes for a part that the user must supply. */
const PLACEHOLDER = /(?<=^|:)(FIELD|COLUMN|VALUE|UNIT|NAME|CODE|STAGE|LINE|YEAR)(?=:|$)/g;
/** A value that a message quotes, or the name of one of several stacked tables. */
const NAMED = /(?<=(?:^|\s)")[^"]+(?=")|(?<=sheet=)[^=]+?(?= \(from line)/g;
const WORD = String.raw`(?:[^\s:;,)]|,(?=\d))*?(?=[:;)]|[.,]?(?:\s|$))`;

/** What is left of the API's words once its options are named. @type {[RegExp, string][]} */
const PHRASES = [
  [/\bAdd “/g, "Choose “"],
  [/\b(add|use|send it again with) “/g, "choose “"],
  [/\bmap ((?:it|the column|more columns|\w+) )to\b/g, "read $1as"],
  [/\bmap the column\b/g, "read the column"],
  [/\bmay be mapped\b/g, "may be chosen"],
  [/ in place of map\b/g, " instead"],
  [/\bso map and set cannot\b/g, "so nothing else can"],
  [/Send an ordinary table to \S+/g, "For an ordinary table, say what each row is."],
];

/** @param {string} text */
const literally = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

/** A value ends at a space, unless it is one of these, which may have spaces in them. @param {string[]} known */
function patternOfOptions(known) {
  const texts = [...new Set(known)].filter(Boolean).sort((a, b) => b.length - a.length).map((text) => `${literally(text)}(?!\\w)|`).join("");
  const part = `(?:${texts}${WORD})`;
  const values = Object.entries(OPTIONS).map(([name, { parts }]) =>
    name === "decimal" ? "decimal=[.,]" : `${name}=${part}(?::${part}){${name === "missing" ? "0,1" : `0,${parts.length - 1}`}}`);
  return new RegExp(`\\b(?:${values.join("|")})`, "g");
}

/** "date_order=mdy, dmy or ymd" offers three options. @param {string} text */
const speltOut = (text) =>
  text.replace(/\b([a-z_]+)=\w+((?:, \w+)* or \w+)\b(?![=:])/g, (whole, name, rest) => {
    const isChoice = (/** @type {string} */ word) => OPTIONS[name]?.parts[0].choices?.some(([value]) => value === word);
    return whole.slice(0, -rest.length) + rest.replace(/\w+/g, (/** @type {string} */ word) => (isChoice(word) ? `${name}=${word}` : word));
  });

/** @param {string} written @returns {Option} With "…" for each part that is still to be given. */
function optionIn(written) {
  const [name, ...value] = written.split("=");
  const parts = partsIn([name, value.join("=").replace(PLACEHOLDER, "…")]);
  return [name, parts.map((text, i) => text || (OPTIONS[name].parts[i].mayBeBlank ? "" : "…")).join(":")];
}

/** The sheets or files that a message lists. @param {string} text */
export const sheetsIn = (text) => [...(text.match(/(?:workbook has|It has|was read, and not) (".*")/)?.[1] ?? "").matchAll(/"(.*?)"(?=, "|$)/g)].map(([, name]) => name);

/**
 * @typedef {object} Importing
 * @property {Choices} choices
 * @property {Row[]} columns
 * @property {(option: Option) => void} add It asks for any part that is "…".
 * @property {(option: Option) => void} remove
 */

/** @param {Importing} importing @returns {Required<import("../../parts/states.js").Wording>} */
export function adviceFor({ choices, columns, add, remove }) {
  const given = Object.values(choices).flat().flatMap((value) => value.split(":")).map((part) => part.trim());
  /** @param {string} text */
  const patternFor = (text) => patternOfOptions([...columns.map(({ column }) => column), ...given, ...(text.match(NAMED) ?? [])]);
  return {
    reword(text) {
      const said = speltOut(text).replace(patternFor(text), (written) => `“${optionInWords(optionIn(written))}”`);
      return plainly(PHRASES.reduce((reworded, [phrase, words]) => reworded.replace(phrase, words), said));
    },
    cures({ code, detail, message = detail ?? "" }) {
      const written = [...new Set(speltOut(message).match(patternFor(message)))];
      const sheets = sheetsIn(message).map((name) => /** @type {Option} */ (["sheet", name]));
      const options = [...written.map(optionIn).filter(([name]) => name !== "sheet" || !sheets.length), ...sheets];
      return options.flatMap((option, i) => {
        if (!isInForce(choices, option)) return { label: optionInWords(option), act: () => add(option) };
        const isAtFault = code === "options_changed" || message.startsWith(written[i]);
        return isAtFault ? { label: `Undo “${optionInWords(option)}”`, act: () => remove(option) } : [];
      });
    },
  };
}
