/** Which stored records a run rests on. */
import { spansOf } from "../../plots/words.js";
import { html } from "../base/html.js";
import { counted } from "../base/words.js";

/** @import {Row} from "../../plots/words.js" */

const LISTS = [["waterbodies", "Waterbody"], ["species", "Species, as written"], ["surveys", "Surveys"], ["agencies", "Agencies"]];

/** What any step used. @param {Row} run @param {string} list @returns {any[]} */
const usedIn = ({ steps }, list) => [...new Set(Object.values(steps).flatMap(({ provenance }) => provenance?.used?.[list] ?? []))].sort();

/** "Lake Fable, 2008 to 2025", or "" if it read no records. @param {Row} run */
export const recordsInBrief = (run) => [...usedIn(run, "waterbodies"), spansOf(usedIn(run, "years"))].filter(Boolean).join(", ");

/** @param {{run: Row}} props */
export function RecordsUsed({ run }) {
  const { files = [], runs = [], revision } = run.provenance;
  const lists = [["Years", spansOf(usedIn(run, "years"))], ...LISTS.map(([list, label]) => [label, usedIn(run, list).join(", ")])];
  const cited = runs.map((/** @type {Row} */ { run: id, assessment }) => `run ${id} of ${assessment}`).join(", ");
  const facts = [...lists, ["Files", files.length && `${counted(files.length, "file")}, as held at revision ${revision}`], ["Cites", cited]].filter(([, text]) => text);
  return html`<section class="card stack">
    <h2>What it rests on</h2>
    ${facts.length
      ? html`<dl class="facts">${facts.map(([label, text]) => html`<dt>${label}</dt><dd>${text}</dd>`)}</dl>`
      : html`<p class="muted">${run.results_only ? `Only ${run.agency} may see which records this run used.` : "It used no stored records. All its figures are in its definition."}</p>`}
  </section>`;
}
