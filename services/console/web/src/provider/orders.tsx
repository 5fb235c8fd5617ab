import { bytes, short, sum, until } from "../shared/format";
import { usePoll } from "../shared/hooks";
import { Badge, Card, Heading, Money, type Tone } from "../shared/parts";
import { Table } from "../shared/table";
import { useSignedIn } from "./context";
import { Balances } from "./money";
import { Setup } from "./setup";
import type { Order } from "./types";

const STATUS: Record<Order["status"], [Tone, string]> = {
  open: ["good", "Open"],
  closing: ["warn", "Closing"],
  ended: ["plain", "Ended"],
  refunded: ["plain", "Refunded"],
};

export const nameOf = (order: Order) => order.name ?? short(order.cid || order.id);

export function Status({ order }: { order: Order }) {
  if (order.warnings.length > 0) return <Badge tone="warn">Running out</Badge>;
  return <Badge tone={STATUS[order.status][0]}>{STATUS[order.status][1]}</Badge>;
}

export function OrdersPage() {
  const { api } = useSignedIn();
  const { value } = usePoll("orders", () => api.list<Order>("/orders?limit=1000", "orders"));
  return (
    <>
      <Heading title="Orders" note="What edges hold and deliver for you, and what it has cost.">
        <a class="button primary" href="#/publish">
          Publish files
        </a>
      </Heading>
      <Balances />
      <Setup />
      <Card title="All orders">
        <Table<Order>
          rows={value?.items.toReversed()}
          rowKey={(order) => order.id}
          empty="No orders yet. Publish a file or a folder, and edges will offer to hold it."
          columns={[
            { title: "Content", cell: (order) => <a href={`#/orders/${order.id}`}>{nameOf(order)}</a> },
            { title: "Status", cell: (order) => <Status order={order} /> },
            { title: "Ends", cell: (order) => until(order.ends_at) },
            { title: "Size", numeric: true, cell: (order) => bytes(order.size) },
            { title: "Edges", numeric: true, cell: (order) => order.edges.length },
            { title: "Earned", numeric: true, cell: (order) => <Money amount={order.earned} /> },
            { title: "Redeemed", numeric: true, cell: (order) => <Money amount={order.redeemed} /> },
            {
              title: "Budget left",
              numeric: true,
              cell: (o) => <Money amount={sum(o.rent_budget, o.delivery_budget)} />,
            },
          ]}
        />
      </Card>
    </>
  );
}
