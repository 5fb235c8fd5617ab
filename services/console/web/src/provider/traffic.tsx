import { bytes, count, millis, moment, percent } from "../shared/format";
import { usePoll } from "../shared/hooks";
import { Badge, Card, Failure, Heading, Id, Stat, type Tone } from "../shared/parts";
import { Table } from "../shared/table";
import { useSignedIn } from "./context";
import type { EdgeTraffic, NetworkTraffic, Place, Traffic } from "./types";

const MOST_NETWORKS = 100;
const MOST_DECLARED = 3;
const NONE = "–";

const STATUS: Record<EdgeTraffic["status"], [Tone, string]> = {
  up: ["good", "Up"],
  "no-links": ["plain", "Terminals only"],
  paused: ["warn", "Paused"],
  down: ["bad", "Down"],
  dropped: ["bad", "Dropped"],
};

const delay = (ms?: number) => (ms ? millis(ms) : NONE);
const place = (at?: Place) => at && `${count(at.latitude)}°, ${count(at.longitude)}°`;
const total = <T,>(rows: T[], of: (row: T) => number) => rows.reduce((sum, row) => sum + of(row), 0);

export function TrafficPage() {
  const { api } = useSignedIn();
  const { value, error } = usePoll("traffic", () => api.get<Traffic>(`/traffic?limit=${MOST_NETWORKS}`));
  if (!value) return <Failure error={error} />;
  const { edges, networks } = value;
  const asked = total(networks, (network) => network.bytes);
  const listed = networks.length < MOST_NETWORKS ? "From all networks" : `From the ${MOST_NETWORKS} busiest networks`;
  return (
    <>
      <Heading
        title="Traffic"
        note={`Where viewers came from and went to since ${moment(value.since)}, when the service started.`}
      />
      <Failure error={error} />
      <dl class="stats">
        <Stat label="Requests" note={listed}>
          {count(total(networks, (network) => network.requests))}
        </Stat>
        <Stat label="Asked for at names" note={listed}>
          {bytes(asked)}
        </Stat>
        <Stat label="Sent on to edges" note="Your own service delivered the rest">
          {asked > 0 ? percent(1 - total(networks, (network) => network.own_bytes) / asked) : NONE}
        </Stat>
        <Stat label="Edges up" note={`Of ${count(edges.length)}`}>
          {edges.filter(({ status }) => status === "up" || status === "no-links").length}
        </Stat>
      </dl>
      <Edges edges={edges} />
      <Networks networks={networks} />
    </>
  );
}

function Edges({ edges }: { edges: EdgeTraffic[] }) {
  const status = (edge: EdgeTraffic) => (
    <>
      <Badge tone={STATUS[edge.status][0]}>{STATUS[edge.status][1]}</Badge>
      <small>{edge.reason}</small>
    </>
  );
  const nearTo = ({ serves = [], location }: EdgeTraffic) => {
    const more = serves.length > MOST_DECLARED && `${count(serves.length - MOST_DECLARED)} more`;
    return [...serves.slice(0, MOST_DECLARED), more, place(location)].filter(Boolean).join("; ") || NONE;
  };
  return (
    <Card title="By edge">
      <Table<EdgeTraffic>
        rows={edges}
        rowKey={(edge) => edge.address}
        empty="No edge works for your orders yet."
        columns={[
          { title: "Edge", cell: (edge) => <Id value={edge.address} /> },
          { title: "URL", cell: (edge) => edge.url },
          { title: "Status", cell: status },
          { title: "Near to", cell: nearTo },
          { title: "Links and grants", numeric: true, cell: (edge) => count(edge.viewers) },
          { title: "Sent under links", numeric: true, cell: (edge) => bytes(edge.link_bytes) },
          { title: "Sending now", numeric: true, cell: (edge) => count(edge.responses) },
          { title: "Delay from here", numeric: true, cell: (edge) => delay(edge.delay_ms) },
        ]}
      />
    </Card>
  );
}

function Networks({ networks }: { networks: NetworkTraffic[] }) {
  return (
    <Card title="By network">
      <Table<NetworkTraffic>
        rows={networks}
        rowKey={({ network }) => network}
        empty="No viewer has come yet."
        columns={[
          { title: "Network", cell: ({ network }) => network },
          { title: "Place", cell: ({ location }) => place(location) ?? NONE },
          { title: "Last sent to", cell: ({ edge }) => (edge ? <Id value={edge} /> : NONE) },
          { title: "Requests", numeric: true, cell: (network) => count(network.requests) },
          { title: "Asked for", numeric: true, cell: (network) => bytes(network.bytes) },
          { title: "Served here", numeric: true, cell: (network) => bytes(network.own_bytes) },
          { title: "Delay to that edge", numeric: true, cell: (network) => delay(network.edge_delay_ms) },
          { title: "Delay to here", numeric: true, cell: (network) => delay(network.provider_delay_ms) },
        ]}
      />
    </Card>
  );
}
