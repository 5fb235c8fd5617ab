import { concatBytes, hexToBytes } from "@noble/hashes/utils.js";
import { type Bytes, readCar } from "./blocks";
import { Corrupt, Problem } from "./errors";
import { answer, decodeGrant, type Grant, isProvider, type Key, type Receipt, type Ticket } from "./messages";
import { type Leaf, MAX_BLOCK_SIZE, matches } from "./outline";

/** How long an edge may take over the next STALL_BYTES. */
const STALL_MS = 10_000;
const STALL_BYTES = 16 << 10;
const MAX_OUTLINE_SIZE = 64 << 20;
const MAX_PROBLEM_SIZE = 8 << 10;

const PRIVATE: RequestInit = { credentials: "omit", redirect: "error", referrerPolicy: "no-referrer" };

export const pause = (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms));

/** Verified leaves, and the promise that the edge has the receipt for them. */
export interface Piece {
  blocks: Bytes[];
  cacheStatus: string;
  acknowledged: Promise<void>;
}

/** One grant at one edge. */
export class Session {
  readonly #grant: Grant;
  readonly #url: string;
  #latest: Receipt | undefined;
  #sent: Receipt | undefined;
  #sending = Promise.resolve();

  constructor(
    readonly ticket: Ticket,
    private readonly key: Key,
  ) {
    this.#grant = decodeGrant(ticket.grant);
    this.#url = ticket.url.replace(/\/+$/, "");
    if (!/^https?:\/\/[^?#]+$/.test(this.#url)) throw new Error("the ticket's URL is not an http or https URL");
  }

  get expired(): boolean {
    return Date.now() >= this.#grant.expiry * 1000;
  }

  /** Whether the edge has delivered anything under the grant. */
  get used(): boolean {
    return this.#latest !== undefined;
  }

  async outline(ref: string): Promise<Map<string, Uint8Array>> {
    return readCar((await this.#get(`/market/v1/outline/${ref}`, {}, MAX_OUTLINE_SIZE)).body);
  }

  /**
   * Fetches adjacent leaves, and signs for them if all match. A leaf of size zero is a whole file
   * whose size is not known. It cannot be cancelled: bytes that were sent and not signed for would
   * count against this terminal's credit for good.
   */
  async fetch(ref: string, leaves: Leaf[]): Promise<Piece> {
    const start = leaves[0]?.offset ?? 0;
    const size = leaves.reduce((sum, leaf) => sum + leaf.size, 0);
    const range: HeadersInit = size > 0 ? { Range: `bytes=${start}-${start + size - 1}` } : {};
    const { headers, body, waited } = await this.#get(`/ipfs/${ref}`, range, size || MAX_BLOCK_SIZE);
    const itemStart = headers.get("Edgepact-Offset") ?? "";
    if (!/^\d{1,15}$/.test(itemStart)) throw new Error("the answer lacks Edgepact-Offset");
    const attributes = hexToBytes(headers.get("Edgepact-Attributes")?.match(/^([0-9a-f]{2}){1,32}$/)?.[0] ?? "");

    const blocks = await Promise.all(
      leaves.map(async (leaf) => {
        const block = body.slice(leaf.offset - start, leaf.size ? leaf.offset - start + leaf.size : undefined);
        if (block.length < leaf.size || !(await matches(leaf.cid, block, attributes))) {
          throw new Corrupt(`it sent bytes that do not match ${leaf.cid}`);
        }
        return block;
      }),
    );

    const { delivered = 0, requests = 0, late = 0 } = this.#latest ?? {};
    this.#latest = {
      delivered: delivered + body.length,
      requests: requests + Number(start === 0),
      late: late + Number(start === 0 && waited > this.ticket.deadline_ms),
      start: Number(itemStart) + start,
      length: body.length,
      answer: answer(this.#grant, delivered + body.length, body),
    };
    // Receipts are cumulative, so each turn sends only the latest.
    this.#sending = this.#sending.then(() => this.#sendLatest());
    return { blocks, cacheStatus: headers.get("Cache-Status") ?? "", acknowledged: this.#sending };
  }

  async #get(path: string, headers: HeadersInit, limit: number) {
    const abort = new AbortController();
    const watch = () => setTimeout(() => abort.abort(new Error("it stalled")), STALL_MS);
    let watchdog = watch();
    try {
      const asked = performance.now();
      const response = await fetch(this.#url + path, {
        ...PRIVATE,
        headers: { ...headers, "Edgepact-Grant": this.ticket.grant },
        signal: abort.signal,
      });
      const waited = performance.now() - asked;
      const body = await readBody(response, limit, () => {
        clearTimeout(watchdog);
        watchdog = watch();
      });
      return { headers: response.headers, body, waited };
    } finally {
      clearTimeout(watchdog);
    }
  }

  /** Keeps trying for a while, so that an edge that restarts still gets its pay. */
  async #sendLatest(): Promise<void> {
    const receipt = this.#latest;
    if (!receipt || receipt === this.#sent || isProvider(this.ticket.edge)) return;
    const headers = {
      "Edgepact-Grant": this.ticket.grant,
      "Edgepact-Receipt": this.key.sign(this.ticket.domain, this.#grant, receipt),
    };
    for (const signal = AbortSignal.timeout(STALL_MS); ; await pause(200)) {
      try {
        // With keepalive the last receipt gets out even if the page closes.
        const init = { ...PRIVATE, method: "POST", headers, signal, keepalive: true };
        await readBody(await fetch(`${this.#url}/market/v1/receipts`, init), MAX_PROBLEM_SIZE);
        this.#sent = receipt;
        return;
      } catch (error) {
        if (signal.aborted || (error instanceof Problem && error.final)) throw error;
      }
    }
  }
}

/** Reads a body of at most limit bytes, or throws the response's problem. */
async function readBody(response: Response, limit: number, progressed?: () => void): Promise<Bytes> {
  const reader = response.body?.getReader();
  const chunks: Uint8Array[] = [];
  for (let size = 0, noted = 0; reader; ) {
    const { value } = await reader.read();
    if (!value) break;
    size += value.length;
    if (size > (response.ok ? limit : MAX_PROBLEM_SIZE)) {
      await reader.cancel();
      throw new Error("its answer is too long");
    }
    chunks.push(value);
    if (size - noted >= STALL_BYTES) {
      noted = size;
      progressed?.();
    }
  }
  const body = concatBytes(...chunks) as Bytes;
  if (!response.ok) throw Problem.parse(response.status, new TextDecoder().decode(body));
  return body;
}
