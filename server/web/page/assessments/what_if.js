/** Sliders that run the assessment again as they move. Nothing is kept until it is saved. */
import { useId, useMemo, useState } from "preact/hooks";
import { figures, percent } from "../../plots/words.js";
import { call } from "../base/api.js";
import { useCaller } from "../base/caller.js";
import { html, submitted, withValue } from "../base/html.js";
import { goTo, linkTo } from "../base/route.js";
import { useAction, useLoad } from "../base/work.js";
import { Dialog, Field, Switch } from "../parts/controls.js";
import { Empty, Failure, Loaded } from "../parts/states.js";
import { Confidential } from "./definition.js";
import { leversOf, moved, withFPerRecruit, withMoves } from "./levers.js";
import { Outcome } from "./outcome.js";
import { createAssessment, saveAssessment, startRun } from "./store.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @import {Lever, Moves} from "./levers.js"
 * @import {TabProps} from "./assessment.js"
 */

/** Without resampling the chain, which changes no central value and is too slow to follow a slider. @param {Row} definition @param {number | null} [revision] */
const assess = (definition, revision) =>
  call("POST", "/assess", { body: { ...definition, resamples: undefined, revision: revision ?? definition.revision } });

/** @param {{lever: Lever, value: number, onMove: (value: number) => void}} props */
function Slider({ lever, value, onMove }) {
  const id = useId();
  const said = (/** @type {number} */ amount) => (lever.unit === "%" ? percent(amount) : `${figures(amount)} ${lever.unit}`);
  return html`<div class="slider">
    <div class="split"><label for=${id}>${lever.label}</label><b>${said(value)}</b></div>
    <input id=${id} type="range" min=${lever.min} max=${lever.max} step=${lever.step} value=${value} aria-valuetext=${said(value)}
      onInput=${withValue((text) => onMove(Number(text)))} />
    ${lever.note && html`<small>${lever.note}</small>`}
  </div>`;
}

/** @param {TabProps & {definition: Row, onClose: () => void}} props */
function SaveDialog({ assessment, definition, mayChange, onChanged, onClose }) {
  const [as, setAs] = useState("copy");
  const [title, setTitle] = useState(`${assessment.title ?? assessment.name}: what if`);
  const action = useAction();
  async function save() {
    const name = as === "copy"
      ? await createAssessment({ ...definition, title: title.trim(), schedule: undefined, timezone: undefined })
      : (await saveAssessment(assessment.name, definition)).name;
    await startRun(name);
    onChanged();
    goTo(linkTo(["assessments", name]));
  }
  return html`<${Dialog} title="Save this scenario" onClose=${onClose}>
    <form class="stack" onSubmit=${submitted(() => action.start(save))}>
      ${mayChange && html`<${Switch} label="Save it as" options=${[["copy", "A new assessment"], ["version", "This one's next version"]]} value=${as} onChange=${setAs} />`}
      ${as === "copy"
        ? html`<${Field} label="Title" required value=${title} onChange=${setTitle} help="The copy has no schedule." />`
        : html`<p>Its later runs will use these values. The adopted run stays as it is.</p>`}
      <small>A value that you moved is saved as a number, and no longer follows an earlier step.</small>
      <${Failure} error=${action.error} title="Not saved" />
      <div class="actions"><button class="primary">Save and run</button></div>
    </form>
  <//>`;
}

/** @param {TabProps & {saved: Row}} props */
function Scenario({ saved, ...tab }) {
  const { definition } = tab.assessment;
  const caller = useCaller();
  const levers = useMemo(() => leversOf(definition, saved), [saved]);
  const [moves, setMoves] = useState(/** @type {Moves} */ ({}));
  const [saving, setSaving] = useState(false);
  const hasMoved = Object.keys(moves).length > 0;
  const tryMoves = () => assess(withMoves(definition, saved, withFPerRecruit(definition, saved, moves)), saved.provenance.revision);
  const outcome = useLoad(() => (hasMoved ? tryMoves() : saved), [moves]);
  if (!levers.length) {
    return html`<${Empty} title="Nothing to vary here">
      <p>Sliders need a step that sets a quota or models yield per recruit. Add one from <a href="#/analyse/quota">Analyse</a>.</p>
    <//>`;
  }
  // An input that follows an earlier step, such as a target F, changes when another slider moves.
  const following = new Map(leversOf(definition, outcome.value ?? saved).map(({ pointer, value }) => [pointer, value]));
  const slider = (/** @type {Lever} */ lever) =>
    html`<${Slider} key=${lever.pointer} lever=${lever} value=${moves[lever.pointer] ?? following.get(lever.pointer) ?? lever.value}
      onMove=${(/** @type {number} */ value) => setMoves(moved(levers, moves, lever, value))} />`;
  const shares = levers.filter((lever) => lever.isShare);
  return html`<div class="what-if" aria-busy=${outcome.busy}>
    <div class="card stack levers">
      ${levers.filter((lever) => !lever.isShare).map(slider)}
      ${shares.length > 0 && html`<fieldset class="stack"><legend>Shares</legend>${shares.map(slider)}</fieldset>`}
      <div class="actions">
        <button class="primary" disabled=${!hasMoved || Boolean(outcome.error)} onClick=${caller.may_write ? () => setSaving(true) : caller.signIn}>
          ${caller.may_write ? "Save…" : "Sign in to save"}
        </button>
        <button disabled=${!hasMoved} onClick=${() => setMoves({})}>Reset</button>
      </div>
    </div>
    ${outcome.error
      ? html`<div class="outcome"><${Failure} error=${outcome.error} title="These values give no answer. Move a slider back." retry=${outcome.reload} /></div>`
      : html`<${Outcome} answer=${outcome.value ?? saved} saved=${saved} />`}
    ${saving && html`<${SaveDialog} ...${tab} definition=${withMoves(definition, saved, moves)} onClose=${() => setSaving(false)} />`}
  </div>`;
}

/** @param {TabProps} props */
function Baseline(props) {
  const saved = useLoad(() => assess(props.assessment.definition), []);
  return html`<${Loaded} load=${saved} what="the scenario">${(/** @type {Row} */ value) => html`<${Scenario} ...${props} saved=${value} />`}<//>`;
}

/** @param {TabProps} props */
export const WhatIf = (props) =>
  props.assessment.definition ? html`<${Baseline} key=${props.assessment.version} ...${props} />` : html`<${Confidential} agency=${props.assessment.agency} />`;
