/** The form that records a decision, or changes one. */
import { useEffect, useId, useRef, useState } from "preact/hooks";
import { figures, inWords } from "../../plots/words.js";
import { yearAdvised } from "../assessments/advice.js";
import { Status } from "../assessments/status.js";
import { etagOf, isConflict, Problem } from "../base/api.js";
import { html, submitted, withValue } from "../base/html.js";
import { useKept } from "../base/kept.js";
import { plainly } from "../base/messages.js";
import { goTo, linkTo } from "../base/route.js";
import { change as changeFrom, when } from "../base/words.js";
import { useAction, useLoad } from "../base/work.js";
import { loadHoldings, valuesHeld } from "../data/holdings.js";
import { Field } from "../parts/controls.js";
import { Doubts, Failure, faultsOf } from "../parts/states.js";
import { bodyOf, faultsIn, movedTo, readAmount, startedFrom } from "./draft.js";
import { Filters, PeriodRows, ShareRows } from "./rows.js";
import { choicesOf } from "./start.js";
import { findDecision, linkToDecision, saveDecision } from "./store.js";
import { amount, SharesUsed, unitOfDecision } from "./use.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @import {Draft, Filter} from "./draft.js"
 */

const UNITS = ["fish", "kg", "lb", "t"];

/** The one unsaved decision of an assessment, with the query of the address at which it was begun. @param {string} name */
export const useUnsavedDecision = (name) => useKept(`decision/${name}`, /** @type {{query: string, draft: Draft} | undefined} */ (undefined));

/** @param {Draft} draft @param {Row | null} run @param {Row | undefined} advice */
function againstAdvice({ quota, unit, form }, run, advice) {
  if (!advice || !(readAmount(quota) >= 0)) return undefined;
  const year = yearAdvised(run);
  const advised = `the advice${year ? ` for ${year}` : ""}, ${figures(advice.quota, advice.limits)} ${advice.unit}`;
  if (unit !== advice.unit || (unit !== "fish" && form === "dressed")) return `This is in another measure than ${advised}. Nothing is converted.`;
  if (readAmount(quota) === advice.quota) return `This is ${advised}.`;
  const isWithinRounding = Math.abs(readAmount(quota) / advice.quota - 1) < 0.005;
  return `${changeFrom(advice.quota, readAmount(quota))} on ${advised}${isWithinRounding ? ` (in full, ${amount(advice.quota)})` : ""}.`;
}

/** What a colleague saved first. @param {{theirs: Row, onReplace: () => void, onKeep: () => void}} props */
const Conflict = ({ theirs, onReplace, onKeep }) =>
  html`<div class="notice bad" role="alert">
    <strong>Not saved: ${theirs.agency} saved version ${theirs.version} of the decision for ${theirs.year} first</strong>
    <p>
      On ${when(theirs.decided_at)} it set ${amount(theirs.quota)} ${unitOfDecision(theirs)}, from ${theirs.from} to ${theirs.to}.
      ${theirs.note && ` Its note says: “${theirs.note}”`} What you entered is still here.
    </p>
    ${theirs.shares.length > 0 && html`<${SharesUsed} decision=${theirs} brief />`}
    <p class="actions"><button type="button" onClick=${onReplace}>Save mine in its place</button><button type="button" onClick=${onKeep}>Discard mine</button></p>
  </div>`;

