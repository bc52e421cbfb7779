/** Sliders that compute a run again as they move. Nothing is stored until it is saved. */
import { useId, useMemo, useState } from "preact/hooks";
import { figures } from "../../plots/words.js";
import { useCaller } from "../base/caller.js";
import { html, withValue } from "../base/html.js";
import { useKept } from "../base/kept.js";
import { linkTo } from "../base/route.js";
import { when, withUnit } from "../base/words.js";
import { useLoad } from "../base/work.js";
import { addUp, ShareBoxes } from "../building/share_boxes.js";
import { NUMBER, useTyped } from "../building/typed.js";
import { differences } from "../building/versions.js";
import { Switch } from "../parts/controls.js";
import { Empty, Failure, Loaded } from "../parts/states.js";
import { Confidential } from "./definition.js";
import { declaresParameters, leversOf, tryMoves } from "./levers.js";
import { Outcome } from "./outcome.js";
import { SaveScenario } from "./save_scenario.js";
import { SinceTheRun } from "./since_the_run.js";
import { loadRun } from "./store.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @import {Lever, Moves} from "./levers.js"
 * @import {TabProps} from "./assessment.js"
 */

/** @param {Lever} lever @param {any} value */
const isUsable = ({ min = 0, max }, value) => (max === undefined ? Array.isArray(value) && addUp(value) : typeof value === "number" && value >= min && value <= max);

/** @param {{lever: Lever, value: any, onMove: (value: any) => void}} props */
function Slider({ lever, value, onMove }) {
  const id = useId();
  const box = useTyped(value, NUMBER, (typed) => onMove(typed ?? null));
  const label = withUnit(lever.title, lever.unit);
  const isFaulty = !isUsable(lever, value);
  return html`<div class="slider">
    <div class="split">
      <label for=${id}>${label}</label>
      <input class="exact" inputmode="decimal" aria-label="${label}, typed" aria-invalid=${isFaulty} value=${box.value} onInput=${withValue(box.onChange)} />
    </div>
    <input id=${id} type="range" min=${lever.min} max=${lever.max} step=${lever.step} value=${isFaulty ? lever.value : value} onInput=${withValue((text) => onMove(Number(text)))} />
    ${isFaulty
      ? html`<small class="fault" role="status">Type a number from ${lever.min} to ${lever.max}. Until then the figures use ${figures(lever.value)}.</small>`
      : lever.description && html`<small>${lever.description}</small>`}
  </div>`;
}

/** `start` is the answer with nothing moved. @param {TabProps & {run: Row, start: Row, levers: Lever[]}} props */
function Scenario({ run, start, levers, ...tab }) {
  const caller = useCaller();
  const [positions, setPositions] = useKept(`what-if/${tab.assessment.name}`, /** @type {Moves} */ ({}));
  const [resampled, setResampled] = useState("");
  const [saving, setSaving] = useState(false);
  const moved = levers.filter(({ name, value }) => name in positions && differences(value, positions[name]).length);
  const usable = moved.filter((lever) => isUsable(lever, positions[lever.name]));
  const moves = Object.fromEntries(usable.map(({ name }) => [name, positions[name]]));
  const withReplicates = resampled === JSON.stringify(moves);
  const outcome = useLoad(() => (usable.length || withReplicates ? tryMoves(run, moves, withReplicates) : start), [moves, withReplicates]);
  const answer = outcome.value ?? start;
  const maySave = moved.length > 0 && usable.length === moved.length && !outcome.error;
  const reset = () => setPositions(undefined);
  /** @param {Lever} lever */
  function control(lever) {
    const value = lever.name in positions ? positions[lever.name] : lever.value;
    const move = (/** @type {any} */ to) => setPositions({ ...positions, [lever.name]: to });
    return Array.isArray(lever.value)
      ? html`<${ShareBoxes} key=${lever.name} label=${lever.title} rows=${value} meanwhile="Until then the figures use the run's shares." onChange=${move} />`
      : html`<${Slider} key=${lever.name} lever=${lever} value=${value} onMove=${move} />`;
  }
  return html`<div class="what-if" aria-busy=${outcome.busy}>
    <div class="card stack levers">
      ${levers.map(control)}
      <div class="actions">
        <button class="primary" disabled=${!maySave} onClick=${caller.may_write ? () => setSaving(true) : caller.signIn}>${caller.may_write ? "Save…" : "Sign in to save"}</button>
        <button disabled=${!moved.length} onClick=${reset}>Reset</button>
      </div>
    </div>
    ${outcome.error
      ? html`<div class="outcome">
          <${Failure} error=${outcome.error} title="These values give no answer" retry=${outcome.reload} cures=${() => [{ label: "Put the sliders back", act: reset }]} />
        </div>`
      : html`<${Outcome} answer=${answer} start=${start} runId=${run.id}
          onResample=${run.uncertainty && !answer.uncertainty ? () => setResampled(JSON.stringify(moves)) : undefined} />`}
    ${saving && html`<${SaveScenario} ...${{ ...tab, run, levers, moves }} onSaved=${reset} onClose=${() => setSaving(false)} />`}
  </div>`;
}

/** @param {TabProps & {run: Row}} props */
function FromRun({ run, ...tab }) {
  const levers = useMemo(() => (run.definition ? leversOf(run) : []), [run]);
  // With no parameters there is no scenario, so the moves are computed with the caller's records, and so must the start be.
  const start = useLoad(() => (declaresParameters(run) || !levers.length ? run : tryMoves(run, {})), []);
  if (!run.definition) return html`<${Confidential} agency=${tab.assessment.agency} />`;
  if (!levers.length) {
    return html`<${Empty} title="Nothing to vary here"><p>A slider is a parameter that has a least and a greatest value, and this run has none.</p><//>`;
  }
  return html`<${Loaded} load=${start} what="the scenario">
    ${(/** @type {Row} */ answer) =>
      html`${figures(answer.headline?.value) !== figures(run.headline?.value) &&
      html`<p class="notice warn">
        Run ${run.id} gave ${figures(run.headline?.value)}. With this version of Fyke and the files that you may see, it gives ${figures(answer.headline?.value)}, and the sliders start from that.
      </p>`}
      <${Scenario} ...${tab} run=${run} start=${answer} levers=${levers} />`}
  <//>`;
}

/** @param {TabProps & {id: number}} props */
function LoadedRun({ id, ...tab }) {
  const run = useLoad(() => loadRun(id), []);
  return html`<${Loaded} load=${run} what="the run">
    ${(/** @type {Row} */ value) => html`<${SinceTheRun} ...${tab} run=${value} /><${FromRun} ...${tab} run=${value} />`}
  <//>`;
}

/** @param {TabProps} props */
export function WhatIf(props) {
  const { name, adopted, latest } = props.assessment;
  const [choice, choose] = useKept(`what-if-run/${name}`, "adopted");
  const run = (choice === "adopted" ? adopted : latest) ?? latest ?? adopted;
  if (!run) return html`<${Empty} title="There is no run to start from"><p>What if varies a run that has succeeded. <a href=${linkTo(["assessments", name])}>See the result</a>.</p><//>`;
  return html`<div class="split wrapping">
      <p class="muted">Starting from the ${run.id === adopted?.id ? "adopted" : "latest"} run, ${run.id}, with the records that it read on ${when(run.finished_at)}.</p>
      ${adopted && latest && adopted.id !== latest.id &&
      html`<${Switch} label="Start from" options=${[["adopted", "Adopted run"], ["latest", "Latest run"]]} value=${choice} onChange=${choose} />`}
    </div>
    <${LoadedRun} key=${run.id} ...${props} id=${run.id} />`;
}
