/** A definition as text, with the line of each fault. */
import { findNodeAtLocation, parseTree, printParseErrorCode } from "jsonc-parser";
import { Problem } from "../base/api.js";
import { partsOf } from "../base/words.js";

/**
 * @import {Node, ParseError} from "jsonc-parser"
 * @import {Row} from "../../plots/words.js"
 */

/** @type {Record<string, string>} */
const SLIPS = {
  CommaExpected: "A comma is missing before this.",
  ColonExpected: "A colon is missing after a name.",
  PropertyNameExpected: "A name in double quotes belongs here. Is there a comma too many before it?",
  ValueExpected: "A value belongs here. Is there a comma too many before it?",
  CloseBraceExpected: "A closing } is missing.",
  CloseBracketExpected: "A closing ] is missing.",
  UnexpectedEndOfString: "A closing quote is missing.",
  EndOfFileExpected: "The definition has already ended before this.",
};

/** @param {Row} definition */
export const textOf = (definition) => JSON.stringify(definition, null, 2);

/** @param {string} text @param {number} offset */
const lineAt = (text, offset) => text.slice(0, offset).split("\n").length;

/** @param {Node} node @returns {Node[]} The keys that their object already has. */
function repeatedKeys({ type, children = [] }) {
  const seen = new Set();
  const keys = type === "object" ? children.flatMap((member) => member.children?.[0] ?? []) : [];
  return [...keys.filter(({ value }) => seen.has(value) || !seen.add(value)), ...children.flatMap(repeatedKeys)];
}

/** Stricter than JSON.parse, which drops all but the last of a repeated key. @param {string} text @returns {{definition?: Row, error?: Problem}} */
export function readDefinition(text) {
  /** @param {number} offset @param {string} what */
  function faultAt(offset, what) {
    const line = lineAt(text, offset);
    const detail = `Line ${line}: ${what}`;
    return { error: new Problem({ detail, line }) };
  }
  /** @type {ParseError[]} */
  const errors = [];
  const tree = parseTree(text, errors, { disallowComments: true });
  if (errors.length) return faultAt(errors[0].offset, SLIPS[printParseErrorCode(errors[0].error)] ?? "This is not JSON. Text needs double quotes, and a number a decimal point.");
  if (tree?.type !== "object") return faultAt(0, "A definition begins with { and ends with }.");
  const [repeated] = repeatedKeys(tree);
  return repeated ? faultAt(repeated.offset, `“${repeated.value}” is given twice. Keep only one.`) : { definition: JSON.parse(text) };
}

/** The line of what a pointer names, or else of the nearest thing that holds it. @param {string} text @param {string} pointer */
export function lineOf(text, pointer) {
  let node = parseTree(text);
  for (const part of partsOf(pointer)) {
    const inner = node && findNodeAtLocation(node, [node.type === "array" ? Number(part) : part]);
    if (!inner) break;
    node = inner;
  }
  return lineAt(text, node?.offset ?? 0);
}