/** @param {{name: string, query: string, start: Draft, run: Row | null, onSaved: () => void}} props */
export function DecisionForm({ name, query, start, run, onSaved }) {
  const [unsaved, keep] = useUnsavedDecision(name);
  const draft = unsaved?.draft ?? start;
  const [typedYear, setTypedYear] = useState(draft.year);
  const [picked, setPicked] = useState("");
  const [theirs, setTheirs] = useState(/** @type {Row | null} */ (null));
  const saving = useAction();
  const held = useLoad(loadHoldings, []).value;
  const [noteId, verdict] = [useId(), useRef(/** @type {HTMLElement | null} */ (null))];
  const refused = useRef(start);
  const choices = choicesOf(run);
  useEffect(() => {
    if (saving.error || theirs) verdict.current?.focus();
  }, [saving.error, theirs]);

  const change = (/** @type {Partial<Draft>} */ changes) => keep({ query, draft: { ...draft, ...changes } });
  // Rows may have moved since the save was refused, so once anything changes the form judges for itself.
  const faults = saving.error && refused.current !== draft ? faultsIn(draft) : faultsOf(saving.error);
  const faultAt = (/** @type {string[]} */ ...pointers) => {
    const fault = faults.find(({ pointer }) => pointers.includes(pointer));
    return fault && plainly(fault.detail, fault);
  };
  /** @param {"quota" | "unit" | "form" | "roundFactor" | "from" | "to"} member @param {string} [pointer] */
  const bound = (member, pointer = `/${member}`) => ({ value: draft[member], fault: faultAt(pointer), onChange: (/** @type {string} */ value) => change({ [member]: value }) });
  /** @param {string} typed */
  function setYear(typed) {
    setTypedYear(typed);
    if (/^[12]\d{3}$/.test(typed)) change(movedTo(draft, Number(typed)));
  }
  /** @param {string} choice Its place in the list, or "" to type an amount. */
  function startFrom(choice) {
    setPicked(choice);
    change(choice ? startedFrom(draft, choices[Number(choice)]) : { quota: "" });
  }
  /** @param {Record<string, string>} [to] */
  function close(to) {
    keep(undefined);
    onSaved();
    goTo(linkToDecision(name, to));
  }
  /** @param {string} [etag] */
  async function save(etag) {
    const errors = [...(typedYear === draft.year ? [] : [{ pointer: "/year", detail: "Write a year, such as 2027." }]), ...faultsIn(draft)];
    setTheirs(null);
    refused.current = draft;
    if (errors.length) throw new Problem({ errors });
    try {
      await saveDecision(name, draft.year, bodyOf(draft), etag);
      close({ year: draft.year });
    } catch (error) {
      const newest = isConflict(error) && (await findDecision(name, draft.year));
      if (!newest) throw error;
      setTheirs(newest);
    }
  }

  const fitting = choices.flatMap((choice, i) => (choice.run === draft.run && choice.unit === draft.unit && startedFrom(draft, choice).quota === draft.quota ? String(i) : []));
  const cures = (/** @type {Row} */ { pointer }) => (pointer === "/run" ? [{ label: "Leave the run out", act: () => change({ run: undefined }) }] : []);
  const starts = [["", "Another amount"], ...choices.map(({ name: label, quota, limits, unit }, i) => [String(i), `${label}: ${figures(quota, limits)} ${unit}`])];
  const landings = held && { ...held, holdings: held.holdings.filter(({ kind }) => kind === "landings") };
  return html`<form class="card stack decision-form" novalidate onSubmit=${submitted(() => saving.start(() => save(draft.etag)))}>
    <h2>${draft.etag ? `Change the decision for ${draft.year}` : "Record a decision"}</h2>
    ${choices.length > 0 &&
    html`<div class="fields broad">
      <${Field} label="Start from" options=${starts} value=${fitting.includes(picked) ? picked : (fitting[0] ?? "")} onChange=${startFrom} />
    </div>
    <p class="small">
      The advice is from <a href=${linkTo(["assessments", name], { run: run?.id })}>run ${run?.id}</a>. <${Status} run=${run} /> <${Doubts} doubts=${run?.headline?.doubts} />
    </p>`}
    <div class="fields">
      <${Field} label="Quota" inputmode="decimal" ...${bound("quota")} help=${againstAdvice(draft, run, choices[0])} />
      <${Field} label="Unit" options=${UNITS} ...${bound("unit")} />
      ${draft.unit !== "fish" && html`<${Field} label="Weighed" options=${["round", "dressed"].map((form) => [form, inWords(form)])} ...${bound("form")} />`}
      ${draft.unit !== "fish" && draft.form === "dressed" && html`<${Field} label="Round factor" help="Round weight ÷ dressed weight." ...${bound("roundFactor", "/round_factor")} />`}
      ${!draft.etag && html`<${Field} label="Year" inputmode="numeric" value=${typedYear} fault=${faultAt("/year")} onChange=${setYear} />`}
      <${Field} label="Season's first day" type="date" ...${bound("from")} />
      <${Field} label="Season's last day" type="date" ...${bound("to")} />
    </div>
    <section class="stack list">
      <h3>Landings that count</h3>
      <small>Name the stock as the landings do. Separate several values with semicolons.</small>
      <${Filters} filters=${draft.landings} place="" faultAt=${faultAt} suggest=${(/** @type {string} */ field) => (landings ? valuesHeld(landings, field) : [])}
        onChange=${(/** @type {Filter[]} */ filters) => change({ landings: filters })} />
    </section>
    <${ShareRows} ...${{ draft, change, faultAt }} />
    <${PeriodRows} ...${{ draft, change, faultAt }} />
    <div class="field list">
      <label for=${noteId}>Note</label>
      <textarea id=${noteId} rows="2" value=${draft.note} onInput=${withValue((note) => change({ note }))} />
      ${draft.note && draft.note === draft.saved?.note && draft.quota !== draft.saved.quota &&
      html`<p class="notice warn" role="status">This note was written for the earlier quota, ${draft.saved.quota}. Check that it is still true.</p>`}
    </div>
    <div class="stack" tabindex="-1" ref=${verdict}>
      ${saving.error && html`<${Failure} error=${saving.error} cures=${cures} />`}
      ${theirs && html`<${Conflict} theirs=${theirs} onReplace=${() => saving.start(() => save(etagOf(theirs)))} onKeep=${() => close({ year: draft.year })} />`}
    </div>
    <small>Every agency can read a decision. It cannot be deleted: a change is saved as a new version.</small>
    <div class="actions">
      <button class="primary" aria-disabled=${saving.busy}>Save the decision</button>
      <button type="button" onClick=${() => close(draft.etag ? { year: draft.year } : {})}>Cancel</button>
    </div>
  </form>`;
}
