/** One file of a known kind: its options beside what a check of it finds, and the button that stores it. */
import { useState } from "preact/hooks";
import { escaped, etagOf, get } from "../../base/api.js";
import { useCaller } from "../../base/caller.js";
import { html } from "../../base/html.js";
import { counted } from "../../base/words.js";
import { useLoad } from "../../base/work.js";
import { Field } from "../../parts/controls.js";
import { Failure, isSerious, Progress, Warnings } from "../../parts/states.js";
import { adviceFor } from "./advice.js";
import { adding, inherited, optionsOf, remapping, removing } from "./choices.js";
import { Columns, Constants } from "./columns.js";
import { partsIn } from "./options.js";
import { InForce, OptionDialog, Reading } from "./reading.js";
import { useCheck } from "./sending.js";
import { Faults, Preview } from "./verdict.js";

/**
 * @import {Row} from "../../../plots/words.js"
 * @import {Choices, Option} from "./choices.js"
 * @import {Plan} from "./importer.js"
 */

/**
 * Unless the user chooses, it is confidential if any file that it follows is: one of its name, whatever its kind, or the
 * one whose options it takes. Else the service chooses, since it also knows withdrawn files.
 * @param {Plan} plan @param {(Row | undefined)[]} followed
 */
const visibilityOf = (plan, followed) => plan.visibility ?? (followed.some((file) => file?.visibility === "agency") ? "agency" : undefined);

/** @param {{visibility: string, onChange: (visibility: string) => void}} props */
export function Audience({ visibility, onChange }) {
  const { agency } = useCaller();
  const help = visibility === "shared"
    ? "Sharing lasts. Withdrawing the file later does not hide it, and nothing calls back what others have downloaded."
    : "Other agencies will not see it, and their analyses will lack it.";
  return html`<${Field} label="Who may see it" value=${visibility} options=${[["shared", "Every agency"], ["agency", `Only ${agency}`]]} ...${{ help, onChange }} />`;
}

/**
 * @param {{file: Blob, kind: Row, kinds: Row[], held: Row[], plan: Plan, onChange: (changes: Partial<Plan>) => void,
 *   onImport: (address: string, conditions: Row) => void}} props
 */
