import { useState } from "preact/hooks";
import { config } from "../shared/config";
import { money } from "../shared/format";
import { Badge, Button, Card, Fact, Field, Form, Id, Money, Notice, type Tone } from "../shared/parts";
import { positive } from "./amount";
import { useSignedIn } from "./context";
import { useSigning } from "./signing";
import type { Account } from "./types";

const STATUS: Record<Account["agent"]["status"], [Tone, string]> = {
  unauthorized: ["warn", "Not authorised"],
  active: ["good", "Authorised"],
  revoked: ["bad", "Revoked"],
  wallet: ["plain", "The wallet's own key"],
};

export function AgentCard() {
  const { agent, outside } = useSignedIn().account;
  const { busy, sign, progress } = useSigning();
  const [cap, setCap] = useState("");
  const [gas, setGas] = useState("");
  const active = agent.status === "active";

  const authorize = () => {
    const amount = positive("The cap", cap);
    if (amount <= BigInt(agent.cap)) {
      throw new Error(`A cap can only rise above ${money(agent.cap, config.unit)}. To lower it, revoke the key.`);
    }
    return { path: "/authorize", body: { amount: String(amount) } };
  };
  const sendGas = () => ({ path: "/fund-agent", body: { amount: String(positive("The amount", gas, config.coin)) } });

  return (
    <Card title="Agent key" tools={<Badge tone={STATUS[agent.status][0]}>{STATUS[agent.status][1]}</Badge>}>
      <p class="muted">
        The service hires edges and signs for their work with a key of its own, up to a cap that you set. That key can
        never withdraw.
      </p>
      <dl class="facts">
        <Fact label="Address">
          <Id value={agent.address} />
        </Fact>
        {active && (
          <Fact label="Used of its cap">
            <Money amount={agent.spent} /> of <Money amount={agent.cap} />
          </Fact>
        )}
        {outside && (
          <Fact label="Its coins for gas">
            <Money amount={outside.agent_coins} unit={config.coin} />
          </Fact>
        )}
      </dl>
      {(active || agent.status === "unauthorized") && (
        <Form submit={() => sign(authorize, () => setCap(""))}>
          <div class="row">
            <Field label="Spending cap" unit={config.unit.symbol} value={cap} set={setCap} />
            <Button kind={active ? undefined : "primary"} busy={busy}>
              {active ? "Raise cap" : "Authorise"}
            </Button>
          </div>
        </Form>
      )}
      {!config.dev && (active || agent.status === "unauthorized") && (
        <Form submit={() => sign(sendGas, () => setGas(""))}>
          <div class="row">
            <Field label="Coins for its gas" unit={config.coin.symbol} value={gas} set={setGas} />
            <Button busy={busy}>Send gas</Button>
          </div>
        </Form>
      )}
      {active && (
        <div class="row spread">
          <small>Revoking is final. Work under way is still paid.</small>
          <Button kind="danger" busy={busy} onClick={() => sign(() => ({ path: "/revoke" }))}>
            Revoke
          </Button>
        </div>
      )}
      {agent.status === "revoked" && (
        <Notice tone="plain">
          A revoked key cannot be used again.{" "}
          {config.dev ? "Sign out and in again" : "Restart the service with another --key"} to get a new one.
        </Notice>
      )}
      {progress}
    </Card>
  );
}
