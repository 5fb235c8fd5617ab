// The life of the name that dev.ts publishes under.
import assert from "node:assert/strict";
import { open, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { card, figure, market, press, review, sees, type, warned } from "./browser";
import type { TestWallet } from "./wallet";

export const NAME = "spring-launch";
export const FOLDER = join(market.folder, "Spring launch");

const version = (page: Page, text: RegExp) => card(page, "Versions").getByRole("row", { name: text });
const address = async (page: Page, label: string) =>
  (await page
    .locator(".address", { has: page.getByText(label, { exact: true }) })
    .locator("a")
    .getAttribute("href")) ?? "";
const cidOf = (page: Page) => new URL(page.url()).hash.split("/")[2];

async function read(url: string): Promise<Buffer> {
  const response = await fetch(url);
  assert.equal(response.status, 200, url);
  return Buffer.from(await response.arrayBuffer());
}

async function choose(page: Page, button: string, path: string) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, button)]);
  await chooser.setFiles(path);
  await card(page, "Terms").waitFor();
}

async function openName(page: Page) {
  await press(page, "Names", "link");
  await press(page, NAME, "link");
}

/** It starts where the wallet has refused the name's first approval, and ends on the order's page. */
export async function nameTheOrder(page: Page, wallet: TestWallet) {
  await warned(page, /You rejected the request/);
  await press(page, "Point the name");
  await version(page, /Version 1 Served/).waitFor();
  assert.match(wallet.approved.at(-1) ?? "", /^PUT \/v1\/names\/spring-launch\n\{"order":"0x[0-9a-f]{64}"\}$/);

  const url = await address(page, "Link");
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await press(page, "Copy");
  await sees(page, "Copied");
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), url);
  const site = await address(page, "Site");
  assert.equal(site, url.replace("127.0.0.1", `${NAME}.localhost`).replace(`cdn/${NAME}/`, ""));
  assert.equal(String(await read(url + encodeURIComponent(market.markup))), "Grüße");
  await version(page, /Version 1/)
    .getByRole("link")
    .press("Enter");
}

export async function seeTraffic(page: Page) {
  await openName(page);
  assert.deepEqual(await read(`${await address(page, "Link")}film.webm`), await readFile(join(FOLDER, "film.webm")));
  await press(page, "Traffic", "link");
  await card(page, "By edge")
    .getByRole("row", { name: /Up .*MB .*\sms/ })
    .first()
    .waitFor();
  await card(page, "By network")
    .getByRole("row", { name: /^127\.0\.0\.0\/24 .*MB/ })
    .waitFor();
  await review(page, "traffic");
}

/** No edge takes the order, so the version stays the next until it is discarded. */
export async function discardVersion(page: Page) {
  await openName(page);
  await press(page, "Publish a new version", "link");
  await choose(page, "Choose files", join(FOLDER, "film.webm"));
  await sees(page, /Sent \d+\sB for .*MB of files/);
  await type(page, "Edge's deposit", "5000");
  await type(page, "Delivery budget", "0.1");
  await figure(page, "Delivery budget", /^0\.1\sETH/);
  await press(page, "Open order");
  await version(page, /Version 2 Waiting for edges/).waitFor();
  await review(page, "name-pending");
  await press(page, "Discard");
  await version(page, /Version 2/).waitFor({ state: "detached" });
}

export async function publishChanges(page: Page) {
  const film = await open(join(FOLDER, "film.webm"), "r+");
  await film.write("changed", 3 << 20);
  await film.close();
  await writeFile(join(FOLDER, ".edgepactignore"), "*.map");
  await writeFile(join(FOLDER, "pages", "app.map"), "{}");
  await writeFile(join(FOLDER, "pages", "tls.pem"), "-----BEGIN PRIVATE KEY-----");

  await openName(page);
  await press(page, "Publish a new version", "link");
  await choose(page, "Choose a folder", FOLDER);
  await sees(page, /Sent 1(\.1)?\sMB for \d\d.*MB of files/);
  await sees(
    page,
    /Left out: \.edgepactignore .*\.env .*\.DS_Store .*pages\/app\.map \(ignore file\), pages\/tls\.pem \(secret\)/,
  );
  const cid = cidOf(page);
  assert(await page.getByLabel("Anyone").isChecked(), "the version does not start from its name's access");
  await figure(page, "Delivery budget", /^2\sETH/);
  await page.getByLabel("Subscribers").press("Space");
  await type(page, "Delivery budget", "1");
  await figure(page, "Delivery budget", /^1\sETH/);
  await review(page, "terms-version");
  await press(page, "Open order");
  await card(page, "Versions").waitFor();

  await press(page, "Publish", "link");
  await choose(page, "Choose a folder", FOLDER);
  assert.equal(cidOf(page), cid, "the service's own import of the folder has another CID");
}

export async function changeSettings(page: Page, wallet: TestWallet) {
  await openName(page);
  await type(page, "Renew budget", "7.5");
  await press(page, "Set renew budget");
  await figure(page, "Renewals may lock", /^7\.5\sETH/);
  assert.match(wallet.approved.at(-1) ?? "", /\{"renew_budget":"7\.5 ETH"\}$/);
  await type(page, "Daily budget", "0.25");
  await press(page, "Set daily budget");
  await figure(page, "A day's links may cost", /^0\.25\sETH/);
  await press(page, "Use the default");
  await figure(page, "A day's links may cost", /^A part of/);

  await type(page, "Host names", "<b>bold</b>");
  await press(page, "Set hosts");
  await warned(page, /The host "<b>bold<\/b>" is not a DNS name/);
  await type(page, "Host names", "WWW.show.localhost, my.show.localhost");
  await press(page, "Set hosts");
  await sees(card(page, "Links"), "http://www.show.localhost:");
}

export async function rollBackAndRemove(page: Page) {
  await version(page, /Version 3 Served .*subscribers/).waitFor();
  const url = await address(page, "Link");
  assert.equal((await fetch(`${url}film.webm`)).status, 403);
  await type(page, "File or folder", "film.webm");
  await press(page, "Sign a link");
  assert.deepEqual(await read(await address(page, "Signed link")), await readFile(join(FOLDER, "film.webm")));

  await press(version(page, /Version 1 Earlier/), "Roll back");
  await warned(page, /served at once, to anyone\. A new order for 24 h locks 3\.0\d+\sETH of your free balance/);
  await review(page, "name");
  await press(page, "Serve version 1");
  await version(page, /Version 1 Served/).waitFor();
  assert(!(await read(`${url}film.webm`)).includes("changed"));

  await press(page, "Remove name");
  await sees(page, "No names yet");
  assert.equal((await fetch(url)).status, 404);
}
