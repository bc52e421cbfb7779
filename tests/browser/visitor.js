// Someone using the page, and the checks that every view must pass.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { keepPicture, openPage, scrollsSideways, seriousAccessibilityFaults } from "./support.js";

export const MARKUP = "<img src=x onerror=alert(1)>";

// With a token, already signed in.
export async function visit(browser, fyke, { token, at = "" } = {}) {
  const { page, faults } = await openPage(browser, fyke.url, { permissions: browser.permissions });
  if (token) await page.addInitScript((token) => window.origin !== "null" && sessionStorage.setItem("fyke-token", token), token);
  await page.goto(`${fyke.url}/${at}`);
  const byRole = (role) => (name) => page.getByRole(role, { name, exact: typeof name === "string" });
  const settled = async () => {
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
    await page.waitForFunction(() => !document.querySelector('.loading, [aria-busy="true"]'));
  };
  const hasFocus = (target) => target.evaluate((element) => element === document.activeElement);
  // By the Tab key alone.
  async function reach(target) {
    await target.waitFor();
    for (let presses = 0; !(await hasFocus(target)); presses++) {
      assert.ok(presses < 60, `Tab never reaches ${target}`);
      await page.keyboard.press("Tab");
    }
  }
  return {
    page,
    hasFocus,
    reach,
    press: (target) => reach(target).then(() => page.keyboard.press("Enter")),
    faults,
    settled,
    button: byRole("button"),
    link: byRole("link"),
    field: (name) => page.getByLabel(name, { exact: true }).and(page.locator("input, select, textarea")),
    sees: (text) => page.getByText(text).first().waitFor(),
    go: (hash) => page.goto(`${fyke.url}/${hash}`),
    figure: async (label) => (await page.locator(".figure", { has: page.locator(".label", { hasText: label }) }).first().locator("b").innerText()),

    // As a file manager does it. Several files are given as name, text, name, text.
    async drop(...namesAndTexts) {
      await page.locator(".chooser").waitFor();
      await page.evaluate((given) => {
        const dataTransfer = new DataTransfer();
        for (let i = 0; i < given.length; i += 2) dataTransfer.items.add(new File([given[i + 1]], given[i]));
        document.querySelector("main").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
      }, namesAndTexts);
    },

    async download(control) {
      const [download] = await Promise.all([page.waitForEvent("download"), control.click()]);
      return readFile(await download.path());
    },

    // On a phone and on a projector.
    async check(name, { loading = false } = {}) {
      for (const [width, height] of [[390, 844], [1280, 800]]) {
        await page.setViewportSize({ width, height });
        if (!loading) await settled();
        await keepPicture(page, `${name}-${width}`);
        assert.equal(await scrollsSideways(page), false, `${name} scrolls sideways at ${width}`);
      }
      assert.doesNotMatch(await page.locator("main").first().evaluate((main) => (main.querySelector(".reference") ? "" : main.innerText)), /undefined|NaN|\wnull|\wfalse/, name);
      assert.deepEqual(await seriousAccessibilityFaults(page), [], name);
    },

    // Chromium itself logs each refused request, so a test that provokes some names their statuses.
    async leave(...statuses) {
      await page.context().close();
      assert.deepEqual(faults.filter((fault) => !statuses.some((status) => fault.startsWith("Failed to load resource") && fault.includes(status))), []);
    },
  };
}

export const numberIn = (text) => Number(text.replace(/^over |^under |[,%]/g, ""));

export const tokenOf = async (fyke, agency, role = "writer") => (await fyke.call("POST", "/tokens", { agency, role })).token;

export const as = (token) => ({ Authorization: `Bearer ${token}` });
