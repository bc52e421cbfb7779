/** Signing in is pasting a token. */
import { useState } from "preact/hooks";
import { call } from "../base/api.js";
import { html, submitted } from "../base/html.js";
import { keepToken } from "../base/session.js";
import { useAction } from "../base/work.js";
import { Dialog, Field, Tick } from "./controls.js";
import { Failure } from "./states.js";

/** @param {{onSignedIn: () => void, onClose: () => void}} props */
export function SignIn({ onSignedIn, onClose }) {
  const [text, setText] = useState("");
  const [remember, setRemember] = useState(false);
  const action = useAction();
  async function signIn() {
    const bearer = text.trim().replace(/^Bearer\s+/i, "");
    if (!/^[!-~]+$/.test(bearer)) throw new Error("A token is one word of plain letters, digits and signs. Copy it again.");
    await call("GET", "/me", { bearer });
    keepToken(bearer, remember);
    onSignedIn();
  }
  return html`<${Dialog} title="Sign in" onClose=${onClose}>
    <form class="stack" onSubmit=${submitted(() => action.start(signIn))}>
      <${Field} label="Token" type="password" required value=${text} onChange=${setText}
        help="Your administrator gives you one, from the Access screen." />
      <${Tick} label="Remember it on this device" checked=${remember} onChange=${setRemember} />
      <${Failure} error=${action.error} title="Not signed in" />
      <div class="actions"><button class="primary">Sign in</button></div>
    </form>
  <//>`;
}
