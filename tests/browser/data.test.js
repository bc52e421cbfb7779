// Looking around the store, and giving access to it. All data are simulated.
import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { startChromium, startFyke } from "./support.js";
import { as, MARKUP, tokenOf, visit } from "./visitor.js";

let fyke, browser, ohio, ontario;

const landings = (years, species, first) =>
  `waterbody,year,district,species,catch_weight (kg)\n${years.flatMap((year) => [1, 2, 3, 4].map((n) => `Erie,${year},D${first + n},${species},${first + 37 * n + (year % 100)}\n`)).join("")}`;

before(async () => {
  [fyke, browser] = await Promise.all([startFyke({ store: true }), startChromium()]);
  [ohio, ontario] = await Promise.all(["Ohio", "Ontario"].map((agency) => tokenOf(fyke, agency)));
  await fyke.call("PUT", "/records/landings/to 2021", landings([2018, 2020, 2021], "walleye", 1000), as(ohio));
  await fyke.call("PUT", "/records/landings/to 2022?set=sector:commercial", landings([2021, 2022], "walleye", 1000), as(ohio));
  await fyke.call("PUT", "/records/landings/Québec's", landings([2019, 2020, 2021], "334", 5000), as(ontario));
  await fyke.call("PUT", "/records/fish/aged", "waterbody,year,species,age\nHuron,2020,cisco,3\n", as(ontario));
});
after(() => Promise.all([browser?.close(), fyke?.stop()]));

test("what is held can be searched, a file's name leads to it, and a CSV says whose each row is", async () => {
  const { page, button, link, field, go, sees, download, check, leave } = await visit(browser, fyke, { token: ohio, at: "#/data" });
  const rowsOf = (name) => page.getByRole("table", { name }).locator("tbody tr");
  await field("Search").fill("huron 2020");
  assert.match((await rowsOf("What is held").allInnerTexts()).join(), /^Fish\scisco\sHuron\sOntario\s2020\s1$/);
  await field("Search").fill("quebec");
  assert.equal(await rowsOf("Files").count(), 1);
  await field("Search").fill("");
  await link("to 2022").click();
  await sees("Sector is commercial in every row");
  await sees("under Data › Overlaps");
  assert.doesNotMatch(await page.locator("main").innerText(), /DELETE|PUT/);
  await rowsOf("Records").first().waitFor();
  assert.equal(await rowsOf("Records").count(), 8);
  await check("data-file");
  await go("#/data/landings?year=2019..2020");
  const lines = String(await download(button("Download CSV"))).trim().split("\r\n");
  assert.deepEqual([...new Set(lines.map((line) => line.split(",").slice(-2).join()))], ["from_agency,from_file", "Ohio,to 2021", "Ontario,Québec's"]);
  await leave();
});

test("a chart shows which agency has sent which years", async () => {
  const { page, field, check, leave } = await visit(browser, fyke, { token: ohio, at: "#/data/years" });
  await page.getByRole("img", { name: "Landings. Ohio: 2018, 2020 to 2022, but not 2019; Ontario: 2019 to 2021, but not 2022." }).waitFor();
  await check("data-years");
  await field("Waterbody").selectOption("Huron");
  await page.getByRole("img", { name: /^Landings/ }).waitFor({ state: "detached" });
  await page.getByRole("img", { name: "Fish. Ontario: 2020." }).waitFor();
  await leave();
});

test("overlapping files stand side by side, until one is withdrawn", async () => {
  const { page, button, sees, check, leave } = await visit(browser, fyke, { token: ohio, at: "#/data/overlaps" });
  // 4 × 1,021 + 37 × 10
  await page.getByRole("row", { name: "2021 walleye 4,454 4,454 no change" }).waitFor();
  await page.getByRole("row", { name: "2022 walleye – 4,458 only in the newer" }).waitFor();
  await check("data-overlaps");
  await button("Withdraw").first().click();
  await page.getByRole("dialog", { name: "Withdraw to 2021?" }).getByRole("button", { name: "Withdraw" }).click();
  await sees("No files overlap");
  await leave();
});

