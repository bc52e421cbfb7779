/** Access: an administrator gives tokens, and revokes them. */
import { useState } from "preact/hooks";
import { inWords } from "../../plots/words.js";
import { addressOf, call, escaped, get } from "../base/api.js";
import { useCaller } from "../base/caller.js";
import { html, submitted } from "../base/html.js";
import { when } from "../base/words.js";
import { useAction, useLoad } from "../base/work.js";
import { Confirm } from "../parts/confirm.js";
import { Dialog, Field, Heading, Tick } from "../parts/controls.js";
import { Copyable } from "../parts/copyable.js";
import { Empty, Failure, Loaded } from "../parts/states.js";
import { Table } from "../parts/table.js";

/** @import {Row} from "../../plots/words.js" */

/** @type {Record<string, string>} */
const ROLES = {
  reader: "Sees shared records and results, and the agency's confidential ones.",
  writer: "Also imports the agency's files, and runs and adopts its assessments.",
  admin: "Also gives and revokes tokens for every agency, and so can gain access to anything.",
};

/** @param {string} role */
const roleName = (role) => (role === "admin" ? "Administrator" : inWords(role));

/** @param {{agencies: string[], onMade: () => void}} props */
function Grant({ agencies, onMade }) {
  const [wanted, setWanted] = useState({ note: "", agency: "", role: "reader" });
  const [made, setMade] = useState(/** @type {Row | null} */ (null));
  const action = useAction();
  const [agency, note] = [wanted.agency.trim(), wanted.note.trim()];
  async function make() {
    setMade({ ...(await call("POST", "/tokens", { body: { agency, note, role: wanted.role } })), note });
    setWanted({ ...wanted, note: "" });
    onMade();
  }
  const control = (/** @type {keyof typeof wanted} */ name) => ({ value: wanted[name], onChange: (/** @type {string} */ text) => setWanted({ ...wanted, [name]: text }) });
  const isNew = agency && !agencies.some((known) => known.toLowerCase() === agency.toLowerCase());
  return html`<form class="card stack" onSubmit=${submitted(() => action.start(make))}>
      <h2>Give someone access</h2>
      <div class="fields broad">
        <${Field} label="Who will hold it" required pattern=".*\\S.*" ...${control("note")} help="A person or a program, so that you know later which token to revoke." />
        <${Field} label="Agency" required ...${control("agency")} suggestions=${agencies}
          help=${isNew ? `No token has this name yet. It will be a new agency, apart from ${agencies.join(", ")}.` : "The holder sees this agency's confidential files."} />
        <${Field} label="Role" ...${control("role")} options=${Object.keys(ROLES).map((role) => [role, roleName(role)])} help=${ROLES[wanted.role]} />
      </div>
      <${Failure} error=${action.error} title="No token was made" />
      <div class="actions"><button class="primary">Make a token</button></div>
    </form>
    ${made &&
    html`<${Dialog} title="The token for ${made.note}" onClose=${() => setMade(null)}>
      <div class="stack">
        <p><b>Copy it now: it is shown only this once.</b> Send it as you would a password. Its holder opens ${addressOf("/")} and chooses “Sign in”.</p>
        <${Copyable} label="New token" rows=${2} text=${made.token} />
        <small>${roleName(made.role)} of ${made.agency}</small>
      </div>
    <//>`}`;
}

/** @param {{tokens: Row[], onChanged: () => void}} props */
function Tokens({ tokens, onChanged }) {
  const [withRevoked, setWithRevoked] = useState(false);
  const [revoking, setRevoking] = useState(/** @type {Row | null} */ (null));
  const holderOf = (/** @type {Row} */ token) => token.note || `Token ${token.id}`;
  const rows = tokens.filter((token) => withRevoked || !token.revoked_at).sort((a, b) => a.agency.localeCompare(b.agency) || b.id - a.id);
  /** @type {import("../parts/table.js").Column[]} */
  const columns = [
    { title: "Holder", cell: holderOf, wraps: true },
    { title: "Agency", cell: (token) => token.agency, wraps: true },
    { title: "Role", cell: (token) => roleName(token.role) },
    {
      title: "Revoked",
      cell: (token) => (token.revoked_at ? when(token.revoked_at) : html`<button class="link" aria-label="Revoke: ${holderOf(token)}" onClick=${() => setRevoking(token)}>Revoke</button>`),
    },
    { title: "Given", cell: (token) => when(token.created_at) },
  ];
  return html`<section class="card stack">
    <div class="heading"><h2>Tokens</h2><${Tick} label="Show revoked ones" checked=${withRevoked} onChange=${setWithRevoked} /></div>
    ${rows.length ? html`<${Table} label="Tokens" columns=${columns} rows=${rows} />` : html`<p class="muted">No token is in use.</p>`}
    <small>The token that the service was started with is not listed. Only whoever runs the service can change it.</small>
    ${revoking &&
    html`<${Confirm} title="Revoke the token of ${holderOf(revoking)}?" verb="Revoke" failure="Not revoked" onClose=${() => setRevoking(null)}
      act=${() => call("DELETE", escaped`/tokens/${revoking.id}`).then(onChanged)}>
      <p>It stops working within two seconds, also for any program that uses it. The files and assessments of ${revoking.agency} stay.</p>
      ${revoking.role === "admin" && html`<p>If it is the one that you are using, you will be signed out.</p>`}
    <//>`}
  </section>`;
}

function Administration() {
  const { agency } = useCaller();
  const load = useLoad(() => get("/tokens"), []);
  return html`<${Loaded} load=${load} what="the tokens">
    ${(/** @type {Row} */ { tokens }) =>
      html`<${Grant} agencies=${[...new Set([agency, ...tokens.map((/** @type {Row} */ token) => token.agency)])].sort()} onMade=${load.reload} />
        <${Tokens} tokens=${tokens} onChanged=${load.reload} />`}
  <//>`;
}

export function Access() {
  const caller = useCaller();
  return html`<${Heading} title="Access" lead="Each person or program signs in with a token of its own, which belongs to one agency." />
    ${caller.role === "admin"
      ? html`<${Administration} />`
      : html`<${Empty} title="Only an administrator gives and revokes tokens">
          <p>Ask yours to open this screen.</p>
          <button onClick=${caller.signIn}>Sign in with an administrator's token</button>
        <//>`}`;
}
