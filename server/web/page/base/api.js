/** Calls to Fyke, with the token. Addresses are relative, so the page also works under a proxy's prefix. */

/** @import {Row} from "../../plots/words.js" */

const TOKEN_KEY = "fyke-token";
export const SIGNED_OUT = "fyke-signed-out";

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

/** A browser may be set to forbid storage; the token then lasts as long as the page. @param {() => string | null | void} use */
function withStorage(use) {
  try {
    return use() ?? null;
  } catch {
    return null;
  }
}

let token = withStorage(() => sessionStorage.getItem(TOKEN_KEY) ?? localStorage.getItem(TOKEN_KEY));

/** @param {string | null} value @param {boolean} [remember] After the tab is closed. */
export function keepToken(value, remember = false) {
  token = value;
  withStorage(() => {
    sessionStorage.removeItem(TOKEN_KEY);
    localStorage.removeItem(TOKEN_KEY);
    if (value) (remember ? localStorage : sessionStorage).setItem(TOKEN_KEY, value);
  });
}

/** @param {string | null} [bearer] @returns {Record<string, string>} */
export const authorization = (bearer = token) => (bearer ? { Authorization: `Bearer ${bearer}` } : {});

/** @param {string} path Such as "/me". */
export const addressOf = (path) => new URL(`.${path}`, location.href).href;

/** A template tag that escapes each value as one part of a path. @param {TemplateStringsArray} texts @param {(string | number)[]} values */
export const escaped = (texts, ...values) => String.raw({ raw: texts }, ...values.map(encodeURIComponent));

const unreachable = () => new Problem({ status: 0, detail: "Fyke could not be reached. Check your connection, and that the service is running." });

/** @param {number} status @param {string} text @param {string | null} bearer The token that was sent. */
function refusal(status, text, bearer) {
  if (status === 401 && bearer && bearer === token) {
    keepToken(null);
    dispatchEvent(new Event(SIGNED_OUT));
  }
  try {
    return new Problem({ status, ...JSON.parse(text) });
  } catch {
    return new Problem({ status, detail: `The server answered with status ${status}. Try again in a moment.` });
  }
}

/** @typedef {{body?: Row, accept?: string, bearer?: string | null}} Options */

/** @template T @param {(reply: Response) => Promise<T>} read @param {string} method @param {string} path @param {Options} [options] */
async function send(read, method, path, { body, accept = "*/*", bearer = token } = {}) {
  const headers = { ...authorization(bearer), Accept: accept, ...(body && { "Content-Type": "application/json" }) };
  try {
    const reply = await fetch(addressOf(path), { method, headers, body: body && JSON.stringify(body) });
    if (!reply.ok) throw refusal(reply.status, await reply.text(), bearer);
    return await read(reply);
  } catch (error) {
    throw error instanceof Problem ? error : unreachable();
  }
}

/** @param {string} method @param {string} path @param {Options} [options] @returns {Promise<Row>} */
export const call = (method, path, options) => send(async (reply) => (reply.status === 204 ? {} : reply.json()), method, path, options);

/** @param {string} path @param {string} [accept] */
export const fetchFile = (path, accept) => send((reply) => reply.blob(), "GET", path, { accept });

/** @param {string} path */
export const get = (path) => call("GET", path);

/**
 * By XMLHttpRequest, since fetch tells nothing of an upload's progress.
 * @param {string} path @param {Blob} file @param {(share: number) => void} onProgress @returns {Promise<Row>}
 */
export function upload(path, file, onProgress) {
  return new Promise((resolve, reject) => {
    const [request, bearer] = [new XMLHttpRequest(), token];
    request.open("PUT", addressOf(path));
    const headers = { ...authorization(), "Content-Type": "application/octet-stream" };
    for (const [name, value] of Object.entries(headers)) request.setRequestHeader(name, value);
    request.upload.onprogress = ({ loaded, total }) => onProgress(total ? loaded / total : 1);
    request.onerror = () => reject(new Problem({ detail: "The file could not be sent. If you have changed it, choose it again; otherwise check your connection." }));
    request.onload = () => {
      if (request.status < 300) resolve(JSON.parse(request.responseText));
      else reject(refusal(request.status, request.responseText, bearer));
    };
    request.send(file);
  });
}
