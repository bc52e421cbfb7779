/** A box for text, with the number of each line beside it. */
import { useEffect, useRef } from "preact/hooks";
import { html, withValue } from "../base/html.js";

/** @param {{label: string, text: string, goal?: {line: number}, onChange?: (text: string) => void}} props Each new `goal` is selected. */
export function TextEditor({ label, text, goal, onChange }) {
  const box = useRef(/** @type {HTMLTextAreaElement | null} */ (null));
  const numbers = useRef(/** @type {HTMLElement | null} */ (null));
  const lines = text.split("\n");
  useEffect(() => {
    if (!goal || !box.current) return;
    const start = lines.slice(0, goal.line - 1).reduce((sum, line) => sum + line.length + 1, 0);
    box.current.focus();
    box.current.setSelectionRange(start, start + (lines[goal.line - 1]?.length ?? 0));
    box.current.scrollTop = parseFloat(getComputedStyle(box.current).lineHeight) * goal.line - box.current.clientHeight / 2;
  }, [goal]);
  return html`<div class="text-editor">
    <div aria-hidden="true"><pre ref=${numbers}>${lines.map((_, i) => i + 1).join("\n")}</pre></div>
    <textarea ref=${box} rows="24" wrap="off" spellcheck=${false} aria-label=${label} readonly=${!onChange} value=${text}
      onInput=${onChange && withValue(onChange)} onScroll=${() => numbers.current?.scrollTo(0, box.current?.scrollTop ?? 0)} />
  </div>`;
}
