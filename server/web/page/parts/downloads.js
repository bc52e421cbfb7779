/** An answer's tables as files, which the service writes with their units. */
import { fetchFile, withQuery } from "../base/api.js";
import { saveCsv, saveFile } from "../base/download.js";
import { html } from "../base/html.js";
import { useAction } from "../base/work.js";
import { Failure } from "./states.js";

/** @import {Row} from "../../plots/words.js" */

const WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

/**
 * One `table` as CSV, and all of them as a workbook.
 * @param {{name: string, path: string, body?: Row, table?: string}} props `name` is the file's, and `body` makes the request a POST.
 */
export function Downloads({ name, path, body, table }) {
  const action = useAction();
  const csv = async () => saveCsv(table ? `${name}-${table}` : name, await fetchFile(withQuery(path, { table }), "text/csv", body));
  const workbook = async () => saveFile(`${name}.xlsx`, await fetchFile(path, WORKBOOK, body));
  return html`<div class="actions downloads" aria-busy=${action.busy} data-table=${table}>
      <button type="button" class="link" onClick=${() => action.start(csv)}>Download CSV</button>
      <button type="button" class="link" onClick=${() => action.start(workbook)}>Download workbook</button>
    </div>
    <${Failure} error=${action.error} title="Not downloaded" />`;
}
