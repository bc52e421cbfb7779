import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { after, afterEach, before, test } from "node:test";
import { keepPicture, openPage, scrollsSideways, seriousAccessibilityFaults, startChromium, startFyke } from "./support.js";

const ENDPOINTS = ["/biomass", "/catchcurve", "/cpue", "/growth", "/markrecapture", "/mortality", "/quota", "/ypr"];
const MARKUP = "<img src=x onerror=alert(1)>";
let fyke, browser, page, faults;

before(async () => {
  [fyke, browser] = await Promise.all([startFyke(), startChromium()]);
  ({ page, faults } = await openPage(browser, fyke.url));
  await page.route("**/blank", (route) =>
    route.fulfill({
      headers: { "Content-Type": "text/html", "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'" },
      body: '<!doctype html><html lang="en"><title>Plots</title><link rel="stylesheet" href="/web/plots.css"><main></main>',
    }),
  );
  await page.goto(`${fyke.url}/blank`);
});
afterEach(() => assert.deepEqual(faults.splice(0), []));
after(() => Promise.all([browser?.close(), fyke?.stop()]));

// Shows what one of the entry points draws, and gives each plot's text alternative.
async function show(entry, ...values) {
  return page.evaluate(
    async ([entry, values]) => {
      const plots = await import("/web/plots.js");
      document.querySelector("main").replaceChildren(...plots[entry](...values));
      await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
      return [...document.querySelectorAll("svg")].map((svg) => svg.getAttribute("aria-label"));
    },
    [entry, values],
  );
}

const analyse = async (path, request) => show("drawPlots", path, request, await fyke.call("POST", path, request));
const exampleOf = async (path, name) => (await fyke.call("GET", path)).methods.find((method) => method.name === name).example;

const textsCutOff = () =>
  page.evaluate(() =>
    [...document.querySelectorAll("svg text")]
      .filter((text) => {
        const [inner, outer] = [text, text.closest("svg")].map((element) => element.getBoundingClientRect());
        return inner.left < outer.left - 1 || inner.right > outer.right + 1 || inner.top < outer.top - 1 || inner.bottom > outer.bottom + 1;
      })
      .map((text) => text.textContent),
  );

async function assertWellDrawn(name) {
  assert.doesNotMatch(await page.locator("main").evaluate((main) => main.outerHTML), /NaN|undefined|Infinity|unknown|\[object/, name);
  assert.deepEqual(await textsCutOff(), [], name);
  assert.equal(await scrollsSideways(page), false, name);
  await keepPicture(page.locator("main"), `plot-${name}`);
}

for (const path of ENDPOINTS) {
  test(`every example of ${path} has a plot that fits a phone`, async () => {
    await page.setViewportSize({ width: 390, height: 800 });
    for (const { name, example } of (await fyke.call("GET", path)).methods) {
      const answer = await fyke.call("POST", path, example);
      // As when the tables came from records.
      await show("drawPlots", path, { method: name, records: {} }, answer).then((plots) => assert.ok(plots.length, name));
      assert.ok((await show("drawPlots", path, example, answer)).length, name);
      await assertWellDrawn(`${path.slice(1)}-${name}`);
    }
  });
}

test("growth curves and length frequencies are compared by group", async () => {
  const fish = Array.from({ length: 60 }, (_, i) => {
    const [group, age] = [i % 3, 1 + (Math.floor(i / 3) % 10)];
    return { group: 2022 + group, age, length: (500 + 40 * group) * (1 - Math.exp(-0.3 * (age + 0.5))) + 20 * Math.sin(i * i) };
  });
  for (const [of, plots] of Object.entries({ von_bertalanffy: 3, lengths: 2 })) {
    assert.equal((await analyse("/growth", { method: "compare", of, fish })).length, plots);
    await assertWellDrawn(`growth-compare-${of}`);
  }
});

test("the catch curve is straight on its log scale, and its ages can be chosen", async () => {
  const request = { method: "regression", min_age: 3, ages: [50, 800, 400, 200, 100].map((count, i) => ({ age: i + 2, count })) };
  await page.evaluate(
    async ([request, answer]) => {
      const { drawPlots } = await import("/web/plots.js");
      window.chosen = [];
      const options = { width: document.body.clientWidth, onAge: (age) => window.chosen.push(age) };
      document.querySelector("main").replaceChildren(...drawPlots("/catchcurve", request, answer, options));
    },
    [request, await fyke.call("POST", "/catchcurve", request)],
  );
  const heights = await page.locator("[data-mark=dot]").first().locator("circle").evaluateAll((dots) => dots.map((dot) => dot.cy.baseVal.value));
  assert.equal(heights.length, 4);
  assert.ok(heights[1] > heights[0] && Math.abs(heights[3] - heights[2] - (heights[1] - heights[0])) < 0.01);
  await page.getByText("Z = 0.693 per year").waitFor();
  await page.getByRole("button", { name: "Age 2", pressed: false }).click();
  await page.getByRole("button", { name: "Age 5", pressed: true }).press("Enter");
  assert.deepEqual(await page.evaluate(() => window.chosen), [2, 5]);
  assert.deepEqual(await seriousAccessibilityFaults(page), []);
});

test("a fitted curve passes through the server's own fitted values", async () => {
  const cases = [["von_bertalanffy", "length"], ["gompertz", "length"], ["logistic", "length"], ["maturity", "proportion"]];
  for (const [name, column] of cases) {
    const request = await exampleOf("/growth", name);
    const answer = await fyke.call("POST", "/growth", request);
    await show("drawPlots", "/growth", request, answer);
    const ends = await page.locator("[data-mark=line] path").evaluate((line) =>
      [0, line.getTotalLength()].map((along) => line.closest("svg").scale("y").invert(line.getPointAtLength(along).y)),
    );
    const { observed } = answer.result;
    [observed[0], observed.at(-1)].forEach((row, i) => assert.ok(Math.abs(ends[i] / row.fitted - 1) < 1e-3, `${name} ${column}`));
  }
});

test("a comparison of estimators draws as used only the ages that one of them used", async () => {
  const ages = [20, 100, 800, 400, 200, 100, 50].map((count, i) => ({ age: i + 1, count }));
  const [, curve] = await analyse("/catchcurve", { method: "compare", ages });
  assert.match(curve, /Used by at least one estimator, by Age \(years\): 3: 800;.*Left out, by Age \(years\): 1: 20; 2: 100\.$/);
});

test("a downloaded plot keeps its note, which may hold its unit", async () => {
  await analyse("/ypr", await exampleOf("/ypr", "beverton_holt"));
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name: "Yield isopleths" }).click()]);
  assert.match(await readFile(await download.path(), "utf8"), /Shading: yield \(kg per 1,000 recruits\)/);
});

