// The Overview, a run's result, adopting, decisions and history. All stocks are simulated.
import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { startChromium, startFyke } from "./support.js";
import { as, MARKUP, numberIn, tokenOf, visit } from "./visitor.js";

const M = 0.2;
const AGES = [[2, 42_000, 0.4], [3, 26_000, 0.8], [4, 19_000, 1.2], [5, 21_000, 1.9]].map(([age, abundance, weight]) => ({ age, abundance, weight }));
const YEAR = new Date().getUTCFullYear();
const fixedF = (f) => ({ type: "fixed_f", f });

const definitionWith = (f) => ({
  title: "Walleye, simulated",
  committee: ["South"],
  resamples: 200,
  steps: [{
    name: "quota",
    path: "/quota",
    request: {
      method: "projection", ages: AGES, m: M, rule: fixedF(f), maturity_age: 4, plus_group: true, year: YEAR, horizon: 2, recruits: 42_000,
      abundance_cv: 0.2, resamples: 200, f_limit: 0.35, options: [0.2, 0.5].map((other) => ({ name: `F = ${other}`, rule: fixedF(other) })),
      spawning_time: { $value: 0.3, cv: 0.1 }, // an error that the risks do not carry
      shares: [{ name: "North", share: 0.5 }, { name: "South", share: 0.3 }, { name: MARKUP, share: 0.2 }],
    },
  }],
});

// Baranov's catch equation, to three digits.
const quotaAt = (f, share = 1) =>
  Number((share * AGES.reduce((sum, { abundance, weight }) => sum + (abundance * weight * f * (1 - Math.exp(-f - M))) / (f + M), 0)).toPrecision(3));
const printed = (number) => number.toLocaleString("en-US");

let fyke, browser, north, south;
const call = (method, path, body, token = north) => fyke.call(method, path, body, { ...as(token), Prefer: "wait=60" });
async function saveAndRun(name, definition) {
  await call("PUT", `/assessments/${name}`, definition);
  return call("POST", `/assessments/${name}/runs`);
}
const gulland = (title, request, earlier = []) => ({ title, steps: [...earlier, { name: "quota", path: "/quota", request: { method: "gulland", m: 0.4, x: 0.5, ...request } }] });
async function cells(page, table, name) {
  const row = page.getByRole("table", { name: table, exact: true }).getByRole("row", { name }).first();
  await row.waitFor();
  return row.locator("td").allInnerTexts();
}

before(async () => {
  [fyke, browser] = await Promise.all([startFyke({ store: true }), startChromium()]);
  [north, south] = [await tokenOf(fyke, "North"), await tokenOf(fyke, "South")];
  await call("POST", `/runs/${(await saveAndRun("walleye", definitionWith(0.25))).id}/adopt`);
  await saveAndRun("walleye", definitionWith(0.3));
  const header = "date,waterbody,species,sector,catch_weight_kg\n";
  await call("PUT", "/records/landings/season", `${header}${YEAR}-01-01,Clear,walleye,research,300\n${YEAR}-01-01,Clear,walleye,commercial,4000\n${YEAR}-01-01,Clear,perch,commercial,900\n`);
  await call("PUT", "/records/landings/season", `${header}${YEAR}-01-01,Clear,walleye,commercial,5000\n`, south);
});
after(() => Promise.all([browser?.close(), fyke?.stop()]));

test("an assessment leads with the adopted number, its risk, and the same figures as its report", async () => {
  const { page, button, link, figure, download, check, leave } = await visit(browser, fyke, { token: north });
  assert.equal(numberIn(await figure("Advised quota")), quotaAt(0.3));
  assert.match(await link(/Walleye/).innerText(), new RegExp(`Not adopted.*Chance that F passes its limit.*may leave out.*Adopted\\s+${printed(quotaAt(0.25))} kg`, "s"));

  await link(/Walleye/).click();
  assert.equal(numberIn(await figure(`Advised quota for ${YEAR}`)), quotaAt(0.25));
  assert.match(await page.getByRole("complementary", { name: "Run 2" }).innerText(), new RegExp(`Newer, not adopted.*${printed(quotaAt(0.3))}`, "s"));
  await page.locator(".risks").getByText("the true risks may be higher").waitFor();
  const [, , share, range] = await cells(page, "Shares of the quota", MARKUP);
  const [, option, , , risk] = await cells(page, "The options", "F = 0.5");
  assert.deepEqual([numberIn(share), numberIn(option)], [quotaAt(0.25, 0.2), quotaAt(0.5)]);
  assert.ok(numberIn(risk) > 90 && numberIn(await figure("Chance that F")) < 10);
  await check("assessment");

  const [report] = await Promise.all([page.waitForEvent("popup"), button("Open the report").click()]);
  await report.locator("figure svg").first().waitFor();
  const paper = await report.locator("body").innerText();
  const headlineRange = (await page.locator(".large .range").innerText()).replace("95% range ", "");
  for (const text of [printed(quotaAt(0.25)), headlineRange, share, range, option, risk]) assert.ok(paper.includes(text), text);
  await report.close();
  assert.match(String(await download(button("Download the report"))), /<title>Walleye, simulated/);
  assert.match(String(await download(page.locator(".options").getByRole("button", { name: "Download CSV" }))), /name,quota \(kg\)/);

  await link("History").click();
  assert.equal(numberIn((await cells(page, "Runs", /Run 1 .*✓ Adopted/))[1].replace(" kg", "")), quotaAt(0.25));
  await check("assessment-history");
  await leave();
});

