/** A text with a button that copies it. */
import { useRef, useState } from "preact/hooks";
import { html } from "../base/html.js";

/** @param {{label: string, text: string, rows: number}} props */
export function Copyable({ label, text, rows }) {
  const box = useRef(/** @type {HTMLTextAreaElement | null} */ (null));
  const [said, say] = useState("");
  async function copy() {
    try {
      await navigator.clipboard.writeText(text);
      say("Copied.");
    } catch {
      // There is no clipboard object on plain HTTP, away from localhost.
      box.current?.select();
      say(document.execCommand("copy") ? "Copied." : "Press Ctrl+C to copy it.");
    }
  }
  return html`<textarea ref=${box} readonly rows=${rows} wrap=${rows > 5 ? "off" : "soft"} aria-label=${label} value=${text} />
    <div class="actions"><button class="primary" onClick=${copy}>Copy</button><span role="status">${said}</span></div>`;
}
