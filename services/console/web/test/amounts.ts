import assert from "node:assert/strict";
import { test } from "node:test";
import { exact, money, parseAmount } from "../src/shared/format";

const ether = { symbol: "ETH", decimals: 18 };
const dollar = { symbol: "USD", decimals: 6 };
const whole = { symbol: "units", decimals: 0 };

test("an amount survives being written and read", () => {
  for (const unit of [ether, dollar, whole]) {
    for (const amount of [0n, 1n, 100n, 10n ** 18n, 10n ** 20n + 1n, 2n ** 96n - 1n]) {
      assert.equal(parseAmount("It", exact(amount, unit), unit), amount);
    }
  }
  assert.equal(parseAmount("It", " .1 ", ether), 10n ** 17n);
});

test("what is not plainly a number is refused, and nothing is rounded", () => {
  for (const text of ["", ".", "1,5", "1,000", "-1", "1e3", "0x10", "1.2.3"]) {
    assert.throws(() => parseAmount("It", text, ether), /It must be a number/, text);
  }
  assert.throws(() => parseAmount("It", "0.0000001", dollar), /at most 6 decimal places/);
});

test("a short amount is never more than the real one, and never zero for something", () => {
  assert.equal(money(1_234_999_999n, dollar), "1,234.9999\u00a0USD");
  assert.equal(money(19_999n, ether), "0.00000000000001999\u00a0ETH");
  assert.equal(money(1000n, whole), "1,000\u00a0units");
});
