/** Who is using the page, and what they may do. */
import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { get, Problem } from "./api.js";

/**
 * @typedef {{agency: string | null, role: string | null, may_compute: boolean, may_read: boolean, may_write: boolean}} Rights
 * @typedef {Rights & {signIn: () => void}} Caller
 */

/** @type {Rights} */
const NOBODY = { agency: null, role: null, may_compute: false, may_read: false, may_write: false };

export const CallerContext = createContext(/** @type {Caller} */ ({ ...NOBODY, signIn() {} }));
export const useCaller = () => useContext(CallerContext);

/** @returns {Promise<Rights>} */
export async function loadRights() {
  try {
    return { ...NOBODY, ...(await get("/me")), may_compute: true };
  } catch (error) {
    if (error instanceof Problem && error.body.status === 401) return NOBODY;
    throw error;
  }
}
