// Analyse, from stored records. All data are simulated.
import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { startChromium, startFyke } from "./support.js";
import { visit } from "./visitor.js";

let fyke, browser;

before(async () => {
  [fyke, browser] = await Promise.all([startFyke({ store: true }), startChromium()]);
  // The counts fall to a half, and then to a fifth, with each year of age.
  const rows = [2021, 2022].flatMap((year, i) => [2, 3, 4, 5].map((age) => ({ year, age, count: 10_000 / (2 + 3 * i) ** (age - 2) })));
  await fyke.call("PUT", "/records/fish/cisco?set=species:cisco&set=waterbody:Huron&set=survey:fall", [...rows, { year: 2020, age: 2, count: 9 }]);
});
after(() => Promise.all([browser?.close(), fyke?.stop()]));

test("years are read as people write them, and the answer says which were used", async () => {
  const { page, button, field, leave } = await visit(browser, fyke, { token: fyke.token, at: "#/analyse/catchcurve/regression" });
  await field("Stored records").check();
  await field("Species").fill("cisco");
  for (const [typed, used] of [["Latest", "2022"], ["all", "2020 to 2022"], ["2021-2025", "2021 to 2022"], ["2020, 2022", "2020, 2022"]]) {
    await field("Year").first().fill(typed);
    await button("Calculate").click();
    await page.getByText(`Year: ${used}. Waterbody: Huron. Survey: fall.`).waitFor();
  }
  await leave();
});

test("an analysis can be repeated for each year, and a bad year stands out in a short row", async () => {
  const { page, button, field, sees, check, leave } = await visit(browser, fyke, { token: fyke.token, at: "#/analyse/catchcurve/regression" });
  await field("Stored records").check();
  await field("Species").fill("cisco");
  await field("Year").first().fill("2020 to 2023");
  await field("Repeat for each").selectOption("year");
  await button("Calculate").click();
  await page.getByRole("row", { name: /^2021 0.693/ }).waitFor();
  await sees("2020: No estimate.");
  await page.reload();
  await page.getByRole("row", { name: /^2022 1.6(1|09)/ }).waitFor();
  assert.equal(await field("Year").first().inputValue(), "2020 to 2023");
  assert.match((await page.locator("tr.doubted").allInnerTexts()).join(), /^2020[^,]*No estimate[^,]*$/);
  for (const height of await page.locator("tbody tr").evaluateAll((rows) => rows.map((row) => row.offsetHeight))) assert.ok(height < 50);
  await check("analyse-groups");
  await leave();
});

test("a length-weight curve from records is drawn through its fish", async () => {
  const fish = [[100, 10], [101, 14], [200, 80], [300, 270]].map(([length, weight]) => ({ species: "perch", length, weight }));
  await fyke.call("PUT", "/records/fish/perch", { units: { weight: "g" }, rows: fish });
  const request = { records: { source: "fish", species: "perch" }, units: { weight: "g" } };
  const { page, leave } = await visit(browser, fyke, { token: fyke.token, at: `#/analyse/growth/length_weight?request=${encodeURIComponent(JSON.stringify(request))}` });
  await page.getByRole("img", { name: "Observed, by Length (mm): 100.5: 12; 200: 80; 300: 270." }).waitFor();
  await leave();
});
