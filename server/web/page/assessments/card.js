/** One stock on the Overview. */
import { chance, figures, inWords, rangeOf } from "../../plots/words.js";
import { AlertBadges } from "../alerts/active.js";
import { html } from "../base/html.js";
import { linkTo } from "../base/route.js";
import { change, when } from "../base/words.js";
import { Agreed, isOver, usedInWords } from "../decisions/use.js";
import { Figure } from "../parts/figure.js";
import { Doubts } from "../parts/states.js";
import { RISKS } from "./advice.js";
import { alike, asAdvice, headlineInWords, Status } from "./status.js";
import { isUnderWay } from "./store.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @typedef {Row & {decision?: Row, alerts: Row[]}} Stock An assessment, with its current decision and its active alerts.
 */

const TREND_YEARS = 5;

/** The decision and its shares and periods that have been passed. @param {Row} [decision] @returns {Row[]} */
const passedIn = (decision) => (decision ? [decision, ...decision.shares].flatMap((account) => [account, ...account.periods]).filter(isOver) : []);

/** 2 if a number may be wrong or a quota is passed, 1 if there is any other alert, else 0. @param {Stock} stock */
export function urgencyOf({ failed_since: failed, latest, adopted, decision, alerts }) {
  const isDoubted = latest?.headline?.doubts || adopted?.headline?.doubts || decision?.doubts || alerts.some(({ kind }) => kind === "doubted");
  return failed || isDoubted || passedIn(decision).length ? 2 : Number(alerts.length > 0);
}

/** From zero, so that a small change looks small. @param {{points: number[][], label: string}} props */
function Sparkline({ points, label }) {
  const [width, height, inset] = [96, 44, 4];
  const values = points.map(([, value]) => value);
  const [low, high, first, last] = [Math.min(0, ...values), Math.max(0, ...values), points[0][0], points[points.length - 1][0]];
  const placed = points.map(([at, value]) => [inset + ((at - first) * (width - 2 * inset)) / (last - first), height - ((height - inset) * (value - low)) / (high - low || 1)]);
  const [x, y] = placed[placed.length - 1];
  return html`<svg class="trend" viewBox="0 0 ${width} ${height}" role="img" aria-label=${label}>
    <polygon points="${inset},${height} ${placed.join(" ")} ${x},${height}" />
    <polyline points=${placed.join(" ")} />
    <circle cx=${x} cy=${y} r="3" />
  </svg>`;
}

/** Of biomass by year, or failing that of the headline run by run. @param {{stock: Stock}} props */
function Trend({ stock: { indicators, trend, latest } }) {
  if (indicators?.biomass) {
    /** @type {{field: string, unit: string, years: Row[]}} */
    const { field, unit, years } = indicators.biomass;
    const last = years[years.length - 1];
    const since = years.filter(({ year }) => year <= last.year - TREND_YEARS).pop() ?? years[0];
    return html`<div class="split stock-trend">
      <p>${inWords(field)} in ${last.year}<br /><b>${figures(last.value)} ${unit}</b>, ${change(since.value, last.value)} since ${since.year}</p>
      <${Sparkline} points=${years.map(({ year, value }) => [year, value])} label="${inWords(field)} from ${years[0].year} to ${last.year}" />
    </div>`;
  }
  /** @type {number[]} */
  const values = trend.filter((/** @type {Row} */ run) => alike(run.headline, latest?.headline)).map((/** @type {Row} */ run) => run.headline.value);
  return values.length > 1 &&
  html`<div class="split stock-trend">
    <p>Run by run<br />${change(values[values.length - 2], values[values.length - 1])} on the run before</p>
    <${Sparkline} points=${values.map((value, i) => [i, value])} label="The last ${values.length} runs: ${values.map((value) => figures(value)).join("; ")}" />
  </div>`;
}

/** The shares that are passed, or else the one that is nearest to it. @param {{decision: Row}} props */
function Tightest({ decision }) {
  const names = [...new Set(passedIn(decision).filter((account) => account !== decision).map(({ name, to }) => name ?? `the period to ${to}`))];
  if (names.length) return html`<p class="fault small">Over the limit: ${names.join(", ")}</p>`;
  const [most] = decision.shares.filter((/** @type {Row} */ { used }) => used > 0).sort((/** @type {Row} */ a, /** @type {Row} */ b) => b.used - a.used);
  return most && html`<p class="muted small">Most used share: ${most.name}, ${usedInWords(most)}</p>`;
}

/** @param {{risks: Row}} props */
const RiskLines = ({ risks }) =>
  html`<p class="small">
    ${RISKS.map(([field, label]) => risks[field] != null && html`${label}: <b>${chance(risks[field])}</b><br />`)}
    ${risks.partial && html`<span class="muted">These may leave out some of the error.</span>`}
  </p>`;

/** @param {{stock: Stock}} props */
export function Card({ stock }) {
  const { name, title, agency, latest, adopted, last_run: last, failed_since: failed, decision, indicators } = stock;
  const headline = latest?.headline;
  // What the card says in full is not said again as an alert.
  const alerts = stock.alerts.filter(({ kind }) => !(kind === "failed" && failed) && !(kind === "doubted" && headline?.doubts));
  return html`<a class="card choice stock ${["", "watched", "urgent"][urgencyOf(stock)]}" href=${linkTo(["assessments", name])}>
    <div class="split"><span class="eyebrow">${agency}</span><${AlertBadges} alerts=${alerts} /></div>
    <h2>${title ?? name}</h2>
    ${failed && html`<p class="notice bad">Its runs have failed since ${when(failed)}.${latest && " This result is older."}</p>`}
    ${decision && html`<div class="agreed"><${Agreed} decision=${decision} brief /><${Tightest} decision=${decision} /></div>`}
    ${latest && html`<div class="muted small newest">Newest result <${Status} run=${latest} /></div>`}
    ${headline
      ? html`<${Figure} ...${asAdvice(headline)}>${!rangeOf(headline) && "No range"}<//>`
      : html`<p class="muted">${latest ? "It has no single figure. Open it for its report." : "No result yet. Open it to run it."}</p>`}
    ${indicators?.risks && html`<${RiskLines} risks=${indicators.risks} />`}
    <${Trend} stock=${stock} />
    <dl class="facts">
      ${adopted && adopted.id !== latest?.id &&
      html`<dt>Adopted</dt><dd>${adopted.headline ? html`<b>${headlineInWords(adopted.headline)}</b> <${Doubts} doubts=${adopted.headline.doubts} />` : `Run ${adopted.id}`}</dd>`}
      <dt>Last run</dt>
      <dd>${last ? when(last.finished_at ?? last.queued_at) : "Never"} ${(isUnderWay(last) || last?.cancelled) && html`<${Status} run=${last} />`}</dd>
    </dl>
  </a>`;
}
