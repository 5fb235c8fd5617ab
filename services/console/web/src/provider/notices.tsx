import { config } from "../shared/config";
import { exact, money, plural, sentence } from "../shared/format";
import { Notice } from "../shared/parts";
import type { Order, Refusal } from "./types";

const REFUSALS_SHOWN = 3;

/** What is about to run out, and why edges hold nothing of the order. */
export function Notices({ order }: { order: Order }) {
  const more = order.refusals.length - REFUSALS_SHOWN;
  return (
    <>
      {order.warnings.map((warning) => (
        <Notice key={warning} tone="plain">
          {sentence(warning)}
        </Notice>
      ))}
      {order.refusals.slice(0, REFUSALS_SHOWN).map((refusal) => (
        <Notice key={refusal.edge} tone="plain">
          {tell(refusal)}
        </Notice>
      ))}
      {more > 0 && <Notice tone="plain">"edgepact orders" lists the reasons of {plural(more, "more edge")}.</Notice>}
    </>
  );
}

function tell({ url, serves, reason, rent_per_gb: rent, rent_per_gb_month: monthly }: Refusal): string {
  if (!serves) return sentence(`The edge ${url} declines this order: ${reason}`);
  const told = sentence(`The edge ${url} serves this order but will not prefetch it: ${reason}`);
  if (!rent || !monthly) return told;
  const price = `${exact(rent, config.unit)} ${config.unit.symbol} per GB and slot`;
  return `${told} It would for a new order at ${price}, which is ${money(monthly, config.unit)} a month.`;
}
