/** What a chain gives with the sliders where they are, beside what it gives as saved. */
import { drawPlots } from "../../plots/index.js";
import { figures, percent, valueOf } from "../../plots/words.js";
import { html } from "../base/html.js";
import { change } from "../base/words.js";
import { Figure } from "../parts/figure.js";
import { Plots } from "../parts/plots.js";
import { isSerious, Warnings } from "../parts/states.js";
import { yieldStepOf } from "./levers.js";
import { warningsOf } from "./run.js";
import { quotaStepOf, Shares } from "./shares.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @typedef {{label: string, value: number | null | undefined, unit: string, at?: string}} Measure
 */

/** @param {Row[]} years @param {string} field */
const highest = (years, field) => (years[0][field] == null ? null : Math.max(...years.map((year) => year[field])));

/** @param {Row} answer Of a chain. @returns {Measure[]} */
function measuresOf(answer) {
  const [quota, perRecruit] = [answer.steps[quotaStepOf(answer) ?? ""], answer.steps[yieldStepOf(answer) ?? ""]];
  /** @type {Measure[]} */
  const measures = [];
  const { headline } = answer;
  if (headline && !(quota && headline.pointer.endsWith("/result/quota"))) measures.push({ label: headline.label, value: headline.value, unit: headline.unit ?? "" });
  if (quota) measures.push({ label: "Quota", value: quota.result.quota, unit: quota.result.quota_in === "number" ? "fish" : quota.units.weight });
  if (quota?.method === "projection") {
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

/** @param {{answer: Row, saved: Row}} props */
export function Outcome({ answer, saved }) {
  const before = measuresOf(saved);
  const names = [quotaStepOf(answer), yieldStepOf(answer)].filter((name) => name !== undefined);
  const draw = (/** @type {{width?: number}} */ size) =>
    names.flatMap((name) => drawPlots(answer.steps[name].path, answer.steps[name].request, answer.steps[name], { ...size, shares: false }));
  /** @param {Measure} measure @param {number} i */
  function figure({ label, value, unit, at = "" }, i) {
    if (value == null || Number.isNaN(value)) return null;
    const was = before[i]?.value ?? NaN;
    const comparison = unit === "%" ? `Saved: ${percent(was)}` : `${change(was, value)} from ${figures(was)}`;
    return html`<${Figure} label=${label + at} value=${unit === "%" ? percent(value) : value} unit=${unit === "%" ? "" : unit}>
      ${was === value ? "As saved" : comparison}${before[i]?.at !== at && before[i]?.at}
    <//>`;
  }
  return html`<div class="card figures outcome" aria-live="polite">${measuresOf(answer).map(figure)}</div>
    <div class="card stack drawn">
      <${Shares} answer=${answer} />
      <${Plots} draw=${draw} of=${answer} />
      <small>Ranges and risks here are each step's own. A saved run can carry the error of earlier steps too, and its range may be wider.</small>
      <${Warnings} warnings=${warningsOf(answer).filter((warning) => isSerious(warning) || names.includes(warning.step))} />
    </div>`;
}
