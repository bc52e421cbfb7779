// A saved assessment's views. The stock is simulated.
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

test("the sliders move the quota, the spawners and the risk, and can be saved", async () => {
  const { page, button, field, sees, figure, check, settled, leave } = await visit(browser, fyke, { token, at: "#/assessments/walleye/what-if" });
  const read = async () => (await settled(), Promise.all(["Quota", "Spawning biomass", "Risk"].map(async (label) => numberIn(await figure(label)))));
  const plot = () => page.locator(".plots svg").first().getAttribute("aria-label");
  const [[quota, spawners, risk], drawn] = [await read(), await plot()];
  assert.equal(quota, quotaAt(0.3));

  await field("Fishing mortality F").fill("0.6");
  const harder = await read();
  assert.equal(harder[0], quotaAt(0.6));
  assert.ok(harder[1] < spawners && harder[2] > risk, String(harder));
  assert.notEqual(await plot(), drawn);
  await sees(/Yield per recruit at F\s0.6/);

  await field("Size limit").fill("400");
  await field("Reserve").focus();
  for (let presses = 0; presses < 10; presses++) await page.keyboard.press("ArrowRight");
  await field("North").fill("0.75");
  assert.equal((await read())[0], quotaAt(0.6, 400, 0.2));
  await page.getByRole("row", { name: /^South 15%/ }).waitFor();
  await check("what-if");

  await button("Save…").click();
  await field("Title").fill("Harder fishing");
  await check("what-if-save");
  await button("Save and run").click();
  await sees("Adopt this run");
  assert.equal(numberIn(await figure("Quota")), quotaAt(0.6, 400, 0.2));
  assert.equal((await fyke.call("GET", "/assessments/harder-fishing")).definition.steps[0].request.f, 0.3, "the present F is no choice");
  assert.equal((await fyke.call("GET", "/assessments/walleye")).version, 2, "the original is left alone");
  await leave();
});

test("a run shows its progress, and a failed one its fault", async () => {
  await save("slow", { ...definitionWith(0.3), title: "Slow", resamples: 20_000 });
  const { page, button, field, link, sees, check, leave } = await visit(browser, fyke, { token, at: "#/assessments/slow" });
  await button("Run now").click();
  await page.getByRole("progressbar").waitFor();
  await check("assessment-running", { loading: true });
  await sees("Adopt this run");

  await link("Definition").click();
  const ages = [{ age: 3, count: 10 }, { age: 4, count: 20 }, { age: 5, count: 40 }];
  await field("Definition").fill(JSON.stringify({ steps: [{ name: "z", path: "/catchcurve", request: { method: "regression", ages, min_age: 3 } }] }));
  await button("Save as a new version").click();
  await sees("Version 2");
  await button("Run now").click();
  await link("See why").click();
  await sees(/Run \d+ failed/);
  await check("assessment-failed");
  await leave();
});

test("a step is added to an assessment, replaced only on request, and then varied in place", async () => {
  await save("growing", { title: "Growing", steps: [definitionWith(0.3).steps[0]] });
  const gulland = (biomass) => `#/analyse/quota/gulland?request=${encodeURIComponent(JSON.stringify({ biomass, m: 0.4, x: 0.25 }))}`;
  const { button, field, link, go, sees, figure, leave } = await visit(browser, fyke, { token });
  async function saveStep(biomass) {
    await go(gulland(biomass));
    await button("Save as a step").click();
    await field("Assessment").selectOption("growing");
    await button("Save").click();
  }
  await saveStep(1000);
  await sees("It has not run yet");
  await saveStep(2000);
  await sees("already has a step named");
  await field("Replace a step of that name").check();
  await button("Save").click();

  await link("What if").click();
  await sees("the quota does not depend on it");
  await field("Reserve").fill("0.25");
  await button("Save…").click();
  await field("This one's next version").check();
  await button("Save and run").click();
  await sees("Adopt this run");
  assert.equal(await figure("Quota"), "150");
  const { version, definition } = await fyke.call("GET", "/assessments/growing");
  assert.deepEqual([version, definition.steps.map(({ name }) => name)], [4, ["yield", "quota"]]);
  await leave();
});

test("another agency can look and try the sliders, but not run or adopt", async () => {
  const { page, button, link, field, leave } = await visit(browser, fyke, { token: await tokenOf(fyke, "Another", "reader"), at: "#/assessments/walleye" });
  await button("Open the report").waitFor();
  assert.equal(await page.getByRole("button", { name: /Run now|Adopt/ }).count(), 0);
  await link("What if").click();
  await field("Reserve").fill("0.5");
  await page.getByText(quotaAt(0.3, 250, 0.5).toLocaleString("en-US")).first().waitFor();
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
  await leave();
});
