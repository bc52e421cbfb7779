/** How two versions of a definition differ, and one's changes made to another. */

/** @typedef {{path: string[], before: any, after: any}} Difference */

/** Lists are compared item by item only if no item was added, removed or renamed. @param {any} a @param {any} b */
function lineUp(a, b) {
  if (!a || !b || typeof a !== "object" || typeof b !== "object" || Array.isArray(a) !== Array.isArray(b)) return false;
  return !Array.isArray(a) || (a.length === b.length && a.every((item, i) => item?.name === b[i]?.name));
}

/** The order of keys makes no difference. @param {any} before @param {any} after @param {string[]} [path] @returns {Difference[]} */
export function differences(before, after, path = []) {
  if (!lineUp(before, after)) return before === after ? [] : [{ path, before, after }];
  return Object.keys({ ...before, ...after }).flatMap((key) => differences(before[key], after[key], [...path, key]));
}

/** A copy with one value set, or with undefined taken out. @param {any} whole @param {string[]} path @param {any} value @returns {any} */
export function withValueAt(whole, [key, ...rest], value) {
  if (key === undefined) return value;
  const copy = Array.isArray(whole) ? [...whole] : { ...whole };
  copy[key] = withValueAt(copy[key], rest, value);
  if (copy[key] === undefined) delete copy[key];
  return copy;
}

/** Both people's changes to `base`, or undefined if they changed the same thing. @param {any} base @param {any} mine @param {any} theirs */
export function combined(base, mine, theirs) {
  const [own, others] = [differences(base, mine), differences(base, theirs)];
  const overlap = (/** @type {string[]} */ a, /** @type {string[]} */ b) => a.slice(0, b.length).every((key, i) => key === b[i]);
  if (own.some(({ path }) => others.some((other) => overlap(path, other.path)))) return undefined;
  return own.reduce((whole, { path, after }) => withValueAt(whole, path, after), theirs);
}
