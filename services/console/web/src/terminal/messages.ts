// The signed messages of a terminal, as internal/market/protocol defines them.
import { secp256k1 } from "@noble/curves/secp256k1.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { keccak_256 } from "@noble/hashes/sha3.js";
import { bytesToHex, concatBytes, hexToBytes, utf8ToBytes } from "@noble/hashes/utils.js";
import { base64url } from "multiformats/bases/base64";

/** The body of a provider's POST /v1/grants. */
export interface GrantRequest {
  cid: string;
  terminal: string;
  avoid: string[];
  /** The candidate that the terminal wants, and the round trips that it has measured. */
  edge?: string;
  delays?: { edge: string; micros: number }[];
  /** Asks for a ticket to the provider itself, since no edge has served. */
  from_provider?: boolean;
}

/** Whether the edge of a ticket or a report stands for the provider itself, which takes no receipts. */
export const isProvider = (edge: string) => /^0x0+$/.test(edge);

/** An edge that a terminal may measure. */
export interface Candidate {
  edge: string;
  url: string;
}

/** The answer to a GrantRequest. */
export interface Ticket {
  grant: string;
  edge: string;
  url: string;
  deadline_ms: number;
  domain: { chain_id: number; notary: string };
  /** A provider of the first release lists none. */
  candidates?: Candidate[];
}

export interface Grant {
  id: Uint8Array;
  /** In Unix seconds. */
  expiry: number;
  nonce: Uint8Array;
}

export interface Receipt {
  delivered: number;
  requests: number;
  late: number;
  start: number;
  length: number;
  answer: Uint8Array;
}

const HEADER_VERSION = 1;
const GRANT_FIELDS = [32, 20, 8, 4, 8, 32];
const SIGNATURE_SIZE = 65;
const LEAF_SIZE = 256;

const textHash = (text: string) => keccak_256(utf8ToBytes(text));
const DOMAIN = textHash("EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)");
const GRANT = textHash(
  "Grant(bytes32 task,address terminal,uint64 maxBytes,uint32 maxRequests,uint64 expiry,bytes32 nonce)",
);
const RECEIPT = textHash(
  "Receipt(bytes32 grant,uint64 delivered,uint32 requests,uint32 late,uint64 start,uint32 length,bytes32 answer)",
);

const bigEndian = (value: number, size: number) => hexToBytes(value.toString(16).padStart(2 * size, "0"));
const toBigInt = (bytes: Uint8Array) => BigInt(`0x${bytesToHex(bytes)}`);
const hashWords = (...fields: Uint8Array[]) =>
  keccak_256(concatBytes(...fields.flatMap((field) => [new Uint8Array(32 - field.length), field])));

export function decodeGrant(header: string): Grant {
  const packed = base64url.baseDecode(header);
  let end = 1;
  const fields = GRANT_FIELDS.map((size) => {
    end += size;
    return packed.subarray(end - size, end);
  });
  const [expiry, nonce] = fields.slice(-2);
  if (packed[0] !== HEADER_VERSION || packed.length !== end + SIGNATURE_SIZE || !expiry || !nonce) {
    throw new Error("the ticket's grant is malformed");
  }
  return { id: hashWords(GRANT, ...fields), expiry: Number(toBigInt(expiry)), nonce };
}

/** Hashes the leaf that the grant's nonce picks from the span that brought the total to delivered. */
export function answer(grant: Grant, delivered: number, span: Uint8Array): Uint8Array {
  const position = Number(toBigInt(hashWords(grant.nonce, bigEndian(delivered, 8))) % BigInt(span.length));
  const start = position - (position % LEAF_SIZE);
  return sha256(concatBytes(grant.nonce, span.subarray(start, start + LEAF_SIZE)));
}

/** A throw-away key. It owns nothing, and never leaves the page. */
export class Key {
  readonly #secret = secp256k1.utils.randomSecretKey();
  readonly address =
    `0x${bytesToHex(keccak_256(secp256k1.getPublicKey(this.#secret, false).subarray(1)).subarray(12))}`;

  /** Returns the value of the Edgepact-Receipt header. */
  sign({ chain_id, notary }: Ticket["domain"], grant: Grant, receipt: Receipt): string {
    const fields = [
      grant.id,
      bigEndian(receipt.delivered, 8),
      bigEndian(receipt.requests, 4),
      bigEndian(receipt.late, 4),
      bigEndian(receipt.start, 8),
      bigEndian(receipt.length, 4),
      receipt.answer,
    ];
    const market = [bigEndian(chain_id, 8), hexToBytes(notary.slice(2))];
    const domain = hashWords(DOMAIN, textHash("Edgepact"), textHash("1"), ...market);
    const digest = keccak_256(concatBytes(Uint8Array.of(0x19, 0x01), domain, hashWords(RECEIPT, ...fields)));
    // The library puts v first, and Ethereum last.
    const signature = secp256k1.sign(digest, this.#secret, { prehash: false, format: "recovered" });
    const v = signature.subarray(0, 1).map((recovery) => recovery + 27);
    return base64url.baseEncode(concatBytes(Uint8Array.of(HEADER_VERSION), ...fields, signature.subarray(1), v));
  }
}
