import { CID } from "multiformats/cid";
import { type Bytes, Recent } from "./blocks";
import { Edges } from "./edges";
import { Problem } from "./errors";
import { type GrantRequest, isProvider, Key } from "./messages";
import { type Leaf, MAX_BLOCK_SIZE, matches, notFound, readOutline } from "./outline";
import { type File, respond } from "./respond";
import type { Session } from "./session";

/** So many pieces of at most MAX_BLOCK_SIZE may be unpaid, which stays within an edge's credit window. */
const UNPAID_PIECES = 3;
/** Players read the same bytes again and again, and these are not paid for twice. */
const CACHE_BYTES = 32 << 20;
const CACHE_LEAVES = 1 << 20;

export interface Options {
  /**
   * Passes a request on to the provider's POST /v1/grants, by way of a back end that checks the
   * viewer's right. It is called about once a slot, and to change edge or choose a faster one.
   */
  subscribe(request: GrantRequest): Promise<Response>;
  /** How long to try edges without progress. The default is 30 seconds. After 8 the provider may stand in. */
  patienceMs?: number;
  report?(report: Report): void;
}

/** The edge is the zero address for bytes from the provider itself, and those are not acknowledged. */
export type Report =
  | { type: "verified"; edge: string; bytes: number; cacheStatus: string }
  | { type: "acknowledged"; edge: string; bytes: number }
  | { type: "left"; edge: string; reason: string };

/** Hands on only bytes that match their CID, and signs receipts for those alone. */
export class Terminal {
  readonly #edges: Edges;
  readonly #report: (report: Report) => void;
  readonly #blocks = new Recent<Bytes>(CACHE_BYTES, (block) => block.length + 256);
  readonly #outlines = new Recent<Leaf[]>(CACHE_LEAVES, (leaves) => leaves.length + 16);
  readonly #waiting: (() => void)[] = [];
  #credit = UNPAID_PIECES;

  constructor({ subscribe, patienceMs = 30_000, report }: Options) {
    // In a task of its own, an error of the listener is not taken for an edge's.
    this.#report = (news) => queueMicrotask(() => report?.(news));
    this.#edges = new Edges(new Key(), subscribe, patienceMs, (edge, reason) =>
      this.#report({ type: "left", edge, reason }),
    );
  }

  /** Answers as a web server would, ranges included. The path is not URL-encoded. It needs no service worker. */
  fetch(cid: string, path = "", init: Pick<RequestInit, "method" | "headers"> = {}): Promise<Response> {
    return respond(() => this.#open(cid, path.split("/").filter(Boolean)), path, init);
  }

  async #open(cid: string, names: string[]): Promise<File> {
    if (names.some((name) => name === "." || name === "..")) {
      throw new Problem(400, "malformed-request", 'a path may not have "." or ".."');
    }
    const ref = refOf(cid, names);
    const leaves = this.#outlines.get(ref) ?? (await this.#listLeaves(cid, names));
    this.#outlines.add(ref, leaves);
    const last = leaves.at(-1);
    return { size: last ? last.offset + last.size : 0, read: (start, end) => this.#read(cid, ref, leaves, start, end) };
  }

  #listLeaves(cid: string, names: string[]): Promise<Leaf[]> {
    const root = parseCid(cid);
    return this.#onCredit(cid, async (session, take) => {
      const outline = readOutline(await session.outline(refOf(cid, names)), root, names);
      if ("leaves" in outline) return outline.leaves;
      const leaf = { cid: outline.whole, offset: 0, size: 0 };
      if (!(await matches(leaf.cid, new Uint8Array()))) {
        leaf.size = (this.#cached(leaf) ?? (await take(refOf(cid, names.slice(0, outline.depth)), [leaf]))).length;
      }
      if (outline.depth < names.length) throw notFound(names[outline.depth]);
      return leaf.size > 0 ? [leaf] : [];
    });
  }

  /** Fetches only when it is asked for more, so a reader that stops costs nothing further. */
  async *#read(cid: string, ref: string, all: Leaf[], start: number, end: number): AsyncGenerator<Bytes> {
    const leaves = all.filter((leaf) => leaf.offset < end && leaf.offset + leaf.size > start);
    for (const [i, leaf] of leaves.entries()) {
      let block = this.#cached(leaf);
      if (!block) {
        const piece = this.#piece(leaves, i);
        block = await this.#onCredit(cid, (_, take) => take(ref, piece));
      }
      yield block.slice(Math.max(0, start - leaf.offset), end - leaf.offset);
    }
  }

  #cached(leaf: Leaf): Bytes | undefined {
    return this.#blocks.get(String(leaf.cid));
  }

  /** The leaves from the first on that fit one request and are not at hand. */
  #piece(leaves: Leaf[], first: number): Leaf[] {
    let size = 0;
    let end = first;
    for (let leaf = leaves[end]; leaf && !this.#cached(leaf); leaf = leaves[++end]) {
      size += leaf.size;
      if (size > MAX_BLOCK_SIZE) break;
    }
    return leaves.slice(first, end);
  }

  /** Does work at an edge, where it may take one piece. The piece's receipt travels after it has returned. */
  async #onCredit<T>(cid: string, work: (session: Session, take: Take) => Promise<T>): Promise<T> {
    if (--this.#credit < 0) await new Promise<void>((resume) => this.#waiting.push(resume));
    let paying = Promise.resolve();
    const takeFrom = async (session: Session, ref: string, leaves: Leaf[]) => {
      const { blocks, cacheStatus, acknowledged } = await session.fetch(ref, leaves);
      const { edge } = session.ticket;
      const bytes = blocks.reduce((sum, block) => sum + block.length, 0);
      this.#report({ type: "verified", edge, bytes, cacheStatus });
      paying = acknowledged.then(
        () => {
          if (!isProvider(edge)) this.#report({ type: "acknowledged", edge, bytes });
        },
        (error) => this.#edges.leave(cid, session, error),
      );
      for (const [i, leaf] of leaves.entries()) this.#blocks.add(String(leaf.cid), blocks[i] as Bytes);
      return blocks[0] as Bytes;
    };
    try {
      return await this.#edges.try(cid, (session) => work(session, (ref, leaves) => takeFrom(session, ref, leaves)));
    } finally {
      void paying.finally(() => {
        this.#credit++;
        this.#waiting.shift()?.();
      });
    }
  }
}

/** Puts adjacent leaves in the cache, and returns the first. */
type Take = (ref: string, leaves: Leaf[]) => Promise<Bytes>;

const refOf = (cid: string, names: string[]) => [cid, ...names].map(encodeURIComponent).join("/");

function parseCid(text: string): CID {
  try {
    return CID.parse(text);
  } catch {
    throw new Problem(400, "malformed-cid", `${JSON.stringify(text.slice(0, 100))} is not a CID`);
  }
}
