import type { Bytes } from "./blocks";
import { describe, Problem } from "./errors";
import { mediaType } from "./media";

export interface File {
  size: number;
  read(start: number, end: number): AsyncGenerator<Bytes>;
}

/** Makes the HTTP answer for a file. A failure before the first byte is a problem document. */
export async function respond(open: () => Promise<File>, path: string, init: RequestInit): Promise<Response> {
  const method = init.method?.toUpperCase() ?? "GET";
  const headers = new Headers({ "Content-Security-Policy": "sandbox", "X-Content-Type-Options": "nosniff" });
  try {
    if (method !== "GET" && method !== "HEAD") throw new Problem(405, "method-not-allowed", "content is read-only");
    const file = await open();
    const range = method === "GET" ? parseRange(new Headers(init.headers).get("Range"), file.size) : undefined;
    const [start, end] = range ?? [0, file.size];
    if (range && start >= end) {
      headers.set("Content-Range", `bytes */${file.size}`);
      throw new Problem(416, "bad-range", `the file has ${file.size} bytes`);
    }
    const body = method === "GET" ? await stream(file.read(start, end)) : null;
    if (range) headers.set("Content-Range", `bytes ${start}-${end - 1}/${file.size}`);
    headers.set("Content-Type", mediaType(path));
    headers.set("Content-Length", String(end - start));
    headers.set("Accept-Ranges", "bytes");
    return new Response(body, { status: range ? 206 : 200, headers });
  } catch (error) {
    const { status, code } = error instanceof Problem ? error : { status: 502, code: "fetch-failed" };
    headers.set("Content-Type", "application/problem+json");
    const problem = { type: `urn:edgepact:problem:${code}`, status, detail: describe(error) };
    return new Response(JSON.stringify(problem), { status, headers });
  }
}

/** Takes a single byte range, and returns its start and its end. RFC 9110 lets a server ignore any other. */
function parseRange(header: string | null, size: number): [number, number] | undefined {
  const [, first, last] = header?.match(/^bytes=(\d*)-(\d*)$/i) ?? [];
  if (size === 0 || (first && last && Number(last) < Number(first))) return undefined;
  if (first) return [Number(first), last ? Math.min(Number(last) + 1, size) : size];
  return last ? [Math.max(0, size - Number(last)), size] : undefined;
}

async function stream(chunks: AsyncGenerator<Bytes>): Promise<ReadableStream<Bytes>> {
  let first: IteratorResult<Bytes> | undefined = await chunks.next();
  return new ReadableStream(
    {
      async pull(controller) {
        const next = first ?? (await chunks.next());
        first = undefined;
        if (next.done) controller.close();
        else controller.enqueue(next.value);
      },
    },
    { highWaterMark: 0 },
  );
}
