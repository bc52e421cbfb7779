/** Calls to Fyke, with the token. Addresses are relative, so the page also works under a proxy's prefix. */
import { currentToken, dropRefusedToken } from "./session.js";

/** @import {Row} from "../../plots/words.js" */

/** A refusal, or a failure to get an answer, with RFC 9457's members in `body`. */
export class Problem extends Error {
  /** @param {Row} body */
  constructor(body) {
    super(body.detail);
    this.body = body;
  }
}

/** Whether asking again later may well work. @param {unknown} error */
export const isOutage = (error) => error instanceof Problem && (!error.body.status || error.body.status === 429 || error.body.status >= 500);

/** Whether a save was refused because someone else had saved first. @param {unknown} error */
export const isConflict = (error) => error instanceof Problem && error.body.status === 412;

/** @param {string | null} [bearer] @returns {Record<string, string>} */
export const authorization = (bearer = currentToken()) => (bearer ? { Authorization: `Bearer ${bearer}` } : {});

/** @param {string} path Such as "/me". */
export const addressOf = (path) => new URL(`.${path}`, location.href).href;

/** A template tag that escapes each value as one part of a path. @param {TemplateStringsArray} texts @param {(string | number)[]} values */
export const escaped = (texts, ...values) => String.raw({ raw: texts }, ...values.map(encodeURIComponent));

const unreachable = () => new Problem({ status: 0, detail: "Fyke could not be reached. Check your connection, and that the service is running." });

/** @param {number} status @param {string} text @param {string | null} bearer The token that was sent. */
function refusal(status, text, bearer) {
  if (status === 401 && bearer && bearer === currentToken()) dropRefusedToken();
  try {
    return new Problem({ status, ...JSON.parse(text) });
  } catch {
    return new Problem({ status, detail: `The server answered with status ${status}. Try again in a moment.` });
  }
}

/**
 * @typedef {object} Options
 * @property {Row} [body]
 * @property {string} [accept]
 * @property {string | null} [bearer]
 * @property {string} [ifMatch] The `etagOf` what was read. The save is refused (`isConflict`) if that has changed since.
 * @property {boolean} [ifAbsent] The save is refused in the same way if the name is taken.
 * @property {Record<string, string>} [headers] Any others.
 */

/** @param {Options} options @returns {Record<string, string>} */
const conditionsOf = ({ ifMatch, ifAbsent }) => ({ ...(ifMatch && { "If-Match": ifMatch }), ...(ifAbsent && { "If-None-Match": "*" }) });

/** @template T @param {(reply: Response) => Promise<T>} read @param {string} method @param {string} path @param {Options} [options] */
async function send(read, method, path, { body, accept = "*/*", bearer = currentToken(), ifMatch, ifAbsent, headers: others } = {}) {
  const headers = {
    ...authorization(bearer),
    Accept: accept,
    ...(body && { "Content-Type": "application/json" }),
    ...conditionsOf({ ifMatch, ifAbsent }),
    ...others,
  };
  try {
    const reply = await fetch(addressOf(path), { method, headers, body: body && JSON.stringify(body), cache: "no-store" });
    if (!reply.ok) throw refusal(reply.status, await reply.text(), bearer);
    return await read(reply);
  } catch (error) {
    throw error instanceof Problem ? error : unreachable();
  }
}

/** @type {WeakMap<Row, string | undefined>} */
const etags = new WeakMap();

/** The ETag that came with an answer of `call` or `get`. @param {Row} answer */
export const etagOf = (answer) => etags.get(answer);

/** @param {Response} reply */
async function readJson(reply) {
  const answer = reply.status === 204 ? {} : await reply.json();
  // A proxy that compresses an answer marks its tag as weak, and If-Match takes only strong ones.
  etags.set(answer, reply.headers.get("ETag")?.replace(/^W\//, ""));
  return answer;
}

/** @param {string} method @param {string} path @param {Options} [options] @returns {Promise<Row>} */
export const call = (method, path, options) => send(readJson, method, path, options);

/** @param {string} path @param {string} [accept] @param {Row} [body] With one, the request is a POST. */
export const fetchFile = (path, accept, body) => send((reply) => reply.blob(), body ? "POST" : "GET", path, { accept, body });

/** Adds to a path's query, leaving out what is null. @param {string} path @param {Row} query */
export function withQuery(path, query) {
  const added = Object.entries(query).flatMap(([name, value]) => (value == null ? [] : escaped`${name}=${value}`)).join("&");
  return added ? `${path}${path.includes("?") ? "&" : "?"}${added}` : path;
}

/** @param {string} path */
export const get = (path) => call("GET", path);

/**
 * By XMLHttpRequest, since fetch tells nothing of an upload's progress.
 * @param {string} path @param {Blob} file @param {(share: number) => void} onProgress @param {AbortSignal} signal
 * @param {Pick<Options, "ifMatch" | "ifAbsent">} [conditions] @returns {Promise<Row>}
 */
export function upload(path, file, onProgress, signal, conditions = {}) {
  return new Promise((resolve, reject) => {
    const [request, bearer] = [new XMLHttpRequest(), currentToken()];
    request.open("PUT", addressOf(path));
    const headers = { ...authorization(), ...conditionsOf(conditions), "Content-Type": "application/octet-stream" };
    for (const [name, value] of Object.entries(headers)) request.setRequestHeader(name, value);
    request.upload.onload = () => onProgress(1);
    request.upload.onprogress = ({ loaded, total }) => onProgress(total ? loaded / total : 1);
    request.onerror = () => reject(new Problem({ detail: "The file could not be sent, or the answer was lost. If you have changed the file, choose it again. Otherwise try again." }));
    request.onload = () => {
      if (request.status < 300) resolve(JSON.parse(request.responseText));
      else reject(refusal(request.status, request.responseText, bearer));
    };
    request.onabort = () => reject(new Problem({ detail: "It was cancelled." }));
    signal.addEventListener("abort", () => request.abort());
    onProgress(0);
    request.send(file);
  });
}
