/** The page: its frame, who is signed in, and which view the address names. */
import { render } from "preact";
import { useEffect, useErrorBoundary, useLayoutEffect, useRef, useState } from "preact/hooks";
import { Access } from "./access/access.js";
import { Alerts } from "./alerts/alerts.js";
import { Analyse } from "./analyse/analyse.js";
import { Assessment } from "./assessments/assessment.js";
import { Overview } from "./assessments/overview.js";
import { CallerContext, loadRights } from "./base/caller.js";
import { html } from "./base/html.js";
import { useRoute } from "./base/route.js";
import { signOut, TOKEN_REFUSED } from "./base/session.js";
import { useLoad } from "./base/work.js";
import { NewAssessment } from "./building/new.js";
import { Data } from "./data/data.js";
import { Heading } from "./parts/controls.js";
import { SignIn } from "./parts/sign_in.js";
import { Failure, Loaded } from "./parts/states.js";
import { Reference } from "./reference/reference.js";

/** @import {Route} from "./base/route.js" */

const SECTIONS = [["", "Overview"], ["alerts", "Alerts"], ["analyse", "Analyse"], ["data", "Data"], ["access", "Access"], ["api", "API"]];

/** @param {{route: Route}} props */
function View({ route }) {
  const [error, retry] = useErrorBoundary((thrown) => reportError(thrown));
  const [section, name] = route.parts;
  if (error) return html`<${Failure} error=${error} title="The page could not draw this view" retry=${retry} />`;
  if (!section) return html`<${Overview} />`;
  if (section === "assessments" && name) return html`<${Assessment} route=${route} />`;
  if (section === "new") return html`<${NewAssessment} route=${route} />`;
  if (section === "alerts") return html`<${Alerts} route=${route} />`;
  if (section === "analyse") return html`<${Analyse} route=${route} />`;
  if (section === "data") return html`<${Data} route=${route} />`;
  if (section === "access") return html`<${Access} />`;
  if (section === "api") return html`<${Reference} />`;
  return html`<${Heading} title="There is no such page" lead=${html`Check the link, or go to the <a href="#/">overview</a>.`} />`;
}

function Page() {
  const route = useRoute();
  const rights = useLoad(loadRights, []);
  const [signingIn, setSigningIn] = useState(false);
  const [refused, setRefused] = useState(false);
  const main = useRef(/** @type {HTMLElement | null} */ (null));
  const section = ["assessments", "new"].includes(route.parts[0]) ? "" : (route.parts[0] ?? "");
  const place = route.parts.slice(0, route.parts[0] === "assessments" ? 2 : 3).join("/");

  useEffect(() => {
    addEventListener(TOKEN_REFUSED, () => {
      setRefused(true);
      rights.reload();
    });
  }, []);
  useLayoutEffect(() => {
    if (!route.visit) return;
    main.current?.focus();
    scrollTo(0, 0);
  }, [place]);
  // Within a place, a link or button that has just been used may be gone, and the focus with it.
  useLayoutEffect(() => {
    if (route.visit && document.activeElement === document.body) main.current?.focus({ preventScroll: true });
  }, [route.visit]);

  function signedIn() {
    setSigningIn(false);
    setRefused(false);
    rights.reload();
  }
  const signIn = () => setSigningIn(true);

  return html`<header class="bar">
      <button class="skip" onClick=${() => main.current?.focus()}>Skip to the content</button>
      <a class="brand" href="#/"><img src="web/icon.svg" alt="" width="30" height="30" />Fyke</a>
      <nav aria-label="Sections">
        ${SECTIONS.filter(([name]) => name !== "access" || rights.value?.role === "admin").map(([name, label]) => html`<a href="#/${name}" aria-current=${name === section ? "page" : undefined}>${label}</a>`)}
      </nav>
      <div class="who">
        ${rights.value?.agency && html`<span>${rights.value.agency} · ${rights.value.role}</span>`}
        <button onClick=${rights.value?.agency ? signOut : signIn}>${rights.value?.agency ? "Sign out" : "Sign in"}</button>
      </div>
    </header>
    <main ref=${main} tabindex="-1">
      ${refused && html`<div class="notice warn" role="alert">Your token is no longer accepted, so you are signed out. Sign in with a new one.</div>`}
      <${Loaded} load=${rights} what="Fyke">
        ${(/** @type {import("./base/caller.js").Rights} */ value) =>
          html`<${CallerContext.Provider} value=${{ ...value, signIn }}><${View} key=${place} route=${route} /><//>`}
      <//>
    </main>
    ${signingIn && html`<${SignIn} onSignedIn=${signedIn} onClose=${() => setSigningIn(false)} />`}`;
}

render(html`<${Page} />`, document.body.appendChild(document.createElement("div")));
