/** Asks before doing what is hard to undo. */
import { html } from "../base/html.js";
import { useAction } from "../base/work.js";
import { Dialog } from "./controls.js";
import { Failure } from "./states.js";

/**
 * `children` say what will follow. It stays open, with the title `failure`, if `act` fails.
 * @param {{title: string, verb: string, failure: string, act: () => Promise<unknown>, onClose: () => void, children: import("../base/html.js").Children}} props
 */
export function Confirm({ title, verb, failure, act, onClose, children }) {
  const action = useAction();
  return html`<${Dialog} title=${title} onClose=${onClose}>
    <div class="stack">
      ${children}
      <${Failure} error=${action.error} title=${failure} />
      <div class="actions"><button onClick=${onClose}>Cancel</button><button class="primary" onClick=${() => action.start(() => act().then(onClose))}>${verb}</button></div>
    </div>
  <//>`;
}
