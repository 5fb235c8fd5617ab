// A newcomer's whole way through a development market, with every kind of wallet trouble on it.
import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Page } from "playwright-core";
import {
  card,
  exported,
  figure,
  inBrowser,
  market,
  openEdgeConsole,
  press,
  review,
  sees,
  type,
  warned,
} from "./browser";
import {
  changeSettings,
  discardVersion,
  FOLDER,
  NAME,
  nameTheOrder,
  publishChanges,
  rollBackAndRemove,
  seeTraffic,
} from "./names";
import { makeVideo, playing, SECONDS } from "./video";
import { TestWallet } from "./wallet";

const key = Buffer.from(market.key, "hex");
const wallet = new TestWallet(key);
const SOME_ETH = /^0\.0*[1-9]\d*\sETH/;

await inBrowser(async (page) => {
  await signIn(page);
  await setUp(page);
  const videoSize = await upload(page);
  await openOrder(page);
  await nameTheOrder(page, wallet);
  await playAndSeek(page, videoSize);
  await tryFromPublishedPage(page);
  await topUpThroughTrouble(page);
  await seeEdgesPaid(page);
  await watchAsOperator(await page.context().newPage());
  const order = page.url();
  await seeTraffic(page);
  await discardVersion(page);
  await close(page, order);
  await publishChanges(page);
  await changeSettings(page, wallet);
  await rollBackAndRemove(page);
  await withdraw(page);
  await replaceAgent(page);
  assert(!wallet.asked.includes("net_version"));
});

async function signIn(page: Page) {
  await page.goto(market.provider);
  await warned(page, /No wallet was found/);
  await review(page, "no-wallet");
  await wallet.install(page);
  await page.reload();
  await sees(page, "Connect MetaMask");
  await review(page, "sign-in");

  wallet.refuseNext("eth_requestAccounts", { code: -32002, message: "Already processing eth_requestAccounts." });
  await press(page, "Connect MetaMask");
  await warned(page, /unlock it if it is locked/);

  // The wallet is on another chain, and does not know this one.
  wallet.refuseNext("wallet_addEthereumChain");
  await press(page, "Connect MetaMask");
  await warned(page, /You rejected the request/);
  assert.equal(wallet.chainId, "0x1");

  wallet.lowV = true;
  await press(page, "Connect MetaMask");
  await sees(page, "No orders yet");
  assert.deepEqual([wallet.chainId, [...wallet.networks.values()]], ["0x539", [market.rpc]]);
  await review(page, "orders-empty");
}

async function setUp(page: Page) {
  await press(page, "Set a cap", "link");
  await figure(page, "In your wallet", /^0\sETH/);
  await type(page, "Spending cap", "1,5");
  await press(page, "Authorise");
  await warned(page, /must be a number/);
  await type(page, "Spending cap", "50");
  await press(page, "Authorise");
  await warned(page, /Too little money: the wallet needs some ETH for gas. Take test coins/);
  await review(page, "wallet-empty");

  await press(page, "Take test coins");
  await figure(page, "In your wallet", /^100\sETH/);
  await press(page, "Authorise");
  await figure(page, "Used of its cap", /0\sETH of 50\sETH/);
}

async function upload(page: Page): Promise<number> {
  const [folder, video] = [FOLDER, await makeVideo(page)];
  await mkdir(join(folder, "pages"), { recursive: true });
  await mkdir(join(folder, "empty"));
  await writeFile(join(folder, "empty", ".DS_Store"), "");
  await writeFile(join(folder, "film.webm"), video);
  await writeFile(join(folder, market.markup), "Grüße");
  await writeFile(join(folder, ".env"), "TOKEN=1");
  await writeFile(join(folder, "pages", "index.html"), "<!doctype html><script>document.title = 'ran'</script>");

  await press(page, "Publish", "link");
  await sees(page, "Nothing yet");
  await review(page, "publish-empty");
  await type(page, "Name", NAME);
  const devtools = await page.context().newCDPSession(page);
  const network = { offline: false, latency: 0, downloadThroughput: -1 };
  await devtools.send("Network.emulateNetworkConditions", { ...network, uploadThroughput: video.length });
  const zone = await card(page, "Upload").boundingBox();
  assert(zone);
  for (const type of ["dragEnter", "dragOver", "drop"] as const) {
    const data = { items: [], files: [folder], dragOperationsMask: 1 };
    await devtools.send("Input.dispatchDragEvent", { type, x: zone.x + 20, y: zone.y + 20, data });
  }
  await page.waitForFunction(() => (document.querySelector("progress")?.position ?? 0) > 0);
  await review(page, "publish-uploading");
  await sees(page, "Order for Spring launch");
  await sees(page, "Left out: .env (secret)");
  await devtools.send("Network.emulateNetworkConditions", { ...network, uploadThroughput: -1 });
  return video.length;
}

