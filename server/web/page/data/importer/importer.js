/** Files on their way in: chosen, checked, and then stored. */
import { downloadZip } from "client-zip";
import { useEffect, useRef } from "preact/hooks";
import { upload } from "../../base/api.js";
import { useCaller } from "../../base/caller.js";
import { html } from "../../base/html.js";
import { keptAs, useKept } from "../../base/kept.js";
import { counted } from "../../base/words.js";
import { useLoad } from "../../base/work.js";
import { Field } from "../../parts/controls.js";
import { Loaded, Progress } from "../../parts/states.js";
import { kindName, linkToFile } from "../holdings.js";
import { Check } from "./check.js";
import { DropZone, FileButton, useDrop } from "./drop.js";
import { Faults } from "./verdict.js";

/**
 * @import {Row} from "../../../plots/words.js"
 * @typedef {object} Plan What the user has said about an import.
 * @property {File[]} files A bundle is all of them. Any other kind takes the first, and the rest wait their turn.
 * @property {number} choosing Counts the times that files were chosen.
 * @property {string} kind
 * @property {string} name
 * @property {import("./choices.js").Choices} choices
 * @property {string} [like] The earlier file whose options it takes.
 * @property {string} [visibility]
 */

/** An import goes on while the user looks at another view, so its state is kept outside this one. */
const useAttempt = () =>
  useKept("import/attempt", /** @type {{stop?: AbortController, sent?: number, error?: Error, stored?: Row, endedAt?: number}} */ ({}), { isJson: false });

/** A bundle takes options for the fields of any kind. @param {Row[]} kinds */
const bundleOf = (kinds) => ({
  name: "bundles",
  row: "FishNet 2, DATRAS, Lowestoft or ASAP files",
  fields: [...new Map(kinds.flatMap((kind) => kind.fields).map((field) => [field.name, field])).values()],
});

/** In the order of their names, so that the same files always give the same zip. @param {File[]} files */
const zipped = (files) => downloadZip([...files].sort((a, b) => (a.name < b.name ? -1 : 1))).blob();

/** A mended file of the same name keeps the choices that were made for it. @param {File[]} files @param {Plan} [earlier] @returns {Plan} */
function planFor(files, earlier) {
  const choosing = (earlier?.choosing ?? 0) + 1;
  if (earlier?.files[0].name === files[0].name) return { ...earlier, files, choosing };
  return { files, choosing, kind: "", name: files[0].name, choices: {} };
}

