/** What stands in for a view that is loading, has failed, is empty or needs a token. Each says what to do. */
import { isConflict, Problem } from "../base/api.js";
import { useCaller } from "../base/caller.js";
import { html } from "../base/html.js";
import { placeOfFault, plainly } from "../base/messages.js";
import { counted } from "../base/words.js";

/**
 * @import {Children} from "../base/html.js"
 * @import {Row} from "../../plots/words.js"
 * @typedef {{label: string, act: () => void}} Cure
 * @typedef {object} Wording How a view puts the service's messages to its users.
 * @property {(fault: Row) => Cure[]} [cures] The buttons to offer with a fault or warning.
 * @property {(text: string, fault: Row) => string} [reword] In place of `plainly`.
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
    <p>Paste the token that your administrator gave you.</p>
    <button type="button" class="primary" onClick=${caller.signIn}>Sign in with a token</button>
    ${caller.may_compute && !location.hash.startsWith("#/analyse") && html`<p>Without one, you can still <a href="#/analyse">analyse cells that you paste</a>.</p>`}
  <//>`;
}

/** @param {Error | undefined} error @returns {Row[]} */
export const faultsOf = (error) => (error instanceof Problem ? (error.body.errors ?? []) : []);

/** One fault or warning, with its cures. @param {{text: string, of: Row} & Wording} props */
export function Message({ text, of, cures, reword = plainly }) {
  const offered = cures?.(of) ?? [];
  return html`${reword(text, of)}${offered.length > 0 &&
  html`<span class="actions cures">${offered.map(({ label, act }) => html`<button type="button" onClick=${act}>${label}</button>`)}</span>`}`;
}

/** A fault that many rows share is said once. @param {Row[]} faults @returns {Row[]} Each with the number of `others` like it. */
function withoutRepeats(faults) {
  /** @type {Map<string, Row>} */
  const kinds = new Map();
  for (const fault of faults) {
    const key = `${fault.pointer?.replace(/\/\d+(\/[^/]+)?$/, "/$1")} ${fault.detail}`;
    const first = kinds.get(key);
    kinds.set(key, first ? { ...first, others: first.others + 1 } : { ...fault, others: 0 });
  }
  return [...kinds.values()];
}

/** `cures` is asked about each fault, or about the problem itself if it lists none. @param {{error?: Error, title?: string, retry?: () => void} & Wording} props */
export function Failure({ error, title, retry, ...wording }) {
  if (!error) return null;
  const faults = withoutRepeats(faultsOf(error));
  const text = isConflict(error) ? "Someone else has saved a change since you opened this, and saving yours would undo it. What you entered is still here." : error.message;
  return html`<div class="notice bad" role="alert">
    <strong>${title ?? (faults.length ? `${counted(faults.length, "thing")} to correct` : "That did not work")}</strong>
    ${faults.length
      ? html`<ul>
          ${faults.slice(0, MOST_FAULTS).map((fault) =>
            html`<li>
              ${fault.pointer && html`<b>${placeOfFault(fault.pointer)}${fault.others > 0 && `, and ${counted(fault.others, "more row")}`}: </b>`}
              <${Message} text=${fault.detail} of=${fault} ...${wording} />
            </li>`)}
          ${faults.length > MOST_FAULTS && html`<li>And ${faults.length - MOST_FAULTS} more.</li>`}
        </ul>`
      : html`<p><${Message} text=${text} of=${error instanceof Problem ? error.body : {}} ...${wording} /></p>`}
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

/** @param {{tone: string, title: string, warnings: Row[]} & Wording} props */
const WarningList = ({ tone, title, warnings, ...wording }) =>
  warnings.length > 0 &&
  html`<div class="notice ${tone}">
    <strong>${title}</strong>
    <ul>
      ${warnings.map((warning) => {
        const { place, message, lines } = warning;
        // A message names its first line itself.
        const where = lines?.length > 1 ? ` (lines ${lines.join(", ")})` : "";
        return html`<li>${place && html`<b>${place}: </b>`}<${Message} text=${message + where} of=${warning} ...${wording} /></li>`;
      })}
    </ul>
  </div>`;

/** The serious ones, and then the notes. @param {{warnings?: Row[]} & Wording} props Each has a `message`, and may have a `place` or `lines`. */
export function Warnings({ warnings = [], ...wording }) {
  const [serious, notes] = [warnings.filter(isSerious), warnings.filter((warning) => !isSerious(warning))];
  return html`<${WarningList} tone="bad" title="⚠ ${counted(serious.length, "serious warning")}: the numbers may be badly wrong" warnings=${serious} ...${wording} />
    <${WarningList} tone="warn" title=${counted(notes.length, "note")} warnings=${notes} ...${wording} />`;
}

/** @param {{doubts?: number}} props */
export const Doubts = ({ doubts = 0 }) => doubts > 0 && html`<span class="badge bad">⚠ ${counted(doubts, "serious warning")}</span>`;

/** @param {{label: string, share?: number}} props With no share, the bar only shows that work goes on. */
export function Progress({ label, share }) {
  const bar = share === undefined ? html`<progress key="unknown" aria-label=${label} />` : html`<progress key="known" aria-label=${label} value=${share} />`;
  return html`<div class="progress" role="status"><span>${label}${share !== undefined && ` ${Math.floor(100 * share)}%`}</span>${bar}</div>`;
}
