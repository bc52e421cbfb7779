import assert from "node:assert/strict";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { keepPicture, openPage, scrollsSideways, seriousAccessibilityFaults, startChromium, startFyke } from "./support.js";

const MARKUP = "<img src=x onerror=alert(1)>";
let fyke, browser, address;

const exampleOf = async (path, name) => (await fyke.call("GET", path)).methods.find((method) => method.name === name).example;

before(async () => {
  [fyke, browser] = await Promise.all([startFyke({ store: true, flags: ["--anonymous", "read"] }), startChromium()]);
  const step = async (name, path, method, more) => ({ name, path, request: { ...(await exampleOf(path, method)), ...more } });
  const shares = [["Ohio", 0.51], ["Ontario", 0.43], [MARKUP, 0.06]].map(([name, share]) => ({ name, share }));
  const quota = { method: "gulland", biomass: { $from: "/stock/result/biomass" }, m: { $value: 0.32, cv: 0.2 }, reserve: 0.1, shares };
  await fyke.call("PUT", "/assessments/walleye", {
    title: "Walleye, western basin (simulated)",
    resamples: 200,
    steps: [
      await step("stock", "/biomass", "swept_area"),
      await step("mortality", "/catchcurve", "chapman_robson"),
      await step("yield", "/ypr", "beverton_holt", { min_lengths: [250, 300, 350, 400, 450, 500, 550] }),
      { name: "quota", path: "/quota", request: quota },
    ],
  });
  const { id } = await fyke.call("POST", "/assessments/walleye/runs", {}, { Prefer: "wait=60" });
  address = `${fyke.url}/runs/${id}/report`;
});
after(() => Promise.all([browser?.close(), fyke?.stop()]));

async function assertWhole(page, faults) {
  for (const title of ["Biomass by stratum", "Catch curve", "Yield isopleths", "Shares of the quota", "Allowable catch.*All steps"]) {
    await page.getByRole("img", { name: new RegExp(`^${title}`) }).waitFor();
  }
  await page.getByRole("rowheader", { name: MARKUP }).waitFor();
  assert.equal(await page.locator("img").count(), 0);
  assert.equal(await page.locator("table").first().evaluate((table) => getComputedStyle(table).borderCollapse), "collapse");
  assert.deepEqual(faults, []);
}

for (const width of [1280, 390]) {
  test(`the report draws its plots ${width} pixels wide, and asks for nothing else`, async () => {
    const { page, faults } = await openPage(browser, fyke.url, { viewport: { width, height: 900 } });
    const requests = [];
    page.on("request", (request) => requests.push(request.url()));
    await page.goto(address);
    await assertWhole(page, faults);
    assert.deepEqual(requests, [address]);
    assert.deepEqual(await seriousAccessibilityFaults(page), []);
    assert.equal(await scrollsSideways(page), false);
    await keepPicture(page, `report-${width}`);
  });
}

test("a saved copy is whole, and its plots can be downloaded", async (context) => {
  const folder = await mkdtemp(join(tmpdir(), "fyke-report-"));
  context.after(() => rm(folder, { recursive: true }));
  const file = join(folder, "report.html");
  await writeFile(file, await (await fetch(address)).text());
  const { page, faults } = await openPage(browser, pathToFileURL(file).origin);
  await page.goto(pathToFileURL(file).href);
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name: "Catch curve" }).click()]);
  assert.equal(await download.failure(), null);
  await assertWhole(page, faults);
});

test("without JavaScript the words and figures are still there", async () => {
  const { page } = await openPage(browser, fyke.url, { javaScriptEnabled: false });
  await page.goto(address);
  assert.match(await page.locator("main").innerText(), /^Quota\s+[\d,]+ kg[^]*Ontario\s+43%[^]*The plots need JavaScript/);
  assert.equal(await page.locator("figure").count(), 0);
});

test("it prints on a few pages, without its buttons", async () => {
  const { page } = await openPage(browser, fyke.url);
  await page.goto(address);
  await page.getByRole("img", { name: "Yield isopleths" }).waitFor();
  const folder = process.env.FYKE_SCREENSHOTS;
  const pdf = await page.pdf({ format: "Letter", path: folder && join(folder, "report.pdf") });
  const pages = pdf.toString("latin1").match(/\/Type \/Page\b/g).length;
  assert.ok(pages >= 2 && pages <= 7, `${pages} pages`);
  await page.emulateMedia({ media: "print" });
  assert.equal(await page.getByRole("button").count(), 0);
});

test("a catch-at-age fit's report has the plots that check it", async () => {
  const request = { ...(await exampleOf("/biomass", "catch_at_age")), peels: 1 };
  await fyke.call("PUT", "/assessments/fitted", { steps: [{ name: "stock", path: "/biomass", request }] });
  const { id } = await fyke.call("POST", "/assessments/fitted/runs", {}, { Prefer: "wait=60" });
  const { page, faults } = await openPage(browser, fyke.url);
  await page.goto(`${fyke.url}/runs/${id}/report`);
  for (const title of ["Recruits by year", "Fit to trawl", "Residuals by age: nets", "Selectivity", "Recruits, refitted"]) {
    await page.getByRole("img", { name: new RegExp(`^${title}`) }).waitFor();
  }
  assert.deepEqual(faults, []);
  await page.close();
});
