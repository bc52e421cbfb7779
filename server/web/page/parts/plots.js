/** Puts the plots' figures on the page. */
import { useLayoutEffect, useRef } from "preact/hooks";
import { html } from "../base/html.js";

/** @param {{draw: (size: {width?: number}) => HTMLElement[], of: unknown}} props They are drawn again when `of` changes. */
export function Plots({ draw, of }) {
  const place = useRef(/** @type {HTMLElement | null} */ (null));
  useLayoutEffect(() => {
    const element = place.current;
    if (!element) return;
    // An age that was chosen by keyboard keeps the focus, though its button is replaced.
    const age = element.contains(document.activeElement) && document.activeElement?.getAttribute("data-age");
    element.replaceChildren(...draw({ width: element.firstElementChild?.clientWidth || undefined }));
    if (age) /** @type {SVGElement | null} */ (element.querySelector(`[data-age="${age}"]`))?.focus({ preventScroll: true });
  }, [of]);
  return html`<div class="plots" ref=${place} />`;
}
