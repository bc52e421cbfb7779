/** Analyse: a question, then a method, then its form. */
import { useCaller } from "../base/caller.js";
import { html } from "../base/html.js";
import { linkTo } from "../base/route.js";
import { counted, methodName } from "../base/words.js";
import { useLoad } from "../base/work.js";
import { loadKinds } from "../data/holdings.js";
import { Heading, withCode } from "../parts/controls.js";
import { Loaded, SignedOut } from "../parts/states.js";
import { ENDPOINTS, loadCatalogue, loadMethod } from "./catalogue.js";
import { Workbench } from "./workbench.js";

/** @import {Row} from "../../plots/words.js" */

function Questions() {
  const catalogues = useLoad(() => Promise.all(ENDPOINTS.map(loadCatalogue)), []);
  const card = (/** @type {Row} */ { endpoint, title, question, methods }) =>
    html`<a class="card choice" href=${linkTo(["analyse", endpoint])}>
      <span class="eyebrow">${title}</span><h2>${question}</h2><small>${counted(methods.length, "method")}</small>
    </a>`;
  return html`<${Heading} title="What do you want to know?" lead="Choose a question, then a method that suits your data." />
    <${Loaded} load=${catalogues} what="the methods">${(/** @type {Row[]} */ all) => html`<div class="cards">${all.map(card)}</div>`}<//>`;
}

/** @param {{endpoint: string}} props */
function Methods({ endpoint }) {
  const catalogue = useLoad(() => loadCatalogue(endpoint), []);
  const card = (/** @type {Row} */ method) =>
    html`<a class="card choice" href=${linkTo(["analyse", endpoint, method.name])}>
      <div class="split"><h2>${methodName(method.name)}</h2>${method.recommended && html`<span class="badge good">Recommended</span>`}</div>
      <p>${withCode(method.summary)}</p>
      <small>${withCode(method.use_when)}</small>
    </a>`;
  return html`<${Loaded} load=${catalogue} what="the methods">
    ${(/** @type {Row} */ { title, question, methods }) =>
      html`<${Heading} title=${title} lead=${question} trail=${[["#/analyse", "Analyse"]]} />
        <div class="cards">${[...methods].sort((a, b) => b.recommended - a.recommended).map(card)}</div>`}
  <//>`;
}

/** @param {{route: import("../base/route.js").Route}} props */
function Method({ route }) {
  const load = useLoad(() => Promise.all([loadMethod(route.parts[1], route.parts[2]), loadKinds()]), []);
  return html`<${Loaded} load=${load} what="the method">
    ${(/** @type {[Row, Row[]]} */ [method, kinds]) =>
      html`<${Workbench} key=${route.visit} method=${method} kinds=${kinds} linked=${route.query.get("request")} />`}
  <//>`;
}

/** @param {{route: import("../base/route.js").Route}} props */
export function Analyse({ route }) {
  const [, endpoint, method] = route.parts;
  if (!useCaller().may_compute) return html`<${Heading} title="Analyse" /><${SignedOut} to="run an analysis" />`;
  if (method) return html`<${Method} route=${route} />`;
  return endpoint ? html`<${Methods} endpoint=${endpoint} />` : html`<${Questions} />`;
}
