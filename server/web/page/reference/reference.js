/** The API reference. Its viewer is large, so it is fetched only when this view opens. */
import { useEffect, useRef } from "preact/hooks";
import { addressOf, authorization } from "../base/api.js";
import { html } from "../base/html.js";
import { useLoad } from "../base/work.js";
import { Heading } from "../parts/controls.js";
import { Loaded } from "../parts/states.js";

/** @returns {Promise<typeof import("./viewer.js")>} */
function loadViewer() {
  const href = addressOf("/web/viewer.css");
  if (![...document.styleSheets].some((sheet) => sheet.href === href)) {
    document.head.append(Object.assign(document.createElement("link"), { rel: "stylesheet", href }));
  }
  return import(addressOf("/web/viewer.js"));
}

export function Reference() {
  const viewer = useLoad(loadViewer, []);
  const place = useRef(null);
  useEffect(() => {
    if (place.current) viewer.value?.showContract(place.current, addressOf("/openapi.yaml"), authorization);
  }, [viewer.value]);
  return html`<${Heading} title="API reference" lead="All that this page does, a program can do. Requests that you try here are real, and use your token.">
      <a class="button" href="openapi.yaml" download>Download openapi.yaml</a>
    <//>
    <${Loaded} load=${viewer} what="the reference">${() => html`<div class="card reference" ref=${place} />`}<//>`;
}
