// A provider that is deployed for one wallet, in a market that pays in an ERC-20 with no symbol.
import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { card, figure, inBrowser, market, openEdgeConsole, press, review, sees, type, warned } from "./browser";
import { TestWallet } from "./wallet";

await inBrowser(async (page) => {
  await openEdgeConsole(page);
  await sees(page, "This is the only edge");
  await review(page, "edge-empty");

  const wallet = new TestWallet(randomBytes(32));
  await wallet.install(page);
  await page.goto(market.provider);
  await press(page, "Connect MetaMask");
  await warned(page, /does not know chain 31337. Add that network/);

  wallet.networks.set("0x7a69", market.other_rpc);
  await press(page, "Connect MetaMask");
  await warned(page, /network 31337 is not the chain that this market is on/);

  wallet.networks.set("0x7a69", market.rpc);
  await press(page, "Connect MetaMask");
  await warned(page, /This provider belongs to the wallet 0x/);

  await wallet.select(Buffer.from(market.key, "hex"));
  wallet.signsText = false;
  await press(page, "Connect MetaMask");
  await press(page, "Send it gas", "link");
  assert(wallet.asked.includes("eth_signTypedData_v4"));
  await type(page, "Coins for its gas", "0.5");
  assert.equal(await page.getByText("Take test coins").count(), 0);
  await press(page, "Send gas");
  await figure(page, "Its coins for gas", /^0\.5\sETH/);
  await type(page, "Spending cap", "9000");
  await press(page, "Authorise");
  await sees(page, "Raise cap");

  await press(page, "Publish", "link");
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, "Choose files")]);
  await chooser.setFiles({ name: market.markup, mimeType: "text/plain", buffer: Buffer.from("one file") });
  await sees(page, `Order for ${market.markup}`);
  await page.getByText("Before your first order").waitFor({ state: "detached" });
  await type(page, "Rent per GB and slot", "0");
  await type(page, "Delivery budget", "700.5");
  await warned(page, /at most 0 decimal places/);
  await type(page, "Delivery budget", "700");
  await figure(page, "Most it can cost", /^700\sunits/);

  // The approval goes through and the deposit does not, so that a larger order must replace it.
  wallet.onNext("eth_sendTransaction");
  wallet.refuseNext("eth_sendTransaction");
  await press(page, "Open order");
  await warned(page, /You rejected/);
  assert.match(await page.locator(".steps").innerText(), /Approve.*Done.*Deposit.*Stopped.*Open the order.*Not sent/s);
  await type(page, "Delivery budget", "800");
  await figure(page, "Most it can cost", /^800\sunits/);
  const before = wallet.sent.length;
  await press(page, "Open order");
  await page.getByRole("heading", { name: market.markup, exact: true }).waitFor();
  assert.equal(wallet.sent.length, before + 4);
  await sees(card(page, "Activity"), "Funded");
  await sees(card(page, "Preview"), market.markup);
  await sees(page, /declines this order: its deposit of \d+ units is more than 100 times its own budgets/);
  await review(page, "order-empty");

  wallet.signsText = true;
  await type(page, "Name", "Notes");
  await press(page, "Point the name here");
  await warned(page, /1 to 63 small letters/);
  await type(page, "Name", "notes");
  await press(page, "Point the name here");
  await type(page, "Renew budget", "1200");
  await press(page, "Set renew budget");
  await figure(page, "Renewals may lock", /^1,200\sunits/);

  await press(page, "Wallet", "link");
  await type(page, "Amount to deposit", "150");
  await press(page, "Deposit");
  await figure(page, "Free balance", /^150\sunits/);
  await type(page, "Amount to withdraw", "151");
  await press(page, "Withdraw");
  await warned(page, /only 150\sunits is free/);
  await type(page, "Amount to withdraw", "100");
  await press(page, "Withdraw");
  await figure(page, "In your wallet", /^150\sunits/);
});