async function openOrder(page: Page) {
  await page.getByText("Before your first order").waitFor({ state: "detached" });
  await page.getByLabel("Anyone").press("Space");
  await type(page, "Delivery budget", "500");
  await figure(page, "Most it can cost", /^50\d/);
  await press(page, "Open order");
  await warned(page, /Too little money: the wallet holds 99\.9+\d*\sETH and this needs 50/);

  await type(page, "Delivery budget", "2");
  await figure(page, "Delivery budget", /^2\sETH/);
  wallet.onNext("eth_sendTransaction");
  wallet.refuseNext("eth_sendTransaction");
  await press(page, "Open order");
  await warned(page, /You rejected the request/);
  await figure(page, "From your wallet", /^0\sETH/);
  await review(page, "terms");

  const before = wallet.sent.length;
  wallet.refuseNext("personal_sign");
  await press(page, "Open order");
  await sees(page, "Sign in the wallet to point");
  assert.equal(wallet.sent.length, before + 1, "the deposit was made twice");
}

async function playAndSeek(page: Page, size: number) {
  await figure(page, "Edges holding it", /^[12]/);
  const ranges: number[][] = [];
  page.on("request", (request) => {
    const range = request.headers().range?.match(/\d+/g);
    if (range && !request.url().startsWith(market.provider)) ranges.push(range.map(Number));
  });
  const prompts = wallet.asked.length;
  await press(page.getByRole("row", { name: "film.webm" }), "Preview");
  await playing(page, 0.2, 0);
  assert.equal(await page.locator(":focus").innerText(), "Preview", "the keyboard lost its place");
  await page
    .locator("video")
    .evaluate((video: HTMLVideoElement, time) => void Object.assign(video, { currentTime: time }), SECONDS - 40);
  await playing(page, SECONDS - 39.8, 2);
  await figure(page, "Receipts that edges hold", /MB/);
  const fetched = ranges.reduce((sum, [first = 0, last = 0]) => sum + last + 1 - first, 0);
  assert(fetched > 0 && fetched < size, `the seek took ${fetched} of ${size} bytes`);
  assert.equal(wallet.asked.length, prompts, "playing asked the wallet");
}

/** The published page is given the tokens, so only its origin can stop it. */
async function tryFromPublishedPage(page: Page) {
  const viaWorker = (await page.locator("video").getAttribute("src"))?.replace("film.webm", "pages/index.html") ?? "";
  const [edge] = market.edges;
  assert(edge);
  const served = await page.evaluate(async (url) => [...(await fetch(url)).headers], viaWorker);
  assert.match(String(served), /content-security-policy,sandbox,content-type,text\/plain/);
  const other = await page.context().newPage();
  assert.equal((await other.goto(viaWorker))?.status(), 404, "published HTML became a page of the console's origin");

  await other.goto(viaWorker.replace(`${market.provider}/console`, edge.url));
  assert.equal(await other.title(), "ran");
  const signIn = other.waitForResponse(/sign-ins/);
  const outcomes = await other.evaluate(
    async ({ market, edge, account }) => {
      const call = (method: string, url: string, token: string) =>
        fetch(url, { method, headers: { Authorization: `Bearer ${token}` } }).then(
          ({ status }) => status,
          () => "blocked",
        );
      await fetch(`${market.provider}/v1/sign-ins`, {
        method: "POST",
        mode: "no-cors",
        body: JSON.stringify({ wallet: account }),
      }).catch(() => {});
      const frame = Object.assign(document.createElement("iframe"), { src: `${market.provider}/console/` });
      await new Promise((loaded) => document.body.appendChild(frame).addEventListener("load", loaded));
      return [
        await call("GET", `${market.provider}/v1/orders`, market.token),
        await call("PUT", `${edge.admin}/v1/drain`, edge.token),
      ];
    },
    { market, edge, account: wallet.address },
  );
  assert.deepEqual(outcomes, ["blocked", "blocked"]);
  assert.equal((await signIn).status(), 403);
  assert(!other.frames().some((frame) => frame.url().startsWith(market.provider)), "the console can be framed");
  assert.deepEqual(await page.context().cookies(), []);
  await other.close();
}

