// What if, and the editor of a definition. The stock is simulated.
import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { startChromium, startFyke } from "./support.js";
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

function withParameters(f) {
  const definition = definitionWith({ $parameter: "f" });
  const { request } = definition.steps[1];
  definition.parameters = {
    f: { value: f, title: "Target F", min: 0, max: 1, step: 0.01 },
    reserve: { value: RESERVE, title: "Reserve", min: 0, max: 0.5, step: 0.01 },
    limit: { value: 250, title: "Size limit", unit: "mm", min: 200, max: 500, step: 10 },
    shares: { value: request.shares },
  };
  definition.steps[0].request.min_length = { $parameter: "limit" };
  Object.assign(request, { reserve: { $parameter: "reserve" }, shares: { $parameter: "shares" } });
  return { ...definition, description: "Fished lightly, less a reserve of 10%." };
}

let fyke, browser, token;
const saved = (name) => fyke.call("GET", `/assessments/${name}`);
const save = (name, definition) => fyke.call("PUT", `/assessments/${name}`, definition, as(token));
const run = (name) => fyke.call("POST", `/assessments/${name}/runs`, undefined, { ...as(token), Prefer: "wait=60" });

before(async () => {
  [fyke, browser] = await Promise.all([startFyke({ store: true }), startChromium()]);
  token = await tokenOf(fyke, "Lake Office");
  await save("walleye", withParameters(0.25));
  await fyke.call("POST", `/runs/${(await run("walleye")).id}/adopt`, undefined, as(token));
  await save("walleye", withParameters(0.3));
  await run("walleye");
});
after(() => Promise.all([browser?.close(), fyke?.stop()]));

