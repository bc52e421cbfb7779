// A form never loses, misreads or relabels what was put in it. All data are simulated.
import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { startChromium, startFyke } from "./support.js";
import { visit } from "./visitor.js";

const GULLAND = "#/analyse/quota/gulland";
let fyke, browser;

before(async () => {
  [fyke, browser] = await Promise.all([startFyke(), startChromium()]);
});
after(() => Promise.all([browser?.close(), fyke?.stop()]));

const linked = (place, request) => `#/analyse/${place}?request=${encodeURIComponent(JSON.stringify(request))}`;
const near = (text, expected) => assert.ok(Math.abs(Number(text) / expected - 1) < 1e-12, `${text} is not ${expected}`);

test("a link holds what is in the form, which outlives the example, another view and a reload", async () => {
  const { page, button, field, go, figure, settled, leave } = await visit(browser, fyke, { at: linked("quota/gulland", { biomass: 1000, m: 0.4, x: 0.25 }) });
  assert.equal(await figure("Quota"), "100");
  await field("Biomass (kg)").fill("3000");
  await button("Link").click();
  assert.match(decodeURIComponent(await field("Link").inputValue()), /"biomass":3000/);
  await page.keyboard.press("Escape");
  assert.equal(await figure("Quota"), "300");

  await field("Biomass (kg)").fill("5000");
  await page.reload();
  assert.equal(await figure("Quota"), "500");
  await button("Try the example").click();
  await settled();
  assert.notEqual(await field("Biomass (kg)").inputValue(), "5000");
  await go("#/analyse");
  await go(GULLAND);
  await button("Bring back what I entered").click();
  assert.equal(await field("Biomass (kg)").inputValue(), "5000");
  await leave();
});

test("a comma in a number is refused in the page's words, and a button reads it as the user says", async () => {
  const { page, button, field, go, figure, check, leave } = await visit(browser, fyke, { at: linked("quota/gulland", { biomass: "426,253", m: 0.5, x: 0.5 }) });
  await page.getByRole("alert").getByText("“Biomass” must be a number, written without commas").waitFor();
  await check("analyse-cure");
  await button("Read it as 426253").click();
  assert.equal(await figure("Quota"), "107,000");

  await go(linked("growth/length_weight", { a: 0.01, b: 3, at_lengths: [1] }));
  await field("At lengths (mm)").fill("12,5; 15,5");
  await button("Calculate").click();
  await button("Read it as 12.5, 15.5").click();
  await page.waitForURL((url) => decodeURIComponent(url.hash).includes("[12.5,15.5]"));

  await go("#/analyse/catchcurve/regression");
  await field("Ages").fill("age\tcount\n3\t4,000\n4\t2,000\n5\t1,000");
  await button("Calculate").click();
  await page.getByRole("alert").getByText("1 thing to correct").waitFor();
  await button("Read the commas in “count” as thousands separators").click();
  assert.equal(await figure("Total mortality Z"), "0.693");
  await leave("422");
});

test("fitted curves go to a yield method with their units, and a change of units converts them", async () => {
  const units = { length: "in", weight: "lb" };
  const fish = [[1, 7.1, 0.11], [2, 11.9, 0.56], [3, 15.2, 1.2], [4, 17.4, 1.9], [6, 20.9, 3.3], [9, 23, 4.6]].map(([age, length, weight]) => ({ age, length, weight }));
  const requests = { von_bertalanffy: fish.map(({ age, length }) => ({ age, length })), length_weight: fish.map(({ length, weight }) => ({ length, weight })) };
  const { page, button, field, go, sees, check, leave } = await visit(browser, fyke);
  const fitted = {};
  for (const [method, rows] of Object.entries(requests)) {
    Object.assign(fitted, (await fyke.call("POST", "/growth", { method, fish: rows, units })).result);
    await go(linked(`growth/${method}`, { fish: rows, units }));
    await page.getByRole("img", { name: method === "length_weight" ? "Weight against length" : "Growth in length" }).waitFor();
  }
  await go("#/analyse/growth/von_bertalanffy");
  await button("Try the example").click();
  await page.getByRole("img", { name: "Growth in length" }).waitFor();
  const [linf, a, b] = [fitted.linf, fitted.a, fitted.b].map(({ estimate }) => estimate);
  await go("#/analyse/ypr/beverton_holt");
  await sees("are from the growth curve that you last fitted");
  assert.equal(Number(await field("Asymptotic length (in)").inputValue()), linf);
  await field("Min length (in)").fill("15");
  await page.getByText("Units: lb, in").click();
  await field("Length").selectOption("mm");
  await field("Weight").selectOption("kg");
  near(await field("Asymptotic length (mm)").inputValue(), 25.4 * linf);
  near(await field("Length-weight coefficient").inputValue(), (0.45359237 * a) / 25.4 ** b);
  await sees("You filled in “Min length” while the units were");
  await check("analyse-units");
  await button(/^Convert them/).click();
  assert.equal(await field("Min length (mm)").inputValue(), "381");

  await field("Natural mortality M (per year)").fill("0.2");
  await button("Calculate").click();
  await button("Draw yield isopleths").click();
  await page.getByRole("img", { name: /^Yield isopleths/ }).waitFor();
  await leave();
});

test("on a long form, the answer or the fault comes into sight", async () => {
  const { page, button, field, leave } = await visit(browser, fyke, { at: "#/analyse/quota/projection" });
  const isInSight = (selector) => page.waitForFunction((selector) => {
    const box = document.querySelector(selector)?.getBoundingClientRect();
    return box && box.top >= 0 && box.bottom <= innerHeight;
  }, selector);
  await page.getByText("More options").click();
  await button("Try the example").click();
  await isInSight(".answer .figure");
  await field("Ages").first().fill("age\n");
  await button("Calculate").click();
  await isInSight(".answer [role=alert] strong");
  await leave("422");
});

test("Jolly–Seber has a headline, and no warning speaks of null", async () => {
  const { page, button, go, figure, leave } = await visit(browser, fyke, { at: "#/analyse/markrecapture/jolly_seber" });
  await button("Try the example").click();
  assert.match(await figure("Abundance at sample 3"), /^\d+$/);
  await go(linked("ypr/beverton_holt", { linf: 500, k: 0.1, a: 1e-8, b: 3, m: 0.9, min_length: 450 }));
  await page.getByText(/there is no “Fmax”/).waitFor();
  assert.doesNotMatch(await page.locator(".answer").innerText(), /null|f_max/);
  await leave();
});
