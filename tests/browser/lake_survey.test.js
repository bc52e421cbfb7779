import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { after, before, test } from "node:test";
import { keepPicture, openPage, scrollsSideways, seriousAccessibilityFaults, startChromium, startFyke } from "./support.js";

const EXAMPLE = new URL("../../examples/simulated-lake-survey/", import.meta.url);
const SLIP = "Simulated Loon Lake,2025-09-15,GN1,GN,8101,4445,180,\n";
let fyke, browser, address;

before(async () => {
  [fyke, browser] = await Promise.all([startFyke({ store: true, flags: ["--anonymous", "read"] }), startChromium()]);
  const read = (name) => readFile(new URL(name, EXAMPLE), "utf8");
  await fyke.call("PUT", "/records/index-nets/nets", (await read("index-nets.csv")) + SLIP);
  await fyke.call("PUT", "/records/codes/codes", await read("codes.csv"));
  await fyke.call("PUT", "/assessments/loon", JSON.parse(await read("assessment.json")));
  const { id } = await fyke.call("POST", "/assessments/loon/runs", {}, { Prefer: "wait=60" });
  address = `${fyke.url}/runs/${id}/report`;
});
after(() => Promise.all([browser?.close(), fyke?.stop()]));

test("a species has its lengths and trends on a phone, and a slip does not squeeze them", async () => {
  const { page, faults } = await openPage(browser, fyke.url, { viewport: { width: 390, height: 900 } });
  await page.goto(address);
  const walleye = page.locator("section", { has: page.getByRole("heading", { name: "Walleye" }) });
  for (const title of ["Length frequency", "Catch per effort by year", "Size structure by year", "Condition by year"])
    await walleye.getByRole("img", { name: new RegExp(`^${title}`) }).waitFor();
  assert.match(await walleye.innerText(), /Those of 4,440 mm or more are not drawn/);
  assert.doesNotMatch(await page.locator("main").innerText(), /NaN|undefined|\[object/);
  assert.deepEqual(await seriousAccessibilityFaults(page), []);
  assert.equal(await scrollsSideways(page), false);
  assert.deepEqual(faults, []);
  await keepPicture(page, "lake-survey");
});
