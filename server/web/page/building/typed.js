/** Boxes whose text stands for a value of another type. */
import { useState } from "preact/hooks";
import { isNumber } from "../analyse/cells.js";
import { html } from "../base/html.js";
import { Field } from "../parts/controls.js";

/** @typedef {{read: (text: string) => any, write: (value: any) => string}} Notation */

/** @param {number} number */
const tidy = (number) => Number(number.toPrecision(12));

/** What is no number is passed on as it was typed, to be refused. @param {number} scale @returns {Notation} */
const scaledBy = (scale) => ({
  read: (text) => (isNumber(text.trim()) ? tidy(Number(text) / scale) : text.trim() || undefined),
  write: (value) => (typeof value === "number" ? String(tidy(value * scale)) : typeof value === "string" ? value : JSON.stringify(value)),
});

export const [NUMBER, PERCENT] = [scaledBy(1), scaledBy(100)];

/** @type {Notation} */
export const NAMES = {
  read: (text) => (/[^\s;]/.test(text) ? text.split(";").map((name) => name.trim()).filter(Boolean) : undefined),
  write: (names) => [names].flat().join("; "),
};

/** Keeps a half-typed text, such as "0.", for as long as it means the value. @param {any} value @param {Notation} notation @param {(value: any) => void} onChange */
export function useTyped(value, { read, write }, onChange) {
  const [typed, setTyped] = useState("");
  return {
    value: JSON.stringify(read(typed)) === JSON.stringify(value ?? undefined) ? typed : value == null ? "" : write(value),
    onChange: (/** @type {string} */ text) => (setTyped(text), onChange(read(text))),
  };
}

/** A Field for a number, or whatever `notation` reads. A blank one is undefined. @param {{value: any, notation?: Notation, onChange: (value: any) => void, [other: string]: any}} props */
export const TypedField = ({ value, notation = NUMBER, onChange, ...others }) => html`<${Field} ...${others} ...${useTyped(value, notation, onChange)} />`;
