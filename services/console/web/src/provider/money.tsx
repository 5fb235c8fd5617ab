import { useState } from "preact/hooks";
import { config } from "../shared/config";
import { exact, money } from "../shared/format";
import { refresh, useAction } from "../shared/hooks";
import { Button, Card, Failure, Field, Form, Heading, Money, Stat } from "../shared/parts";
import { AgentCard } from "./agent";
import { positive } from "./amount";
import { useSignedIn } from "./context";
import { EarningsStats } from "./earnings";
import { useSigning } from "./signing";

export function MoneyPage() {
  return (
    <>
      <Heading title="Wallet" note="Only your wallet can take money out of the market.">
        {config.dev && <Faucet />}
      </Heading>
      <Balances />
      <div class="columns">
        <AgentCard />
        <div class="stack">
          <Withdraw />
          <Deposit />
        </div>
      </div>
    </>
  );
}

export function Balances() {
  const { account } = useSignedIn();
  const { outside, balance, budgets } = account;
  return (
    <dl class="stats">
      <Stat label="In your wallet" note="Outside the market">
        {outside ? <Money amount={outside.asset} /> : "Unknown"}
      </Stat>
      <Stat label="Free balance" note="Yours to spend or withdraw">
        <Money amount={balance} />
      </Stat>
      <Stat label="In order budgets" note="Returns if it is not spent">
        <Money amount={budgets} />
      </Stat>
      <EarningsStats of={account} />
    </dl>
  );
}

export function Faucet() {
  const { api } = useSignedIn();
  const { busy, error, run } = useAction();
  return (
    <div class="row">
      <Button busy={busy} onClick={() => run(() => api.post("/faucet").then(refresh))}>
        Take test coins
      </Button>
      <Failure error={error} />
    </div>
  );
}

function Withdraw() {
  const { balance } = useSignedIn().account;
  const { busy, sign, progress } = useSigning();
  const [text, setText] = useState("");
  const request = () => {
    const amount = positive("The amount", text);
    if (amount > BigInt(balance)) throw new Error(`Too little money: only ${money(balance, config.unit)} is free.`);
    return { path: "/withdraw", body: { amount: String(amount) } };
  };
  return (
    <Card title="Withdraw">
      <Form submit={() => sign(request, () => setText(""))}>
        <div class="row">
          <Field label="Amount to withdraw" unit={config.unit.symbol} value={text} set={setText} />
          <Button onClick={() => setText(exact(balance, config.unit))}>All</Button>
          <Button kind="primary" busy={busy}>
            Withdraw
          </Button>
        </div>
      </Form>
      {progress}
    </Card>
  );
}

function Deposit() {
  const { busy, sign, progress } = useSigning();
  const [text, setText] = useState("");
  const request = () => {
    const deposit = positive("The amount", text);
    return { path: "/deposit", body: { amount: String(deposit) }, deposit };
  };
  return (
    <Card title="Deposit">
      <p class="muted">An order deposits what it needs by itself. Deposit ahead for orders that your back end opens.</p>
      <Form submit={() => sign(request, () => setText(""))}>
        <div class="row">
          <Field label="Amount to deposit" unit={config.unit.symbol} value={text} set={setText} />
          <Button busy={busy}>Deposit</Button>
        </div>
      </Form>
      {progress}
    </Card>
  );
}
