/** Badges for where a run stands. */
import { html } from "../base/html.js";
import { counted } from "../base/words.js";

/** @import {Row} from "../../plots/words.js" */

/** @type {Record<string, [string, string]>} */
const STATUSES = { queued: ["", "Queued"], running: ["", "Running"], succeeded: ["", "Succeeded"], failed: ["bad", "Failed"] };

/** @param {{run: Row}} props */
export function Status({ run }) {
  const [tone, text] = run.adopted ? ["good", "✓ Adopted"] : STATUSES[run.status];
  return html`<span class="badge ${tone}">${text}</span>`;
}

/** Serious warnings are counted by themselves, as the headline's doubts. @param {{run: Row | null}} props */
export const WarningCount = ({ run }) =>
  run?.warning_count > 0 && !run?.headline?.doubts && html`<span class="badge warn">${counted(run?.warning_count, "warning")}</span>`;

/** Whether two headlines measure the same thing, so that they may be compared. @param {Row | null} [a] @param {Row | null} [b] */
export const alike = (a, b) => Boolean(a && b && a.pointer === b.pointer && a.unit === b.unit);
