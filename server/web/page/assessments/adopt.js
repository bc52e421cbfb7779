/** Adopting a run, once its consequences have been read. */
import { useState } from "preact/hooks";
import { call, escaped } from "../base/api.js";
import { html } from "../base/html.js";
import { useAction } from "../base/work.js";
import { Dialog, Tick } from "../parts/controls.js";
import { Figure } from "../parts/figure.js";
import { Failure } from "../parts/states.js";
import { asAdvice, headlineInWords } from "./status.js";

/** @import {Row} from "../../plots/words.js" */

/** @param {{run: Row}} props */
const Disclosure = ({ run }) =>
  html`<div class="notice warn">
    <strong>This run is confidential, and adopting it publishes its results for good</strong>
    <ul>
      <li>Every agency will see its title, and every step's results, tables, plots and ranges. These may reveal much about the private records.</li>
      <li>They will not see ${run.agency}'s files or their names, the definition, the inputs, or results by licensee.</li>
      <li>It cannot be undone. The results stay visible after another run is adopted.</li>
    </ul>
  </div>`;

/** @param {{run: Row, warnings: Row[], assessment: Row, onAdopted: () => void, onClose: () => void}} props */
export function AdoptDialog({ run, warnings, assessment: { adopted, latest }, onAdopted, onClose }) {
  const action = useAction();
  const [agreed, setAgreed] = useState(false);
  const publishes = run.confidential && !run.adopted_at;
  const adopt = () => call("POST", escaped`/runs/${run.id}/adopt`).then(onAdopted).then(onClose);
  return html`<${Dialog} title="Adopt run ${run.id}?" onClose=${onClose}>
    <div class="stack">
      ${run.headline && html`<${Figure} ...${asAdvice(run.headline)} warnings=${warnings} />`}
      <p>
        It becomes this assessment's adopted result${adopted && `, in place of run ${adopted.id}${adopted.headline ? ` (${headlineInWords(adopted.headline)})` : ""}`}.
        The services that follow it will use its figures. ${!publishes && "Every agency can already see them. "}No agreed quota changes.
      </p>
      ${latest?.id > run.id && html`<p>Run ${latest.id} is newer than this one.</p>`}
      ${publishes && html`<${Disclosure} run=${run} /><${Tick} label="Show its results to every agency" checked=${agreed} onChange=${setAgreed} />`}
      <${Failure} error=${action.error} title="Not adopted" />
      <div class="actions">
        <button onClick=${onClose}>Cancel</button>
        <button class="primary" disabled=${publishes && !agreed} onClick=${() => action.start(adopt)}>Adopt</button>
      </div>
    </div>
  <//>`;
}
