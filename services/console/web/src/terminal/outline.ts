// Works out from a root CID alone what a path leads to. Edges only supply the blocks.
import * as dagPb from "@ipld/dag-pb";
import { murmur364 } from "@multiformats/murmur3";
import { concatBytes } from "@noble/hashes/utils.js";
import { UnixFS } from "ipfs-unixfs";
import { type CID, varint } from "multiformats";
import { code as RAW } from "multiformats/codecs/raw";
import { digest, keyOf } from "./blocks";
import { Unusable } from "./errors";

export const MAX_BLOCK_SIZE = 2 << 20;
const MAX_LEAVES = 1 << 20;
const MAX_FILE_DEPTH = 16;
/** A receipt answers for 256 aligned bytes, which must lie in one block. */
const LEAF_ALIGNMENT = 256;

/** A block of a file's bytes. */
export interface Leaf {
  cid: CID;
  offset: number;
  size: number;
}

/**
 * A file's leaves, or else the block at some depth of the path that an outline does not have. An
 * honest edge leaves out only a file of one block, and must show that by sending its bytes.
 */
export type Outline = { leaves: Leaf[] } | { whole: CID; depth: number };

type Blocks = Map<string, Uint8Array>;

const malformed = (why: string) => new Unusable(502, "malformed-content", `the content is malformed: ${why}`);
export const notFound = (name = "") => new Unusable(404, "unknown-path", `the content has no ${JSON.stringify(name)}`);

export function readOutline(blocks: Blocks, root: CID, names: string[]): Outline {
  let cid = root;
  for (const [depth, name] of names.entries()) {
    if (cid.code === RAW) throw notFound(name);
    if (!blocks.has(keyOf(cid))) return { whole: cid, depth };
    cid = find(blocks, cid, name);
  }
  if (cid.code === RAW || !blocks.has(keyOf(cid))) return { whole: cid, depth: names.length };
  if (open(blocks, cid).info.isDirectory()) throw new Unusable(404, "unknown-path", "this is a folder, not a file");
  return { leaves: listLeaves(blocks, cid) };
}

/**
 * A dag-pb leaf has a file's bytes in an envelope that follows from them, so it can be rebuilt. That
 * of a file of one block may end in attributes, a mode and a time, which the CID vouches for too.
 */
export async function matches(
  cid: CID,
  bytes: Uint8Array,
  attributes: Uint8Array = new Uint8Array(),
): Promise<boolean> {
  if (cid.code === RAW) return (await digest(bytes)) === keyOf(cid);
  for (const type of ["file", "raw"] as const) {
    const Data = concatBytes(new UnixFS({ type, data: bytes.length > 0 ? bytes : undefined }).marshal(), attributes);
    if ((await digest(dagPb.encode({ Data, Links: [] }))) === keyOf(cid)) return true;
  }
  return false;
}

/** The size of the dag-pb leaf for so many bytes: four tags, a type and three lengths more. */
function wrappedSize(size: number): number {
  const inner = 4 + 2 * varint.encodingLength(size) + size;
  return 1 + varint.encodingLength(inner) + inner;
}

function open(blocks: Blocks, cid: CID) {
  const block = blocks.get(keyOf(cid));
  if (!block) throw new Error(`the outline lacks the block ${cid}`);
  try {
    const node = dagPb.decode(block);
    return { links: node.Links, info: UnixFS.unmarshal(node.Data ?? new Uint8Array()) };
  } catch {
    throw malformed(`${cid} is not UnixFS`);
  }
}

function find(blocks: Blocks, folder: CID, name: string): CID {
  const node = open(blocks, folder);
  let found: CID | undefined;
  if (node.info.type === "directory") found = node.links.find((link) => link.Name === name)?.Hash;
  if (node.info.type === "hamt-sharded-directory") found = findInShards(blocks, folder, name);
  if (!found) throw notFound(name);
  return found;
}

/** Each level takes the next bits of the name's hash, and has them in hex in front of its links' names. */
function findInShards(blocks: Blocks, shard: CID, name: string): CID | undefined {
  const hash = murmur364.encode(new TextEncoder().encode(name)) as Uint8Array;
  let bits = Array.from(hash, (byte) => byte.toString(2).padStart(8, "0")).join("");
  for (;;) {
    const { links, info } = open(blocks, shard);
    const width = Math.log2(Number(info.fanout));
    if (!Number.isInteger(width) || width < 1 || width > bits.length) throw malformed(`${shard} is no valid shard`);
    const bucket = Number.parseInt(bits.slice(0, width), 2).toString(16).toUpperCase();
    const prefix = bucket.padStart(Math.ceil(width / 4), "0");
    const link = links.find((link) => link.Name?.startsWith(prefix));
    if (link?.Name !== prefix) return link?.Name === prefix + name ? link.Hash : undefined;
    [shard, bits] = [link.Hash, bits.slice(width)];
  }
}

function listLeaves(blocks: Blocks, file: CID): Leaf[] {
  const leaves: Leaf[] = [];
  let offset = 0;
  let visits = 0;
  const visit = (cid: CID, depth: number) => {
    const { links, info } = open(blocks, cid);
    if (!["file", "raw"].includes(info.type) || info.data?.length || info.blockSizes.length !== links.length) {
      throw malformed(`${cid} is not an inner node of a file`);
    }
    visits += links.length;
    if (depth > MAX_FILE_DEPTH || visits > 2 * MAX_LEAVES) throw malformed("the file has too many blocks");
    links.forEach((link, i) => {
      const [start, size] = [offset, Number(info.blockSizes[i])];
      // A link's size counts all the blocks beneath it, so it tells a leaf from an inner node.
      if (link.Hash.code === RAW || link.Tsize === wrappedSize(size)) {
        if (size === 0 || size > MAX_BLOCK_SIZE || offset % LEAF_ALIGNMENT !== 0) {
          throw malformed("a block is empty, oversized or not aligned");
        }
        leaves.push({ cid: link.Hash, offset, size });
        offset += size;
      } else {
        visit(link.Hash, depth + 1);
      }
      if (offset - start !== size) throw malformed(`the sizes in ${cid} do not add up`);
    });
  };
  visit(file, 0);
  return leaves;
}
