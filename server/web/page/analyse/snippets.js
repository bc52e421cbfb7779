/** A request as a program in curl, R or Python. The token is read from FYKE_TOKEN, and never written into it. */

/** @import {Row} from "../../plots/words.js" */

const WIDTH = 88;

/** @param {any} value @returns {value is Row[]} */
const isTable = (value) => Array.isArray(value) && typeof value[0] === "object";

/** Items between brackets, on one line if they fit. @param {string} open @param {string[]} items @param {string} close @param {boolean} [packed] Several to a line. */
function bracketed(open, items, close, packed = false) {
  const line = items.join(", ");
  if (line.length < WIDTH && !line.includes("\n")) return open + line + close;
  /** @type {string[]} */
  const lines = [];
  for (const item of items) {
    const last = lines.length - 1;
    if (packed && last >= 0 && lines[last].length + item.length < WIDTH) lines[last] += `, ${item}`;
    else lines.push(item);
  }
  return `${open}\n${lines.join(",\n").replace(/^/gm, "  ")}\n${close}`;
}

/** ASCII alone survives every locale. @param {string} text @param {(code: number) => string} escape */
const quoted = (text, escape) => JSON.stringify(text).replace(/[^ -~]/gu, (letter) => escape(letter.codePointAt(0) ?? 0));

/** As R and Python both write it. @param {number} code */
const longEscape = (code) => `\\U${code.toString(16).padStart(8, "0")}`;

/** JSON, or Python, by how `scalar` writes a single value. @param {any} value @param {(value: any) => string} scalar @returns {string} */
function literal(value, scalar) {
  if (value === null || typeof value !== "object") return scalar(value);
  if (Array.isArray(value)) return bracketed("[", value.map((item) => literal(item, scalar)), "]", !isTable(value));
  return bracketed("{", Object.entries(value).map(([name, member]) => `${scalar(name)}: ${literal(member, scalar)}`), "}");
}

/** @param {any} value */
function pythonScalar(value) {
  if (typeof value === "string") return quoted(value, longEscape);
  return value === null ? "None" : value === true ? "True" : value === false ? "False" : String(value);
}

/** @param {any} value @returns {string} */
function inR(value) {
  if (value == null) return "NA";
  if (typeof value === "string") return quoted(value, longEscape);
  if (typeof value !== "object") return typeof value === "boolean" ? String(value).toUpperCase() : String(value);
  const named = (/** @type {string} */ name, /** @type {string} */ text) => `${/^[a-z]\w*$/i.test(name) && !/^(in|if|for|next|else)$/.test(name) ? name : inR(name || " ")} = ${text}`;
  if (!Array.isArray(value)) return bracketed("list(", Object.entries(value).map(([name, member]) => named(name, inR(member))), ")");
  if (!isTable(value)) return bracketed("list(", /** @type {any[]} */ (value).map(inR), ")", true);
  const names = [...new Set(value.flatMap(Object.keys))];
  return bracketed("data.frame(", names.map((name) => named(name, bracketed("c(", value.map((row) => inR(row[name])), ")", true))), ")");
}

/** @typedef {(url: string, request: Row, withToken: boolean) => string} Writer */

/** @type {Record<string, Writer>} */
export const snippets = {
  curl: (url, request, withToken) => `curl --silent --show-error --fail-with-body '${url.replaceAll("'", "%27")}' \\
${withToken ? '  --header "Authorization: Bearer $FYKE_TOKEN" \\\n' : ""}  --header 'Content-Type: application/json' --data-binary @- <<'JSON'
${literal(request, JSON.stringify)}
JSON
`,

  R: (url, request, withToken) => `request <- ${inR(request)}
reply <- httr::POST(
  ${inR(url)}, httr::content_type_json(),
${withToken ? '  httr::add_headers(Authorization = paste("Bearer", Sys.getenv("FYKE_TOKEN"))),\n' : ""}  body = jsonlite::toJSON(request, auto_unbox = TRUE, digits = NA, na = "null")
)
text <- httr::content(reply, "text", encoding = "UTF-8")
if (httr::http_error(reply)) stop(text)
answer <- jsonlite::fromJSON(text)
str(answer)
`,

  Python: (url, request, withToken) => `${withToken ? "import os\n" : ""}import requests

request = ${literal(request, pythonScalar)}
reply = requests.post(
  ${pythonScalar(url)}, json=request, timeout=60,
${withToken ? '  headers={"Authorization": "Bearer " + os.environ["FYKE_TOKEN"]},\n' : ""})
if not reply.ok:
  raise RuntimeError(reply.text)
answer = reply.json()
print(answer)
`,
};
