import { bytes, count } from "../shared/format";
import { Notice } from "../shared/parts";
import type { Uploaded } from "./upload";

const MOST_NAMED = 20;

/** The service says what it left out only once, in its answer to the upload. */
let latest: Uploaded | undefined;

export function noteUpload(content: Uploaded): void {
  latest = content;
}

export function UploadNotes({ cid }: { cid: string }) {
  if (latest?.cid !== cid) return null;
  const named = (latest.left_out ?? []).slice(0, MOST_NAMED).map(({ path, reason }) => `${path} (${reason})`);
  const more = (latest.left_out_count ?? 0) - named.length;
  return (
    <>
      {latest.sent !== undefined && (
        <Notice tone="plain">
          Sent {bytes(latest.sent)} for {bytes(latest.size)} of files. The service had the rest.
        </Notice>
      )}
      {named.length > 0 && (
        <Notice tone="plain">
          Left out: {named.join(", ")}
          {more > 0 && ` and ${count(more)} more`}. To keep them, upload again with “Publish everything”.
        </Notice>
      )}
    </>
  );
}
