/** What an agency may do with a file of its own. */
import { useState } from "preact/hooks";
import { call, escaped, fetchFile } from "../base/api.js";
import { useCaller } from "../base/caller.js";
import { saveFile } from "../base/download.js";
import { html } from "../base/html.js";
import { useAction } from "../base/work.js";
import { Confirm } from "../parts/confirm.js";
import { Failure } from "../parts/states.js";

/** @import {Row} from "../../plots/words.js" */

/** @type {Row[]} */
const CHANGES = [
  {
    name: "Withdraw", verb: "DELETE", route: "", failure: "Not withdrawn",
    effect: "New analyses will no longer see its rows. Earlier runs keep them, and whoever could see it can still read it as it was. To hide that too, conceal it.",
  },
  {
    name: "Conceal", verb: "POST", route: "/conceal", failure: "Not concealed",
    effect: "Other agencies will no longer see any version of it, or the runs that rest on it, their own included. You keep both. This cannot be undone.",
  },
];

/** A bundle's files have its revision, and are changed only through it. @param {{file: Row, bundles: Row[], onChanged: () => void}} props */
export function FileActions({ file, bundles, onChanged }) {
  const caller = useCaller();
  const [asked, setAsked] = useState(/** @type {Row | null} */ (null));
  const action = useAction();
  if (file.agency !== caller.agency) return null;
  const { kind, name } = bundles.find(({ revision }) => revision === file.revision) ?? file;
  const path = escaped`/records/${kind}/${name}`;
  const changes = caller.may_write ? CHANGES.filter((change) => file.live !== false || change.verb !== "DELETE") : [];
  return html`<span class="actions links">
      <button class="link" onClick=${() => action.start(async () => saveFile(name, await fetchFile(`${path}/original`)))}>Download</button>
      ${changes.map((change) => html`<button class="link" onClick=${() => setAsked(change)}>${change.name}</button>`)}
    </span>
    <${Failure} error=${action.error} title="Not downloaded" />
    ${asked &&
    html`<${Confirm} title="${asked.name} ${name}?" verb=${asked.name} failure=${asked.failure} act=${() => call(asked.verb, path + asked.route).then(onChanged)} onClose=${() => setAsked(null)}>
      <p>${kind === "bundles" && "This is a bundle, so all its files go together. "}${asked.effect}</p>
    <//>`}`;
}
