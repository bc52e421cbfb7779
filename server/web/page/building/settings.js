/** The controls for what a definition says about the assessment as a whole. */
import { useId, useState } from "preact/hooks";
import { html, withValue } from "../base/html.js";
import { Field, Tick } from "../parts/controls.js";
import { NAMES, PERCENT, TypedField } from "./typed.js";
import { withValueAt } from "./versions.js";

/** @import {Row} from "../../plots/words.js" */

export const USUAL_RESAMPLES = 1000;

const OTHER = "other";
const SCHEDULES = [["", "Only when asked"], ["0 2 * * *", "Every night at 02:00"], ["0 2 * * MON", "Every Monday at 02:00"], ["0 2 1 * *", "On the 1st of each month, at 02:00"]];

/** @param {{label: string, value?: string, help?: string, onChange: (text: string) => void}} props */
export function LongField({ label, value = "", help, onChange }) {
  const id = useId();
  return html`<div class="field whole">
    <label for=${id}>${label}</label>
    <textarea id=${id} class="prose" rows="3" aria-describedby="${id}-help" value=${value} onInput=${withValue(onChange)} />
    <small id="${id}-help">${help}</small>
  </div>`;
}

/** @param {{definition: Row, onChange: (definition: Row) => void}} props */
function Schedule({ definition, onChange }) {
  const { schedule = "", timezone } = definition;
  const [isTyped, setTyped] = useState(false);
  const isOther = isTyped || !SCHEDULES.some(([cron]) => cron === (schedule ?? ""));
  const set = (/** @type {string} */ cron) =>
    onChange({ ...definition, schedule: cron || undefined, timezone: cron ? (schedule ? timezone : Intl.DateTimeFormat().resolvedOptions().timeZone) : undefined });
  const choose = (/** @type {string} */ choice) => (setTyped(choice === OTHER), choice === OTHER || set(choice));
  return html`<${Field} label="Schedule" options=${[...SCHEDULES, [OTHER, "At other times…"]]} value=${isOther ? OTHER : (schedule ?? "")} onChange=${choose} />
    ${isOther && html`<${Field} label="Times" value=${schedule ?? ""} onChange=${set} help="Minute, hour, day, month and weekday, with * for any. 30 6 * * FRI is Fridays at 06:30." />`}
    ${schedule &&
    html`<${Field} label="Time zone" value=${timezone ?? ""} placeholder="UTC" suggestions=${Intl.supportedValuesOf("timeZone")}
      onChange=${(/** @type {string} */ zone) => onChange({ ...definition, timezone: zone || undefined })} />`}`;
}

/** `agencies` are those that have sent records. @param {{definition: Row, agencies: string[], onChange: (definition: Row) => void}} props */
export function Settings({ definition, agencies, onChange }) {
  const set = (/** @type {string[]} */ ...path) => (/** @type {any} */ value) => onChange(withValueAt(definition, path, value === "" ? undefined : value));
  const { template, title, description, committee, alerts, resamples } = definition;
  const members = [committee ?? []].flat();
  return html`<div class="fields broad">
      <${Field} label="Title" value=${title ?? ""} onChange=${set("title")} placeholder=${template ? "As the template has it" : "Walleye, western basin"} />
      <${Schedule} definition=${definition} onChange=${onChange} />
      <${LongField} label="Description" value=${description ?? ""} onChange=${set("description")} />
    </div>
    ${!template &&
    html`<${Tick} label="Carry each step's error through to the result's range" checked=${resamples != null}
      onChange=${(/** @type {boolean} */ carries) => set("resamples")(carries ? USUAL_RESAMPLES : undefined)} />`}
    <details>
      <summary>Committee<small>${NAMES.write(members) || "none"}</small></summary>
      <${TypedField} label="Agencies on the committee" notation=${NAMES} value=${committee} onChange=${set("committee")}
        help="With semicolons between them. Their writers may run it, adopt a run and record the decision. They see its results even if those rest on your confidential files." />
      <div class="actions chips">
        ${agencies.filter((agency) => !members.includes(agency)).map((agency) => html`<button type="button" onClick=${() => set("committee")([...members, agency])}>Add ${agency}</button>`)}
      </div>
    </details>
    <details>
      <summary>Alert levels</summary>
      <div class="fields broad">
        <${TypedField} label="The result moves by more than (%)" notation=${PERCENT} placeholder="20" value=${alerts?.moved} onChange=${set("alerts", "moved")} />
        <${TypedField} label="The newest record is older than (days)" placeholder="400" value=${alerts?.stale_days} onChange=${set("alerts", "stale_days")} />
        <${TypedField} label="Landings reach this part of a share (%)" notation=${PERCENT} placeholder="90" value=${alerts?.used} onChange=${set("alerts", "used")} />
      </div>
    </details>`;
}
