// The Overview, a run's result, decisions and history. The stock is simulated.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { after, before, test } from "node:test";
import { keepPicture, startChromium, startFyke } from "./support.js";
import { as, MARKUP, numberIn, tokenOf, visit } from "./visitor.js";

const [M, RESERVE, LINF, K] = [0.2, 0.1, 700, 0.25];
const AGES = [[2, 42_000, 0.4], [3, 26_000, 0.8], [4, 19_000, 1.2], [5, 21_000, 1.9]].map(([age, abundance, weight]) => ({ age, abundance, weight }));

const definitionWith = (f) => ({
  title: "Walleye, simulated",
  resamples: 200,
  steps: [
    {
      name: "yield",
      path: "/ypr",
      request: { method: "beverton_holt", linf: LINF, k: K, a: 1e-8, b: 3, m: M, f: 0.3, min_length: 250, maturity_age: 4, min_lengths: [200, 300, 400, 500, 600] },
    },
    {
      name: "quota",
      path: "/quota",
      request: {
        method: "projection", ages: AGES, m: { $value: M, cv: 0.2 }, rule: { type: "fixed_f", f }, entry_age: { $from: "/yield/result/entry_age" },
        maturity_age: 4, plus_group: true, year: 2025, horizon: 5, recruits: 42_000, abundance_cv: 0.2, resamples: 200,
        spawning_biomass_limit: 45_000, reserve: RESERVE,
        shares: [{ name: "North", share: 0.5 }, { name: "South", share: 0.3 }, { name: MARKUP, share: 0.2 }],
      },
    },
  ],
});

// Baranov's catch equation, with the part of each year of age that lies past the size limit. To three digits.
function quotaAt(f, limit = 250, reserve = RESERVE, share = 1) {
  const entry = -Math.log(1 - limit / LINF) / K;
  const catches = AGES.map(({ age, abundance, weight }) => {
    const rate = f * Math.min(1, Math.max(0, age + 1 - entry));
    return (abundance * weight * rate * (1 - Math.exp(-rate - M))) / (rate + M);
  });
  return Number((share * (1 - reserve) * catches.reduce((sum, one) => sum + one)).toPrecision(3));
}

let fyke, browser, token;
const save = (name, definition) => fyke.call("PUT", `/assessments/${name}`, definition, as(token));
const run = (name) => fyke.call("POST", `/assessments/${name}/runs`, undefined, { ...as(token), Prefer: "wait=60" });

before(async () => {
  [fyke, browser] = await Promise.all([startFyke({ store: true }), startChromium()]);
  token = await tokenOf(fyke, "Lake Office");
  await save("walleye", definitionWith(0.25));
  await fyke.call("POST", `/runs/${(await run("walleye")).id}/adopt`, undefined, as(token));
  await save("walleye", definitionWith(0.3));
  await run("walleye");
});
after(() => Promise.all([browser?.close(), fyke?.stop()]));

test("the overview leads to the result, its history, its changes and its report", async () => {
  const { page, button, link, sees, figure, check, leave } = await visit(browser, fyke, { token });
  assert.equal(numberIn(await figure("Quota")), quotaAt(0.3));
  await sees(`${quotaAt(0.25).toLocaleString("en-US")} kg`);
  await check("overview");

  await link(/Walleye, simulated/).click();
  const share = await page.getByRole("table", { name: "Shares of the quota" }).getByRole("row", { name: MARKUP }).locator("b").innerText();
  assert.equal(numberIn(share), quotaAt(0.3, 250, RESERVE, 0.2));
  await sees("Yield isopleths");
  await check("assessment");

  const [report] = await Promise.all([page.waitForEvent("popup"), button("Open the report").click()]);
  await report.locator("figure svg").first().waitFor();
  await report.close();
  const [download] = await Promise.all([page.waitForEvent("download"), button("Download the report").click()]);
  assert.match(await readFile(await download.path(), "utf8"), /<title>Walleye, simulated/);

  await link("History").click();
  await page.getByRole("row", { name: /Run 1 .*Adopted/ }).waitFor();
  await check("assessment-history");
  await link("What changed").click();
  await page.getByRole("table", { name: "Definition" }).getByRole("row", { name: /rule › f 0.25 0.3 \+20%/ }).waitFor();
  await check("assessment-changes");
  await link("Definition").click();
  await check("assessment-definition");
  await leave();
});

test("a serious warning stands beside the headline, apart from the notes", async () => {
  const stock = { method: "petersen", marked: 109, count: 177, recaptured: 2, weight: 1.5 };
  const quota = { method: "gulland", biomass: { $from: "/stock/result/biomass" }, m: 0.2, x: 0.5 };
  await save("thin", { title: "Few tags, simulated", steps: [{ name: "stock", path: "/markrecapture", request: stock }, { name: "quota", path: "/quota", request: quota }] });
  const { id } = await run("thin");
  const { page, link, check, leave } = await visit(browser, fyke, { token });
  await link(/Few tags/).getByText("1 serious warning").waitFor();
  await check("overview-doubted");
  await link(/Few tags/).click();
  await page.locator(".summary .notice.bad").getByText("fewer than 7 recaptures").waitFor();
  assert.match(await page.locator(".notice.warn").innerText(), /^2 notes/);
  await check("run-doubted");
  const report = await fetch(`${fyke.url}/runs/${id}/report`, { headers: as(token) });
  const sheet = await browser.newPage();
  await sheet.setContent(await report.text());
  assert.match(await sheet.locator("#summary .warnings.serious").innerText(), /fewer than 7 recaptures.*From step 1/);
  await keepPicture(sheet.locator("#summary"), "report-doubted");
  await Promise.all([sheet.close(), leave()]);
});
