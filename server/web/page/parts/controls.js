/** Labelled controls, dialogs and headings. */
import { useEffect, useId, useLayoutEffect, useRef } from "preact/hooks";
import { html, withValue } from "../base/html.js";

/**
 * @import {Children} from "../base/html.js"
 * @typedef {string | [value: string, label: string]} Option
 */

/** The API's descriptions mark names with backticks. @param {string} [text] */
export const withCode = (text = "") => text.split("`").map((part, i) => (i % 2 ? html`<code>${part}</code>` : part));

/** @param {{options: Option[], value: string, onChange: (value: string) => void, [attribute: string]: any}} props */
export function Select({ options, value, onChange, ...attributes }) {
  const pairs = options.map((option) => (typeof option === "string" ? [option, option] : option));
  if (value && !pairs.some(([known]) => known === value)) pairs.push([value, value]);
  return html`<select value=${value} onChange=${withValue(onChange)} ...${attributes}>
    ${pairs.map(([option, label]) => html`<option key=${option} value=${option}>${label}</option>`)}
  </select>`;
}

/**
 * A text box, or with `options` a list. Other properties go to the control.
 * @param {{label: string, value?: string, onChange: (value: string) => void, help?: string, fault?: string, options?: Option[],
 *   suggestions?: string[], [attribute: string]: any}} props
 */
export function Field({ label, value = "", onChange, help, fault, options, suggestions, ...attributes }) {
  const id = useId();
  const common = { id, value, "aria-describedby": `${id}-help`, "aria-invalid": Boolean(fault), ...attributes };
  return html`<div class="field">
    <label for=${id}>${label}</label>
    ${options
      ? html`<${Select} options=${options} onChange=${onChange} ...${common} />`
      : html`<input autocomplete="off" spellcheck=${false} list=${suggestions && `${id}-list`} onInput=${withValue(onChange)} ...${common} />`}
    ${suggestions && html`<datalist id="${id}-list">${suggestions.map((text) => html`<option value=${text} />`)}</datalist>`}
    <small id="${id}-help" class=${fault ? "fault" : ""}>${withCode(fault || help)}</small>
  </div>`;
}

/** A row of radio buttons. @param {{label: string, options: [string, string][], value: string, onChange: (value: string) => void}} props */
export function Switch({ label, options, value, onChange }) {
  const name = useId();
  return html`<div class="switch" role="radiogroup" aria-label=${label}>
    ${options.map(([option, text]) =>
      html`<label><input type="radio" name=${name} checked=${option === value} onChange=${() => onChange(option)} /><span>${text}</span></label>`)}
  </div>`;
}

/** @param {{label: string, checked: boolean, onChange: (checked: boolean) => void}} props */
export const Tick = ({ label, checked, onChange }) =>
  html`<label class="tick"><input type="checkbox" checked=${checked} onChange=${() => onChange(!checked)} />${label}</label>`;

/** Open for as long as it is drawn. @param {{title: string, onClose: () => void, wide?: boolean, children: Children}} props */
export function Dialog({ title, onClose, wide, children }) {
  const dialog = useRef(/** @type {HTMLDialogElement | null} */ (null));
  const id = useId();
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    return () => element?.close();
  }, []);
  return html`<dialog ref=${dialog} class=${wide ? "wide" : ""} aria-labelledby=${id} onClose=${onClose}>
    <h2 id=${id}>${title}</h2>
    ${children}
    <button type="button" class="close" aria-label="Close" onClick=${onClose}>×</button>
  </dialog>`;
}

/** A view's title, which also names the tab. @param {{title: string, lead?: Children, trail?: [string, string][], children?: Children}} props */
export function Heading({ title, lead, trail, children }) {
  useEffect(() => {
    document.title = `${title} · Fyke`;
  }, [title]);
  return html`<div class="heading">
    <div>
      ${trail && html`<nav class="trail" aria-label="Breadcrumbs">${trail.map(([link, text]) => html`<a href=${link}>${text}</a>`)}</nav>`}
      <h1>${title}</h1>
      ${lead && html`<p class="lead">${lead}</p>`}
    </div>
    ${children && html`<div class="actions">${children}</div>`}
  </div>`;
}

/** Says that a view shows kept work, and not what is saved. @param {{what: string, onDiscard: () => void}} props */
export const Unsaved = ({ what, onDiscard }) =>
  html`<div class="notice warn actions" role="status">${what} not saved yet. <button type="button" class="link" onClick=${onDiscard}>Discard the changes</button></div>`;
