/** What stands in for a view that is loading, has failed, is empty or needs a token. Each says what to do. */
import { Problem } from "../base/api.js";
import { useCaller } from "../base/caller.js";
import { html } from "../base/html.js";
import { counted, placeOf } from "../base/words.js";

/**
 * @import {Children} from "../base/html.js"
 * @import {Row} from "../../plots/words.js"
 */

const MOST_FAULTS = 8;

/** @param {{what: string}} props */
export const Loading = ({ what }) => html`<p class="loading" role="status">Loading ${what}…</p>`;

/** @param {{title: string, children: Children}} props */
export const Empty = ({ title, children }) => html`<div class="empty"><h2>${title}</h2>${children}</div>`;

/** @param {{to: string}} props */
export function SignedOut({ to }) {
  const caller = useCaller();
  return html`<${Empty} title="Sign in to ${to}">
    <p>Paste the token that your administrator gave you. Whoever runs the service can make one with <code>fyke token create</code>.</p>
    <button type="button" class="primary" onClick=${caller.signIn}>Sign in with a token</button>
    ${caller.may_compute && !location.hash.startsWith("#/analyse") && html`<p>Without one, you can still <a href="#/analyse">analyse cells that you paste</a>.</p>`}
  <//>`;
}

/** @param {Error | undefined} error @returns {Row[]} */
export const faultsOf = (error) => (error instanceof Problem ? (error.body.errors ?? []) : []);

/** @param {{error?: Error, title?: string, retry?: () => void}} props */
export function Failure({ error, title, retry }) {
  if (!error) return null;
  const faults = faultsOf(error);
  return html`<div class="notice bad" role="alert">
    <strong>${title ?? (faults.length ? `${counted(faults.length, "thing")} to correct` : "That did not work")}</strong>
    ${faults.length
      ? html`<ul>
          ${faults.slice(0, MOST_FAULTS).map(({ pointer, detail }) => html`<li>${pointer && html`<b>${placeOf(pointer)}: </b>`}${detail}</li>`)}
          ${faults.length > MOST_FAULTS && html`<li>And ${faults.length - MOST_FAULTS} more.</li>`}
        </ul>`
      : html`<p>${error.message}</p>`}
    ${retry && html`<button type="button" onClick=${retry}>Try again</button>`}
  </div>`;
}

/**
 * Shows a load's value through `children`, or else its state.
 * @template T
 * @param {{load: {value?: T, error?: Error, reload: () => void}, what: string, children: (value: T) => Children}} props
 */
export function Loaded({ load, what, children }) {
  const { value, error, reload } = load;
  return html`<${Failure} error=${error} title="Could not ${value === undefined ? "load" : "refresh"} ${what}" retry=${reload} />
    ${value === undefined ? !error && html`<${Loading} what=${what} />` : children(value)}`;
}

/** @param {Row} warning */
export const isSerious = ({ severity }) => severity === "serious";

/** @param {{tone: string, title: string, warnings: Row[]}} props */
const WarningList = ({ tone, title, warnings }) =>
  warnings.length > 0 &&
  html`<div class="notice ${tone}">
    <strong>${title}</strong>
    <ul>
      ${warnings.map(({ place, message, lines }) =>
        html`<li>${place && html`<b>${place}: </b>`}${message}${lines?.length > 0 && ` (line${lines.length > 1 ? "s" : ""} ${lines.join(", ")})`}</li>`)}
    </ul>
  </div>`;

/** The serious ones, and then the notes. @param {{warnings?: Row[]}} props Each has a `message`, and may have a `place` or `lines`. */
export function Warnings({ warnings = [] }) {
  const [serious, notes] = [warnings.filter(isSerious), warnings.filter((warning) => !isSerious(warning))];
  return html`<${WarningList} tone="bad" title="⚠ ${counted(serious.length, "serious warning")}: the numbers may be badly wrong" warnings=${serious} />
    <${WarningList} tone="warn" title=${counted(notes.length, "note")} warnings=${notes} />`;
}

/** @param {{doubts?: number}} props */
export const Doubts = ({ doubts = 0 }) => doubts > 0 && html`<span class="badge bad">⚠ ${counted(doubts, "serious warning")}</span>`;

/** @param {{label: string, share?: number}} props With no share, the bar only shows that work goes on. */
export function Progress({ label, share }) {
  const bar = share === undefined ? html`<progress key="unknown" aria-label=${label} />` : html`<progress key="known" aria-label=${label} value=${share} />`;
  return html`<div class="progress" role="status"><span>${label}${share !== undefined && ` ${Math.floor(100 * share)}%`}</span>${bar}</div>`;
}
