// Reading alerts, and subscribing to them. The webhook's receiver is this test's own, on loopback.
import assert from "node:assert/strict";
import { createHmac } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { after, before, test } from "node:test";
import { startChromium, startFyke } from "./support.js";
import { MARKUP, tokenOf, visit } from "./visitor.js";

let fyke, browser, origin;
const receiver = { status: 500, posts: [] };
const server = createServer(async (request, reply) => {
  receiver.posts.push({ headers: request.headers, body: await text(request) });
  reply.writeHead(receiver.status).end();
});

const step = (name, marked, recaptured = 57) => ({ name, path: "/markrecapture", request: { method: "petersen", marked, count: 177, recaptured } });

async function run(name, title, ...steps) {
  await fyke.call("PUT", `/assessments/${name}`, { title, steps });
  await fyke.call("POST", `/assessments/${name}/runs`, undefined, { Prefer: "wait=60" });
}

before(async () => {
  await once(server.listen(0, "127.0.0.1"), "listening");
  origin = `http://127.0.0.1:${server.address().port}`;
  [fyke, browser] = await Promise.all([startFyke({ store: true, flags: ["--webhook-hosts", origin, "--delivery-attempts", "1"] }), startChromium()]);
  const impossible = step("again", 3, { $from: "/stock/result/abundance/estimate" });
  await run("perch", "Simulated perch", step("stock", 109), impossible);
  await run("perch", "Simulated perch", step("stock", 109));
  await run("perch", "Simulated perch", step("stock", 219));
  await run("walleye", `Simulated walleye ${MARKUP}`, step("stock", 109), impossible);
  await fyke.call("PUT", "/records/landings/season", "date,species,catch_weight_kg\n2027-06-01,perch,950\n");
  await fyke.call("PUT", "/assessments/perch/decisions/2027", { quota: 1000, landings: { species: "perch" } });
});
after(async () => {
  await Promise.all([browser?.close(), fyke?.stop()]);
  server.close();
});

test("a reader sees what is active, filters it, and follows an alert to its cause", async () => {
  const { page, field, link, sees, settled, leave } = await visit(browser, fyke, { token: await tokenOf(fyke, "Ontario", "reader"), at: "#/alerts" });
  const kinds = async () => {
    await settled();
    return page.getByRole("list", { name: "Alerts" }).locator(".badge").allInnerTexts();
  };
  await sees("950 of 1,000 kg, or 95%");
  await sees("sign in with a writer's token");
  assert.deepEqual(await kinds(), ["Near quota", "Run failed", "Result moved"]);
  await field("Assessment").selectOption("perch");
  await field("Show").selectOption("all");
  await sees(", and cleared");
  assert.deepEqual(await kinds(), ["Near quota", "Result moved", "Run failed"]);
  await link("See what changed").click();
  await page.waitForURL(/assessments\/perch\/changes/);
  await leave();
});

test("a writer subscribes, sees a delivery fail, sends it again, and unsubscribes", async () => {
  const { page, button, field, sees, check, leave } = await visit(browser, fyke, { token: await tokenOf(fyke, "Ohio"), at: "#/alerts?show=all" });
  await button("Add a subscription").click();
  await field("Webhook address").fill(origin.replace("http", "https"));
  await button("Subscribe").click();
  await sees("may not post to");
  await field("Webhook address").fill(`${origin}/hook`);
  await page.getByLabel("Old records").uncheck();
  await check("subscribe");
  await button("Subscribe").click();
  const secret = await field("Signing secret").inputValue();
  await button("Done").click();
  await sees("Run failed, Result moved, Serious warning, Quota used");

  await button("Send a test").click();
  await sees("The receiver answered 500.");
  await check("alerts");
  receiver.status = 204;
  await button("Send again now").click();
  await sees("Last delivered");
  const { headers, body } = receiver.posts.at(-1);
  const signature = createHmac("sha256", Buffer.from(secret.slice("whsec_".length), "base64")).update(`${headers["webhook-id"]}.${headers["webhook-timestamp"]}.${body}`);
  assert.equal(headers["webhook-signature"], `v1,${signature.digest("base64")}`);

  await button("Delete").click();
  await button("Delete it for good").click();
  await sees("Nobody in your agency is sent alerts yet.");
  await leave(422);
});