test("Changes opens with the quota and its shares, and leaves out rounding", async () => {
  const { page, go, sees, check, settled, leave } = await visit(browser, fyke, { token: north, at: "#/assessments/walleye/changes" });
  await page.getByRole("table", { name: "Definition" }).getByRole("row", { name: /rule › f 0.25 0.3 \+20%/ }).waitFor();
  const rows = await page.getByRole("table").first().locator("tbody tr").allInnerTexts();
  assert.match(rows[0], new RegExp(`^Quota\\s+${printed(quotaAt(0.25))} [^]*${printed(quotaAt(0.3))} `));
  assert.match(rows[1], new RegExp(`^Share of North\\s+${printed(quotaAt(0.25, 0.5))} kg\\s+${printed(quotaAt(0.3, 0.5))} kg`));
  await page.getByText("in the steps' tables").click();
  assert.deepEqual((await cells(page, "Changes in the steps' tables", `Years › year ${YEAR} › Fishing mortality F`)).slice(1, 3).map(parseFloat), [0.25, 0.3]);
  await check("assessment-changes");

  for (const biomass of [1000, 1000.0000001]) await saveAndRun("steady", gulland("Steady", { biomass }));
  await go("#/assessments/steady/changes");
  await sees("1000.0000001");
  await settled();
  assert.equal((await cells(page, "The main figures", "Quota")).pop(), "no change");
  assert.equal(await page.getByRole("table", { name: "Each step's figures" }).count(), 0);
  await leave();
});

test("a committee's member records a decision from an option, and a colleague's change is not undone unseen", async () => {
  const { page, button, link, field, sees, figure, download, check, leave } = await visit(browser, fyke, { token: south, at: "#/assessments/walleye" });
  const inRow = (row, label) => page.getByRole("group", { name: row }).getByLabel(label, { exact: true });
  await link("Decide on this: F = 0.2").click();
  assert.equal(await field("Quota").inputValue(), printed(quotaAt(0.2)));
  await field("Quota").fill("12,5");
  await field("Species").fill("walleye");
  await field("Waterbody").fill("Clear");
  await button("Remove share 3").click();
  await button("Save the decision").click();
  await sees("The percentages add up to 80");
  assert.equal(await field("Quota").getAttribute("aria-invalid"), "true");

  await field("Quota").fill("12,500");
  await sees(`on the advice for ${YEAR}`);
  await inRow("Share 1", "Amount").fill("70");
  await button("Add a set-aside").press("Enter");
  await page.keyboard.type("Research");
  await page.keyboard.press("Tab");
  await page.keyboard.type("500");
  await field("Sector").fill("research");
  await button("Add a period").click();
  await inRow("Period 1", "To").fill(`${YEAR}-06-30`);
  await inRow("Period 1", "Amount").fill("50");
  await sees("8,400 kg");
  await link("History").click();
  await link("Decision").click();
  await link("Go on with it").click();
  await check("decision-form");
  await button("Save the decision").click();

  assert.deepEqual(await cells(page, "Landings against the shares", "Research"), ["Research", "500", "300", "60%", "200", `${YEAR}-01-01`]);
  assert.deepEqual((await cells(page, "Landings against the shares", "South")).slice(1, 5), ["3,600", "5,000", "139%", "1,400 over"]);
  assert.deepEqual((await cells(page, "Landings in each period", "North")).slice(2), ["4,200", "4,000", "95.2%", "200"]);
  await page.getByRole("img", { name: /South, 139%; Whole quota, 74.4%/ }).waitFor();
  assert.match(String(await download(button("Download CSV"))), /^North,.*,8400,4000,4400,/m);
  await check("decision");

  const path = `/assessments/walleye/decisions/${YEAR}`;
  const { as_sent: first } = await call("GET", path);
  assert.equal(first.run, 1);
  await link("Change this decision").click();
  await field("Note").fill("Ours");
  await call("PUT", path, { ...first, quota: 11_000, note: "Theirs" });
  await button("Save the decision").click();
  await sees(/it set 11,000 kg.*“Theirs”/);
  assert.deepEqual([await field("Note").inputValue(), (await call("GET", path)).note], ["Ours", "Theirs"]);
  await check("decision-conflict");
  await button("Save mine in its place").click();
  await link("Version 3").waitFor();
  assert.deepEqual((await call("GET", path)).as_sent, { ...first, note: "Ours" });
  await link("Version 2").click();
  await sees("Version 2 has been replaced");
  assert.equal(await figure("Agreed quota"), "11,000");

  await link("Record a decision").click();
  await field("Quota").waitFor();
  assert.deepEqual([await field("Year").inputValue(), await field("Quota").inputValue()], [String(YEAR + 1), ""]);
  await field("Year").fill(String(YEAR + 2));
  assert.deepEqual([await field("Season's first day").inputValue(), await inRow("Period 1", "To").inputValue()], [`${YEAR + 2}-01-01`, `${YEAR + 2}-06-30`]);
  await leave(412);
});

