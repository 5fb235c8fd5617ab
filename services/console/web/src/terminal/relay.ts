// What the service worker and its page say to each other. Each request comes with a port of its own.

/** From the worker. The path is what follows "ipfs/" in the URL, still encoded. */
export interface Relayed {
  type: "edgepact-request";
  path: string;
  method: string;
  range: string | null;
}

/** The page's first answer. */
export interface Head {
  status: number;
  headers: [string, string][];
}

/** The page's answer to each "more". Neither field means the end. */
export interface Chunk {
  bytes?: Uint8Array;
  error?: string;
}

export type Demand = "more" | "stop";

export const CLAIM = "edgepact-claim";
export const PREFIX = "ipfs/";
