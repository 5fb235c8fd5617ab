import { Money, Stat } from "../shared/parts";
import type { Earnings } from "./types";

export function EarningsStats({ of }: { of: Earnings }) {
  return (
    <>
      <Stat label="Earned by edges" note="Signed for, redeemed or not">
        <Money amount={of.earned} />
      </Stat>
      <Stat label="Secured for edges" note="Held in reserve by leases">
        <Money amount={of.secured} />
      </Stat>
      <Stat label="Redeemed by edges" note="Paid on chain">
        <Money amount={of.redeemed} />
      </Stat>
    </>
  );
}
