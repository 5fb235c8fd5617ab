import { useState } from "preact/hooks";
import { config } from "../shared/config";
import { bytes, duration, moment, money, short, sum } from "../shared/format";
import { Badge, Button, Card, Failure, Id, Notice } from "../shared/parts";
import { Table } from "../shared/table";
import { useSignedIn } from "./context";
import { audienceOf } from "./names";
import { useNameChange } from "./naming";
import { shortfall } from "./signing";
import type { Account, Name, Version } from "./types";

export function Versions({ name }: { name: Name }) {
  const { account } = useSignedIn();
  const { busy, error, approve } = useNameChange();
  const [wanted, setWanted] = useState<number>();
  const { current, next, earlier } = name;
  const target = earlier.find(({ number }) => number === wanted);
  // Asked for the version that it has, a name forgets the next.
  const returnTo = ({ number }: Version) =>
    approve(async (change) => {
      await change("POST", `${name.name}/rollback`, { version: number });
      setWanted(undefined);
    });

  const state = (version: Version) => {
    if (version === current) return <Badge tone="good">Served</Badge>;
    if (version !== next) return <Badge tone="plain">Earlier</Badge>;
    return <Badge tone="warn">{next.number === current.number ? "Next order" : "Waiting for edges"}</Badge>;
  };
  const action = (version: Version) => {
    if (version === current || version.number === current.number) return null;
    return (
      <Button busy={busy} onClick={() => (version === next ? returnTo(current) : setWanted(version.number))}>
        {version === next ? "Discard" : "Roll back"}
      </Button>
    );
  };
  return (
    <Card title="Versions">
      <Table<Version>
        rows={[...(next ? [next] : []), current, ...earlier]}
        rowKey={({ number, order }) => `${number} ${order}`}
        empty=""
        columns={[
          { title: "Version", cell: ({ number }) => `Version ${number}` },
          { title: "State", cell: state },
          { title: "Content", cell: ({ cid }) => <Id value={cid} /> },
          { title: "For", cell: audienceOf },
          { title: "Order", cell: ({ order }) => <a href={`#/orders/${order}`}>{short(order)}</a> },
          { title: "Ordered", cell: ({ since }) => moment(since) },
          { title: "Size", numeric: true, cell: ({ size }) => bytes(size) },
          { title: "Change", numeric: true, cell: action },
        ]}
      />
      {target && (
        <Notice tone="warn">
          <span>
            Version {target.number} will be served at once, to {audienceOf(target)}. {costOf(target, account)}
          </span>
          <div class="row">
            <Button kind="primary" busy={busy} onClick={() => returnTo(target)}>
              Serve version {target.number}
            </Button>
            <Button onClick={() => setWanted(undefined)}>Cancel</Button>
          </div>
        </Notice>
      )}
      <Failure error={error} />
    </Card>
  );
}

function costOf(version: Version, account: Account): string {
  if (version.open) return "Its order is still open, so nothing more is locked.";
  if (version.slots === 0) return "It can have no order in this market, so your own service delivers it.";
  const locked = sum(version.rent_budget, version.delivery_budget);
  const term = duration(version.slots * config.market.slot_seconds);
  const cost = `A new order for ${term} locks ${money(locked, config.unit)} of your free balance.`;
  const lack = shortfall(account, locked);
  if (lack === 0n) return cost;
  return `${cost} That lacks ${money(lack, config.unit)}: until you deposit it on the Wallet page, no edge helps.`;
}
