// A market with an edge that sends wrong bytes, and one that writes markup and walks away.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { packChanges } from "../src/graph";
import { card, exported, inBrowser, market, openEdgeConsole, press, review, sees, warned } from "./browser";
import { TestWallet } from "./wallet";

await importLikeTheProvider();
await inBrowser(async (page) => {
  const wallet = new TestWallet(Buffer.from(market.key, "hex"));
  wallet.networks.set("0x7a69", market.rpc);
  await wallet.install(page);
  await page.goto(`${market.provider}/console/#/orders/${market.order}`);
  await press(page, "Connect MetaMask");

  await press(page.getByRole("row", { name: market.markup }).filter({ hasText: "Preview" }), "Preview");
  await warned(page, /Left the edge 0x.*bytes that do not match/);
  assert.equal(await page.locator("pre").innerText(), readFileSync(join(market.folder, market.markup), "utf8"));
  await sees(card(page, "Edges"), market.markup);
  await Promise.all([readWithoutEdges(page), readLikeAnySite(page)]);

  const activity = card(page, "Activity");
  await activity.getByLabel("Show").selectOption("Rollbacks");
  await activity.getByRole("row", { name: /Its deposit of 0\.001\sETH is yours.*0x.*0x/ }).waitFor();
  assert.match(await exported(activity), /,declined,.*,"'=1\+1, <img /);
  await review(page, "order-hostile");
  assert.equal(await page.locator("main img").count(), 0);

  await openEdgeConsole(page);
  await sees(card(page, "Neighbours"), market.markup);
  assert.equal(await page.locator("main img").count(), 0);
});

/** The folder has a file of several blocks, an empty one, and a folder that is sharded only if its subfolders count. */
async function importLikeTheProvider() {
  const entries = (readdirSync(market.folder, { recursive: true }) as string[]).sort().map((path) => {
    const source = join(market.folder, path);
    return statSync(source).isDirectory() ? { path: `${path}/` } : { path, file: new Blob([readFileSync(source)]) };
  });
  const asked: string[] = [];
  const lacksNothing = async (cids: string[]) => {
    asked.push(...cids);
    return [];
  };
  await packChanges(entries, lacksNothing, () => {});
  assert.deepEqual(asked, [market.cid]);
}

/** The back end allows only an edge that does not exist. */
async function readWithoutEdges(page: Page) {
  const [text, reports] = await page.evaluate(async ({ token, provider, cid, markup }) => {
    const { Terminal }: typeof import("../src/terminal") = await import(`${provider}/console/edgepact.js`);
    const [headers, edge] = [{ Authorization: `Bearer ${token}` }, `0x${"1".repeat(40)}`];
    const reports: string[] = [];
    const terminal = new Terminal({
      subscribe: (request) =>
        fetch("/v1/grants", { method: "POST", headers, body: JSON.stringify({ ...request, edge }) }),
      report: (report) => reports.push(`${report.type} ${report.edge}`),
    });
    return [await (await terminal.fetch(cid, markup)).text(), reports];
  }, market);
  assert.equal(text, readFileSync(join(market.folder, market.markup), "utf8"));
  assert.deepEqual(reports, [`verified 0x${"0".repeat(40)}`]);
}

/** Uses the module as the docs show, after a forced reload has taken the page from its worker. */
async function readLikeAnySite(page: Page) {
  const site = await page.context().newPage();
  await site.goto(`${market.provider}/console/`);
  const devtools = await site.context().newCDPSession(site);
  await Promise.all([site.waitForEvent("load"), devtools.send("Page.reload", { ignoreCache: true })]);
  const terminal = await site.evaluateHandle(async ({ token, provider }) => {
    const { connect }: typeof import("../src/terminal") = await import(`${provider}/console/edgepact.js`);
    const headers = { Authorization: `Bearer ${token}` };
    const owed = { bytes: 0 };
    const connection = await connect({
      subscribe: (request) => fetch("/v1/grants", { method: "POST", headers, body: JSON.stringify(request) }),
      report(report) {
        if (report.type !== "left") owed.bytes += report.type === "verified" ? report.bytes : -report.bytes;
      },
    });
    return { ...connection, owed };
  }, market);

  const read = (path: string, range = "", cid = market.cid) =>
    terminal.evaluate(
      async ({ url }, { cid, path, range }) => {
        const response = await fetch(url(cid, path), { headers: range ? { Range: range } : {} });
        const digest = await crypto.subtle.digest("SHA-256", await response.arrayBuffer());
        return [response.status, btoa(String.fromCharCode(...new Uint8Array(digest)))];
      },
      { cid, path, range },
    );
  const part = (path: string, start?: number, end?: number) =>
    createHash("sha256")
      .update(readFileSync(join(market.folder, path)).subarray(start, end))
      .digest("base64");

  assert.deepEqual(await read("large", "bytes=5000000-7000000"), [206, part("large", 5_000_000, 7_000_001)]);
  assert.deepEqual(await read("large", "bytes=-10"), [206, part("large", -10)]);
  // The browser may stop a worker at any time.
  await devtools.send("ServiceWorker.enable");
  await devtools.send("ServiceWorker.stopAllWorkers");
  const sharded = (n: number) => `sharded/${String(n).padStart(240, "0")}`;
  const paths = ["large", "empty", "odd #?%&+ näme", sharded(1), sharded(500), sharded(999)];
  const whole = paths.map((path) => [200, part(path)]);
  assert.deepEqual(await Promise.all(paths.map((path) => read(path))), whole);
  for (const path of ["nothing", "large/below", "sharded", sharded(1000)])
    assert.equal((await read(path))[0], 404, path);
  assert.equal((await read("large", "bytes=99000000-"))[0], 416);
  assert.equal((await read("", "", "nonsense"))[0], 400);
  await site.waitForFunction(({ owed }) => owed.bytes === 0, terminal);
  await site.close();
}
