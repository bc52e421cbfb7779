// Every test file in one process, so that they share one Chromium and one PostgreSQL. Each file also runs by itself.
import { readdirSync } from "node:fs";
import { describe } from "node:test";
import "./support.js"; // first, so that what it starts outlives each file

for (const file of readdirSync(new URL(".", import.meta.url)).filter((name) => name.endsWith(".test.js"))) {
  describe(file, () => import(`./${file}`));
}
