// A market on a chain where gas is free, for a wallet that has no coins and a node that has pruned the first blocks.
import assert from "node:assert/strict";
import { figure, inBrowser, market, press, type } from "./browser";
import { TestWallet } from "./wallet";

await inBrowser(async (page) => {
  const wallet = new TestWallet(Buffer.from(market.key, "hex"));
  await wallet.install(page);
  await page.goto(market.provider);
  await press(page, "Connect MetaMask");
  await press(page, "Wallet", "link");
  assert.deepEqual(wallet.addedCoins, [{ name: "XDAI", symbol: "XDAI", decimals: 18 }]);
  await figure(page, "In your wallet", /^0\sXDAI/);
  await type(page, "Amount to withdraw", "0.25");
  await press(page, "Withdraw");
  await figure(page, "In your wallet", /^0\.25\sXDAI/);
});
