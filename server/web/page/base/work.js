/** Hooks for work that takes time and may fail. */
import { useEffect, useRef, useState } from "preact/hooks";
import { isOutage } from "./api.js";

/**
 * @template T
 * @typedef {{value?: T, error?: Error, busy: boolean}} Outcome
 */

/**
 * Loads whenever `keys` change, one load at a time and ending with the newest keys, so a slider cannot flood the
 * server. The last value stays while `busy`, and through an outage if the load is `lasting`.
 * @template T
 * @param {() => Promise<T> | T} load @param {unknown[]} keys @param {{lasting?: boolean}} [options]
 * @returns {Outcome<T> & {reload: () => void}}
 */
export function useLoad(load, keys, { lasting = false } = {}) {
  const [round, setRound] = useState(0);
  const wanted = JSON.stringify([round, keys]);
  const [loaded, setLoaded] = useState(/** @type {{value?: T, error?: Error, of?: string}} */ ({}));
  const loading = useRef(false);
  useEffect(() => {
    if (loading.current || loaded.of === wanted) return;
    loading.current = true;
    Promise.resolve()
      .then(load)
      .then((value) => ({ value }), (error) => ({ error, value: lasting && isOutage(error) ? loaded.value : undefined }))
      .then((outcome) => {
        loading.current = false;
        setLoaded({ ...outcome, of: wanted });
      });
  }, [wanted, loaded]);
  const busy = loaded.of !== wanted;
  return { value: loaded.value, error: busy ? undefined : loaded.error, busy, reload: () => setRound((last) => last + 1) };
}

/**
 * Work that the user starts, and cannot start twice at once.
 * @returns {{busy: boolean, error?: Error, start: (work: () => Promise<unknown>) => Promise<void>}}
 */
export function useAction() {
  const [state, setState] = useState(/** @type {Outcome<never>} */ ({ busy: false }));
  const working = useRef(false);
  /** @param {() => Promise<unknown>} work */
  async function start(work) {
    if (working.current) return;
    working.current = true;
    setState({ busy: true });
    const error = await work().then(() => undefined, (failure) => failure);
    working.current = false;
    setState({ busy: false, error });
  }
  return { ...state, start };
}

/** Loads again this long after each load, while the tab is in sight. @param {{busy: boolean, reload: () => void}} load @param {number} seconds */
export function useRefresh({ busy, reload }, seconds) {
  useEffect(() => {
    if (busy) return;
    const timer = setInterval(() => document.hidden || reload(), 1000 * seconds);
    return () => clearInterval(timer);
  }, [busy, seconds]);
}
