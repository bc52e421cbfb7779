// What the page downloads opens in LibreOffice, with its units, every digit, and no cell that runs.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { programAmong, startChromium, startFyke } from "./support.js";
import { visit } from "./visitor.js";

let fyke, browser, folder;

before(async () => {
  [fyke, browser, folder] = await Promise.all([startFyke(), startChromium(), mkdtemp(join(tmpdir(), "fyke-"))]);
});
after(() => Promise.all([browser?.close(), fyke?.stop(), folder && rm(folder, { recursive: true })]));

// A sheet as LibreOffice holds it, from its flat XML: a number for each cell that it takes for one, and otherwise the text.
function rowsOf(document, sheet) {
  const [, table] = document.match(new RegExp(`<table:table table:name="${sheet}"([^]*?)</table:table>`));
  assert.doesNotMatch(table, /table:formula/);
  const valueOf = ([, number, text]) => (number ? Number(number) : text.replaceAll("&quot;", '"').replaceAll("&apos;", "'"));
  return table.split("<table:table-row").slice(1)
    .map((row) => [...row.matchAll(/<table:table-cell(?:[^>]* office:value="([^"]*)")?[^>]*>\s*<text:p>(.*?)<\/text:p>/g)].map(valueOf))
    .filter((cells) => cells.length);
}

test("a table downloads as CSV and as a workbook, and LibreOffice reads both", async () => {
  const shares = [{ name: "=1+1", share: 1 }, { name: 'Québec, "Sud"', share: 2 }];
  const request = { biomass: 1000, m: 0.4, x: 0.25, shares, units: { weight: "lb" } };
  const { button, download, leave } = await visit(browser, fyke, { at: `#/analyse/quota/gulland?request=${encodeURIComponent(JSON.stringify(request))}` });
  await button("Shares").click();
  await writeFile(join(folder, "shares.csv"), await download(button("Download CSV")));
  await writeFile(join(folder, "book.xlsx"), await download(button("Download workbook")));
  await leave();

  const office = programAmong(["soffice"], "Install libreoffice-calc-nogui.");
  const flags = [`-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`, "--headless", "--convert-to", "fods"];
  // With no dialog, LibreOffice must be told that a CSV has commas, quotation marks and UTF-8.
  for (const file of [["--infilter=CSV:44,34,76", "shares.csv"], ["book.xlsx"]]) await promisify(execFile)(office, [...flags, ...file], { cwd: folder });
  assert.match(await readFile(join(folder, "shares.csv"), "utf8"), /^\uFEFF/, "which tells Excel that it is UTF-8");
  for (const [file, formula] of [["shares", "'=1+1"], ["book", "=1+1"]]) {
    const [names, ...rows] = rowsOf(await readFile(join(folder, `${file}.fods`), "utf8"), "shares");
    assert.deepEqual(names.slice(0, 3), ["name", "share", "quota (lb)"], file);
    assert.deepEqual(rows.map(([name]) => name), [formula, shares[1].name], file);
    rows.forEach(([, , quota], i) => assert.ok(typeof quota === "number" && Math.abs(quota - (100 * (i + 1)) / 3) < 1e-12, `${file}: ${quota}`));
  }
});
