/** Where files are dropped or chosen. */
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { html } from "../../base/html.js";

/** @typedef {(files: File[]) => void} Taker */

/** Anywhere on the page will do, since a near miss would make the browser leave for the file. @param {Taker} onFiles */
export function useDrop(onFiles) {
  const [over, setOver] = useState(false);
  const take = useRef(onFiles);
  take.current = onFiles;
  useLayoutEffect(() => {
    const listening = new AbortController();
    /** @param {DragEvent} event */
    function follow(event) {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setOver(event.type === "dragover");
      if (event.type === "drop" && event.dataTransfer.files.length) take.current([...event.dataTransfer.files]);
    }
    for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) addEventListener(type, follow, { signal: listening.signal });
    return () => listening.abort();
  }, []);
  return over;
}

/** It is emptied, so that choosing the same file again, once mended, is a change. @param {{onFiles: Taker, disabled?: boolean}} props */
function Chooser({ onFiles, disabled }) {
  /** @param {import("../../base/html.js").InputEvent} event */
  function choose({ currentTarget: input }) {
    const files = [...(input.files ?? [])];
    input.value = "";
    if (files.length) onFiles(files);
  }
  return html`<input type="file" multiple disabled=${disabled} onChange=${choose} />`;
}

/** @param {{onFiles: Taker, disabled?: boolean}} props */
export const FileButton = (props) => html`<label class="button chooser"><${Chooser} ...${props} />Choose the file again</label>`;

/** @param {{onFiles: Taker}} props */
export const DropZone = ({ onFiles }) =>
  html`<label class=${useDrop(onFiles) ? "drop chooser over" : "drop chooser"}>
    <${Chooser} onFiles=${onFiles} />
    <strong>Drop a file here, or <u>choose one</u></strong>
    <span>CSV, Excel, dBase or JSON; or FishNet 2, DATRAS, Lowestoft or ASAP files, loose or in a zip. Fyke checks them first, and stores nothing until you say so.</span>
  </label>`;
