/** Templates. What is put into one is always text or an attribute's value, and never markup. */
import htm from "htm";
import { h } from "preact";

/**
 * @typedef {import("preact").ComponentChildren} Children
 * @typedef {Event & {currentTarget: HTMLInputElement}} InputEvent
 */

export const html = htm.bind(h);

/** A listener that passes on a control's value. @param {(value: string) => void} take */
export const withValue = (take) => (/** @type {InputEvent} */ event) => take(event.currentTarget.value);

/** A listener for a form that the page sends by itself. @param {() => void} submit */
export const submitted = (submit) => (/** @type {Event} */ event) => {
  event.preventDefault();
  submit();
};
