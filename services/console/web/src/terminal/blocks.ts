import { CarBufferReader } from "@ipld/car/buffer-reader";
import { bytesToHex } from "@noble/hashes/utils.js";
import type { CID } from "multiformats/cid";

export type Bytes = Uint8Array<ArrayBuffer>;

const SHA2_256 = 0x12;

/** The key of a block: its SHA-256 digest. A CID with another hash matches no block. */
export const keyOf = (cid: CID) => (cid.multihash.code === SHA2_256 ? bytesToHex(cid.multihash.digest) : "");

export async function digest(data: Uint8Array): Promise<string> {
  return bytesToHex(new Uint8Array(await crypto.subtle.digest("SHA-256", data as Bytes)));
}

/** Returns a CAR's blocks by their own digests, whatever it calls them. */
export async function readCar(car: Uint8Array): Promise<Map<string, Uint8Array>> {
  const blocks = CarBufferReader.fromBytes(car).blocks();
  return new Map(await Promise.all(blocks.map(async ({ bytes }) => [await digest(bytes), bytes] as const)));
}

/** Keeps the values that were used last, up to a total weight. */
export class Recent<V> {
  readonly #entries = new Map<string, V>();
  #weight = 0;

  constructor(
    private readonly limit: number,
    private readonly weigh: (value: V) => number,
  ) {}

  get(key: string): V | undefined {
    const value = this.#entries.get(key);
    if (value !== undefined) {
      this.#entries.delete(key);
      this.#entries.set(key, value);
    }
    return value;
  }

  add(key: string, value: V): void {
    if (this.#entries.has(key)) return;
    this.#entries.set(key, value);
    this.#weight += this.weigh(value);
    for (const [oldest, dropped] of this.#entries) {
      if (this.#weight <= this.limit || oldest === key) break;
      this.#entries.delete(oldest);
      this.#weight -= this.weigh(dropped);
    }
  }
}