test("a change of the note keeps all else that a program saved", async () => {
  const sent = {
    quota: 1234567.5, units: { weight: "lb" }, form: "dressed", round_factor: 1.19, from: "2020-04-01", to: "2021-03-31",
    landings: { species: ["walleye", "a;b"], month: { from: 4, to: 9 } },
    shares: [{ name: "North", share: 0.75 }, { name: "rest", share: 0.25, landings: {} }, { name: "nets", of: "North", share: 0.95, landings: { gear: "081" } }],
    periods: [{ from: "2020-07-01", to: "2020-09-30", quota: 333333 }],
  };
  await call("PUT", "/assessments/walleye/decisions/2020", sent);
  const { page, button, field, link, sees, leave } = await visit(browser, fyke, { token: north, at: "#/assessments/walleye/decision?edit=2020" });
  await field("Note").fill("Checked");
  await button("Save the decision").click();
  await link("Version 2").waitFor();
  assert.deepEqual((await call("GET", "/assessments/walleye/decisions/2020")).as_sent, { ...sent, note: "Checked" });
  await link("Change this decision").press("Enter");
  await field("Quota").waitFor();
  assert.equal(await page.locator("main:focus").count(), 1, "the focus is kept in the page");
  await field("Quota").fill("1,000,000");
  await sees("This note was written for the earlier quota, 1,234,567.5.");
  await leave();
});

test("adopting a confidential run says what others will see, and that it lasts", async () => {
  await call("PUT", "/records/fish/private?visibility=agency", "year,waterbody,species,age,count\n2023,Hidden,cisco,3,400\n2024,Hidden,cisco,4,200\n2024,Hidden,cisco,5,100\n2024,Hidden,cisco,6,50\n");
  const request = { method: "regression", min_age: 4, records: { source: "fish", species: "cisco", year: "latest" } };
  await saveAndRun("secret", { title: "Cisco", steps: [{ name: "z", path: "/catchcurve", request }] });
  const { button, field, sees, check, leave } = await visit(browser, fyke, { token: north, at: "#/assessments/secret" });
  await sees("Hidden, 2024");
  await button("Adopt this run").click();
  await sees("The results stay visible after another run is adopted");
  assert.ok(await button("Adopt").isDisabled());
  await check("adopt-confidential");
  await field("Show its results to every agency").check();
  await button("Adopt").click();
  await sees("Confidential, results published");
  await leave();

  const other = await visit(browser, fyke, { token: south, at: "#/assessments/secret" });
  await other.sees("Only North may see which records");
  assert.equal(await other.figure("mortality"), "0.693");
  assert.equal(await other.page.getByRole("button", { name: /Run now|Adopt/ }).count(), 0);
  await other.leave();
});