/** @param {{plan: Plan, kinds: Row[], held: Row[], onChange: (plan?: Plan) => void}} props */
function Importer({ plan, kinds, held, onChange }) {
  const all = [...kinds, bundleOf(kinds)];
  const kind = all.find(({ name }) => name === plan.kind);
  const taken = plan.kind === "bundles" ? plan.files : plan.files.slice(0, 1);
  const waiting = plan.files.slice(taken.length);
  const body = useLoad(() => (taken.length > 1 ? zipped(taken) : taken[0]), [plan.choosing, taken.length]);
  const [{ stop, sent = 0, error }, setAttempt] = useAttempt();
  const next = () => onChange(waiting.length ? planFor(waiting, { ...plan, files: taken }) : undefined);
  const choose = (/** @type {File[]} */ files) => stop || (setAttempt({}), onChange(planFor(files, plan)));
  useDrop(choose);
  // The chooser that had the focus is gone.
  const card = useRef(/** @type {HTMLElement | null} */ (null));
  useEffect(() => void (plan.kind || card.current?.querySelector("select")?.focus()), []);

  /** @param {string} address @param {Row} conditions */
  async function store(address, conditions) {
    const stopping = new AbortController();
    try {
      const answer = await upload(address, /** @type {Blob} */ (body.value), (share) => setAttempt({ stop: stopping, sent: share }), stopping.signal, conditions);
      setAttempt({ stored: { ...answer, kind: plan.kind }, endedAt: Date.now() });
      next();
    } catch (failure) {
      setAttempt({ error: stopping.signal.aborted ? undefined : /** @type {Error} */ (failure), endedAt: Date.now() });
    }
  }
  /** Once the service has the whole file it will store it, so the button is then disabled. */
  function cancel() {
    stop?.abort();
    setAttempt({});
    next();
  }
  // Options name one kind's fields, so only those that any kind has go with the file to another.
  const edit = (/** @type {Partial<Plan>} */ changes) =>
    onChange({ ...plan, ...(changes.kind !== undefined && { like: "", choices: { sheet: plan.choices.sheet ?? [] } }), ...changes });
  const options = [["", "Choose…"], ...all.map(({ name, row }) => [name, `${kindName(name)}: ${row.replaceAll("`", "")}`])];

  return html`<section class="card stack" ref=${card}>
    <div class="heading">
      <h2>${taken.map(({ name }) => name).join(", ")}</h2>
      <div class="actions">
        <${FileButton} disabled=${Boolean(stop)} onFiles=${choose} />
        <button disabled=${Boolean(stop) && sent === 1} onClick=${cancel}>Cancel</button>
      </div>
    </div>
    ${waiting.length > 0 && html`<p class="notice">Next in turn: ${waiting.map(({ name }) => name).join(", ")}. If these files belong together, choose “Bundle” below.</p>`}
    ${stop && html`<${Progress} label=${sent < 1 ? "Sending…" : "Storing the rows. It is too late to cancel."} share=${sent < 1 ? sent : undefined} />`}
    ${error && html`<${Faults} error=${error} title="The import did not finish" />`}
    <fieldset class="stack" disabled=${Boolean(stop)}>
      <${Field} label="What is each row of this file?" options=${options} value=${plan.kind} onChange=${(/** @type {string} */ name) => edit({ kind: name })}
        help=${kind ? "" : "Fyke will then show the columns and units that it finds."} />
      ${kind && !body.busy &&
      html`<${Loaded} load=${body} what="the files">
        ${(/** @type {Blob} */ file) => html`<${Check} key="${plan.kind} ${plan.choosing}" ...${{ file, kind, kinds, held, plan }} onChange=${edit} onImport=${store} />`}
      <//>`}
    </fieldset>
  </section>`;
}

/** @param {{answer: Row}} props */
function Imported({ answer }) {
  const { agency } = useCaller();
  const notice = useRef(/** @type {HTMLElement | null} */ (null));
  useEffect(() => notice.current?.focus(), [answer]);
  return html`<div class="notice good" role="status" tabindex="-1" ref=${notice}>
    <strong>Imported ${answer.name}:</strong> ${counted(answer.rows, "record")}, which ${answer.options.at(-1).value === "shared" ? "every agency" : `only ${agency}`} may see.${" "}
    <a href=${linkToFile({ ...answer, agency })}>Browse them</a> or <a href="#/analyse">analyse them</a>.
  </div>`;
}

/** @param {{kinds: Row[], held: Row[], onChanged: () => void}} props */
export function Intake({ kinds, held, onChanged }) {
  const [plan, setPlan] = useKept("import", /** @type {Plan | undefined} */ (undefined), { isJson: false });
  const [{ stored, endedAt }, setAttempt] = useAttempt();
  const seen = useRef(endedAt);
  useEffect(() => {
    if (endedAt && endedAt !== seen.current) onChanged();
  }, [endedAt]);
  useEffect(() => () => void (keptAs("import/attempt")?.stored && setAttempt({})), []);
  return html`${stored && html`<${Imported} answer=${stored} />`}
    ${plan
      ? html`<${Importer} key=${plan.files[0].name} plan=${plan} kinds=${kinds} held=${held} onChange=${setPlan} />`
      : html`<${DropZone} onFiles=${(/** @type {File[]} */ files) => (setAttempt({}), setPlan(planFor(files)))} />`}`;
}
