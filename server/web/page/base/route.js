/** The view's address, after the #: a path and a query. */
import { useEffect, useState } from "preact/hooks";

/** @typedef {{parts: string[], query: URLSearchParams, visit: number}} Route `visit` counts navigations. */

/** @param {string[]} parts @param {Record<string, string | number>} [query] */
export function linkTo(parts, query = {}) {
  const search = new URLSearchParams(Object.entries(query).map(([name, value]) => [name, String(value)])).toString();
  return `#/${parts.map(encodeURIComponent).join("/")}${search && `?${search}`}`;
}

/** @param {string} link */
export function goTo(link) {
  location.hash = link;
}

/** @param {string} part */
function decoded(part) {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

/** @param {number} visit @returns {Route} */
function currentRoute(visit) {
  const [path, ...search] = location.hash.slice(1).split("?");
  return { parts: path.split("/").filter(Boolean).map(decoded), query: new URLSearchParams(search.join("?")), visit };
}

export function useRoute() {
  const [route, setRoute] = useState(() => currentRoute(0));
  useEffect(() => {
    const follow = () => setRoute(({ visit }) => currentRoute(visit + 1));
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);
  return route;
}
