// Building an assessment with no JSON, on simulated records.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { after, before, test } from "node:test";
import { startChromium, startFyke } from "./support.js";
import { as, numberIn, tokenOf, visit } from "./visitor.js";

let fyke, browser, token;
const store = (path, text) => fyke.call("PUT", `/records/${path}`, text, as(token));
const storeExample = (folder, kinds) =>
  Promise.all(kinds.map(async (kind) => store(`${kind}/${folder}`, await readFile(new URL(`../../examples/${folder}/${kind}.csv`, import.meta.url), "utf8"))));
const definitionOf = async (name) => (await fyke.call("GET", `/assessments/${name}`)).definition;

// Each tow sweeps 1 ha of a lake of 1,000, so the biomass is 1,000 times the mean catch.
const storeTows = (weights) =>
  store("trawls/pond", `waterbody,year,stratum,sample,area_swept (ha),species,count,catch_weight (kg)\n${weights.map((kg, i) => `Pond,2025,all,${i},1,cisco,${kg},${kg}`).join("\n")}`);

before(async () => {
  [fyke, browser] = await Promise.all([startFyke({ store: true }), startChromium()]);
  token = await tokenOf(fyke, "Lake Office");
  await store("strata/pond", "waterbody,stratum,area (ha)\nPond,all,1000");
  await storeTows([8, 10, 12]);
  await storeExample("simulated-lake-survey", ["codes", "index-nets"]);
  await storeExample("simulated-lake-trout", ["at-age", "fish", "index-nets", "landings"]);
});
after(() => Promise.all([browser?.close(), fyke?.stop()]));

test("a lake survey needs only a waterbody, and offers the years that it has", async () => {
  const { page, button, link, field, check, leave } = await visit(browser, fyke, { token });
  await link("New assessment").click();
  await link(/^Lake survey/).click();
  await field("Waterbody").selectOption("Simulated Loon Lake");
  assert.deepEqual(await field("Waterbody").locator("option").allInnerTexts(), ["Choose…", "Simulated Bay", "Simulated Loon Lake"]);
  assert.equal(await field("Year").inputValue(), "2025");
  await check("new-template");
  await button("Save and run").click();
  await button("Open the report").waitFor();
  await page.getByRole("heading", { name: "Length frequency" }).first().waitFor();
  assert.doesNotMatch(await page.locator("main").innerText(), /change no result|Download SVG/);
  await button("Show the plots").first().click();
  await page.getByText("Mean length by species, gear and year").first().waitFor();
  assert.deepEqual(await definitionOf("simulated-loon-lake-survey-2025"), { template: "lake-survey", values: { waterbody: "Simulated Loon Lake", year: 2025 } });
  await leave("404");
});

test("a quota that is built step by step follows the biomass, and What if tells of newer records", async () => {
  const { page, button, link, field, sees, figure, check, leave } = await visit(browser, fyke, { token, at: "#/new/steps" });
  await button("Add a step").click();
  await field("Method").selectOption("biomass/swept_area");
  await field("Stored records").check();
  await field("Species").fill("cisco");
  await button("Done").click();
  await button("Add a step").click();
  await field("Method").selectOption("quota/gulland");
  assert.equal(await field("Take “Biomass” from").inputValue(), "/biomass/result/biomass");
  await button("Done").click();

  await field("Title").fill("Cisco");
  await field("Schedule").selectOption({ label: "Every Monday at 02:00" });
  await field("Time zone").fill("America/Detroit");
  await page.getByText("Committee").first().click();
  await field("Agencies on the committee").pressSequentially("Ohio; New York");
  await page.getByText("Alert levels").click();
  await field("The result moves by more than (%)").pressSequentially("12.5");
  await check("new-steps");
  await button("Save and run").click();
  await button("Open the step").click();
  await page.locator('[aria-invalid="true"]').fill("0.4");
  await check("new-step");
  await button("Done").click();
  await button("Save and run").click();
  await sees("Adopt this run");
  assert.equal(numberIn(await figure("Quota")), 0.3 * 0.4 * 10_000);
  const { schedule, timezone, committee, alerts, resamples } = await definitionOf("cisco");
  assert.deepEqual([schedule, timezone, committee, alerts, resamples], ["0 2 * * MON", "America/Detroit", ["Ohio", "New York"], { moved: 0.125 }, 1000]);

  await storeTows([4, 5, 6]);
  await link("What if").click();
  await sees("Replaced or withdrawn: Lake Office's trawls/pond");
  await sees("As in run");
  assert.equal(numberIn(await figure("Quota")), 1200);
  await button("Run it again, and start from that").click();
  await page.locator(".outcome").getByText("600", { exact: true }).waitFor();
  await leave("404", "422");
});

