import { useState } from "preact/hooks";
import { config } from "../shared/config";
import { bytes, date, exact, parseAmount, sentence, sum } from "../shared/format";
import { useAction, usePoll } from "../shared/hooks";
import { Address, Button, Card, Fact, Failure, Field, Form, Heading, Money, Notice } from "../shared/parts";
import { useSignedIn } from "./context";
import { audienceOf, NameStatus } from "./names";
import { newest, useNameChange } from "./naming";
import type { Name, SignedLink } from "./types";
import { Versions } from "./versions";

export function NamePage({ id }: { id: string }) {
  const { api } = useSignedIn();
  const { value: name, error } = usePoll(id, () => api.get<Name>(`/names/${id}`));
  if (!name) return <Failure error={error} />;
  const { current } = name;
  return (
    <>
      <Heading title={name.name} note={`Version ${current.number}: ${bytes(current.size)} for ${audienceOf(current)}.`}>
        <div class="row spread">
          <NameStatus name={name} />
          <a class="button primary" href={`#/names/${name.name}/publish`}>
            Publish a new version
          </a>
        </div>
      </Heading>
      <Failure error={error} />
      {name.warnings.map((warning) => (
        <Notice key={warning} tone="plain">
          {sentence(warning)}
        </Notice>
      ))}
      <Links name={name} />
      <Versions name={name} />
      <div class="columns">
        <Budgets name={name} />
        <div class="stack">
          <Hosts name={name} />
          <Removal name={name} />
        </div>
      </div>
    </>
  );
}

function Links({ name }: { name: Name }) {
  const { access, filename } = name.current;
  return (
    <Card title="Links">
      <Address label="Link" url={name.url} />
      {filename && <Address label="File" url={name.url + encodeURIComponent(filename)} />}
      {!filename && name.site_url && <Address label="Site" url={name.site_url} />}
      {access === "subscribers" && <SignLink name={name.name} />}
    </Card>
  );
}

function SignLink({ name }: { name: string }) {
  const { api } = useSignedIn();
  const { busy, error, run } = useAction();
  const [[path, setPath], [expires, setExpires]] = [useState(""), useState("1h")];
  const [link, setLink] = useState<SignedLink>();
  const sign = async () => {
    setLink(undefined);
    setLink(await api.post<SignedLink>("/links", { name, path, expires: expires.trim() }));
  };
  return (
    <>
      <p class="muted">
        Subscribers need a signed link, which any player can open. One for a page or a playlist opens its folder too.
      </p>
      <Form submit={() => run(sign)}>
        <div class="row">
          <Field text label="File or folder" placeholder="Everything" value={path} set={setPath} />
          <Field text label="Lasts" placeholder="90m, 12h or 7d" value={expires} set={setExpires} />
          <Button busy={busy}>Sign a link</Button>
        </div>
      </Form>
      <Failure error={error} />
      {link && (
        <Address label="Signed link" url={link.url}>
          Opens {link.covers || "everything"} until {date(link.expires_at)}.
        </Address>
      )}
    </>
  );
}

function Budgets({ name }: { name: Name }) {
  const { busy, error, approve } = useNameChange();
  const [[renew, setRenew], [daily, setDaily]] = [useState(""), useState("")];
  const put = (body: () => object, clear: (text: string) => void) =>
    approve(async (change) => {
      await change("PUT", name.name, body());
      clear("");
    });
  // With its unit, an amount can be read in the wallet's prompt.
  const written = (label: string, text: string) => {
    const { unit } = config;
    const amount = parseAmount(label, text, unit);
    return unit.decimals > 0 && /^[a-z]+$/i.test(unit.symbol)
      ? `${exact(amount, unit)} ${unit.symbol}`
      : String(amount);
  };
  const { rent_budget, delivery_budget } = newest(name);
  return (
    <Card title="Budgets">
      <dl class="facts">
        <Fact label="Renewals may lock">
          <Money amount={name.renew_budget} />
          <small>
            Each up to <Money amount={sum(rent_budget, delivery_budget)} /> of your free balance
          </small>
        </Fact>
        <Fact label="A day's links may cost">
          {name.daily_budget ? <Money amount={name.daily_budget} /> : "A part of the delivery budget"}
          <small>Beyond that your own service delivers</small>
        </Fact>
        <Fact label="Today's links cost at most">
          <Money amount={name.links_today} />
        </Fact>
      </dl>
      <Form submit={() => put(() => ({ renew_budget: written("The renew budget", renew) }), setRenew)}>
        <div class="row">
          <Field label="Renew budget" unit={config.unit.symbol} value={renew} set={setRenew} />
          <Button busy={busy}>Set renew budget</Button>
        </div>
      </Form>
      <Form submit={() => put(() => ({ daily_budget: written("The daily budget", daily) }), setDaily)}>
        <div class="row">
          <Field label="Daily budget" unit={config.unit.symbol} value={daily} set={setDaily} />
          <Button busy={busy}>Set daily budget</Button>
          {name.daily_budget && (
            <Button busy={busy} onClick={() => put(() => ({ default_daily_budget: true }), setDaily)}>
              Use the default
            </Button>
          )}
        </div>
      </Form>
      <Failure error={error} />
    </Card>
  );
}

function Hosts({ name }: { name: Name }) {
  const { busy, error, approve } = useNameChange();
  const [typed, setTyped] = useState<string>();
  const text = typed ?? name.hosts.join(", ");
  const save = () =>
    approve(async (change) => {
      await change("PUT", name.name, { hosts: text.split(/[\s,]+/).filter(Boolean) });
      setTyped(undefined);
    });
  return (
    <Card title="Hosts">
      <p class="muted">The name is a site at the top of each host whose DNS record leads to this service.</p>
      <Form submit={save}>
        <div class="row">
          <Field text label="Host names" placeholder="www.example.org, example.org" value={text} set={setTyped} />
          <Button busy={busy}>Set hosts</Button>
        </div>
      </Form>
      <Failure error={error} />
    </Card>
  );
}

function Removal({ name }: { name: Name }) {
  const { busy, error, approve } = useNameChange();
  const remove = () =>
    approve(async (change) => {
      await change("DELETE", name.name);
      location.assign("#/names");
    });
  return (
    <Card title="Removal">
      <div class="row spread">
        <small>Its links stop at once, its versions are forgotten and its orders close. The content stays.</small>
        <Button kind="danger" busy={busy} onClick={remove}>
          Remove name
        </Button>
      </div>
      <Failure error={error} />
    </Card>
  );
}