test("the sliders vary the run that is named, outlive the tab, and are saved once and truly", async () => {
  await save("harder", definitionWith(0.1));
  await fyke.call("DELETE", "/assessments/harder", undefined, as(token));
  const { page, button, link, field, sees, figure, check, settled, leave } = await visit(browser, fyke, { token, at: "#/assessments/walleye/what-if" });
  const read = async () => (await settled(), Promise.all(["Quota", "Spawning biomass", "worst year"].map(async (label) => numberIn(await figure(label)))));
  await sees("Starting from the adopted run, 1,");
  await sees("The definition has been edited since this run.");
  assert.equal((await read())[0], quotaAt(0.25));
  await button("Start from the latest run").click();
  await sees("As in run 2");
  const [quota, spawners, risk] = await read();
  assert.equal(quota, quotaAt(0.3));

  await field("Target F").fill("0.6");
  const harder = await read();
  assert.equal(harder[0], quotaAt(0.6));
  assert.ok(harder[1] < spawners && harder[2] > risk, String(harder));
  await field("Size limit (mm), typed").fill("900");
  await sees("Type a number from 200 to 500");
  await field("Size limit (mm), typed").fill("400");
  await field("Reserve").focus();
  for (let presses = 0; presses < 10; presses++) await page.keyboard.press("ArrowRight");
  await field("North (%)").fill("62.5");
  await sees("These add up to 112.5%");
  assert.ok(await button("Save…").isDisabled());
  await field("South (%)").fill("17.5");
  await link("History").click();
  await link("What if").click();
  await page.getByRole("row", { name: /^South 17.5%/ }).waitFor();
  assert.equal((await read())[0], quotaAt(0.6, 400, 0.2));
  await button("Work out the whole range").click();
  await sees("95% range");
  const [range, comparison] = await Promise.all([0, 1].map((i) => page.locator(".outcome .figure .range").nth(i).boundingBox()));
  assert.ok(comparison.y >= range.y + range.height - 1, "the range and the comparison overlap");
  await check("what-if");

  await button("Save…").click();
  await field("Title").fill("  ");
  await button("Save and run").click();
  await sees("The title is blank");
  await field("Title").fill("Harder");
  await page.route((url) => url.pathname.endsWith("/harder-2") && !url.search, (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await button("Save and run").click();
  await sees("could not be reached");
  await check("what-if-save");
  await button("Save and run").click();
  await sees("Adopt this run");
  const names = (await fyke.call("GET", "/assessments")).assessments.map(({ name }) => name);
  assert.deepEqual(names, ["harder-2", "walleye"], "not the deleted name, and no twin");
  const { description, headline } = await fyke.call("GET", "/assessments/harder-2/latest");
  assert.equal(Number(headline.value.toPrecision(3)), quotaAt(0.6, 400, 0.2));
  assert.match(description, /“Target F” at 0.6; “Reserve” at 0.2; “Size limit” at 400 mm; shares of 62.5% for North/);
  assert.equal((await saved("walleye")).version, 2, "the original is left alone");
  await leave("404", "ERR_FAILED");
});

test("with no parameters, only the committee's own choices move", async () => {
  await save("older", { ...definitionWith(0.3), title: "Older", description: "At an F of 0.3." });
  await run("older");
  const { page, button, field, sees, leave } = await visit(browser, fyke, { token, at: "#/assessments/older/what-if" });
  await field("Target F (per year), typed").fill("0.45");
  assert.deepEqual(await page.locator(".slider label").allInnerTexts(), ["Target F (per year)", "Reserve"]);
  await sees(quotaAt(0.45).toLocaleString("en-US"));
  await button("Save…").click();
  await field("This one's next version").check();
  await button("Save and run").click();
  await sees("Adopt this run");
  const { definition } = await saved("older");
  assert.deepEqual(definition.steps, definitionWith(0.45).steps);
  assert.match(definition.description, /“Target F” at 0.45 per year\.$/);
  await leave();
});

test("a run shows its progress, and a failed one its fault", async () => {
  await save("slow", { ...definitionWith(0.3), title: "Slow", resamples: 5000 });
  const { page, button, field, link, sees, check, leave } = await visit(browser, fyke, { token, at: "#/assessments/slow" });
  await button("Run now").click();
  await page.getByRole("progressbar").waitFor();
  await check("assessment-running", { loading: true });
  await sees("Adopt this run");

  await link("Definition").click();
  const ages = [{ age: 3, count: 10 }, { age: 4, count: 20 }, { age: 5, count: 40 }];
  await field("JSON").check();
  await field("Definition").fill(JSON.stringify({ steps: [{ name: "z", path: "/catchcurve", request: { method: "regression", ages, min_age: 3 } }] }));
  await button("Save as a new version").click();
  await sees("Version 2");
  await button("Run now").click();
  await link("See why").click();
  await sees(/Run \d+ failed/);
  await check("assessment-failed");
  await leave();
});

test("the editor loses no one's edits", async () => {
  const gulland = { title: "Perch", steps: [{ name: "quota", path: "/quota", request: { method: "gulland", biomass: 1000, m: 0.4, x: 0.25 } }] };
  await save("perch", gulland);
  const { page, button, link, field, sees, figure, check, leave } = await visit(browser, fyke, { token, at: "#/assessments/perch/definition" });
  await field("JSON").check();
  const text = await field("Definition").inputValue();
  await field("Definition").fill(text.replace('"m": 0.4,', '"m": 0.4,\n"m": 0.5,'));
  await button("Save as a new version").click();
  await sees("Line 11: “m” is given twice");
  await field("Definition").fill(text.replace("1000", "-1"));
  await button("Save as a new version").click();
  await button("Go to line 9").click();
  await page.waitForFunction(() => document.activeElement.value?.slice(document.activeElement.selectionStart, document.activeElement.selectionEnd).trim() === '"biomass": -1,');

  await field("Definition").fill(text.replace("1000", "2000"));
  await save("perch", { ...gulland, title: "Yellow perch" });
  await button("Save as a new version").click();
  await sees("Someone else has saved a change");
  await page.getByRole("row", { name: /title Perch Yellow perch/i }).waitFor();
  assert.equal((await saved("perch")).title, "Yellow perch");
  await check("definition-conflict");
  await button("Add their changes to mine").click();
  await link("Result").click();
  await button("Save the edits and run").click();
  await sees("Adopt this run");
  assert.equal(await figure("Quota"), "200");
  assert.equal((await saved("perch")).title, "Yellow perch");

  await save("follower", { template: "perch" });
  await link("Definition").click();
  await button("Delete the assessment…").click();
  await button("Delete").click();
  await button("Delete it all the same").click();
  await link("New assessment").waitFor();
  await assert.rejects(saved("perch"), /has been deleted/);
  await leave("422", "412", "409");
});

test("another agency can look and try the sliders, but not run, adopt or edit", async () => {
  const { page, button, link, field, sees, leave } = await visit(browser, fyke, { token: await tokenOf(fyke, "Another", "reader"), at: "#/assessments/walleye" });
  await button("Open the report").waitFor();
  assert.equal(await page.getByRole("button", { name: /Run now|Adopt/ }).count(), 0);
  await link("What if").click();
  await field("Reserve").fill("0.5");
  await sees(quotaAt(0.25, 250, 0.5).toLocaleString("en-US"));
  await link("Definition").click();
  assert.equal(await field("Definition").isEditable(), false);
  await leave();
});

test("a long run is cancelled from the page", async () => {
  const { example } = (await fyke.call("GET", "/biomass")).methods.find((method) => method.name === "catch_at_age");
  const request = { method: "harvest_strategy", assessment: example, horizon: 4, resamples: 8000, rules: [{ name: "F", rule: { type: "fixed_f", f: 0.3 } }] };
  await save("long", { title: "Long", steps: [{ name: "rules", path: "/quota", request }] });
  const { button, go, sees, leave } = await visit(browser, fyke, { token });
  await go("#/assessments/long");
  await button("Run now").click();
  await button("Cancel the run").click();
  await sees(/This run was cancelled by/);
  await go("#/assessments/long/history");
  await sees(/^Cancelled$/);
  await leave();
});