export function Check({ file, kind, kinds, held, plan, onChange, onImport }) {
  const { agency } = useCaller();
  const [asked, setAsked] = useState(/** @type {Option | null} */ (null));
  const name = plan.name.trim();
  const own = held.filter((old) => old.agency === agency);
  const ofKind = own.filter((old) => old.kind === kind.name);
  const replaced = ofKind.find((old) => old.name === name);
  const source = ofKind.find((old) => old.name === plan.like) ?? replaced;
  const described = useLoad(() => Promise.all([source, replaced].map((old) => old && get(escaped`/records/${kind.name}/${old.name}`))), [source, replaced]);
  const earlier = inherited((!described.busy && described.value?.[0]?.options) || [], source === replaced);
  // So that a colleague's file of this name, sent since this one was checked, is not replaced unseen.
  const conditions = described.value?.[1] ? { ifMatch: etagOf(described.value[1]) } : { ifAbsent: true };
  const choices = { ...earlier.choices, ...plan.choices };
  const visibility = visibilityOf(plan, [source, ...own.filter((old) => old.name === name)]);

  /** @param {string | undefined} audience */
  const addressFor = (audience) =>
    `${escaped`/records/${kind.name}/${name}`}?${[...optionsOf(choices), ...(audience ? [["visibility", audience]] : [])].map(([option, value]) => escaped`${option}=${value}`).join("&")}`;
  const check = useCheck(file, name && !described.busy && !described.error ? addressFor(visibility) : null);
  const { answer, columns } = check;
  const shownVisibility = visibility ?? check.lastAnswer?.options.at(-1).value ?? "shared";
  const lacksYear = earlier.leftYear && answer && !answer.preview.some((/** @type {Row} */ record) => record.year);
  const yearFault = lacksYear ? `Give this file's year. The earlier file's was ${earlier.leftYear}.` : undefined;

  const change = (/** @type {Choices} */ changes) => onChange({ choices: { ...plan.choices, ...changes } });
  /** @param {Option} option */
  function add(option) {
    const [field, column] = partsIn(option);
    if (option[1].includes("…")) return setAsked(option);
    setAsked(null);
    if (option[0] === "visibility") onChange({ visibility: option[1] });
    else change(option[0] === "map" && column && kind.name !== "bundles" ? remapping(choices, columns, column, field) : adding(choices, option));
  }
  const advice = adviceFor({ choices, columns, add, remove: (option) => change(removing(choices, option)) });
  /** @param {Row} fault */
  function cures(fault) {
    const text = fault.detail ?? fault.message ?? "";
    const isTwin = (/** @type {Row} */ old) => old !== replaced && [`file "${old.name}"`, `${agency}'s ${kind.name}/${old.name} `].some((named) => text.includes(named));
    return [
      ...(text.includes("PUT /records/bundles") && kind.name !== "bundles" ? [{ label: "Read it as a bundle", act: () => onChange({ kind: "bundles" }) }] : []),
      ...ofKind.filter(isTwin).map((old) => ({ label: `Replace ${old.name} with this file`, act: () => onChange({ name: old.name }) })),
      ...advice.cures(fault),
    ];
  }
  const wording = { cures, reword: advice.reword };
  const controls = { kind, columns, choices, onChange: change };
  const isDoubted = answer?.warnings.some(isSerious);

  return html`<div class="import" aria-busy=${check.busy && Boolean(name) && !described.error}>
      <div class="stack">
        ${ofKind.length > 0 &&
        html`<${Field} label="Options of an earlier file" value=${source?.name} onChange=${(/** @type {string} */ like) => onChange({ like })}
          options=${[...(replaced ? [] : [["", "None"]]), ...ofKind.map((old) => old.name)]} />`}
        ${check.sheets.length > 0 &&
        html`<${Field} label="Sheet" options=${[["", "As found"], ...check.sheets]} value=${choices.sheet?.[0]} onChange=${(/** @type {string} */ sheet) => change({ sheet: [sheet] })} />`}
        ${columns.length > 0 && kind.name !== "bundles" && html`<${Columns} ...${controls} />`}
        ${(columns.length > 0 || kind.name === "bundles") && html`<${Constants} ...${controls} yearFault=${yearFault} />`}
        <${Reading} ...${controls} sheets=${check.sheets} />
        <${InForce} choices=${choices} earlier=${earlier.choices} source=${source?.name} onAsk=${setAsked} onChange=${change} />
      </div>
      <div class="stack verdict">
        <${Failure} error=${described.error} title="The earlier file's options could not be read" retry=${described.reload} />
        ${check.error && html`<${Faults} error=${check.error} title="The file could not be checked" retry=${check.again} ...${wording} />`}
        ${check.busy && name && html`<${Progress} label=${check.sent < 1 ? "Sending…" : "Checking the rows…"} share=${check.sent < 1 ? check.sent : undefined} />`}
        ${yearFault && html`<div class="notice bad" role="alert"><strong>Which year is this file of?</strong> It has no column for that, so fill in “Year”.</div>`}
        ${answer && !yearFault &&
        html`<div class=${isDoubted ? "notice" : "notice good"} role="status">
            <strong>${isDoubted ? "Read the warnings first." : "No faults."}</strong>${" "}
            ${counted(answer.rows, "record")} can be stored${answer.skipped > 0 && `, and ${counted(answer.skipped, "row")} will be left out`}.
          </div>
          <${Warnings} warnings=${answer.warnings} ...${wording} />`}
        <div class="fields broad">
          <${Field} label="Store it as" value=${plan.name} onChange=${(/** @type {string} */ text) => onChange({ name: text })} fault=${name ? "" : "Give it a name."}
            help=${replaced ? "This replaces your earlier file of that name. To keep both, change the name." : ""} />
          <${Audience} visibility=${shownVisibility} onChange=${(/** @type {string} */ chosen) => onChange({ visibility: chosen })} />
        </div>
        <div class="actions">
          <button class="primary" disabled=${!answer || Boolean(yearFault)} onClick=${() => onImport(addressFor(visibility), conditions)}>${replaced ? "Import and replace" : "Import"}</button>
          ${!answer && !check.busy && html`<button onClick=${check.again}>Check again</button>`}
        </div>
      </div>
    </div>
    ${answer && html`<${Preview} answer=${answer} kinds=${kinds} />`}
    ${asked && html`<${OptionDialog} option=${asked} kind=${kind} columns=${columns} onAdd=${add} onClose=${() => setAsked(null)} />`}`;
}
