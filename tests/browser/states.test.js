// Signed out, loading, failing and lost: each says what to do.
import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { startChromium, startFyke } from "./support.js";
import { tokenOf, visit } from "./visitor.js";

let fyke, browser;

before(async () => {
  [fyke, browser] = await Promise.all([startFyke({ store: true, flags: ["--anonymous", "none"] }), startChromium()]);
});
after(() => Promise.all([browser?.close(), fyke?.stop()]));

test("every view asks for a token, and pasting one signs in until it is revoked", async () => {
  const { id, token } = await fyke.call("POST", "/tokens", { agency: "Lake Office", role: "reader" });
  const { page, button, link, field, go, sees, check, leave } = await visit(browser, fyke);
  for (const [hash, to] of [["#/analyse", "run an analysis"], ["#/data", "see and import"], ["#/assessments/x", "see this"], ["#/", "see the assessments"]]) {
    await go(hash);
    await sees(`Sign in to ${to}`);
  }
  await check("signed-out");

  await button("Sign in with a token").click();
  await field("Token").fill("not-a-token");
  await page.keyboard.press("Enter");
  await sees("Not signed in");
  await check("sign-in");
  await field("Token").fill(` ${token} `);
  await page.keyboard.press("Enter");
  await sees("No assessments yet");
  await page.reload();
  await sees("Lake Office · reader");
  assert.equal(await page.evaluate(() => localStorage.length), 0, "it is not remembered unasked");
  await link("Data").click();
  await sees("needs a writer's token");

  await fyke.call("DELETE", `/tokens/${id}`);
  await link("Overview").click();
  await sees("no longer accepted");
  await sees("Sign in to see the assessments");
  await leave("401");
});

test("signing out forgets a remembered token, and signs out every other tab", async () => {
  const { page, button, field, sees, leave } = await visit(browser, fyke);
  const token = await tokenOf(fyke, "Lake Office");
  const other = await page.context().newPage();
  await other.goto(`${fyke.url}/healthz`);
  await other.evaluate((token) => sessionStorage.setItem("fyke-token", token), token);
  await other.goto(fyke.url);
  await other.getByText("Lake Office · writer").waitFor();
  await button("Sign in").click();
  await field("Token").fill(token);
  await field("Remember it on this device").check();
  await field("Token").press("Enter");
  await sees("No assessments yet");
  assert.equal(await page.evaluate(() => localStorage.length), 1);
  await button("Sign out").click();
  for (const tab of [page, other]) {
    await tab.getByText("Sign in to see the assessments").waitFor();
    assert.ok(!(await tab.evaluate(() => JSON.stringify([localStorage, sessionStorage]))).includes(token));
  }
  await leave("401");
});

test("a slow answer shows as loading, and a lost one can be tried again", async () => {
  const { page, button, link, sees, check, leave } = await visit(browser, fyke, { token: fyke.token, at: "#/analyse" });
  let held;
  await page.route("**/assessments?*", (route) => (held = route), { times: 1 });
  await link("Overview").click();
  await sees("Loading the assessments");
  await check("loading", { loading: true });
  await held.abort();
  await sees("Fyke could not be reached");
  await check("error");
  await button("Try again").click();
  await sees("No assessments yet");
  await leave("ERR_FAILED");
});

test("a link that leads nowhere says so", async () => {
  const { go, sees, leave } = await visit(browser, fyke, { token: fyke.token });
  const links = {
    "#/nowhere/%zz": "There is no such page",
    "#/analyse/guess": "no analysis named “guess”",
    "#/analyse/ypr/guess": "no method named “guess”",
    "#/assessments/none": "Could not load the assessment",
    "#/data/boats": "There are no such records",
  };
  for (const [hash, said] of Object.entries(links)) {
    await go(hash);
    await sees(said);
  }
  await leave("404");
});
