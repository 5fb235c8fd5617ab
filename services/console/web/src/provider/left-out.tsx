import { count } from "../shared/format";
import { Notice } from "../shared/parts";
import type { Content } from "./types";

const MOST_NAMED = 20;

/** The service says what it left out only once, in its answer to the upload. */
let latest: Content | undefined;

export function noteUpload(content: Content): void {
  latest = content;
}

export function LeftOut({ cid }: { cid: string }) {
  if (latest?.cid !== cid || !latest.left_out) return null;
  const named = latest.left_out.slice(0, MOST_NAMED).map(({ path, reason }) => `${path} (${reason})`);
  const more = (latest.left_out_count ?? 0) - named.length;
  return (
    <Notice tone="plain">
      Left out: {named.join(", ")}
      {more > 0 && ` and ${count(more)} more`}. To keep them, upload again with “Publish everything”.
    </Notice>
  );
}
