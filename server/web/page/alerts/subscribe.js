/** The dialog that makes a subscription, and shows a webhook's secret that once. */
import { useState } from "preact/hooks";
import { call } from "../base/api.js";
import { html, submitted } from "../base/html.js";
import { useAction } from "../base/work.js";
import { Dialog, Field, Switch, Tick } from "../parts/controls.js";
import { Failure, faultsOf } from "../parts/states.js";
import { KINDS } from "./kinds.js";

/** @import {Row} from "../../plots/words.js" */

const ALL_KINDS = Object.keys(KINDS);

/** @param {{secret: string, onClose: () => void}} props */
const Secret = ({ secret, onClose }) =>
  html`<div class="stack">
    <p>Give this secret to the receiver, which checks each webhook's signature with it. Fyke will not show it again.</p>
    <${Field} label="Signing secret" value=${secret} readonly onChange=${() => {}} onFocus=${(/** @type {import("../base/html.js").InputEvent} */ event) => event.currentTarget.select()} />
    <div class="actions"><button type="button" class="primary" onClick=${onClose}>Done</button></div>
  </div>`;

/** @param {{offered: Row, assessments: [string, string][], assessment?: string, onMade: () => void, onClose: () => void}} props */
export function Subscribe({ offered, assessments, assessment: first = "", onMade, onClose }) {
  /** @type {Record<string, {label: string, name: string, allowed: string[], help: string}>} */
  const channels = {
    email: { label: "Email", name: "Email address", allowed: offered.mail_domains, help: "It must be at" },
    url: { label: "Webhook", name: "Webhook address", allowed: offered.webhook_hosts, help: "It must begin with" },
  };
  const open = Object.keys(channels).filter((name) => channels[name].allowed.length);
  const [channel, setChannel] = useState(open[0]);
  const [addresses, setAddresses] = useState(/** @type {Record<string, string>} */ ({}));
  const [assessment, setAssessment] = useState(first);
  const [kinds, setKinds] = useState(ALL_KINDS);
  const [secret, setSecret] = useState("");
  const saving = useAction();
  const { name, allowed, help } = channels[channel];
  const fault = faultsOf(saving.error).find(({ pointer }) => pointer === `/${channel}`)?.detail.replace(/^(url|email) /, "It ");

  async function save() {
    const body = { [channel]: addresses[channel].trim(), assessment: assessment || undefined, kinds: kinds.length < ALL_KINDS.length ? kinds : undefined };
    const made = await call("POST", "/subscriptions", { body });
    onMade();
    if (made.secret) setSecret(made.secret);
    else onClose();
  }

  if (secret) return html`<${Dialog} title="Subscribed" onClose=${onClose}><${Secret} secret=${secret} onClose=${onClose} /><//>`;
  return html`<${Dialog} title="Subscribe to alerts" onClose=${onClose}>
    <form class="stack" onSubmit=${submitted(() => saving.start(save))}>
      ${open.length > 1 && html`<${Switch} label="Send by" options=${open.map((one) => [one, channels[one].label])} value=${channel} onChange=${setChannel} />`}
      <${Field} label=${name} type=${channel} required value=${addresses[channel]} fault=${fault} help="${help} ${allowed.join(" or ")}."
        onChange=${(/** @type {string} */ value) => setAddresses({ ...addresses, [channel]: value })} />
      <${Field} label="Alerts about" options=${assessments} value=${assessment} onChange=${setAssessment} />
      <fieldset>
        <legend>Kinds of alert</legend>
        ${ALL_KINDS.map((kind) =>
          html`<${Tick} label=${KINDS[kind]} checked=${kinds.includes(kind)} onChange=${(/** @type {boolean} */ on) => setKinds(on ? [...kinds, kind] : kinds.filter((other) => other !== kind))} />`)}
      </fieldset>
      <p class="muted small">The receiver will be told whatever your agency may see, including what comes from its private files.</p>
      ${!fault && html`<${Failure} error=${saving.error} />`}
      <div class="actions"><button class="primary" disabled=${saving.busy || !kinds.length}>Subscribe</button></div>
    </form>
  <//>`;
}
