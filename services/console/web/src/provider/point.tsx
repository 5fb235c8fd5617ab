// Points a name at an open order.
import { useEffect, useState } from "preact/hooks";
import { usePoll } from "../shared/hooks";
import { Button, Card, Failure, Field, Form, Notice } from "../shared/parts";
import { useSignedIn } from "./context";
import { checkName, useNameChange } from "./naming";
import type { Order } from "./types";

function usePointing(order: string) {
  const { busy, error, approve } = useNameChange();
  const point = (name: string) =>
    approve(async (change) => {
      await change("PUT", checkName(name), { order });
      location.assign(`#/names/${name}`);
    });
  return { busy, error, point };
}

/** The last step of publishing under a name. An approval is for one request, so it waits until the service knows the order. */
export function PointAtNewOrder({ name, order }: { name: string; order: string }) {
  const { api } = useSignedIn();
  const { busy, error, point } = usePointing(order);
  const known = usePoll(order, () => api.get<Order>(`/orders/${order}`)).value !== undefined;
  useEffect(() => {
    if (known) void point(name);
  }, [known]);
  return (
    <>
      <Notice tone="plain">
        <span>
          <a href={`#/orders/${order}`}>The order</a> is open. Sign in the wallet to point {name} at it.
        </span>
        <Button kind="primary" busy={busy || !known} onClick={() => point(name)}>
          Point the name
        </Button>
      </Notice>
      <Failure error={error} />
    </>
  );
}

export function PointCard({ order }: { order: string }) {
  const { busy, error, point } = usePointing(order);
  const [name, setName] = useState("");
  return (
    <Card title="Lasting link">
      <p class="muted">A new name gets this content. One that you have takes it as its next version.</p>
      <Form submit={() => point(name.trim())}>
        <div class="row">
          <Field text label="Name" value={name} set={setName} />
          <Button busy={busy}>Point the name here</Button>
        </div>
      </Form>
      <Failure error={error} />
    </Card>
  );
}
