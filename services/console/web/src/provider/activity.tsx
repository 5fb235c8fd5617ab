import { useState } from "preact/hooks";
import { config } from "../shared/config";
import { bytes, moment, money } from "../shared/format";
import { Badge, Card, Choice, Id, Money, type Tone } from "../shared/parts";
import { LiveTable } from "../shared/table";
import { useSignedIn } from "./context";
import { Export } from "./export";
import type { Order, OrderEvent } from "./types";

const FILTERS = {
  Everything: "",
  "Offers and holdings": "offer,declined,holding,locked",
  Proofs: "proof,proof-failed,challenge",
  Deliveries: "delivery,claim-refused",
  Payments: "payment",
  Rollbacks: "rollback",
  Budget: "opened,funded,closed,refunded",
};
type Filter = keyof typeof FILTERS;

function tell(event: OrderEvent): [Tone, string, string] {
  const [size, holding] = [bytes(event.bytes ?? 0), event.kind === "holding"];
  const forfeited = money(event.forfeited ?? 0n, config.unit);
  const told: Record<string, [Tone, string, string]> = {
    opened: ["plain", "Opened", "The order is on the chain"],
    funded: ["plain", "Funded", "Added to the budgets"],
    closed: ["plain", "Closed", "Ends with the next slot"],
    refunded: ["good", "Refund", "Back in your free balance"],
    offer: ["plain", "Offer", holding ? `To hold ${size}` : "To deliver, up to this share"],
    declined: ["warn", "Declined", event.reason ?? ""],
    holding: ["plain", "Holding", `Has checked and stored ${size}`],
    locked: ["plain", "Escrow", holding ? "Rent and deposit locked" : "Share and deposit locked"],
    proof: ["good", "Proof", `Proved that it has ${size}`],
    "proof-failed": ["bad", "Failed proof", "Its answer was wrong"],
    challenge: ["warn", "Challenge", "The contract checks the proof itself"],
    delivery: ["good", "Delivery", `Receipts for ${size}`],
    "claim-refused": ["bad", "Claim refused", "Its receipts do not back it"],
    payment: ["good", "Payment", `${holding ? "Rent" : "Delivery fees"}${event.pact ? "" : ", redeemed from a lease"}`],
    rollback: ["bad", "Rollback", `Its deposit of ${forfeited} is yours`],
  };
  return told[event.type] ?? ["plain", event.type, ""];
}

export function Activity({ order }: { order: Order }) {
  const { api } = useSignedIn();
  const [filter, setFilter] = useState<Filter>("Everything");
  const tools = (
    <>
      <Choice<Filter> label="Show" options={Object.keys(FILTERS) as Filter[]} value={filter} set={setFilter} />
      <Export order={order.id} table="events" />
    </>
  );
  return (
    <Card title="Activity" tools={tools}>
      <LiveTable<OrderEvent>
        key={filter}
        api={api}
        path={`/orders/${order.id}/events?limit=12&type=${FILTERS[filter]}`}
        field="events"
        rowKey={(event) => event.number}
        empty="Nothing of this kind has happened yet."
        columns={[
          { title: "Event", cell: (event) => <Badge tone={tell(event)[0]}>{tell(event)[1]}</Badge> },
          { title: "Detail", cell: (event) => tell(event)[2] },
          { title: "Edge", cell: (event) => event.edge && <Id value={event.edge} /> },
          { title: "Time", cell: (event) => moment(event.time) },
          { title: "Amount", numeric: true, cell: ({ amount }) => amount !== "0" && <Money amount={amount} /> },
          {
            title: "Transaction",
            numeric: true,
            cell: ({ tx }) => (tx ? <Id value={tx} /> : <span class="muted">Off chain</span>),
          },
        ]}
      />
    </Card>
  );
}