test("a step from Analyse is linked as it is saved, and replaces another only on request", async () => {
  const stock = { name: "stock", path: "/markrecapture", request: { method: "petersen", marked: 99, count: 99, recaptured: 9, weight: 2 } };
  await fyke.call("PUT", "/assessments/marks", { steps: [stock] }, as(token));
  await fyke.call("PUT", "/assessments/two-stocks", { steps: [stock, { ...stock, name: "other" }] }, as(token));
  const { button, field, go, sees, leave } = await visit(browser, fyke, { token });
  async function saveStep(m) {
    await go(`#/analyse/quota/gulland?request=${encodeURIComponent(JSON.stringify({ biomass: 5, m }))}`);
    await button("Save as a step").click();
    await field("Assessment").selectOption("two-stocks");
    assert.equal(await field("Take “Biomass” from").inputValue(), "", "which stock is not guessed");
    await field("Assessment").selectOption("marks");
    await button("Save").click();
  }
  await saveStep(0.2);
  await sees("It has not run yet");
  await saveStep(0.3);
  await sees("already has a step named");
  await field("Replace the step of that name").check();
  await button("Save").click();
  await sees("It has not run yet");
  assert.deepEqual((await definitionOf("marks")).steps.slice(1).map(({ request }) => request), [{ method: "gulland", biomass: { $from: "/stock/result/biomass" }, m: 0.3 }]);
  await leave();
});

test("a model's fleets and surveys are picked from the store, and its form changes only what was edited", async () => {
  const { page, button, link, field, sees, check, leave } = await visit(browser, fyke, { token, at: "#/new/model" });
  await field("Species").selectOption("lake trout");
  await field("Natural mortality M (per year)").fill("0.15");
  await field("Target F (per year)").fill("0.2");
  for (const name of [/commercial, gill net/, /sport, angling/, /spring nets/]) await page.getByRole("checkbox", { name }).check();
  await check("new-model");
  // Refitting for calibrated limits is slow, and is tested elsewhere.
  await page.route("**/runs", (route) => route.fulfill({ status: 202, json: {} }), { times: 1 });
  await button("Save and run").click();
  await sees("It has not run yet");
  const first = await definitionOf("lake-trout-simulated-bay");
  const agency = "Lake Office";
  const year = { to: { $parameter: "last_year" } };
  assert.deepEqual(first.steps[0].request.series.map(({ kind, records }) => [kind, records]), [
    ["fleet", { source: "landings", agency, sector: "commercial", year }],
    ["fleet", { source: "landings", agency, sector: "sport", year }],
    ["survey", { source: "index-nets", agency, survey: "spring nets", year }],
  ]);

  await link("Definition").click();
  await button("Edit step 1").click();
  await field("Time of year (0 to 1)").fill("0.4");
  await field("Waterbody").fill("simulated bay");
  await field("Interval").selectOption("");
  await field("Peels").fill("");
  await button("Done").click();
  await button("Save the edits and run").click();
  await sees("Version 2");
  const { request } = first.steps[0];
  request.series[2].timing = 0.4;
  request.records.waterbody = "simulated bay";
  delete request.interval;
  delete request.peels;
  assert.deepEqual(await definitionOf("lake-trout-simulated-bay"), first);
  await link("Result").click();
  await sees("Adopt this run");
  const { steps } = await fyke.call("GET", "/assessments/lake-trout-simulated-bay/latest");
  assert.equal(steps.quota.result.years[0].year, first.parameters.last_year.value + 1);
  await leave("404");
});
