/** Unsaved work. It outlives its view and a reload of the page, and ends with the browser's tab or a sign-out. */
import { useLayoutEffect, useState } from "preact/hooks";
import { withStorage } from "./session.js";

const PREFIX = "fyke-kept:";
const MOST_KEPT = 100;

/** The most recently changed comes last. @type {Map<string, any>} */
const inMemory = new Map();

/** Work may end after its view has been left and opened again. */
const changes = new EventTarget();

/** @param {string} key */
export const keptAs = (key) => inMemory.get(key) ?? withStorage(() => JSON.parse(sessionStorage.getItem(PREFIX + key) ?? "null")) ?? undefined;

/** @param {string} key @param {unknown} value Undefined forgets it. @param {boolean} [isJson] If not, it does not outlive a reload. */
export function keep(key, value, isJson = true) {
  inMemory.delete(key);
  withStorage(() => sessionStorage.removeItem(PREFIX + key));
  changes.dispatchEvent(new Event(key));
  if (value === undefined) return;
  inMemory.set(key, value);
  if (isJson) withStorage(() => sessionStorage.setItem(PREFIX + key, JSON.stringify(value)));
  if (inMemory.size > MOST_KEPT) keep([...inMemory.keys()][0], undefined);
}

/**
 * As useState, for work that must not be lost. Set it to undefined once it is saved or discarded.
 * @template T
 * @param {string} key Such as "definition/walleye". @param {T} [otherwise] The value while nothing is kept.
 * @param {{isJson?: boolean}} [options]
 * @returns {[T, (value: T | undefined) => void]}
 */
export function useKept(key, otherwise, { isJson = true } = {}) {
  const [, redraw] = useState({});
  if (!inMemory.has(key) && keptAs(key) !== undefined) inMemory.set(key, keptAs(key));
  useLayoutEffect(() => {
    const listener = () => redraw({});
    changes.addEventListener(key, listener);
    return () => changes.removeEventListener(key, listener);
  }, [key]);
  return [inMemory.get(key) ?? otherwise, (value) => keep(key, value, isJson)];
}
