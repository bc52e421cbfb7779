/** Data: importing a file, and what is held. */
import { useState } from "preact/hooks";
import { useCaller } from "../base/caller.js";
import { html } from "../base/html.js";
import { linkTo } from "../base/route.js";
import { counted } from "../base/words.js";
import { useLoad } from "../base/work.js";
import { Heading } from "../parts/controls.js";
import { Loaded, SignedOut } from "../parts/states.js";
import { Browse } from "./browse.js";
import { DropZone, useDrop } from "./drop.js";
import { Held } from "./held.js";
import { loadHoldings, loadKinds } from "./holdings.js";
import { Importer } from "./importer.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @import {Holdings} from "./holdings.js"
 */

/** @param {{kinds: Row[], held: Holdings, onImported: () => void}} props */
function Intake({ kinds, held, onImported }) {
  const [file, setFile] = useState(/** @type {File | null} */ (null));
  const [stored, setStored] = useState(/** @type {Row | null} */ (null));
  const over = useDrop(setFile);
  /** @param {Row} answer */
  function finish(answer) {
    setStored(answer);
    setFile(null);
    onImported();
  }
  // A mended file of the same name keeps the choices that were made for it.
  if (file) return html`<${Importer} key=${file.name} file=${file} kinds=${kinds} held=${held.files} onImported=${finish} onCancel=${() => setFile(null)} />`;
  return html`${stored &&
    html`<div class="notice good" role="status">
      <strong>Imported ${stored.name}:</strong> ${counted(stored.rows, "row")}, in revision ${stored.revision}.${" "}
      <a href=${linkTo(["data", stored.kind])}>Browse them</a> or <a href="#/analyse">analyse them</a>.
    </div>`}
    <${DropZone} over=${over} onFile=${setFile} />`;
}

/** @param {{route: import("../base/route.js").Route}} props */
function Store({ route }) {
  const caller = useCaller();
  const load = useLoad(() => Promise.all([loadKinds(), loadHoldings()]), [caller.agency]);
  /** @param {[Row[], Holdings]} loaded */
  function draw([kinds, held]) {
    if (route.parts[1]) return html`<${Browse} route=${route} kinds=${kinds} held=${held} />`;
    return html`${caller.may_write
        ? html`<${Intake} kinds=${kinds} held=${held} onImported=${load.reload} />`
        : html`<div class="notice actions">Importing a file needs a writer's token. <button class="link" onClick=${caller.signIn}>Sign in with a token</button></div>`}
      <${Held} held=${held} onChanged=${load.reload} />`;
  }
  return html`<${Loaded} load=${load} what="the records">${draw}<//>`;
}

/** @param {{route: import("../base/route.js").Route}} props */
export function Data({ route }) {
  const { may_read: mayRead } = useCaller();
  return html`${!(route.parts[1] && mayRead) && html`<${Heading} title="Data" lead="The agencies' files, kept whole. Any analysis can take its tables from them." />`}
    ${mayRead ? html`<${Store} route=${route} />` : html`<${SignedOut} to="see and import records" />`}`;
}
