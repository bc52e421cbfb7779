/** What each agency's codes mean, and a form for those that no list explains. */
import { useState } from "preact/hooks";
import { call, escaped } from "../base/api.js";
import { useCaller } from "../base/caller.js";
import { html, submitted } from "../base/html.js";
import { useKept } from "../base/kept.js";
import { columnName, counted } from "../base/words.js";
import { useAction } from "../base/work.js";
import { Field } from "../parts/controls.js";
import { Empty, Failure } from "../parts/states.js";
import { Table } from "../parts/table.js";
import { grouped, valuesHeld } from "./holdings.js";
import { Audience } from "./importer/check.js";
import { StoredRecords } from "./record_table.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @import {Holdings} from "./holdings.js"
 */

const LISTED_FIELDS = ["species", "waterbody", "gear", "district", "jurisdiction", "sector", "survey", "stage", "season", "mark"];
/** As the service judges it: a number, or up to four capitals. */
const CODE = /^(\d+|[A-Z]{1,4})$/;

/** The service lists those of the fields that an agency's lists cover. An agency with no list yet may write codes too. @param {Holdings} held @returns {Row[]} */
function unlistedIn({ unlisted, holdings }) {
  const isCovered = (/** @type {string} */ agency, /** @type {string} */ field) => unlisted.some((row) => row.agency === agency && row.field === field);
  const suspected = grouped(holdings, ["agency"]).flatMap(({ agency, members }) =>
    ["species", "waterbody"].filter((field) => !isCovered(agency, field)).map((field) => ({ agency, field, codes: valuesHeld({ holdings: members }, field).filter((text) => CODE.test(text)) })));
  return [...unlisted, ...suspected].filter(({ codes }) => codes.length);
}

/** Each save is a list of its own, so that two people who fill in codes never undo each other's. @param {{held: Holdings, unlisted: Row[], onChanged: () => void}} props */
function FillIn({ held, unlisted, onChanged }) {
  const { agency } = useCaller();
  const [meanings, setMeanings] = useKept("codes", /** @type {Record<string, string>} */ ({}));
  const [other, setOther] = useKept("codes/other", { field: "species", code: "", means: "" });
  const [visibility, setVisibility] = useState("shared");
  const [saved, setSaved] = useState(0);
  const action = useAction();
  const codes = unlisted.flatMap(({ field, codes: all }) => all.map((/** @type {string} */ code) => ({ field, code, means: meanings[`${field} ${code}`] ?? "" })));
  const rows = [...codes, other].filter(({ code, means }) => code.trim() && means.trim());
  async function save() {
    if (Boolean(other.code.trim()) !== Boolean(other.means.trim())) throw new Error("Under “Another code”, give both the code and what it means.");
    if (!rows.length) throw new Error("Fill in what at least one code means.");
    const name = `Codes of ${new Date().toISOString().slice(0, 23).replace("T", " ")} UTC`;
    await call("PUT", escaped`/records/codes/${name}?visibility=${visibility}`, { body: { rows } });
    [setMeanings, setOther].forEach((forget) => forget(undefined));
    setSaved(rows.length);
    onChanged();
  }
  const namesOf = (/** @type {string} */ field) => valuesHeld(held, field).filter((text) => !CODE.test(text));
  const edit = (/** @type {string} */ part) => (/** @type {string} */ text) => setOther({ ...other, [part]: text });
  return html`<form class="card stack" onSubmit=${submitted(() => action.start(save))}>
    <h2>Codes of ${agency} that no list explains</h2>
    <p class="muted">${codes.length ? "Give each the name that the committee uses. Until then, an analysis that asks for that name lacks these records." : "There are none."}</p>
    ${grouped(codes, ["field"]).map(({ field, members }) => {
      const suggestions = namesOf(field);
      return html`<div class="fields">
        ${members.map((/** @type {Row} */ { code, means }) =>
          html`<${Field} key=${code} label="${columnName(field)} ${code}" value=${means} suggestions=${suggestions}
            onChange=${(/** @type {string} */ text) => setMeanings({ ...meanings, [`${field} ${code}`]: text })} />`)}
      </div>`;
    })}
    <fieldset>
      <legend>Another code, or another spelling</legend>
      <div class="fields">
        <${Field} label="Field" options=${LISTED_FIELDS.map((name) => [name, columnName(name)])} value=${other.field} onChange=${edit("field")} />
        <${Field} label="Written as" value=${other.code} onChange=${edit("code")} suggestions=${valuesHeld(held, other.field)} />
        <${Field} label="Means" value=${other.means} onChange=${edit("means")} suggestions=${namesOf(other.field)} />
      </div>
    </fieldset>
    <div class="fields broad"><${Audience} visibility=${visibility} onChange=${setVisibility} /></div>
    <${Failure} error=${action.error} title="Not saved" />
    <div class="actions"><button class="primary">Save the codes</button><span role="status">${saved > 0 && !rows.length && `Saved ${counted(saved, "code")}.`}</span></div>
  </form>`;
}

/** @type {import("../parts/table.js").Column[]} */
const UNLISTED_COLUMNS = [
  { title: "Agency", cell: (row) => row.agency, wraps: true },
  { title: "Field", cell: (row) => columnName(row.field) },
  { title: "Codes", cell: (row) => row.codes.join(", "), prose: true },
];

/** @param {{kinds: Row[], held: Holdings, onChanged: () => void}} props */
export function CodeLists({ kinds, held, onChanged }) {
  const caller = useCaller();
  const unlisted = unlistedIn(held);
  const isOwn = (/** @type {Row} */ row) => caller.may_write && row.agency === caller.agency;
  const others = unlisted.filter((row) => !isOwn(row));
  return html`${caller.may_write && html`<${FillIn} held=${held} unlisted=${unlisted.filter(isOwn)} onChanged=${onChanged} />`}
    ${others.length > 0 && html`<section class="card stack"><h2>Codes that their agencies have yet to explain</h2><${Table} label="Unlisted codes" columns=${UNLISTED_COLUMNS} rows=${others} /></section>`}
    ${held.files.some(({ kind }) => kind === "codes")
      ? html`<section class="card stack">
          <h2>Listed codes</h2>
          <${StoredRecords} key=${held.revision} label="Listed codes" kind=${kinds.find(({ name }) => name === "codes")} path="/records/codes" without=${["line"]} />
          <small>To correct a meaning, open its file and withdraw it. Its codes are then unlisted again.</small>
        </section>`
      : html`<${Empty} title="No code lists yet"><p>A code list says that 334 means walleye. Fill in codes here, or import a file with the columns field, code and means.</p><//>`}`;
}
