/** The token, and all else that the browser keeps for whoever is signed in. */

const TOKEN = "fyke-token";
/** When anyone last signed out in this browser. Each tab has a copy, so one that slept through a sign-out can tell. */
const LAST_SIGN_OUT = "fyke-signed-out";

/** The window's event for a token that the service no longer accepts. */
export const TOKEN_REFUSED = "fyke-token-refused";

/** Storage may be full or forbidden; things then last as long as the page. @template T @param {() => T} use */
export function withStorage(use) {
  try {
    return use() ?? null;
  } catch {
    return null;
  }
}

/** @returns {boolean} Whether there was a sign-out to catch up with. */
function catchUp() {
  const last = localStorage.getItem(LAST_SIGN_OUT);
  if (!last || last === sessionStorage.getItem(LAST_SIGN_OUT)) return false;
  sessionStorage.clear();
  sessionStorage.setItem(LAST_SIGN_OUT, last);
  return true;
}

withStorage(catchUp);
let token = withStorage(() => sessionStorage.getItem(TOKEN) ?? localStorage.getItem(TOKEN));

export const currentToken = () => token;

/** @param {string | null} value @param {boolean} [remember] After the tab is closed. */
export function keepToken(value, remember = false) {
  token = value;
  withStorage(() => {
    sessionStorage.removeItem(TOKEN);
    localStorage.removeItem(TOKEN);
    if (value) (remember ? localStorage : sessionStorage).setItem(TOKEN, value);
  });
}

/** Unsaved work stays, for when a new token is given. */
export function dropRefusedToken() {
  keepToken(null);
  dispatchEvent(new Event(TOKEN_REFUSED));
}

/** By loading afresh, so that nothing of the agency's stays on the screen or in memory. An address may hold pasted data. */
function startAfresh() {
  token = null;
  history.replaceState(null, "", location.hash.split("?")[0] || "#/");
  location.reload();
}

/** In every tab. */
export function signOut() {
  keepToken(null);
  withStorage(() => localStorage.setItem(LAST_SIGN_OUT, String(Date.now())));
  startAfresh();
}

for (const event of ["storage", "pageshow", "focus"]) addEventListener(event, () => withStorage(catchUp) && startAfresh());
