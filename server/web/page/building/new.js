/** The ways to start an assessment. */
import { useState } from "preact/hooks";
import { inWords } from "../../plots/words.js";
import { loadAll } from "../assessments/store.js";
import { useCaller } from "../base/caller.js";
import { html } from "../base/html.js";
import { useKept } from "../base/kept.js";
import { linkTo } from "../base/route.js";
import { partsOf } from "../base/words.js";
import { useAction, useLoad } from "../base/work.js";
import { Heading, Unsaved } from "../parts/controls.js";
import { Failure, faultsOf, Loaded, SignedOut } from "../parts/states.js";
import { Builder } from "./builder.js";
import { createAndRun, TRAIL } from "./creating.js";
import { FromTemplate, printed } from "./from_template.js";
import { NewModel } from "./model.js";

/** @import {Row} from "../../plots/words.js" */

const TEMPLATES_A_PAGE = 100;

/** @type {Row} */
const BLANK = { steps: [] };

function StepByStep() {
  const [definition, keep] = useKept("new/steps", BLANK);
  const [openStep, setOpenStep] = useState(/** @type {number | undefined} */ (undefined));
  const action = useAction();
  const create = () => createAndRun({ ...definition, title: definition.title?.trim() ?? "" }).then(() => keep(undefined));
  /** @param {Row} fault */
  function cures({ pointer }) {
    const [part, index = 0] = partsOf(pointer ?? "");
    return part === "steps" ? [{ label: definition.steps[index] ? "Open the step" : "Add a step", act: () => setOpenStep(Number(index)) }] : [];
  }
  return html`<${Heading} title="Build it step by step" trail=${TRAIL} />
    <${Builder} scope="" definition=${definition} faults=${faultsOf(action.error)} openStep=${openStep} onOpenStep=${setOpenStep} onChange=${keep} />
    <${Failure} error=${action.error} title="Not started" cures=${cures} />
    ${definition !== BLANK && html`<${Unsaved} what="This assessment is" onDiscard=${() => keep(undefined)} />`}
    <div class="actions"><button class="primary" onClick=${() => action.start(create)}>Save and run</button></div>`;
}

/** @param {{to: string[], title: string, text: string, note?: string}} props */
const Choice = ({ to, title, text, note }) =>
  html`<a class="card choice" href=${linkTo(["new", ...to])}><h2>${title}</h2><p class="clipped">${text}</p>${note && html`<small>${note}</small>`}</a>`;

function Choices() {
  const templates = useLoad(() => loadAll("/templates", "templates", TEMPLATES_A_PAGE), []);
  const card = (/** @type {Row} */ { name, title, description, parameters, built_in: isBuiltIn, agency }) =>
    html`<${Choice} key=${name} to=${["template", name]} title=${isBuiltIn || !title ? inWords(name.replaceAll("-", " ")) : printed(title, parameters)}
      text=${printed(description, parameters)} note=${agency} />`;
  /** @param {Row[]} all */
  function draw(all) {
    const saved = all.filter((template) => !template.built_in);
    return html`<div class="cards">
        ${all.filter((template) => template.built_in).map(card)}
        <${Choice} to=${["model"]} title="Catch-at-age model and quota" text="Pick fleets and surveys from the stored records, and set a target F." />
        <${Choice} to=${["steps"]} title="Step by step" text="Chain any analyses, such as a trawl survey's biomass and a quota that follows it." />
      </div>
      ${saved.length > 0 && html`<h2>Or follow a saved assessment, with your own values</h2><div class="cards">${saved.map(card)}</div>`}`;
  }
  return html`<${Heading} title="New assessment" lead="What do you want to start from?" trail=${TRAIL.slice(0, 1)} />
    <${Loaded} load=${templates} what="the templates">${draw}<//>`;
}

/** @param {{route: import("../base/route.js").Route}} props */
export function NewAssessment({ route }) {
  const [, way, name] = route.parts;
  if (!useCaller().may_write) return html`<${Heading} title="New assessment" lead="This needs a writer's token." /><${SignedOut} to="build an assessment" />`;
  if (way === "template" && name) return html`<${FromTemplate} name=${name} />`;
  if (way === "model") return html`<${NewModel} />`;
  return way === "steps" ? html`<${StepByStep} />` : html`<${Choices} />`;
}
