/** An assessment's definition as JSON, which its own writers may edit. */
import { useState } from "preact/hooks";
import { saveJson } from "../base/download.js";
import { html, submitted, withValue } from "../base/html.js";
import { when } from "../base/words.js";
import { useAction } from "../base/work.js";
import { Empty, Failure } from "../parts/states.js";
import { saveAssessment } from "./store.js";

/** @param {{agency: string}} props */
export const Confidential = ({ agency }) =>
  html`<${Empty} title="Its definition is confidential"><p>It rests on records that only ${agency} may see. Its adopted result is under Result.</p><//>`;

/** @param {import("./assessment.js").TabProps} props */
export function Definition({ assessment, mayChange, onChanged }) {
  const { name, definition, version, saved_at: savedAt } = assessment;
  const [edited, setEdited] = useState(/** @type {string | null} */ (null));
  const action = useAction();
  if (!definition) return html`<${Confidential} agency=${assessment.agency} />`;
  const text = edited ?? JSON.stringify(definition, null, 2);
  async function save() {
    await saveAssessment(name, JSON.parse(text));
    onChanged();
  }
  return html`<form class="card stack" onSubmit=${submitted(() => action.start(save))}>
    <p class="muted" role="status">Version ${version}, saved ${when(savedAt)}. Every earlier version is kept.</p>
    <textarea rows="24" wrap="off" spellcheck=${false} aria-label="Definition" readonly=${!mayChange} value=${text} onInput=${withValue(setEdited)} />
    <${Failure} error=${action.error} title="Not saved" />
    <div class="actions">
      ${mayChange && html`<button class="primary">Save as a new version</button>`}
      <button type="button" onClick=${() => saveJson(name, definition)}>Download JSON</button>
    </div>
  </form>`;
}
