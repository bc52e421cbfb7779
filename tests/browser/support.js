// A daemon, and Chromium with pages that remember all that went wrong.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import axe from "axe-core";
import { chromium } from "playwright-core";

const tests = fileURLToPath(new URL("..", import.meta.url));

// The HTTP tests' daemon, on an empty database if `store`. `call` and `token` are an administrator's.
export async function startFyke({ store = false, flags = [] } = {}) {
  const child = spawn("/usr/bin/python3", ["-m", "support.serve", ...(store ? ["--with-database"] : ["--no-store"]), ...flags], {
    cwd: tests,
    stdio: ["pipe", "pipe", "inherit"],
  });
  const exited = once(child, "exit");
  const [line] = await Promise.race([once(createInterface(child.stdout), "line"), exited]);
  assert.equal(typeof line, "string", "the daemon did not start");
  const { url, token } = JSON.parse(line);
  return {
    url,
    token,
    async call(method, path, body, headers = {}) {
      const reply = await fetch(url + path, {
        method,
        headers: { Authorization: `Bearer ${token}`, ...(typeof body === "object" && { "Content-Type": "application/json" }), ...headers },
        body: typeof body === "object" ? JSON.stringify(body) : body,
      });
      const text = await reply.text();
      assert.ok(reply.ok, `${method} ${path}: ${text}`);
      return text && JSON.parse(text);
    },
    async stop() {
      child.stdin.end();
      assert.equal((await exited)[0], 0, "the daemon did not stop cleanly");
    },
  };
}

export function startChromium() {
  // The headless shell is the same engine without the browser's own windows, and takes half the time.
  const names = process.env.FYKE_CHROMIUM ? [process.env.FYKE_CHROMIUM] : ["chromium-headless-shell", "chromium"];
  const executablePath = names.flatMap((name) => [...process.env.PATH.split(delimiter).map((folder) => join(folder, name)), name]).find(existsSync);
  assert.ok(executablePath, "Install chromium-headless-shell, or name it in FYKE_CHROMIUM.");
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

// `faults` gathers console errors (a breach of the CSP is one), exceptions, dialogs, and requests outside `origin`,
// which are never sent.
export async function openPage(browser, origin, options = {}) {
  const page = await (await browser.newContext({ viewport: { width: 1280, height: 900 }, ...options })).newPage();
  page.context().setDefaultTimeout(Number(process.env.FYKE_PATIENCE ?? 180) * 1000); // only keeps a broken test from hanging; other checks share the processor
  const faults = [];
  page.on("console", (message) => ["error", "warning"].includes(message.type()) && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.stack));
  page.on("dialog", (dialog) => {
    faults.push(`dialog: ${dialog.message()}`);
    return dialog.dismiss();
  });
  await page.route(
    (url) => url.origin !== origin,
    (route) => {
      faults.push(`outside request: ${route.request().url()}`);
      return route.abort();
    },
  );
  return { page, faults };
}

export async function seriousAccessibilityFaults(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ preload: false }));
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`);
}

export const scrollsSideways = (page) => page.evaluate(() => document.documentElement.scrollWidth > innerWidth);

// For looking at: with FYKE_SCREENSHOTS set to a folder, saves a page or an element there.
export async function keepPicture(target, name) {
  const folder = process.env.FYKE_SCREENSHOTS;
  if (folder) await target.screenshot({ path: join(folder, `${name}.png`), ...("goto" in target && { fullPage: true }) });
}
