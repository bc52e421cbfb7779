/** Badges and words for where a run stands. */
import { figures, rangeOf } from "../../plots/words.js";
import { html } from "../base/html.js";
import { counted, when } from "../base/words.js";

/** @import {Row} from "../../plots/words.js" */

/** @type {Record<string, [string, string]>} */
const STATUSES = { queued: ["", "Queued"], running: ["", "Running"], failed: ["bad", "Failed"], cancelled: ["", "Cancelled"] };

/** @param {Row} run @returns {[string, string]} */
const standingOf = ({ adopted, adopted_at: once }) => (adopted ? ["good", "✓ Adopted"] : ["", once ? "Formerly adopted" : "Not adopted"]);

/** Of a run that has succeeded, whether it is the adopted one. @param {{run: Row}} props */
export function Status({ run }) {
  const [tone, text] = STATUSES[run.cancelled ? "cancelled" : run.status] ?? standingOf(run);
  return html`<span class="badge ${tone}" title=${run.adopted_at ? `Adopted on ${when(run.adopted_at)}` : undefined}>${text}</span>`;
}

/** @param {{run: Row}} props */
export const Confidential = ({ run }) =>
  run.status === "succeeded" && run.confidential && html`<span class="badge warn">${run.results_only ? "Results only" : run.adopted_at ? "Confidential, results published" : "Confidential"}</span>`;

/** Serious warnings are counted by themselves, as the headline's doubts. @param {{run: Row | null}} props */
export const WarningCount = ({ run }) =>
  run?.warning_count > 0 && !run?.headline?.doubts && html`<span class="badge warn">${counted(run?.warning_count, "note")}</span>`;

/** Whether two headlines measure the same thing, so that they may be compared. @param {Row | null} [a] @param {Row | null} [b] */
export const alike = (a, b) => Boolean(a && b && a.pointer === b.pointer && a.unit === b.unit);

/** A run only advises, and its quota must not be taken for the one that was agreed. @param {Row} headline @param {number} [year] */
export const asAdvice = (headline, year) => (headline.label === "Quota" ? { ...headline, label: `Advised quota${year ? ` for ${year}` : ""}` } : headline);

/** "52,900 kg, range 41,000 to 67,300". @param {Row} headline */
export const headlineInWords = (headline) =>
  `${figures(headline.value, headline)} ${headline.unit ?? ""}`.trim() + (rangeOf(headline) && `, range ${rangeOf(headline)}`);
