import { config } from "../shared/config";
import { parseAmount } from "../shared/format";

/** Reads an amount that the user typed, and refuses zero. */
export function positive(label: string, text: string, unit = config.unit): bigint {
  const amount = parseAmount(label, text, unit);
  if (amount === 0n) throw new Error(`${label} must be more than zero.`);
  return amount;
}