test("an unlisted code is filled in, and its records then count under that name", async () => {
  const { page, button, link, field, sees, check, leave } = await visit(browser, fyke, { token: ontario, at: "#/data/code-lists" });
  await field("Species 334").fill("walleye");
  await link("Files").click();
  await link("Code lists").click();
  assert.equal(await field("Species 334").inputValue(), "walleye");
  await field("Written as").fill("cisco");
  await field("Means").fill(MARKUP);
  await button("Save the codes").click();
  await sees("Saved 2 codes.");
  await sees("There are none.");
  await page.getByRole("table", { name: "Listed codes" }).getByRole("cell", { name: MARKUP }).waitFor();
  await check("data-codes");
  assert.equal((await fyke.call("GET", "/records/landings?species=walleye&agency=Ontario")).rows.length, 12);
  await leave();
});

test("an administrator gives a token and revokes it", async () => {
  const { page, button, link, field, sees, check, leave } = await visit(browser, fyke, { token: fyke.token, at: "#/analyse" });
  await link("Access").click();
  await field("Who will hold it").fill(MARKUP);
  await field("Agency").fill("Ohoi");
  await sees("It will be a new agency");
  await field("Agency").fill("ohio");
  await field("Role").selectOption("writer");
  await check("access");
  await field("Agency").press("Enter");
  const token = await field("New token").inputValue();
  assert.deepEqual(await fyke.call("GET", "/me", undefined, as(token)), { agency: "Ohio", role: "writer", may_read: true, may_write: true });
  await check("access-token");
  await page.keyboard.press("Escape");
  await button(`Revoke: ${MARKUP}`).click();
  await button("Revoke").click();
  await button(`Revoke: ${MARKUP}`).waitFor({ state: "detached" });
  assert.equal((await fetch(`${fyke.url}/me`, { headers: as(token) })).status, 401);
  assert.ok(!(await page.content()).includes(token));
  await leave();

  const writer = await visit(browser, fyke, { token: ohio, at: "#/access" });
  await writer.sees("Only an administrator");
  assert.equal(await writer.link("Access").count(), 0);
  await writer.leave();
});

test("the reference is fetched only when opened, starts its options blank, and sends a list as a list", async () => {
  const { page, button, link, sees, check, leave } = await visit(browser, fyke, { token: ohio, at: "#/analyse" });
  const hasViewer = () => page.evaluate(() => performance.getEntriesByType("resource").some(({ name }) => name.includes("viewer")));
  await sees("Catch curves");
  assert.equal(await hasViewer(), false);
  await link("API").click();
  await page.locator("#operations-records-putFile .opblock-summary-control").click();
  assert.equal(await hasViewer(), true);
  await button("Try it out").click();
  const option = (name) => page.locator(`tr[data-param-name="${name}"]`);
  await option("kind").locator("select").selectOption("fish");
  await option("name").locator("input").fill("tried");
  await option("missing").getByRole("button", { name: /Add/ }).click();
  await option("missing").locator("input").fill("900");
  await page.keyboard.press("Tab"); // Swagger UI takes a value after a pause, or when its box is left
  await page.locator(".opblock-section-request-body input[type=file]").setInputFiles({ name: "a.csv", mimeType: "text/csv", buffer: Buffer.from("species,age\ngar,900\ngar,2\n") });
  const [reply] = await Promise.all([page.waitForResponse(/records\/fish\/tried/), button("Execute").click()]);
  assert.deepEqual([reply.status(), new URL(reply.url()).search], [201, "?missing=900"]);
  await page.locator(".live-responses-table").getByText('"revision"').waitFor();
  await page.locator(".opblock-post .opblock-summary-control", { hasText: "/catchcurve" }).click();
  await page.locator(".opblock-post .body-param__example").waitFor();
  await check("reference");
  await leave();
});
