/** Data: its tabs, and which view the address names. */
import { useCaller } from "../base/caller.js";
import { html } from "../base/html.js";
import { linkTo } from "../base/route.js";
import { useLoad } from "../base/work.js";
import { Heading } from "../parts/controls.js";
import { Loaded, SignedOut } from "../parts/states.js";
import { Browse } from "./browse.js";
import { CodeLists } from "./code_lists.js";
import { StoredFile } from "./file.js";
import { Held } from "./held.js";
import { loadHoldings, loadKinds } from "./holdings.js";
import { Intake } from "./importer/importer.js";
import { Overlaps } from "./overlaps.js";
import { Senders } from "./senders.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @import {Route} from "../base/route.js"
 * @typedef {{route: Route, kinds: Row[], held: import("./holdings.js").Holdings, onChanged: () => void}} TabProps
 */

/** @param {TabProps} props */
function Files({ kinds, held, onChanged }) {
  const caller = useCaller();
  return html`${caller.may_write
      ? html`<${Intake} kinds=${kinds} held=${[...held.files, ...held.bundles]} onChanged=${onChanged} />`
      : html`<div class="notice actions">Importing a file needs a writer's token. <button class="link" onClick=${caller.signIn}>Sign in with a token</button></div>`}
    <${Held} held=${held} onChanged=${onChanged} />`;
}

/** @type {[string, string, (props: TabProps) => unknown][]} */
const TABS = [["", "Files", Files], ["years", "Who sent what", Senders], ["code-lists", "Code lists", CodeLists], ["overlaps", "Overlaps", Overlaps]];

/** @param {TabProps} props */
function Records(props) {
  const [, name, file] = props.route.parts;
  const kind = props.kinds.find((known) => known.name === name);
  if (file && (kind || name === "bundles")) return html`<${StoredFile} kind=${kind} ...${props} />`;
  if (kind) return html`<${Browse} kind=${kind} ...${props} />`;
  return html`<${Heading} title="There are no such records" lead=${html`See what is held under <a href="#/data">Data</a>.`} />`;
}

/** @param {{route: Route, View: (props: TabProps) => unknown}} props */
function Store({ route, View }) {
  const load = useLoad(() => Promise.all([loadKinds(), loadHoldings()]), [useCaller().agency]);
  return html`<${Loaded} load=${load} what="the records">
    ${(/** @type {[Row[], Row]} */ [kinds, held]) => html`<${View} route=${route} kinds=${kinds} held=${held} onChanged=${load.reload} />`}
  <//>`;
}

/** @param {{route: Route}} props */
export function Data({ route }) {
  const [current, , View = Records] = TABS.find(([tab]) => tab === (route.parts[1] ?? "")) ?? [];
  const heading = html`<${Heading} title="Data" lead="The agencies' files, kept whole. Any analysis can take its tables from them." />`;
  if (!useCaller().may_read) return html`${heading}<${SignedOut} to="see and import records" />`;
  return html`${View !== Records &&
    html`${heading}
      <nav class="tabs" aria-label="Views of the data">
        ${TABS.map(([tab, label]) => html`<a href=${linkTo(tab ? ["data", tab] : ["data"])} aria-current=${tab === current ? "page" : undefined}>${label}</a>`)}
      </nav>`}
    <${Store} route=${route} View=${View} />`;
}
