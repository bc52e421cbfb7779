/** What a chain gives with the sliders where they are, beside what it gave in the run. */
import { drawPlots } from "../../plots/index.js";
import { chance, figures, valueOf } from "../../plots/words.js";
import { html } from "../base/html.js";
import { change } from "../base/words.js";
import { Figure } from "../parts/figure.js";
import { Plots } from "../parts/plots.js";
import { isSerious, Warnings } from "../parts/states.js";
import { quotaOf, RISKS, risksOf } from "./advice.js";
import { warningsOf } from "./run.js";
import { quotaStepOf, Shares } from "./shares.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @typedef {{label: string, value: number | null | undefined, unit: string, at?: string, limits?: Row}} Measure
 */

/** The last step that models yield per recruit. @param {Row} answer Of a chain. */
const yieldStepOf = ({ steps }) => Object.keys(steps).filter((name) => steps[name].path === "/ypr" && steps[name].result?.curve).pop();

/** The steps whose plots and notes are shown. @param {Row} answer Of a chain. @returns {string[]} */
function mainSteps(answer) {
  const names = [quotaStepOf(answer), yieldStepOf(answer)].filter((name) => name !== undefined);
  return names.length ? names : [answer.headline?.step ?? Object.keys(answer.steps).at(-1)];
}

/** @param {Row} answer Of a chain. @returns {Measure[]} */
function measuresOf(answer) {
  const [quota, perRecruit] = [quotaOf(answer), answer.steps[yieldStepOf(answer) ?? ""]];
  /** @type {Measure[]} */
  const measures = [];
  const { headline, uncertainty } = answer;
  // A step's own range is narrower than the chain's, and beside it would pass for an effect of the sliders.
  if (headline && !quota?.isHeadline) measures.push({ label: headline.label, value: headline.value, unit: headline.unit ?? "", limits: uncertainty && headline });
  if (quota) measures.push({ label: "Quota", value: quota.value, unit: quota.unit, limits: uncertainty && quota.limits });
  if (quota?.step.method === "projection") {
    /** @type {Row[]} */
    const years = quota.step.result.years;
    const last = years[years.length - 1];
    const [field, label] = RISKS[1];
    measures.push(
      ...RISKS.map(([risk, name]) => ({ label: name, value: risksOf(answer)[risk], unit: "%" })),
      // A stock that is fished too hard falls over years, so the first year's chance alone would reassure.
      { label: `${label}, worst year`, value: years.length > 1 && last[field] != null ? Math.max(...years.map((year) => year[field])) : null, unit: "%" },
      { label: `Spawning biomass after ${last.year < 1000 ? "year " : ""}${last.year}`, value: valueOf(last.spawning_biomass_after), unit: quota.step.units.weight },
    );
  }
  const present = perRecruit?.result.current;
  if (present) {
    const recruits = valueOf(perRecruit.request.recruits ?? 1);
    const at = quota ? ` at F\u00a0${figures(present.f)}` : "";
    measures.push(
      { label: `Yield per ${recruits === 1 ? "recruit" : `${figures(recruits)} recruits`}`, at, value: present.yield, unit: perRecruit.units.weight },
      { label: "Spawning potential", at, value: present.spr, unit: "%" },
    );
  }
  return measures;
}

/** @param {{answer: Row, start: Row, runId: number, onResample?: () => void}} props */
export function Outcome({ answer, start, runId, onResample }) {
  const before = measuresOf(start);
  const names = mainSteps(answer);
  const warnings = warningsOf(answer).filter((warning) => isSerious(warning) || names.includes(warning.step));
  const draw = (/** @type {{width?: number}} */ size) =>
    names.flatMap((name) => drawPlots(answer.steps[name].path, answer.steps[name].request, answer.steps[name], { ...size, shares: false }));
  /** @param {Measure} measure @param {number} i */
  function figure({ label, value, unit, at = "", limits }, i) {
    if (value == null || Number.isNaN(value)) return null;
    const was = before[i]?.value ?? NaN;
    const comparison = unit === "%" ? `Was ${chance(was)}` : `${change(was, value)} from ${figures(was)}`;
    return html`<${Figure} label=${label + at} value=${unit === "%" ? chance(value) : value} unit=${unit === "%" ? "" : unit}
      lower=${limits?.lower} upper=${limits?.upper} confidence=${answer.headline?.confidence} doubts=${i ? 0 : warnings.filter(isSerious).length}>
      ${was === value ? `As in run ${runId}` : comparison}${before[i]?.at !== at && before[i]?.at}
    <//>`;
  }
  return html`<div class="card figures outcome" aria-live="polite">${measuresOf(answer).map(figure)}</div>
    <div class="card stack drawn">
      <${Warnings} warnings=${warnings.filter(isSerious)} />
      ${onResample &&
      html`<p class="actions">
        <small>Ranges below are each step's own, and may leave out the error of earlier steps.</small>
        <button class="link" onClick=${onResample}>Work out the whole range</button>
      </p>`}
      <${Shares} answer=${answer} />
      <${Plots} draw=${draw} of=${answer} />
      <${Warnings} warnings=${warnings.filter((warning) => !isSerious(warning))} />
    </div>`;
}
