// The main paths in Firefox. To add one, write a test as in any other file. All data are simulated.
import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { startFirefox, startFyke } from "./support.js";
import { tokenOf, visit } from "./visitor.js";

let fyke, browser, token;

before(async () => {
  [fyke, browser] = await Promise.all([startFyke({ store: true }), startFirefox()]);
  token = await tokenOf(fyke, "Lake Office");
});
after(() => Promise.all([browser?.close(), fyke?.stop()]));

test("signing in, importing a file, analysing it and signing out", async () => {
  const { page, button, link, field, sees, drop, figure, check, leave } = await visit(browser, fyke, { at: "#/data" });
  await button("Sign in").click();
  await field("Token").fill(token);
  await field("Token").press("Enter");
  await drop("aged.csv", "Species,Year,Rings,Count\ncisco,2024,3,400\ncisco,2024,4,200\ncisco,2024,5,100\n");
  await field("What is each row of this file?").selectOption("fish");
  await field("Field of Rings").selectOption("age");
  await sees("Read Rings as Age");
  await check("firefox-import");
  await button("Import").click();
  await sees("Imported aged.csv");
  await link("Who sent what").click();
  await page.getByRole("img", { name: "Fish. Lake Office: 2024." }).waitFor();

  await link("Analyse").click();
  await link(/How fast are fish dying/).click();
  await link(/^Regression/).click();
  await field("Stored records").check();
  await button("Calculate").click();
  assert.equal(await figure("Total mortality Z"), "0.693");
  await check("firefox-analyse");
  await button("Sign out").click();
  await button("Sign in").waitFor();
  await leave();
});

test("an assessment's quota, from the overview", async () => {
  const request = { method: "gulland", biomass: 2_112_183_283, biomass_cv: 0.15, m: 0.3, x: 0.5, units: { weight: "lb" } };
  await fyke.call("PUT", "/assessments/large", { title: "A large stock", steps: [{ name: "quota", path: "/quota", request }] });
  await fyke.call("POST", "/assessments/large/runs", {}, { Prefer: "wait=60" });
  const { page, link, sees, check, leave } = await visit(browser, fyke, { token });
  await sees("317 million");
  await link(/A large stock/).first().click();
  await page.getByRole("heading", { name: "A large stock", level: 1 }).waitFor();
  await sees("317 million");
  await check("firefox-assessment");
  await leave();
});

test("adopting a run, recording a decision, and the landings against it", async () => {
  const request = { method: "gulland", biomass: 10_000, m: 0.4, x: 0.5, shares: [{ name: "East", share: 3 }, { name: "West", share: 1 }] };
  await fyke.call("PUT", "/assessments/perch", { title: "Perch", committee: ["Lake Office"], steps: [{ name: "quota", path: "/quota", request }] });
  await fyke.call("POST", "/assessments/perch/runs", {}, { Prefer: "wait=60" });
  await fyke.call("PUT", "/records/landings/perch", "date,waterbody,species,jurisdiction,catch_weight_kg\n2025-05-01,Clear,perch,West,400\n");
  const { page, button, link, field, sees, check, leave } = await visit(browser, fyke, { token, at: "#/assessments/perch" });
  await button("Adopt this run").click();
  await button("Adopt").click();
  await sees("✓ Adopted");
  await link("Decision").click();
  await link("Record a decision").click();
  for (const [label, text] of [["Year", "2025"], ["Species", "perch"], ["Waterbody", "Clear"]]) await field(label).fill(text);
  await button("Save the decision").click();
  await page.getByRole("row", { name: /^West 500 400 80% 100/ }).waitFor();
  await check("firefox-decision");
  await link("Overview").click();
  await link(/Perch.*2,000 kg.*20% used/).waitFor();
  await leave();
});

test("building an assessment, and varying it", async () => {
  const { button, link, field, sees, check, leave } = await visit(browser, fyke, { token, at: "#/new/steps" });
  await field("Title").fill("Built");
  await button("Add a step").click();
  await field("Method").selectOption("quota/gulland");
  await field("Biomass (kg)").fill("10000");
  await field("Natural mortality M (per year)").fill("0.4");
  await button("Done").click();
  await button("Save and run").click();
  await sees("Adopt this run");
  await link("What if").click();
  await field("Reserve, typed").fill("0.25");
  await sees("−25% from 1,200");
  await check("firefox-what-if");
  await leave("404");
});