test("isopleths show the eumetric line and the present fishery, on an uneven grid too", async () => {
  const example = await exampleOf("/ypr", "beverton_holt");
  const min_lengths = [0.3, 0.35, 0.4, 0.5, 0.55, 0.6, 0.65, 0.7, 0.8, 0.9].map((part) => Math.round(part * example.linf));
  const [isopleths] = await analyse("/ypr", { ...example, min_lengths });
  assert.match(isopleths, new RegExp(`^Yield isopleths.*present fishery has F ${example.f} and a limit of ${example.min_length}`));
  assert.ok((await page.locator("[data-mark=contour] path").count()) >= 4);
  await assertWellDrawn("isopleths");
});

test("both catch-at-age models show the stock, each series' fit and residuals, selectivity and peels", async () => {
  await page.setViewportSize({ width: 700, height: 800 });
  for (const name of ["catch_at_age", "state_space"]) {
    const request = { ...(await exampleOf("/biomass", name)), peels: 2 };
    const answer = await fyke.call("POST", "/biomass", request);
    const plots = await show("drawPlots", "/biomass", request, answer);
    const { age_fits: residuals, years } = answer.result;
    const aged = [...new Set(residuals.map((row) => row.series))];
    const titles = ["Biomass by year", "Fishing mortality F by year", "Recruits by year", "Selectivity", "Recruits, refitted",
      ...request.series.map((series) => `Fit to ${series.name}`), ...aged.map((series) => `Residuals by age: ${series}`)];
    for (const title of titles) assert.ok(plots.some((plot) => plot.startsWith(title)), `${name}: ${title}`);
    const figure = (title) => page.locator("figure", { hasText: title });
    assert.equal(await figure("Recruits by year").locator("[data-mark=area] path").count(), 1);
    assert.equal(await figure("Recruits, refitted").locator("[data-mark=line] path").count(), 3);
    assert.match(plots.at(-1), new RegExp(`Each peel's last year, by Year: ${years.at(-3).year}: .*; ${years.at(-2).year}: `));
    // A bubble's area goes with its residual, and those above 0 come first.
    const above = residuals.filter((row) => row.series === aged[0] && row.residual > 0).map((row) => row.residual).sort((a, b) => b - a);
    const radii = await figure(`Residuals by age: ${aged[0]}`).locator("[data-mark=dot]").first().locator("circle").evaluateAll((dots) => dots.map((dot) => dot.r.baseVal.value));
    assert.equal(radii.length, above.length);
    assert.ok(Math.abs((radii[3] / radii[0]) ** 2 - above[3] / above[0]) < 1e-3);
    await assertWellDrawn(`peeled-${name}`);
  }
});

