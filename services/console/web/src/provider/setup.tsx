import type { ComponentChildren } from "preact";
import { config } from "../shared/config";
import { Card } from "../shared/parts";
import { useSignedIn } from "./context";
import { Faucet } from "./money";

/** What is left to do before an order can be opened. It shows nothing once all is done. */
export function Setup() {
  const { agent, outside, enrolled } = useSignedIn().account;
  const funded = outside?.coins !== "0" || outside.free_gas;
  const authorized = agent.status === "active" || agent.status === "wallet";
  if (funded && authorized && enrolled) return null;
  const toWallet = (label: string) => (
    <a class="button" href="#/wallet">
      {label}
    </a>
  );
  return (
    <Card title="Before your first order">
      <ol class="checklist">
        <Item done={funded} title="Fund your wallet" note={`It pays for orders, and for gas in ${config.coin.symbol}.`}>
          {config.dev && <Faucet />}
        </Item>
        <Item done={authorized} title="Authorise the agent key" note="The service hires edges with it, up to your cap.">
          {toWallet("Set a cap")}
        </Item>
        <Item done={enrolled} title="Get listed in the market" note="The service does this itself, with its own gas.">
          {outside?.agent_coins === "0" && !outside.free_gas && toWallet("Send it gas")}
        </Item>
      </ol>
    </Card>
  );
}

function Item(props: { done: boolean; title: string; note: string; children: ComponentChildren }) {
  return (
    <li class={props.done ? "done" : undefined}>
      <div>
        <strong>{props.title}</strong>
        <small>{props.done ? "Done." : props.note}</small>
      </div>
      {!props.done && props.children}
    </li>
  );
}
