// From a dropped file to an adopted assessment. All data are simulated.
import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { startChromium, startFyke } from "./support.js";
import { MARKUP, tokenOf, visit } from "./visitor.js";

let fyke, browser, token;

before(async () => {
  [fyke, browser] = await Promise.all([startFyke({ store: true }), startChromium()]);
  token = await tokenOf(fyke, "Lake Office");
});
after(() => Promise.all([browser?.close(), fyke?.stop()]));

// From age 3 the counts halve each year, so Z is ln 2.
const COUNTS = { 1: 20, 2: 300, 3: 256, 4: 128, 5: 64, 6: 32, 7: 16, 8: 8 };
const AGED = ["Species,Year,Annuli,TL_mm,Count", ...Object.entries(COUNTS).map(([age, count]) => `${MARKUP},2024,${age},${200 + 40 * age},${count}`)].join("\n");

test("a dropped file becomes a catch curve, and then an adopted assessment", async () => {
  const { page, button, link, field, sees, drop, figure, check, settled, leave } = await visit(browser, fyke, { token });
  await sees("No assessments yet");
  await check("overview-empty");

  await link("Import a file").click();
  await sees("No records yet");
  await check("data-empty");
  await drop("aged.csv", AGED.replace("Annuli", "Rings seen"));
  await field("What is each row of this file?").selectOption("fish");
  await sees("8 records can be stored");
  assert.equal(await field("Unit of TL_mm").inputValue(), "mm");
  await field("Field of Rings seen").selectOption("age");
  await field("Waterbody").fill("Long Lake");
  await sees("8 records can be stored");
  await check("data-checked");
  assert.deepEqual((await fyke.call("GET", "/records")).files, [], "a check stores nothing");
  await button("Import").click();
  await sees("Imported aged.csv");
  await page.getByRole("cell", { name: MARKUP }).waitFor();
  await check("data-held");
  await link("Browse them").click();
  await page.getByRole("cell", { name: "Long Lake" }).first().waitFor();
  await check("data-rows");

  await link("Analyse").click();
  await link(/How fast are fish dying/).click();
  await link(/^Regression/).click();
  await field("Stored records").check();
  await field("Species").fill(MARKUP);
  await button("Calculate").click();
  await button("Age 3").click();
  await page.waitForFunction(() => document.querySelector('[data-age="2"]')?.getAttribute("aria-pressed") === "false");
  assert.equal(await figure("Total mortality Z"), "0.693");
  assert.equal(await field("Min age").inputValue(), "3");
  await check("analyse-records");

  await button("Save as a step").click();
  await field("Title").fill(`Mortality of ${MARKUP}`);
  await check("analyse-save");
  await button("Save").click();
  await sees("It has not run yet");
  await button("Run now").click();
  await button("Adopt this run").click();
  await check("assessment-adopt");
  await button("Adopt").click();
  await sees("✓ Adopted");

  await link("Overview").click();
  await page.getByRole("heading", { name: `Mortality of ${MARKUP}` }).waitFor();
  await settled();
  assert.equal(await page.locator("main img").count(), 0);
  const [{ adopted }] = (await fyke.call("GET", "/assessments")).assessments;
  assert.ok(Math.abs(adopted.headline.value - Math.LN2) < 1e-12);
  await leave("404");
});
