// The page and the printed report follow one rule for figures. The expected texts are worked by hand.
import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { chance, figures, percent, rangeOf } from "../../server/web/plots/words.js";
import { startFyke } from "./support.js";

let fyke;
before(async () => (fyke = await startFyke({ store: true })));
after(() => fyke?.stop());

// A quota and its CV; then the quota and its range, quota × exp(± 1.96 √ln(1 + CV²)), as they are printed.
const CASES = [
  [316_827_492.3, 0.15, "317 million", "237 million to 424 million"],
  [52_859.31, 0.2, "52,900", "35,900 to 77,900"],
  [52_859.31, 0.002, "52,860", "52,650 to 53,070"],
  [999_720.4, 0.2, "1 million", "678,000 to 1.47 million"],
  [2_345_678_901.5, null, "2.35 billion", ""],
  [4_512_345, null, "4,512,345", ""],
  [126_100, 0.2, "126,100", "85,500 to 186,000"],
  [123.6, null, "123.6", ""],
  [0.000123456, null, "0.000123", ""],
  [1.23456e-7, null, "1.23e-7", ""],
];

test("a figure has the digits that its range deserves, on the page and in the report", async () => {
  for (const [quota, cv, printed, range] of CASES) {
    const request = { method: "gulland", biomass: 4 * quota, biomass_cv: cv, m: 0.5, x: 0.5 };
    await fyke.call("PUT", "/assessments/figures", { steps: [{ name: "quota", path: "/quota", request }] });
    const { id, headline } = await fyke.call("POST", "/assessments/figures/runs", {}, { Prefer: "wait=60" });
    assert.deepEqual([figures(headline.value, headline), rangeOf(headline)], [printed, range]);
    const report = await (await fetch(`${fyke.url}/runs/${id}/report`, { headers: { Authorization: `Bearer ${fyke.token}` } })).text();
    assert.deepEqual([report.match(/'headline'>(.*) <span/)[1], report.match(/could well be <strong>(.*) kg/)?.[1] ?? ""], [printed, range]);
  }
  assert.deepEqual([0.1225, 0.12345, 1].map(percent), ["12.3%", "12.3%", "100%"]);
  assert.deepEqual([0, 0.0285, 0.484, 1].map(chance), ["under 1%", "2.9%", "48%", "over 99%"]);
});
