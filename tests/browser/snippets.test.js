// The code that the page copies runs as it is, and gets the same answer.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { promisify } from "node:util";
import { startChromium, startFyke } from "./support.js";
import { visit } from "./visitor.js";

// Each is followed by a line that saves the answer, which it has printed for people.
const RUNNERS = {
  curl: ["sh", (code) => `exec >answer.json\n${code}`],
  R: ["Rscript", (code) => `${code}\nwriteLines(text, "answer.json", useBytes = TRUE)`],
  Python: ["/usr/bin/python3", (code) => `${code}\nopen("answer.json", "wb").write(reply.content)`],
};
const AWKWARD = ["O'Brien \"$HOME\" `id` \\n", "Québec 🐟", "081"];
const REQUESTS = {
  "quota/projection": {
    ages: [{ age: 2, abundance: 4200, weight: 0.123456789, cv: 0.2 }, { age: 3, abundance: 2600, weight: 0.8 }],
    rule: { type: "fixed_f", f: 0.3 },
    m: 0.2,
    plus_group: true,
    shares: AWKWARD.map((name) => ({ name, share: 1 })),
    units: { weight: "lb" },
  },
  "ypr/beverton_holt": { linf: 700, k: 0.25, a: 1.234e-9, b: 3, m: 0.2, f_values: [0.3] },
  "catchcurve/chapman_robson": { fish: Array.from({ length: 900 }, (_, i) => ({ age: Math.floor(Math.log2(1024 / (i + 1))) })) },
};
let fyke, browser, folder;

before(async () => {
  [fyke, browser, folder] = await Promise.all([startFyke({ flags: ["--anonymous", "none"] }), startChromium(), mkdtemp(join(tmpdir(), "fyke-"))]);
});
after(() => Promise.all([browser?.close(), fyke?.stop(), folder && rm(folder, { recursive: true })]));

for (const [place, request] of Object.entries(REQUESTS)) {
  test(`${place} runs in curl, R and Python`, async () => {
    const [endpoint, method] = place.split("/");
    const expected = await fyke.call("POST", `/${endpoint}`, { method, ...request });
    const at = `#/analyse/${place}?request=${encodeURIComponent(JSON.stringify(request))}`;
    const { page, button, field, sees, leave } = await visit(browser, fyke, { token: fyke.token, at });
    await button("Copy as code").click();
    for (const [language, [program, saving]] of Object.entries(RUNNERS)) {
      await field(language).check();
      await button("Copy").click();
      await sees("Copied.");
      const code = await page.evaluate(() => navigator.clipboard.readText());
      assert.ok(!code.includes(fyke.token), "the token stays out of the code");
      await writeFile(join(folder, "script"), saving(code));
      await promisify(execFile)(program, ["script"], { cwd: folder, env: { ...process.env, FYKE_TOKEN: fyke.token } });
      assert.deepEqual(JSON.parse(await readFile(join(folder, "answer.json"), "utf8")), expected, language);
      await rm(join(folder, "answer.json"));
    }
    await leave();
  });
}
