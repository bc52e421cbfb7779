// Importing files on the page. All data are simulated.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFile } from "node:fs/promises";
import { after, before, test } from "node:test";
import { startChromium, startFyke } from "./support.js";
import { as, tokenOf, visit } from "./visitor.js";

const KIND = "What is each row of this file?";
let fyke, browser, token;

before(async () => {
  [fyke, browser] = await Promise.all([startFyke({ store: true }), startChromium()]);
  token = await tokenOf(fyke, "Lake Office");
});
after(() => Promise.all([browser?.close(), fyke?.stop()]));

const atData = () => visit(browser, fyke, { token, at: "#/data" });
const put = (path, text) => fyke.call("PUT", `/records/${path}`, text, as(token));
const get = (path) => fyke.call("GET", `/records/${path}`, undefined, as(token));
const cellsOf = (table) => table.locator("tr").evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent).join("|")));

test("faults are shown by line, and a unit and a date order can be given", async () => {
  const { page, button, field, sees, drop, check, leave } = await atData();
  const landings = (weight) => `Date,Species,Catch weight\n03/04/2023,perch,100\n05/06/2023,perch,${weight}\n`;
  await sees("Drop a file here");
  await drop("landed #1.csv", landings("lots"));
  await field(KIND).selectOption("landings");
  await sees("its unit is not stated");
  assert.ok(await button("Import").isDisabled());
  await field("Unit of Catch weight").selectOption("lb");
  await button("Dates: Day, month, year").click();
  await page.getByRole("row", { name: /^3 Catch weight .*lots/ }).waitFor();
  await check("data-faults");

  await drop("landed #1.csv", landings("2000"));
  await button("Import").click();
  await sees("Imported landed #1.csv");
  await page.getByRole("row", { name: /landed #1.csv/ }).getByRole("button", { name: "Conceal" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Conceal" }).click();
  await page.getByRole("row", { name: /landed #1.csv Confidential/ }).waitFor();
  await drop("landed #1.csv", landings("2000"));
  await field(KIND).selectOption("landings");
  assert.equal(await field("Who may see it").inputValue(), "agency");
  await button("Cancel").click();
  const { rows } = await fyke.call("GET", "/records/landings", undefined, as(token));
  assert.deepEqual(rows.map((row) => [row.month, Number(row.catch_weight.toFixed(4))]), [[4, 45.3592], [6, 907.1847]]);
  assert.deepEqual((await fyke.call("GET", "/records/landings", undefined, as(await tokenOf(fyke, "Another")))).rows, []);

  const row = page.getByRole("row", { name: /landed #1.csv/ });
  const [download] = await Promise.all([page.waitForEvent("download"), row.getByRole("button", { name: "Download" }).click()]);
  assert.equal(await readFile(await download.path(), "utf8"), landings("2000"));
  await row.getByRole("button", { name: "Withdraw" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Withdraw" }).click();
  await row.waitFor({ state: "detached" });
  await leave("422");
});

test("several columns can name a set, and a guess can be turned off", async () => {
  const { button, field, sees, drop, leave } = await atData();
  await sees("Drop a file here");
  await drop("nets.csv", "Year,Boat,Pull,Species,Count,Season\n2024,A,1,burbot,3,x\n2024,B,1,burbot,5,y\n");
  await field(KIND).selectOption("index-nets");
  await field("Field of Boat").selectOption("sample");
  await field("Field of Pull").selectOption("sample");
  await field("Field of Season").selectOption("");
  await button("Import").click();
  await sees("Imported nets.csv");
  const { rows } = await fyke.call("GET", "/records/index-nets", undefined, as(token));
  assert.match(rows.map((row) => row.sample).join(" "), /^A.1 B.1$/);
  assert.deepEqual(rows.map((row) => [row.season ?? null, row.extra.Season]), [[null, "x"], [null, "y"]]);
  await leave("422");
});

test("the options that faults name can be chosen on the page", async () => {
  const { page, link, field, sees, drop, leave } = await visit(browser, fyke, { token });
  await link("Data").click();
  await drop("ragged.csv", "species,year,age,count,sex\nperch,2024,2,10,F\nperch,2024,3+,4\n");
  await field(KIND).selectOption("fish");
  await page.getByText("How to read the file").click();
  await field("Rows of uneven length").selectOption("accept");
  await field("Ages such as 3+").selectOption("accept");
  await sees("2 records can be stored");
  await drop("refund.csv", "year,species,catch_weight (kg)\n2024,perch,50\n2024,perch,-5\n");
  await field(KIND).selectOption("landings");
  await page.getByRole("button", { name: "Landings below 0: Are corrections" }).click();
  await sees("2 records can be stored");
  await leave("422");
});

test("a fault's cure is a button, and no message speaks of options as a program sends them", async () => {
  const { page, button, field, sees, drop, check, settled, leave } = await atData();
  const speaksPlainly = async () => (await settled(), assert.doesNotMatch(await page.locator(".verdict").innerText(), /\w=|COLUMN|VALUE|UNIT/));
  await drop("cured.csv", "Date,Drag no.,Species,Count,Depth\n03/04/2023,1,smelt,5,10\n05/06/2023,2,smelt,n.d.,20\n05/06/2023,All drags,smelt,5,20\n");
  await field(KIND).selectOption("trawls");
  await sees("its unit is not stated");
  await speaksPlainly();
  await check("import-cures");
  await button("Unit of Depth: …").click();
  await field("Unit").selectOption("ft");
  await button("Add the option").click();
  await button("Read a column as Sample").click();
  await field("Column").selectOption("Drag no.");
  await button("Add the option").click();
  await button("Dates: Day, month, year").waitFor();
  await speaksPlainly();
  await button("Dates: Day, month, year").click();
  await button("n.d. means unknown").click();
  await page.getByText("Add an option").click();
  await button("Leave out some rows…").click();
  await field("Column").selectOption("Drag no.");
  await field("Value").fill("All drags");
  await button("Add the option").click();
  await sees("2 records can be stored, and 1 row will be left out");
  assert.equal(await page.getByRole("list", { name: "Options in force" }).getByRole("listitem").count(), 5);
  await button("Remove: Leave out rows where Drag no. is All drags").click();
  await sees("3 records can be stored");
  await leave("422");
});

test("next year's file takes last year's options and secrecy, but is asked its year", async () => {
  await put("fish/2004?set=year:2004&set=waterbody:Erie&map=age:Rings&visibility=agency", "Species,Rings\nsauger,3\n");
  const { button, field, sees, drop, check, leave } = await atData();
  await drop("next.csv", "Species,Rings\nsauger,4\n");
  await field(KIND).selectOption("fish");
  await field("Options of an earlier file").selectOption("2004");
  await sees("The earlier file's was 2004");
  assert.ok(await button("Import").isDisabled());
  assert.deepEqual(await Promise.all(["Year", "Waterbody", "Who may see it"].map((label) => field(label).inputValue())), ["", "Erie", "agency"]);
  await check("import-year");
  await field("Year").fill("2005");
  await button("Import").click();
  await sees("which only Lake Office may see");
  assert.deepEqual((await get("fish?file=next.csv")).rows.map((row) => [row.year, row.waterbody, row.age]), [[2005, "Erie", 4]]);
  await leave();
});

test("a replacement keeps its options and secrecy, and never undoes a colleague's", async () => {
  const landed = (weight) => `year,Fleet,species,catch_weight (kg)\n2020,Trap,bowfin,${weight}\n2020,Sport,bowfin,7\n`;
  const path = "landings/secret?keep=Fleet:Trap&set=waterbody:Huron";
  await put(`${path}&visibility=agency`, landed(100));
  const { button, field, sees, drop, settled, leave } = await atData();
  await drop("mended.csv", landed(300));
  await field(KIND).selectOption("catches");
  await sees("Sharing lasts");
  await field("Store it as").fill("secret");
  assert.equal(await field("Who may see it").inputValue(), "agency", "whatever the kind");
  await field(KIND).selectOption("landings");
  await sees("Keep only rows where Fleet is Trap");
  await sees("1 record can be stored");
  await settled();
  await put(path, landed(200));
  await button("Import and replace").click();
  await sees("Someone else has saved a change");
  assert.equal((await get("landings?file=secret")).rows[0].catch_weight, 200);
  await settled();
  await button("Import and replace").click();
  await sees("Imported secret");
  assert.deepEqual((await get("landings?file=secret")).rows.map((row) => [row.waterbody, row.catch_weight]), [["Huron", 300]]);
  assert.equal((await get("landings/secret")).visibility, "agency");
  await leave("422", "412");
});

test("a check can be tried again, the work outlives its view, and Cancel stops a slow import", async () => {
  const { page, button, link, field, sees, drop, settled, leave } = await atData();
  await page.route("**/records/fish/slow.csv*", (route) => route.abort(), { times: 1 });
  await drop("slow.csv", `species,age,note\n${`gar,3,${"x".repeat(1000)}\n`.repeat(300)}`);
  await field(KIND).selectOption("fish");
  await button("Try again").click();
  await field("Waterbody").fill("Erie");
  await link("Analyse").click();
  await link("Data").click();
  await sees("Waterbody is Erie in every row");
  await sees("300 records can be stored");

  const line = await page.context().newCDPSession(page);
  const limit = (uploadThroughput) => line.send("Network.emulateNetworkConditions", { offline: false, latency: 0, downloadThroughput: -1, uploadThroughput });
  await limit(2000);
  await button("Import").click();
  await sees("Sending…");
  await Promise.all([page.waitForEvent("requestfailed"), button("Cancel").click()]);
  await limit(-1);
  await drop("other.csv", "species,age\ngar,4\n");
  await field(KIND).selectOption("fish");
  await sees("1 record can be stored");
  await settled();
  assert.deepEqual((await get("fish?species=gar")).rows, []);
  await leave("ERR_FAILED");
});

test("a wide table on a workbook's second sheet is previewed as the records that it gives", async () => {
  const workbook = execFileSync("/usr/bin/python3", ["-c", `
import io, sys, openpyxl
book, file = openpyxl.Workbook(), io.BytesIO()
for name in ("Sport, 2024", "Trap nets"):
    sheet = book.create_sheet(name)
    for row in (["Year", "Species", "North (lb)", "South (lb)", "Clerk"], [2024, "cisco", 1000, 2000, name]):
        sheet.append(row)
book.save(file)
sys.stdout.buffer.write(file.getvalue())`]);
  const { page, button, field, sees, check, leave } = await atData();
  await page.locator(".chooser input").setInputFiles({ name: "wide.xlsx", mimeType: "application/octet-stream", buffer: workbook });
  await field(KIND).selectOption("landings");
  await button("Sheet: Sport, 2024").waitFor();
  await field("Sheet").selectOption("Trap nets");
  await page.getByText("Wide table").first().click();
  await field("A column for each").selectOption("jurisdiction");
  await field("Its cells are").selectOption("catch_weight");
  await button("Pass over Clerk").click();
  await sees("2 records can be stored");
  const [titles, ...rows] = await cellsOf(page.getByRole("table", { name: "Preview of landings" }));
  assert.deepEqual([titles, ...rows].map((row) => row.split("|").sort()), [
    ["Catch weight (kg)", "Jurisdiction", "Line", "Species", "Year"], ["2", "2024", "453.5924", "North", "cisco"], ["2", "2024", "907.1847", "South", "cisco"]]);
  await check("import-wide");
  await field("Field of South (lb)").selectOption("");
  await sees("1 record can be stored");
  await leave("422");
});

test("loose files are imported as one bundle, or else in turn", async () => {
  const { page, button, link, field, sees, drop, check, leave } = await atData();
  const table = (title, code, rows) => `${title}\n1 ${code}\n2020 2021\n1 2\n1\n${rows}\n`;
  await drop("cn.dat", table("Catch numbers", 2, "10 20\n30 40"), "cw.dat", table("Catch weights", 3, "0.5 1\n0.6 1.1"));
  await sees("Next in turn: cw.dat");
  await field(KIND).selectOption("bundles");
  await field("Species").fill("cod");
  await field("Store it as").fill("cod");
  await button("Unit of Count: × 1000").click();
  await page.getByRole("table", { name: "Preview of at-age" }).getByRole("cell", { name: "40,000" }).waitFor();
  await check("import-bundle");
  await button("Import").click();
  await sees("Imported cod");
  await drop("cn.dat", table("Catch numbers", 2, "10 20\n31 40"), "cw.dat", table("Catch weights", 3, "0.5 1\n0.6 1.1"));
  await field(KIND).selectOption("bundles");
  await field("Store it as").fill("cod");
  await button("Import and replace").click();
  await link("Browse them").click();
  await link("At age: cod").click();
  await page.getByRole("cell", { name: "31,000" }).waitFor();
  await button("Withdraw").click();
  await page.getByRole("dialog").getByRole("button", { name: "Withdraw" }).click();
  await sees("It has been withdrawn");

  await link("Data").first().click();
  await drop("one.csv", "species,age\nling,4\n", "two.csv", "species,age\nling,5\n");
  for (const name of ["one.csv", "two.csv"]) {
    await page.getByRole("heading", { name }).waitFor();
    await field(KIND).selectOption("fish");
    await button("Import").click();
    await sees(`Imported ${name}`);
  }
  await leave("422");
});

test("the keyboard alone imports a file, and picks one of its stacked tables", async () => {
  const { page, button, field, sees, hasFocus, reach, press, settled, leave } = await atData();
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page.locator(".drop input"))]);
  const tables = "North basin\nSpecies,Age,Count\ndrum,3,5\ndrum,4,2\n\nSouth basin\nSpecies,Age,Count\ndrum,4,6\n";
  await chooser.setFiles({ name: "keyed.csv", mimeType: "text/csv", buffer: Buffer.from(tables) });
  await field(KIND).waitFor();
  await settled();
  assert.ok(await hasFocus(field(KIND)));
  await page.keyboard.type("Fish");
  await press(button(/^Sheet: (2|South basin)$/).first());
  await sees("1 record can be stored");
  await reach(field("Who may see it"));
  await page.keyboard.press("ArrowDown");
  await settled();
  await press(button("Import"));
  await sees("which only Lake Office may see");
  await leave("422");
});