async function seeEdgesPaid(page: Page) {
  await figure(page, "Rent paid", SOME_ETH);
  await figure(page, "Delivery fees paid", SOME_ETH);
  for (const state of ["Earned by edges", "Secured for edges", "Redeemed by edges"])
    await figure(page, state, SOME_ETH);
  await figure(page, "Hit ratio", /\d%/);
  await figure(page, "Origin bytes saved", /B/);
  await figure(page, "Delay at the edge", /\d\sms/);
  await figure(page, "Spend", SOME_ETH);
  await review(page, "order");

  const activity = card(page, "Activity");
  await activity.getByLabel("Show").selectOption("Deliveries");
  await activity
    .getByRole("row", { name: /Receipts for .* ETH Off chain/ })
    .first()
    .waitFor();
  const events = (await exported(activity)).split("\n").map((line) => line.split(","));
  // Under a lease no pact goes on chain, and only the redeemed balances have transactions.
  const types = new Set(events.map((row) => row[2]));
  for (const type of ["offer", "holding", "proof", "delivery"]) assert(types.has(type), `an event of ${type}`);
  for (const type of ["opened", "funded", "payment"]) {
    const hash = events.find((row) => row[2] === type && row.at(-1))?.at(-1);
    assert.equal((await wallet.rpc("eth_getTransactionReceipt", hash))?.status, "0x1", `the transaction of ${type}`);
  }
  await activity.getByLabel("Show").selectOption("Payments");
  await sees(activity, "Rent, redeemed from a lease");
  assert.match(await exported(card(page, "Performance")), /^slot,time,requests,hits,.*\n\d+,20/);
}

async function topUpThroughTrouble(page: Page) {
  const budgets = card(page, "Budgets");
  const stopsAfterDeposit = async (amount: string, change: () => Promise<void>, warning: RegExp) => {
    const before = wallet.sent.length;
    wallet.onNext("eth_sendTransaction", change);
    await type(page, "More delivery", amount);
    await press(page, "Top up");
    await sees(budgets, warning);
    assert.equal(wallet.sent.length, before + 1);
  };
  await stopsAfterDeposit("1", () => wallet.select(randomBytes(32)), /changed to the account/);
  await warned(page, /The wallet is now on the account/);
  await wallet.select(key);
  await stopsAfterDeposit("3", () => wallet.switchTo("0x1"), /changed to chain 1\./);
  await warned(page, /The wallet is on chain 1, and this market is on chain 1337/);
  await review(page, "order-trouble");
  await press(page, "Switch network");
  await page.getByText("The wallet is on chain 1").waitFor({ state: "detached" });

  await wallet.lock();
  await warned(page, /The wallet is locked/);
  await press(page, "Connect again");
  await page.getByText("The wallet is locked").waitFor({ state: "detached" });

  wallet.nonceError = -1;
  await press(page, "Top up");
  await warned(page, /count of its transactions does not fit.*Clear activity/);
  wallet.nonceError = 40;
  await press(page, "Top up");
  await warned(page, /the nonce 4\d, and the chain expects \d,.*Clear activity/);
  wallet.nonceError = 0;
  await press(page, "Top up");
  await sees(budgets, "Done");
  await figure(page, "Left for delivery", /^4\./);
}

async function watchAsOperator(page: Page) {
  await page.goto(market.edges[0]?.admin ?? "");
  await type(page, "API token", market.token);
  await press(page, "Sign in");
  await warned(page, /not this edge's token/);
  await review(page, "edge-sign-in");
  await openEdgeConsole(page);
  await figure(page, "Earned", SOME_ETH);
  await figure(page, "Redeemed", SOME_ETH);
  await figure(page, "Gas paid", SOME_ETH);
  await figure(page, "Income less gas", /ETH/);
  await figure(page, "Deposits at risk", SOME_ETH);
  await figure(page, "IPFS", /Working/);
  await sees(page, "Taking work");
  await sees(card(page, "Deposits and deadlines"), /, in \d+ s/);
  await page.getByRole("row", { name: /film\.webm.*Held.*Held/ }).waitFor();
  await sees(page, market.markup);
  await sees(card(page, "Neighbours"), market.edges[1]?.url ?? "");
  await review(page, "edge");
  await page.close();
}

async function close(page: Page, order: string) {
  await page.goto(order);
  await press(page, "Close order");
  await sees(page, "What is left returns to your free balance");
}

async function withdraw(page: Page) {
  await press(page, "Publish", "link");
  await sees(page, "Spring launch");
  await review(page, "publish");
  await press(page, "Orders", "link");
  await sees(page, "Refunded");
  await review(page, "orders");

  // The session outlasts a reload.
  await page.reload();
  await press(page, "Wallet", "link");
  await figure(page, "In order budgets", /^0\sETH/);
  await press(page, "All");
  await press(page, "Withdraw");
  await figure(page, "Free balance", /^0\sETH/);
  await figure(page, "In your wallet", /^(99\.9|100)/);
  await review(page, "wallet");
}

async function replaceAgent(page: Page) {
  await press(page, "Revoke");
  await sees(page, "A revoked key cannot be used again");
  await press(page, "Sign out");
  await press(page, "Connect MetaMask");
  await sees(card(page, "Agent key"), "Not authorised");
}
