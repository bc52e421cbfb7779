/** Taking an analysis elsewhere: as code, or as a link. */
import { useState } from "preact/hooks";
import { addressOf } from "../base/api.js";
import { useCaller } from "../base/caller.js";
import { html } from "../base/html.js";
import { linkTo } from "../base/route.js";
import { Dialog, Switch } from "../parts/controls.js";
import { Copyable } from "../parts/copyable.js";
import { snippets } from "./snippets.js";

/** @import {Row} from "../../plots/words.js" */

/** Safari refuses an address much longer than this. */
const LONGEST_LINK = 60_000;

/** The view that opens with this request run, or null if it is too long. @param {string} endpoint @param {Row} request */
export function linkToAnalysis(endpoint, { method, ...fields }) {
  const link = linkTo(["analyse", endpoint, method], { request: JSON.stringify(fields) });
  return link.length <= LONGEST_LINK ? link : null;
}

/** @param {{endpoint: string, request: Row, onClose: () => void}} props */
export function CodeDialog({ endpoint, request, onClose }) {
  const [language, setLanguage] = useState("curl");
  const withToken = Boolean(useCaller().agency);
  return html`<${Dialog} title="Copy as code" wide onClose=${onClose}>
    <div class="stack">
      <${Switch} label="Language" options=${Object.keys(snippets).map((name) => [name, name])} value=${language} onChange=${setLanguage} />
      ${withToken && html`<small>Put your token in the environment variable <code>FYKE_TOKEN</code> first.</small>`}
      <${Copyable} key=${language} label="Code" rows=${16} text=${snippets[language](addressOf(`/${endpoint}`), request, withToken)} />
    </div>
  <//>`;
}

/** @param {{endpoint: string, request: Row, onClose: () => void}} props */
export function LinkDialog({ endpoint, request, onClose }) {
  const link = linkToAnalysis(endpoint, request);
  return html`<${Dialog} title="Link to this analysis" onClose=${onClose}>
    <div class="stack">
      ${link
        ? html`<p>The link holds all that is in the form, and no token.${request.records && " It reads the records as they are when it is opened."}</p>
            <${Copyable} label="Link" rows=${4} text=${new URL(link, location.href).href} />`
        : html`<p>These tables are too long for a link. Import them under Data and use stored records, or copy the request as code.</p>`}
    </div>
  <//>`;
}
