/** An answer's figures and tables, labelled by the method's result schema. */
import { saveCsv } from "../base/download.js";
import { html } from "../base/html.js";
import { columnName, counted, fieldName, isEstimate, shown, unitOf, withUnit } from "../base/words.js";
import { Figure } from "../parts/figure.js";
import { Table } from "../parts/table.js";

/** @import {Row} from "../../plots/words.js" */

const MOST_FIGURES = 4;

/** @param {any} value */
const isTable = (value) => Array.isArray(value) && typeof value[0] === "object";
/** @param {any} value */
const isGroup = (value) => Boolean(value) && typeof value === "object" && !Array.isArray(value) && !isEstimate(value);

/** @param {string} name @param {Row | undefined} field Its schema. @param {Row} answer */
export function unitIn(name, field, answer) {
  if (answer.result?.quota_in && ["allowable", "reserved", "quota", "p_star_catch"].includes(name)) {
    return answer.result.quota_in === "number" ? "fish" : answer.units.weight;
  }
  return /abundance$/.test(name) ? "fish" : unitOf(field?.["x-unit"], answer.units);
}

/** The quota and the estimates; failing those, the present fishery or the first plain numbers. @param {{answer: Row, schema: Row, confidence?: number}} props */
export function MainFigures({ answer, schema, confidence }) {
  const [values, fields] = answer.result.current?.catch === undefined
    ? [answer.result, schema.properties]
    : [answer.result.current, schema.properties.current.properties];
  const names = Object.keys(values);
  const estimates = names.filter((name) => isEstimate(values[name]));
  const numbers = names.filter((name) => typeof values[name] === "number");
  const main = values === answer.result ? [...numbers.filter((name) => name === "quota"), ...estimates] : numbers.filter((name) => /^(f|yield|mean_weight|spr)$/.test(name));
  return html`<div class="figures">
    ${(main.length ? main : numbers).slice(0, MOST_FIGURES).map((name) =>
      html`<${Figure} label=${fieldName(name)} value=${values[name].estimate ?? values[name]} lower=${values[name].lower} upper=${values[name].upper}
        unit=${unitIn(name, fields[name], answer)} confidence=${confidence} help=${fields[name]?.description} />`)}
  </div>`;
}

/** @param {{name: string, rows: Row[], fields?: Row, answer: Row, open?: boolean}} props */
function ResultTable({ name, rows, fields = {}, answer, open }) {
  const columns = [...new Set(rows.flatMap(Object.keys))]
    .filter((column) => rows.some((row) => row[column] != null))
    .map((column) => ({
      title: withUnit(columnName(column), unitIn(column, fields[column], answer)),
      help: fields[column]?.description?.replaceAll("`", ""),
      cell: (/** @type {Row} */ row) => shown(row[column], column),
      numeric: rows.every((row) => typeof row[column] !== "string"),
      prose: column === "remarks",
    }));
  return html`<details open=${open}>
    <summary>${fieldName(name)} <small>${counted(rows.length, "row")}</small></summary>
    <${Table} label=${fieldName(name)} columns=${columns} rows=${rows} />
    <button type="button" class="link" onClick=${() => saveCsv(`${answer.method}-${name}`, rows)}>Download CSV</button>
  </details>`;
}

/** @param {Row} result */
const singleValues = (result) => Object.entries(result).filter(([, value]) => value != null && !isTable(value) && !isGroup(value) && value.length !== 0);

/** @param {{answer: Row, schema: Row}} props */
function GroupTable({ answer, schema }) {
  const rows = answer.groups.map((/** @type {Row} */ { key, result = {}, warnings = [], error }) => ({
    ...key,
    ...Object.fromEntries(singleValues(result).filter(([name, value]) => !(name in key) && typeof value !== "string")),
    remarks: error ? `No estimate. ${error.errors?.[0]?.detail ?? error.detail}` : warnings.map((/** @type {Row} */ { message }) => message).join(" ") || null,
  }));
  return html`<${ResultTable} name="groups" rows=${rows} fields=${schema.properties} answer=${answer} open />`;
}

/** Every value of an answer. @param {{answer: Row, schema: Row}} props */
export function ResultTables({ answer, schema }) {
  if (answer.groups) return html`<${GroupTable} answer=${answer} schema=${schema} />`;
  const fields = schema.properties;
  const singles = singleValues(answer.result).map(([name, value]) => ({ name, unit: unitIn(name, fields[name], answer), value }));
  const columns = [
    { title: "Quantity", cell: (/** @type {Row} */ { name, unit }) => withUnit(fieldName(name), unit) },
    { title: "Value (range)", cell: (/** @type {Row} */ { name, value }) => shown(value, name), numeric: true },
    { title: "Meaning", cell: (/** @type {Row} */ { name }) => fields[name]?.description?.replaceAll("`", ""), prose: true },
  ];
  const table = (/** @type {[string, any]} */ [name, value]) => {
    if (isTable(value)) return html`<${ResultTable} key=${name} name=${name} rows=${value} fields=${fields[name]?.items?.properties} answer=${answer} />`;
    if (!isGroup(value)) return null;
    const points = Object.entries(value).filter(([, point]) => isGroup(point));
    const inner = fields[name]?.properties;
    const rows = points.length ? points.map(([point, row]) => ({ point: fieldName(point), ...row })) : [value];
    return html`<${ResultTable} key=${name} name=${name} rows=${rows} fields=${points.length ? inner?.[points[0][0]]?.properties : inner} answer=${answer} />`;
  };
  return html`${singles.length > 0 &&
    html`<details>
      <summary>All figures</summary>
      <${Table} label="All figures" columns=${columns} rows=${singles} />
      <button type="button" class="link" onClick=${() => saveCsv(answer.method, singles)}>Download CSV</button>
    </details>`}
    ${Object.entries(answer.result).map(table)}`;
}
