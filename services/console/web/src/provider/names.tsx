import { bytes, plural } from "../shared/format";
import { Badge, Card, Heading, Money } from "../shared/parts";
import { LiveTable } from "../shared/table";
import { useSignedIn } from "./context";
import type { Name, Version } from "./types";

export const audienceOf = ({ access }: Pick<Version, "access">) => (access === "public" ? "anyone" : "subscribers");

export function NameStatus({ name }: { name: Name }) {
  if (name.warnings.length > 0) return <Badge tone="warn">{plural(name.warnings.length, "warning")}</Badge>;
  if (!name.next) return <Badge tone="good">Serving</Badge>;
  return <Badge tone="warn">{name.next.number === name.current.number ? "Renewing" : "Switching"}</Badge>;
}

export function NamesPage() {
  const { api } = useSignedIn();
  return (
    <>
      <Heading title="Names" note="A name has one lasting link, whose content you can replace or roll back.">
        <a class="button primary" href="#/publish">
          Publish under a name
        </a>
      </Heading>
      <Card title="All names">
        <LiveTable<Name>
          api={api}
          path="/names"
          field="names"
          rowKey={({ name }) => name}
          empty="No names yet. Give one when you publish."
          columns={[
            { title: "Name", cell: ({ name }) => <a href={`#/names/${name}`}>{name}</a> },
            { title: "Status", cell: (name) => <NameStatus name={name} /> },
            { title: "Link", cell: ({ url }) => url },
            { title: "For", cell: ({ current }) => audienceOf(current) },
            { title: "Version", numeric: true, cell: ({ current }) => current.number },
            { title: "Size", numeric: true, cell: ({ current }) => bytes(current.size) },
            { title: "Links today", numeric: true, cell: (name) => <Money amount={name.links_today} /> },
          ]}
        />
      </Card>
    </>
  );
}