test("groups are drawn by year, or else by name, in the answer's units", async () => {
  const biomass = (estimate) => ({ result: { biomass: { estimate, lower: estimate / 2, upper: estimate * 2 } } });
  const answer = (groups) => ({ method: "swept_area", units: { weight: "lb", length: "in", area: "acre" }, groups });
  const years = [
    { key: { year: 2020, species: "perch" }, ...biomass(4000) },
    { key: { year: 2021, species: "perch" }, error: {} },
    { key: { year: 2022, species: "perch" }, ...biomass(6000) },
  ];
  const [byYear] = await show("drawPlots", "/biomass", {}, answer(years));
  assert.equal(byYear, "Biomass by year: perch. Biomass (lb), by Year: 2020: 4,000 (2,000 to 8,000); 2022: 6,000 (3,000 to 12,000).");
  await page.getByText("1 of 3 groups gave no estimate.").waitFor();
  await assertWellDrawn("groups");
  const [byName] = await show("drawPlots", "/biomass", {}, answer([{ key: { species: "perch" }, ...biomass(10) }]));
  assert.equal(byName, "Biomass by species. Biomass (lb): perch: 10 (5 to 20).");
});

test("a history and the shares of variance", async () => {
  const runs = [1, 2, 3].map((day) => ({ time: `2026-03-0${day}T02:00:00Z`, estimate: day * 1e5, lower: day * 7e4, upper: day * 15e4, adopted: day === 2 }));
  assert.match((await show("drawHistory", runs, "Quota (kg)"))[0], /2026-03-02 02:00 UTC: 200,000 \(140,000 to 300,000\), adopted/);
  await assertWellDrawn("history");
  await show("drawHistory", runs.slice(0, 1), "Quota (kg)");
  await assertWellDrawn("history-of-one");
  assert.deepEqual(await show("drawHistory", [], "Quota (kg)"), []);
  const [shares] = await show("drawVarianceShares", [{ name: "M", share: 0.25 }, { name: "trawls", share: 0.75 }]);
  assert.match(shares, /trawls: 75%; M: 25%/);
  await assertWellDrawn("variance");
});

test("users' text stays text, on the page and in the download", async () => {
  const shares = [{ name: MARKUP, share: 0.5 }, { name: "red", share: 0.5 }];
  await analyse("/quota", { method: "gulland", biomass: 1000, m: 0.2, shares });
  assert.equal(await page.locator("img").count(), 0);
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name: "Shares of the quota" }).click()]);
  assert.equal(download.suggestedFilename(), "shares-of-the-quota.svg");
  const texts = await page.evaluate(
    (file) => [...new DOMParser().parseFromString(file, "image/svg+xml").querySelectorAll("text, img, parsererror")].map((node) => node.textContent),
    await readFile(await download.path(), "utf8"),
  );
  assert.ok([MARKUP, "Quota (kg)", "30"].every((text) => texts.includes(text)), texts.join("|"));
  assert.deepEqual(await seriousAccessibilityFaults(page), []);
});

test("an answer with very many rows, or with none above zero, is still drawn", async () => {
  const fish = Array.from({ length: 30000 }, (_, i) => ({ age: 1 + (i % 9), length: 500 * (1 - Math.exp(-0.3 * (1 + (i % 9)))) + (i % 41) }));
  await analyse("/growth", { method: "von_bertalanffy", fish });
  assert.ok((await page.locator("circle").count()) <= 2001);
  await assertWellDrawn("many-fish");
  const strata = Array.from({ length: 60 }, (_, stratum) => ({ stratum, area: 10 }));
  await analyse("/biomass", { method: "swept_area", area_swept: 1, strata, tows: [...strata, ...strata].map(({ stratum }) => ({ stratum, count: 0 })) });
  await page.getByText("The largest 40 of 60 are drawn.").waitFor();
  await assertWellDrawn("empty-strata");
});

test("each harvest rule has a named point and a panel, and crowded names do not overlap", async () => {
  await page.setViewportSize({ width: 640, height: 800 });
  const rules = [0.3, 0.31, 0.32, 0.33, 0.6, 2].map((f) => ({ name: f === 2 ? MARKUP : `F of ${f}`, rule: { type: "fixed_f", f } }));
  const [tradeOff, spawners, catches] = await analyse("/quota", { ...(await exampleOf("/quota", "harvest_strategy")), rules });
  for (const { name } of rules) assert.ok([tradeOff, spawners, catches].every((text) => text.includes(`${name}: `)), name);
  const names = await page.locator("svg").first().locator("[data-mark=text] text").evaluateAll((texts) => texts.map((text) => text.getBoundingClientRect().toJSON()));
  assert.equal(names.length, rules.length);
  const overlap = (a, b) => a !== b && a.left < b.right && b.left < a.right && Math.abs(a.top - b.top) < 11;
  assert.ok(!names.some((one) => names.some((other) => overlap(one, other))));
  await assertWellDrawn("quota-harvest_strategy-crowded");
});
