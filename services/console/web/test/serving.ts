import assert from "node:assert/strict";
import { test } from "node:test";
import * as dagPb from "@ipld/dag-pb";
import { UnixFS } from "ipfs-unixfs";
import { CID } from "multiformats/cid";
import { sha256 } from "multiformats/hashes/sha2";
import { mediaType } from "../src/terminal/media";
import { matches } from "../src/terminal/outline";
import { respond } from "../src/terminal/respond";

test("types are the edge's, but nothing that could run", () => {
  const types = ["a/0.TS", "a.mpd", "1.m4s", "a.svg", "a.html", "mp4"].map(mediaType);
  const plain = "text/plain; charset=utf-8";
  assert.deepEqual(types, [
    "video/mp2t",
    "application/dash+xml",
    "video/iso.segment",
    plain,
    plain,
    "application/octet-stream",
  ]);
});

test("ranges follow RFC 9110", async () => {
  const status = async (method: string, range: string, size: number) => {
    async function* read(start: number, end: number) {
      yield new Uint8Array(end - start);
    }
    return (await respond(async () => ({ size, read }), "a", { method, headers: { Range: range } })).status;
  };
  assert.equal(await status("GET", "BYTES=1-2", 10), 206);
  assert.equal(await status("GET", "lines=1-2", 10), 200);
  assert.equal(await status("HEAD", "bytes=1-2", 10), 200);
  assert.equal(await status("GET", "bytes=-0", 10), 416);
  assert.equal(await status("GET", "bytes=-5", 0), 200);
});

test("a file of one block with a time is checked with its attributes", async () => {
  const data = new TextEncoder().encode("dated");
  const Data = new UnixFS({ type: "file", data, mode: 0o755, mtime: { secs: 1_800_000_000n } }).marshal();
  const cid = CID.createV0(await sha256.digest(dagPb.encode({ Data, Links: [] })));
  const attributes = Data.slice(new UnixFS({ type: "file", data }).marshal().length);
  assert(await matches(cid, data, attributes));
  assert(!(await matches(cid, data)));
  assert(!(await matches(cid, data.slice(1), attributes)));
});
