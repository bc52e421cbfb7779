/** The checks of a catch-at-age model's fit, at a glance. The service judges them, by its warnings. */
import { figures } from "../../plots/words.js";
import { html } from "../base/html.js";
import { plainly } from "../base/messages.js";
import { isSerious } from "../parts/states.js";
import { Table } from "../parts/table.js";

/** @import {Row} from "../../plots/words.js" */

/** @param {Row} step */
export const isFittedModel = ({ method, result }) => ["catch_at_age", "state_space"].includes(method) && Boolean(result);

/** `found` is what to say when there is no warning, or null if the check was not made. @param {Row} result @returns {Row[]} */
function checksOf({ mohns_rho: rho, peels, spawning_biomass: spawners, series }) {
  const scatter = series.flatMap((/** @type {Row} */ row) => [row.residual_sd, row.age_residual_sd]).filter((/** @type {number} */ sd) => sd != null);
  const refits = new Set(peels.map((/** @type {Row} */ { peel }) => peel)).size;
  return [
    {
      name: "Stable as years are added",
      codes: ["retrospective_pattern", "peels_failed"],
      found: rho?.spawning_biomass == null ? null : `Mohn's ρ of spawning biomass is ${figures(Math.round(1000 * rho.spawning_biomass) / 1000)}, over ${refits} refits.`,
    },
    { name: "Fits each series", codes: ["poor_fit"], found: scatter.length ? `The residuals' largest standard deviation is ${figures(Math.max(...scatter))}, where about 1 is expected.` : "" },
    { name: "No runs in the residuals", codes: ["residual_runs"], found: "" },
    { name: "No recent drift", codes: ["recent_drift"], found: "" },
    { name: "The stock's size is determined", codes: ["scale_uncertain"], found: spawners ? `The last spawning biomass has a CV of ${figures(spawners.se / spawners.estimate)}.` : null },
    { name: "The data see the spawners", codes: ["hidden_fish"], found: spawners ? "" : null },
  ];
}

/** @param {Row} check */
function verdictOf({ raised, found }) {
  if (raised.some(isSerious)) return html`<span class="badge bad">⚠ Failed</span>`;
  if (raised.length) return html`<span class="badge warn">See the note</span>`;
  return found === null ? html`<span class="badge">Not checked</span>` : html`<span class="badge good">No warning</span>`;
}

/** @type {import("../parts/table.js").Column[]} */
const COLUMNS = [
  { title: "Check", cell: ({ name }) => name, wraps: true },
  { title: "Verdict", cell: verdictOf },
  { title: "What was found", cell: ({ raised, found }) => raised.map((/** @type {Row} */ { message }) => plainly(message)).join(" ") || found, prose: true },
];

/** @param {{step: Row, title: string, onShowPlots: () => void}} props */
export function Diagnostics({ step, title, onShowPlots }) {
  const rows = checksOf(step.result).map((check) => ({ ...check, raised: step.warnings.filter((/** @type {Row} */ { code }) => check.codes.includes(code)) }));
  return html`<section class="card stack">
    <div><h2>The model's diagnostics</h2><p class="muted">${title}</p></div>
    <${Table} label="Diagnostics of ${title}" columns=${COLUMNS} rows=${rows} />
    <button type="button" class="link" onClick=${onShowPlots}>Go to the plots of its fit, residuals and refits</button>
  </section>`;
}
