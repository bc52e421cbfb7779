/** The inputs of a chain that a committee can choose, and the definition with some of them moved. */
import { roundStep, valueOf } from "../../plots/words.js";
import { partsOf } from "../base/words.js";
import { quotaStepOf } from "./shares.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @typedef {object} Lever
 * @property {string} pointer Into the definition.
 * @property {string} label
 * @property {string} unit "%" shows a fraction as a percentage.
 * @property {number} value As it is saved.
 * @property {number} min
 * @property {number} max
 * @property {number} step
 * @property {boolean} [isShare]
 * @property {string} [note]
 * @typedef {Record<string, number>} Moves Values by pointer.
 */

const STEPS_OF_A_SLIDER = 100;

/** @param {number} value @param {number} min @param {number} max @param {number} [step] */
function span(value, min, max, step = roundStep((max - min) / STEPS_OF_A_SLIDER)) {
  const onGrid = (/** @type {number} */ steps) => Number((steps * step).toPrecision(12));
  return { value, step, min: Math.min(value, onGrid(Math.ceil(min / step - 1e-9))), max: Math.max(value, onGrid(Math.floor(max / step + 1e-9))) };
}

/** @param {string} pointer @param {number} f @returns {Lever} */
const fLever = (pointer, f) => ({ pointer, label: "Fishing mortality F", unit: "per year", ...span(f, 0, Math.min(10, Math.max(0.3, 2.5 * f))) });

/** How hard a quota step fishes. @param {string} at @param {Row} step Its answer. @returns {Lever[]} */
function harvestLevers(at, { method, request, result, units }) {
  const rule = request.rule ?? {};
  const amount = rule.catch == null ? "catch_weight" : "catch";
  if (rule.type === "fixed_f") return [fLever(`${at}/rule/f`, valueOf(rule.f))];
  if (rule.type === "sliding_f") {
    return rule.points.map((/** @type {Row} */ point, /** @type {number} */ i) => ({
      ...fLever(`${at}/rule/points/${i}/f`, valueOf(point.f)),
      label: `F at ${Math.round(valueOf(point.spawning_biomass)).toLocaleString("en-US")} ${units.weight} of spawners`,
    }));
  }
  if (rule.type === "mortality_cap") {
    return [{ pointer: `${at}/rule/annual_mortality`, label: "Cap on annual mortality", unit: "%", ...span(valueOf(rule.annual_mortality), 0.05, 0.95) }];
  }
  if (rule.type === "fixed_catch") {
    const value = valueOf(rule[amount]);
    return [{ pointer: `${at}/rule/${amount}`, label: "Allowable catch", unit: amount === "catch" ? "fish" : units.weight, ...span(value, 0, 2.5 * value || 1) }];
  }
  if (method === "gulland") return [{ pointer: `${at}/x`, label: "F as a share of M", unit: "%", ...span(result.x, 0.01, 1) }];
  if (method === "production_balance") {
    return [{ pointer: `${at}/f_multiplier`, label: "Fishing mortality F", unit: "× present", ...span(result.f_multiplier, 0, 2) }];
  }
  return [];
}

/** @param {string} at @param {Row} step Its answer. @returns {Lever} */
function limitLever(at, { request, result, units }) {
  const linf = valueOf(request.linf);
  if (request.min_length != null) {
    return { pointer: `${at}/min_length`, label: "Size limit", unit: units.length, ...span(valueOf(request.min_length), 0.2 * linf, 0.8 * linf) };
  }
  /** @type {number[]} */
  const ages = result.ages?.map((/** @type {Row} */ row) => row.age) ?? [request.recruit_age ?? 0, Math.min(request.max_age ?? 20, 20)];
  const [youngest, oldest] = [Math.min(...ages), Math.max(...ages)];
  return { pointer: `${at}/entry_age`, label: "Youngest age fished", unit: "years", ...span(valueOf(request.entry_age ?? youngest), youngest, oldest, 0.25) };
}

/** @param {string} at @param {Row} step Its answer. @returns {Lever[]} */
function allocationLevers(at, { request, result }) {
  const shares = result.shares.length < 2 ? [] : result.shares;
  return [
    { pointer: `${at}/reserve`, label: "Reserve", unit: "%", ...span(valueOf(request.reserve ?? 0), 0, 0.6, 0.01) },
    ...shares.map((/** @type {Row} */ { name, share }, /** @type {number} */ i) =>
      ({ pointer: `${at}/shares/${i}/share`, label: String(name), unit: "%", isShare: true, ...span(share, 0, 1, 0.005) })),
  ];
}

