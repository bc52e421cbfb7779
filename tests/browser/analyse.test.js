// Analyse, with no store and no token.
import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { keepPicture, scrollsSideways, startChromium, startFyke } from "./support.js";
import { MARKUP, visit } from "./visitor.js";

const ENDPOINTS = ["biomass", "catchcurve", "cpue", "growth", "markrecapture", "mortality", "quota", "ypr"];
const REGRESSION = "#/analyse/catchcurve/regression";
let fyke, browser;

before(async () => {
  [fyke, browser] = await Promise.all([startFyke(), startChromium()]);
});
after(() => Promise.all([browser?.close(), fyke?.stop()]));

async function sentBy(page, act) {
  const [reply] = await Promise.all([page.waitForResponse((reply) => reply.request().method() === "POST"), act()]);
  return { request: reply.request().postDataJSON(), answer: await reply.json() };
}

for (const endpoint of ENDPOINTS) {
  test(`every form of /${endpoint} submits its example, and gets what the API gives`, async () => {
    const { page, button, go, check, settled, leave } = await visit(browser, fyke);
    const { methods } = await fyke.call("GET", `/${endpoint}`);
    for (const { name, example } of methods) {
      await go(`#/analyse/${endpoint}/${name}`);
      await page.getByText("The answer will appear here").waitFor();
      const { answer } = await sentBy(page, () => button("Try the example").click());
      assert.deepEqual(answer, await fyke.call("POST", `/${endpoint}`, example), name);
      await button("Copy as code").waitFor();
      await settled();
      const texts = await page.locator(".chips button").evaluateAll(async (tables) => {
        const shown = [];
        for (const table of tables) {
          table.click();
          await new Promise((done) => setTimeout(done));
          shown.push([document.querySelector("main").textContent, document.querySelector(".downloads")?.dataset.table]);
        }
        return shown;
      });
      assert.ok(texts.length, name);
      assert.doesNotMatch(texts.join(), /undefined|NaN|\[object|\{"/, name);
      // The service lists an answer's tables when it is asked for one that is not there.
      const refusal = await fyke.call("POST", `/${endpoint}?format=csv&table=none`, example).catch(({ message }) => message);
      for (const [, table] of texts) assert.ok(!table || refusal.split(/[^\w.]+|\.(?!\w)/).includes(table), `${name} has no table ${table} to download: ${refusal}`);
      assert.equal(await scrollsSideways(page), false, name);
      await keepPicture(page, `method-${endpoint}-${name}`);
    }
    await page.locator("details").evaluateAll((all) => all.forEach((details) => (details.open = true)));
    await check(`analyse-${endpoint}`);
    await leave();
  });
}

test("pasted cells are read by their names, and others can be named", async () => {
  const { page, button, field, figure, check, leave } = await visit(browser, fyke, { at: REGRESSION });
  await check("analyse-blank");
  await field("Ages").fill(`AGE\tFish (n)\tNote\r\n3\t400\t${MARKUP}\r\n4\t200\t\r\n5\t100\tNA\r\n6\t50\t"a\tb"\r\n\r\n`);
  await button("Calculate").click();
  await page.getByRole("alert").getByText("say what “Fish (n)” is").waitFor();
  assert.equal(await field("Ages").getAttribute("aria-invalid"), "true");
  await check("analyse-fault");
  await field("“Fish (n)” is").selectOption("count");
  await button("Calculate").click();
  assert.equal(await figure("Total mortality Z"), "0.693");

  await field("Ages").fill("3,900\n4,300\n5,100");
  await page.getByText("the form as it was").waitFor();
  await field("“Column 1” is").selectOption("age");
  await field("“Column 2” is").selectOption("count");
  const { request } = await sentBy(page, () => button("Calculate").click());
  assert.deepEqual(request.ages, [{ age: 3, count: 900 }, { age: 4, count: 300 }, { age: 5, count: 100 }]);
  await leave("422");
});

test("a number with a comma in it is refused, and never read as another", async () => {
  const { page, button, field, leave } = await visit(browser, fyke, { at: REGRESSION });
  for (const [cells, said] of [["age,count\n3,1,200\n4,600\n5,300", /more cells than/], ["age\tcount\n3\t1,200\n4\t600\n5\t300", /row 1 › Count/]]) {
    await field("Ages").fill(cells);
    await button("Calculate").click();
    await page.getByRole("alert").getByText(said).waitFor();
  }
  await leave("422");
});

test("a link opens the same answer, and a damaged one says so", async () => {
  const first = await visit(browser, fyke, { at: REGRESSION });
  await first.field("Ages").fill("age count\n3 400\n4 200\n5 100");
  await first.button("Calculate").click();
  await first.button("Link").click();
  await first.button("Copy").click();
  await first.sees("Copied.");
  const { hash } = new URL(await first.page.evaluate(() => navigator.clipboard.readText()));
  await first.leave();

  const second = await visit(browser, fyke, { at: hash });
  assert.equal(await second.figure("Total mortality Z"), "0.693");
  await second.go(hash.slice(0, -12));
  await second.sees("This link is damaged");
  await second.leave();
});

test("the keyboard alone goes from the first screen to choosing a catch curve's ages", async () => {
  const { page, button, link, field, hasFocus, reach, press, check, settled, leave } = await visit(browser, fyke);
  await press(link("Analyse"));
  await check("analyse-questions");
  await press(link(/How fast are fish dying/));
  await check("analyse-methods");
  await press(link(/^Regression/));
  await reach(field("Ages"));
  await page.keyboard.type("age,count\n2,500\n3,400\n4,200\n5,100\n6,50");
  await press(button("Calculate"));
  await press(button("Age 3"));
  await page.waitForFunction(() => document.querySelector('[data-age="2"]').getAttribute("aria-pressed") === "false");
  await settled();
  assert.ok(await hasFocus(button("Age 3")), "the age keeps the focus");

  await press(button("Copy as code"));
  await check("analyse-code");
  await page.keyboard.press("Escape");
  await page.getByRole("dialog").waitFor({ state: "detached" });
  assert.ok(await hasFocus(button("Copy as code")), "a dialog gives the focus back");
  await leave();
});
