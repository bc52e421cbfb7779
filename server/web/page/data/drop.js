/** Where a file is dropped or chosen. */
import { useEffect, useState } from "preact/hooks";
import { html } from "../base/html.js";

/** Anywhere on the page will do, since a near miss would make the browser leave for the file. @param {(file: File) => void} onFile */
export function useDrop(onFile) {
  const [over, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    /** @param {DragEvent} event */
    function follow(event) {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setOver(event.type === "dragover");
      if (event.type === "drop" && event.dataTransfer.files[0]) onFile(event.dataTransfer.files[0]);
    }
    for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) addEventListener(type, follow, { signal: listening.signal });
    return () => listening.abort();
  }, []);
  return over;
}

/** @param {{over: boolean, onFile: (file: File) => void}} props */
export function DropZone({ over, onFile }) {
  const choose = (/** @type {import("../base/html.js").InputEvent} */ { currentTarget: { files } }) => files?.[0] && onFile(files[0]);
  return html`<label class=${over ? "drop over" : "drop"}>
    <input type="file" onChange=${choose} />
    <strong>Drop a file here, or <u>choose one</u></strong>
    <span>CSV, Excel, dBase or JSON, or one of those in a zip. Fyke checks it first, and stores nothing until you say so.</span>
  </label>`;
}
