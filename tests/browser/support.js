// A daemon, and Chromium with pages that remember all that went wrong.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { after } from "node:test";
import { fileURLToPath } from "node:url";
import { chromium, firefox } from "playwright-core";

const AXE = readFileSync(new URL("node_modules/axe-core/axe.min.js", import.meta.url), "utf8");
const tests = fileURLToPath(new URL("..", import.meta.url));

// Something costly, started when it is first needed and ended after the last test, whether or not that passed.
function shared(start, end) {
  const thing = { get: () => (thing.started ??= start()) };
  after(async () => {
    const { started } = thing;
    thing.started = undefined;
    if (started) await end(await started);
  });
  return thing;
}

const daemons = shared(
  () => {
    const child = spawn("/usr/bin/python3", ["-m", "support.serve"], { cwd: tests, stdio: ["pipe", "pipe", "inherit"] });
    return { child, exited: once(child, "exit"), answers: createInterface(child.stdout)[Symbol.asyncIterator]() };
  },
  async ({ child, exited }) => {
    child.stdin.end();
    assert.equal((await exited)[0], 0, "a daemon or PostgreSQL did not stop cleanly");
  },
);

async function order(what) {
  const { child, answers } = daemons.get();
  child.stdin.write(`${JSON.stringify(what)}\n`);
  const { value } = await answers.next();
  assert.ok(value, `the daemon failed at ${JSON.stringify(what)}`);
  return JSON.parse(value);
}

// The HTTP tests' daemon, on an empty database if `store`. `call` and `token` are an administrator's.
export async function startFyke({ store = false, flags = [] } = {}) {
  const { url, token } = await order({ store, flags });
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
    stop: () => daemons.started && order({ stop: url }),
  };
}

export function programAmong(names, advice) {
  const path = names.flatMap((name) => [...process.env.PATH.split(delimiter).map((folder) => join(folder, name)), name]).find(existsSync);
  assert.ok(path, advice);
  return path;
}

const engine = shared(
  () => {
    // The headless shell is the same engine without the browser's own windows, and takes half the time.
    const names = process.env.FYKE_CHROMIUM ? [process.env.FYKE_CHROMIUM] : ["chromium-headless-shell", "chromium"];
    return chromium.launch({
      executablePath: programAmong(names, "Install chromium-headless-shell, or name it in FYKE_CHROMIUM."),
      args: ["--disable-gpu", "--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost"],
    });
  },
  (browser) => browser.close(),
);

export async function startChromium() {
  const browser = await engine.get();
  return {
    permissions: ["clipboard-read", "clipboard-write"],
    newContext: (options) => browser.newContext(options),
    newPage: (options) => browser.newPage(options),
    close: () => engine.started && Promise.all(browser.contexts().map((context) => context.close())),
  };
}

// The distribution's own Firefox, driven by WebDriver BiDi.
const gecko = shared(
  () => {
    const names = process.env.FYKE_FIREFOX ? [process.env.FYKE_FIREFOX] : ["firefox-esr", "firefox"];
    return firefox.launch({ channel: "moz-firefox", executablePath: programAmong(names, "Install firefox-esr, or name it in FYKE_FIREFOX.") });
  },
  (browser) => browser.close(),
);

export const startFirefox = gecko.get;

// `faults` gathers console errors (a breach of the CSP is one), exceptions, dialogs, and requests outside `origin`,
// whose hosts are never found.
export async function openPage(browser, origin, options = {}) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 900 }, ...options });
  // This only keeps a broken test from hanging. It is long, since other checks share the processor.
  context.setDefaultTimeout(1000 * Number(process.env.FYKE_PATIENCE ?? 180));
  const page = await context.newPage();
  const faults = [];
  page.on("console", (message) => ["error", "warning"].includes(message.type()) && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.stack));
  page.on("dialog", (dialog) => {
    faults.push(`dialog: ${dialog.message()}`);
    return dialog.dismiss();
  });
  page.on("request", (request) => /^(http|ws)/.test(request.url()) && new URL(request.url()).origin !== origin && faults.push(`outside request: ${request.url()}`));
  return { page, faults };
}

// Only rules that can find a serious fault are run, and axe is spared describing all that passes.
export async function seriousAccessibilityFaults(page) {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(`${AXE};0`);
  return page.evaluate(async () => {
    const isSerious = ({ impact }) => impact === "serious" || impact === "critical";
    const lesser = window.axe._audit.rules.filter((rule) => rule.impact && !isSerious(rule));
    const rules = Object.fromEntries(lesser.map(({ id }) => [id, { enabled: false }]));
    const { violations } = await window.axe.run({ preload: false, rules, resultTypes: ["violations"], selectors: false });
    return violations.filter(isSerious).map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`);
  });
}

export const scrollsSideways = (page) => page.evaluate(() => document.documentElement.scrollWidth > innerWidth);

// For looking at: with FYKE_SCREENSHOTS set to a folder, saves a page or an element there.
export async function keepPicture(target, name) {
  const folder = process.env.FYKE_SCREENSHOTS;
  if (folder) await target.screenshot({ path: join(folder, `${name}.png`), caret: "initial", ...("goto" in target && { fullPage: true }) });
}