test("among thirty stocks, those that need attention are found with three requests", async () => {
  const stock = { name: "stock", path: "/markrecapture", request: { method: "petersen", marked: 109, count: 177, recaptured: 2, weight: 1.5 } };
  await saveAndRun("thin", gulland("Few tags", { biomass: { $from: "/stock/result/biomass" } }, [stock]));
  await Promise.all(Array.from({ length: 28 }, (_, i) => call("PUT", `/assessments/unit-${i}`, gulland(`Perch, unit ${i}`, { biomass: 1000 }))));
  await call("PUT", `/assessments/unit-9/decisions/${YEAR}`, { quota: 800, landings: { species: "perch" } });
  const rising = [3, 4, 5].map((age) => ({ age, count: 2 ** age }));
  await saveAndRun("unit-3", gulland("Perch, unit 3", { biomass: 1000 }));
  await saveAndRun("unit-3", { title: "Perch, unit 3", steps: [{ name: "z", path: "/catchcurve", request: { method: "regression", ages: rising, min_age: 3 } }] });
  const { page, link, field, check, settled, leave } = await visit(browser, fyke, { token: north });
  const titles = () => page.locator(".stock h2").allInnerTexts();
  await link(/unit 9.*800 kg.*113% used/).waitFor();
  await link(/unit 3.*Its runs have failed since.*200 kg/).waitFor();
  await check("overview");
  const asked = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => new URL(name).pathname));
  assert.deepEqual([...new Set(asked.filter((path) => !/^\/(web|me)/.test(path)))].sort(), ["/alerts", "/assessments", "/decisions"]);
  assert.equal((await titles())[0], "Perch, unit 9");
  await field("Search").fill("UNIT 27 perch");
  await settled();
  assert.deepEqual(await titles(), ["Perch, unit 27"]);
  await field("Search").fill("");
  await page.getByLabel("Only those that need attention").check();
  await settled();
  assert.deepEqual((await titles()).filter((title) => /Perch|Few/.test(title)), ["Perch, unit 9", "Few tags", "Perch, unit 3"]);

  await link(/Few tags/).getByText("1 serious warning").click();
  await page.locator(".large.figure .notice.bad").getByText("fewer than 7 recaptures").waitFor();
  assert.match(await page.locator(".notice.warn").last().innerText(), /^2 notes/);
  await check("run-doubted");
  await leave();
});

test("a step that is repeated for each group is drawn, though it has no single result", async () => {
  await call("PUT", "/records/fish/aged", `year,species,age,count\n${[2023, 2024].flatMap((year) => [3, 4, 5].map((age) => `${year},smelt,${age},${3200 / 2 ** age}\n`)).join("")}`);
  const request = { method: "regression", min_age: 3, records: { source: "fish", species: "smelt", group_by: ["year"] } };
  await saveAndRun("grouped", { title: "Smelt", steps: [{ name: "z", path: "/catchcurve", request }] });
  const { page, button, sees, leave } = await visit(browser, fyke, { token: north, at: "#/assessments/grouped" });
  await sees("no single main figure");
  await button("Groups").click();
  await page.getByRole("row", { name: /^2024.*0\.693/ }).waitFor();
  await leave();
});

test("a fitted model shows its trend on the Overview, and its diagnostics", async () => {
  const { example } = (await fyke.call("GET", "/biomass")).methods.find(({ name }) => name === "catch_at_age");
  const { steps } = await saveAndRun("fitted", { title: "Fitted", steps: [{ name: "stock", path: "/biomass", request: { ...example, peels: null } }] });
  const years = steps.stock.result.years.map(({ year, spawning_biomass: { estimate } }) => ({ year, value: estimate }));
  assert.deepEqual((await call("GET", "/assessments/fitted")).indicators, { risks: null, biomass: { step: "stock", field: "spawning_biomass", unit: "kg", years } });
  const { page, link, button, leave } = await visit(browser, fyke, { token: north });
  await link(/Fitted/).getByRole("img", { name: `Spawning biomass from ${years[0].year} to ${years.at(-1).year}` }).click();
  assert.equal((await cells(page, "Diagnostics of Stock", "Stable as years are added"))[1], "Not checked");
  await button(/Go to the plots/).press("Enter");
  await page.locator(".step:focus").getByText(/Residuals by age/).first().waitFor();
  await leave();
});

test("a warning names a field as the forms do, on the first screen that is opened", async () => {
  const { example } = (await fyke.call("GET", "/ypr")).methods.find(({ name }) => name === "beverton_holt");
  await saveAndRun("short-lived", { title: "Short-lived", steps: [{ name: "yield", path: "/ypr", request: { ...example, m: 0.1, max_age: 8 } }] });
  for (const at of ["#/assessments/short-lived", "#/alerts?assessment=short-lived"]) {
    const { page, sees, leave } = await visit(browser, fyke, { token: north, at });
    await sees("or raise “Max age”");
    assert.doesNotMatch(await page.locator("main").innerText(), /max_age/);
    await leave();
  }
});

test("a run that was still queued when it was opened shows its result by itself", async () => {
  const { id } = await saveAndRun("quick", gulland("Quick", { biomass: 1000 }));
  const { page, go, sees, leave } = await visit(browser, fyke, { token: north });
  await page.route(`**/runs/${id}`, (route) => route.fulfill({ json: { id, assessment: "quick", status: "queued" } }), { times: 1 });
  await go("#/assessments/quick");
  await sees("Adopt this run");
  await leave();
});
