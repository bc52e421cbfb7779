/** What a chain gives with the sliders where they are, beside what it gave in the run. */
import { drawPlots } from "../../plots/index.js";
import { figures, percent, valueOf } from "../../plots/words.js";
import { html } from "../base/html.js";
import { change } from "../base/words.js";
import { Figure } from "../parts/figure.js";
import { Plots } from "../parts/plots.js";
import { isSerious, Warnings } from "../parts/states.js";
import { warningsOf } from "./run.js";
import { quotaStepOf, Shares } from "./shares.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @typedef {{label: string, value: number | null | undefined, unit: string, at?: string, limits?: Row}} Measure
 */

/** The last step that models yield per recruit. @param {Row} answer Of a chain. */
const yieldStepOf = ({ steps }) => Object.keys(steps).filter((name) => steps[name].path === "/ypr" && steps[name].result?.curve).pop();

/** @param {Row[]} years @param {string} field */
const highest = (years, field) => (years[0][field] == null ? null : Math.max(...years.map((year) => year[field])));

/** @param {Row} answer Of a chain. @returns {Measure[]} */
function measuresOf(answer) {
  const [quota, perRecruit] = [answer.steps[quotaStepOf(answer) ?? ""], answer.steps[yieldStepOf(answer) ?? ""]];
  /** @type {Measure[]} */
  const measures = [];
  const { headline } = answer;
  const pointer = `/${quotaStepOf(answer)}/result/quota`;
  // A step's own range is narrower than the chain's, and beside it would pass for an effect of the sliders.
  const limits = answer.uncertainty ? headline : undefined;
  if (headline && headline.pointer !== pointer) measures.push({ label: headline.label, value: headline.value, unit: headline.unit ?? "", limits });
  if (quota?.result) {
    const unit = quota.result.quota_in === "number" ? "fish" : quota.units.weight;
    measures.push({ label: "Quota", value: quota.result.quota, unit, limits: headline?.pointer === pointer ? limits : answer.uncertainty?.[pointer] });
  }
  if (quota?.result && quota.method === "projection") {
    const { years } = quota.result;
    const last = years[years.length - 1];
    measures.push(
      { label: `Spawning biomass after ${last.year < 1000 ? "year " : ""}${last.year}`, value: valueOf(last.spawning_biomass_after), unit: quota.units.weight },
      { label: "Risk of too few spawners, worst year", value: highest(years, "p_below_spawning_biomass_limit"), unit: "%" },
      { label: "Risk of too high an F, worst year", value: highest(years, "p_above_f_limit"), unit: "%" },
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
  const warnings = warningsOf(answer).filter((warning) => isSerious(warning) || [quotaStepOf(answer), yieldStepOf(answer)].includes(warning.step ?? ""));
  const names = [quotaStepOf(answer), yieldStepOf(answer)].filter((name) => name !== undefined);
  const draw = (/** @type {{width?: number}} */ size) =>
    names.flatMap((name) => drawPlots(answer.steps[name].path, answer.steps[name].request, answer.steps[name], { ...size, shares: false }));
  /** @param {Measure} measure @param {number} i */
  function figure({ label, value, unit, at = "", limits }, i) {
    if (value == null || Number.isNaN(value)) return null;
    const was = before[i]?.value ?? NaN;
    const comparison = unit === "%" ? `Was ${percent(was)}` : `${change(was, value)} from ${figures(was)}`;
    return html`<${Figure} label=${label + at} value=${unit === "%" ? percent(value) : value} unit=${unit === "%" ? "" : unit}
      lower=${limits?.lower} upper=${limits?.upper} confidence=${answer.headline?.confidence} doubts=${i ? 0 : warnings.filter(isSerious).length}>
      ${was === value ? `As in run ${runId}` : comparison}${before[i]?.at !== at && before[i]?.at}
    <//>`;
  }
  return html`<div class="card figures outcome" aria-live="polite">${measuresOf(answer).map(figure)}</div>
    <div class="card stack drawn">
      <${Warnings} warnings=${warnings.filter(isSerious)} />
      ${onResample &&
      html`<p class="actions">
        <small>Ranges below are each step's own, and leave out the error of earlier steps.</small>
        <button class="link" onClick=${onResample}>Work out the whole range</button>
      </p>`}
      <${Shares} answer=${answer} />
      <${Plots} draw=${draw} of=${answer} />
      <${Warnings} warnings=${warnings.filter((warning) => !isSerious(warning))} />
    </div>`;
}
