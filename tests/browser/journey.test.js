// From a dropped file to an adopted assessment, and the rest of Data. All data are simulated.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { after, before, test } from "node:test";
import { startChromium, startFyke } from "./support.js";
import { as, MARKUP, tokenOf, visit } from "./visitor.js";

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
  await sees("8 rows can be stored");
  assert.equal(await field("Unit of TL_mm").inputValue(), "mm");
  await field("Field of Rings seen").selectOption("age");
  await field("Waterbody").fill("Long Lake");
  await sees("8 rows can be stored");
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
  await leave();
});

test("faults are shown by line, and a unit and a date order can be given", async () => {
  const { page, button, field, sees, drop, check, leave } = await visit(browser, fyke, { token, at: "#/data" });
  const landings = (weight) => `Date,Species,Catch weight\n03/04/2023,perch,100\n05/06/2023,perch,${weight}\n`;
  await sees("Drop a file here");
  await drop("landed #1.csv", landings("lots"));
  await field("What is each row of this file?").selectOption("landings");
  await sees("its unit is not stated");
  assert.ok(await button("Import").isDisabled());
  await field("Unit of Catch weight").selectOption("lb");
  await field("Dates").selectOption("dmy");
  await page.getByRole("row", { name: /^3 Catch weight .*lots/ }).waitFor();
  await check("data-faults");

  await drop("landed #1.csv", landings("2000"));
  await button("Import").click();
  await sees("Imported landed #1.csv");
  await page.getByRole("row", { name: /landed #1.csv/ }).getByRole("button", { name: "Conceal" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Conceal" }).click();
  await page.getByRole("row", { name: /landed #1.csv Confidential/ }).waitFor();
  await drop("landed #1.csv", landings("2000"));
  await field("What is each row of this file?").selectOption("landings");
  assert.equal(await field("Who may see it").inputValue(), "agency");
  await button("Cancel").click();
  const { rows } = await fyke.call("GET", "/records/landings", undefined, as(token));
  assert.deepEqual(rows.map((row) => [row.month, Number(row.catch_weight.toFixed(4))]), [[4, 45.3592], [6, 907.1847]]);
  assert.deepEqual((await fyke.call("GET", "/records/landings", undefined, as(await tokenOf(fyke, "Another")))).rows, []);

  const row = page.getByRole("row", { name: /landed #1.csv/ });
  const [download] = await Promise.all([page.waitForEvent("download"), row.getByRole("button", { name: "Download" }).click()]);
  assert.equal(await readFile(await download.path(), "utf8"), landings("2000"));
  await row.getByRole("button", { name: "Withdraw" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Withdraw" }).click();
  await row.waitFor({ state: "detached" });
  await leave("422");
});

test("several columns can name a set, and a guess can be turned off", async () => {
  const { button, field, sees, drop, leave } = await visit(browser, fyke, { token, at: "#/data" });
  await sees("Drop a file here");
  await drop("nets.csv", "Year,Boat,Pull,Species,Count,Season\n2024,A,1,burbot,3,x\n2024,B,1,burbot,5,y\n");
  await field("What is each row of this file?").selectOption("index-nets");
  await field("Field of Boat").selectOption("sample");
  await field("Field of Pull").selectOption("sample");
  await field("Field of Season").selectOption("");
  await button("Import").click();
  await sees("Imported nets.csv");
  const { rows } = await fyke.call("GET", "/records/index-nets", undefined, as(token));
  assert.match(rows.map((row) => row.sample).join(" "), /^A.1 B.1$/);
  assert.deepEqual(rows.map((row) => [row.season ?? null, row.extra.Season]), [[null, "x"], [null, "y"]]);
  await leave("422");
});

test("an analysis can be repeated for each year of the records", async () => {
  const rows = [2021, 2022].flatMap((year, i) => [2, 3, 4, 5].map((age) => ({ species: "cisco", year, age, count: 10_000 / (2 + 3 * i) ** (age - 2) })));
  await fyke.call("PUT", "/records/fish/cisco", [...rows, { species: "cisco", year: 2023, age: 2, count: 9 }], as(token));
  const { page, button, field, sees, check, leave } = await visit(browser, fyke, { token, at: "#/analyse/catchcurve/regression" });
  await field("Stored records").check();
  await field("Species").fill("cisco");
  await field("Year").first().fill("2020 to 2023");
  await field("Repeat for each").selectOption("year");
  await button("Calculate").click();
  await page.getByRole("row", { name: /^2021 0.693/ }).waitFor();
  await page.getByRole("row", { name: /^2022 1.61/ }).waitFor();
  await sees("2023: No estimate.");
  await page.reload();
  await page.getByRole("row", { name: /^2022 1.61/ }).waitFor();
  assert.equal(await field("Year").first().inputValue(), "2020 to 2023");
  await check("analyse-groups");
  await leave();
});

test("the options that faults name can be chosen on the page", async () => {
  const { link, field, sees, drop, leave } = await visit(browser, fyke, { token });
  await link("Data").click();
  await drop("ragged.csv", "species,year,age,count,sex\nperch,2024,2,10,F\nperch,2024,3+,4\n");
  await field("What is each row of this file?").selectOption("fish");
  await field("Rows of uneven length").selectOption("accept");
  await field("Ages such as 3+").selectOption("accept");
  await sees("2 rows can be stored");
  await field("Landings below 0").selectOption("keep");
  await sees("2 rows can be stored");
  await leave("422");
});
