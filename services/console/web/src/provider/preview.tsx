import { useState } from "preact/hooks";
import { bytes, sentence, short } from "../shared/format";
import { useAction } from "../shared/hooks";
import { Button, Card, Fact, Failure, Id, Notice } from "../shared/parts";
import { LiveTable } from "../shared/table";
import { type Connection, connect, type Report } from "../terminal";
import { Problem } from "../terminal/errors";
import { mediaType } from "../terminal/media";
import { isProvider } from "../terminal/messages";
import { useSignedIn } from "./context";
import type { ContentFile } from "./types";

const TEXT_BYTES = 16 << 10;

interface Shown {
  path: string;
  url: string;
  /** The first bytes, for a file that is no video, sound or picture. */
  text: string;
}

interface Tally {
  verified: number;
  acknowledged: number;
  source?: Report & { type: "verified" };
  left?: Report & { type: "left" };
}

function add(tally: Tally, report: Report): Tally {
  if (report.type === "left") return { ...tally, left: report };
  if (report.type === "acknowledged") return { ...tally, acknowledged: tally.acknowledged + report.bytes };
  return { ...tally, verified: tally.verified + report.bytes, source: report };
}

/** Reads the content as a viewer would, with the terminal that any site can use. */
export function Preview({ cid, running }: { cid: string; running: boolean }) {
  const { api } = useSignedIn();
  const { busy, error, run } = useAction();
  const [connection, setConnection] = useState<Connection>();
  const [shown, setShown] = useState<Shown>();
  const [tally, setTally] = useState<Tally>({ verified: 0, acknowledged: 0 });

  const show = async (path: string) => {
    const terminal =
      connection ??
      (await connect({
        subscribe: (request) => api.send("POST", "/grants", request),
        report: (report) => setTally((last) => add(last, report)),
      }));
    setConnection(terminal);
    setShown(undefined);
    // A media element would not say why it failed, so the first bytes are fetched here.
    const url = terminal.url(cid, path);
    const response = await fetch(url, { headers: { Range: `bytes=0-${TEXT_BYTES - 1}` } });
    const text = await response.text();
    if (!response.ok) throw Problem.parse(response.status, text);
    setShown({ path, url, text });
  };
  const play = (file: ContentFile) => (
    <Button busy={busy} onClick={() => run(() => show(file.path))}>
      Preview
    </Button>
  );

  return (
    <Card title={running ? "Preview" : "Files"}>
      {running && shown && <Viewer key={shown.url} {...shown} />}
      {running && !shown && (
        <div class="screen">
          {busy
            ? "Asking an edge…"
            : "A preview is a real delivery: verified in this browser, and paid from the order."}
        </div>
      )}
      <Failure error={error} />
      {tally.left && (
        <Notice tone="warn">
          Left the edge {short(tally.left.edge)}. {sentence(tally.left.reason)}
        </Notice>
      )}
      {tally.source && (
        <dl class="facts">
          <Fact label="Verified against the CID">{bytes(tally.verified)}</Fact>
          <Fact label="Receipts that edges hold">{bytes(tally.acknowledged)}</Fact>
          <Fact label={/; hit/.test(tally.source.cacheStatus) ? "From the store of" : "Relayed by"}>
            {isProvider(tally.source.edge) ? "no edge" : <Id value={tally.source.edge} />}
          </Fact>
        </dl>
      )}
      {cid && (
        <LiveTable<ContentFile>
          api={api}
          path={`/contents/${cid}/files?limit=8`}
          field="files"
          rowKey={(file) => file.path}
          empty="The content has no files."
          columns={[
            { title: "File", cell: (file) => file.path || short(cid) },
            { title: "Size", numeric: true, cell: (file) => bytes(file.size) },
            ...(running ? [{ title: "Read", numeric: true, cell: play }] : []),
          ]}
        />
      )}
    </Card>
  );
}

function Viewer({ path, url, text }: Shown) {
  const [failed, setFailed] = useState(false);
  const [kind] = mediaType(path).split("/");
  const fail = () => setFailed(true);
  if (failed) return <Failure error="This browser cannot play the file, or no edge delivers it any more." />;
  if (kind === "video" || kind === "audio") {
    // biome-ignore lint/a11y/useMediaCaption: the provider's own file, which comes with none
    return <video class="screen" src={url} aria-label={path} controls autoplay playsinline onError={fail} />;
  }
  if (kind === "image") return <img class="screen" src={url} alt={path} onError={fail} />;
  if (text.includes("\0"))
    return <div class="screen">The first bytes are verified. This kind of file has no preview.</div>;
  // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
  return <pre tabIndex={0}>{text}</pre>;
}