/** Whether any step has a pointer that starts so. @param {Row} definition @param {string} start */
const refersTo = (definition, start) => JSON.stringify(definition.steps).includes(JSON.stringify(start).slice(0, -1));

/** The last step that models yield per recruit. @param {Row} answer Of a chain. */
export const yieldStepOf = ({ steps }) => Object.keys(steps).filter((name) => steps[name].path === "/ypr" && steps[name].result.curve).pop();

/** @param {Row} definition @param {Row} answer What it gives, unmoved. @returns {Lever[]} */
export function leversOf(definition, answer) {
  const stepNamed = (/** @type {string | undefined} */ name) => {
    const index = definition.steps.findIndex((/** @type {Row} */ step) => step.name === name);
    return name ? { at: `/steps/${index}/request`, typed: definition.steps[index].request, answer: answer.steps[name] } : null;
  };
  const [quota, perRecruit] = [stepNamed(quotaStepOf(answer)), stepNamed(yieldStepOf(answer))];
  const levers = quota ? harvestLevers(quota.at, quota.answer) : [];
  const note = quota && !refersTo(definition, `/${yieldStepOf(answer)}/`) ? "Per recruit only: the quota does not depend on it." : "";
  if (perRecruit?.answer.result.current && !levers.length) levers.push({ ...fLever(`${perRecruit.at}/f`, perRecruit.answer.result.current.f), note });
  const projects = quota?.answer.method === "projection";
  const followsLimit = projects && quota.typed.entry_age?.$from;
  if (perRecruit) {
    const lever = { ...limitLever(perRecruit.at, perRecruit.answer), note };
    levers.push(projects && !followsLimit ? { ...lever, label: `${lever.label}, per recruit` } : lever);
  }
  if (projects && !(perRecruit && followsLimit)) levers.push(limitLever(quota.at, quota.answer));
  return quota ? [...levers, ...allocationLevers(quota.at, quota.answer)] : levers;
}

/** Moving a share takes from the others, or gives to them, in proportion. @param {Lever[]} levers @param {Moves} moves @param {Lever} lever @param {number} value @returns {Moves} */
export function moved(levers, moves, lever, value) {
  const others = lever.isShare ? levers.filter((other) => other.isShare && other !== lever) : [];
  const now = others.map((other) => moves[other.pointer] ?? other.value);
  const total = now.reduce((sum, share) => sum + share, 0);
  const rest = others.map((other, i) => [other.pointer, (1 - value) * (total ? now[i] / total : 1 / others.length)]);
  return { ...moves, ...Object.fromEntries(rest), [lever.pointer]: value };
}

/**
 * The moves, and the harvest rule's F as the per-recruit step's too, so that its figures and plots follow that slider.
 * It is for showing and not for saving, and is left out if another step takes anything that rests on that step's F.
 * @param {Row} definition @param {Row} answer What it gives, unmoved. @param {Moves} moves @returns {Moves}
 */
export function withFPerRecruit(definition, answer, moves) {
  const name = yieldStepOf(answer);
  const f = Object.entries(moves).find(([pointer]) => pointer.endsWith("/rule/f"))?.[1];
  const isUsed = ["result/current", "result/ages", "result/bands", "request/f"].some((part) => refersTo(definition, `/${name}/${part}`));
  if (!name || f === undefined || isUsed) return moves;
  return { ...moves, [`/steps/${definition.steps.findIndex((/** @type {Row} */ step) => step.name === name)}/request/f`]: f };
}

/** @param {any} value */
const isReference = (value) => typeof value === "object" && Object.keys(value ?? {}).some((key) => key.startsWith("$"));

/** @param {Row} definition @param {Row} answer What it gives, unmoved. @param {Moves} moves @returns {Row} */
export function withMoves(definition, answer, moves) {
  const copy = JSON.parse(JSON.stringify(definition));
  for (const [pointer, value] of Object.entries(moves)) {
    const [, index, , ...path] = partsOf(pointer);
    const step = copy.steps[index];
    let [typed, resolved] = [step.request, answer.steps[step.name].request];
    for (const key of path.slice(0, -1)) {
      // To set one cell of a table that comes by reference, the table is written out.
      if (isReference(typed[key])) typed[key] = JSON.parse(JSON.stringify(resolved[key]));
      [typed, resolved] = [typed[key], resolved[key]];
    }
    const field = path[path.length - 1];
    typed[field] = typed[field]?.$value === undefined || value === 0 ? value : { ...typed[field], $value: value };
  }
  return copy;
}
