/** Sending a file: to be checked, again after each correction, and at last to be stored. */
import { useEffect, useRef, useState } from "preact/hooks";
import { Problem, upload, withQuery } from "../../base/api.js";
import { useLoad } from "../../base/work.js";
import { faultsOf } from "../../parts/states.js";
import { sheetsIn } from "./advice.js";

/** @import {Row} from "../../../plots/words.js" */

/** Each check sends the whole file, so a larger one is checked again only on request. */
const MOST_BYTES_CHECKED_UNASKED = 10e6;
const PAUSE_IN_TYPING = 300;
const ROWS_IN_A_PREVIEW = 10;

/**
 * `answer` is given only for the present address. The columns and sheets are those last found, so that controls stay in place.
 * @param {Blob} file @param {string | null} address Null while it is not yet known.
 */
export function useCheck(file, address) {
  const [checked, setChecked] = useState(address);
  const [sent, setSent] = useState(0);
  const found = useRef({ columns: /** @type {Row[]} */ ([]), sheets: /** @type {string[]} */ ([]) }).current;
  const leaving = useRef(new AbortController()).current;
  const checksItself = file.size <= MOST_BYTES_CHECKED_UNASKED || !checked;
  const send = async () => checked ? upload(withQuery(checked, { dry_run: true, preview: ROWS_IN_A_PREVIEW }), file, setSent, leaving.signal) : undefined;
  const check = useLoad(send, [checked]);
  useEffect(() => () => leaving.abort(), []);
  useEffect(() => {
    const timer = setTimeout(() => checksItself && setChecked(address), checked ? PAUSE_IN_TYPING : 0);
    return () => clearTimeout(timer);
  }, [address]);

  const body = check.error instanceof Problem ? check.error.body : check.value;
  const sheets = [...faultsOf(check.error), ...(check.value?.warnings ?? [])].flatMap(({ detail, message }) => sheetsIn(detail ?? message));
  found.columns = body?.columns ?? body?.files?.flatMap((/** @type {Row} */ part) => part.columns) ?? found.columns;
  found.sheets = [...new Set([...found.sheets, ...sheets])];
  const isCurrent = Boolean(address) && checked === address && !check.busy;
  return {
    ...found,
    sent,
    error: check.error,
    answer: isCurrent ? check.value : undefined,
    lastAnswer: check.value,
    busy: check.busy || (checksItself && !isCurrent),
    again: () => (checked === address ? check.reload() : setChecked(address)),
  };
}
