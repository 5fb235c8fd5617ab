export interface Unit {
  symbol: string;
  decimals: number;
}

export interface Block {
  number: number;
  hash: string;
}

/** What the service says of itself and its market. */
export interface Config {
  role: "provider" | "edge";
  dev: boolean;
  rpc?: string;
  /** The market's asset, and the chain's coin for gas. */
  unit: Unit;
  coin: Unit;
  market: { chain_id: number; block: number; block_hash: string; slot_seconds: number; asset: string };
}

/** It is loaded before anything is drawn, and never changes. */
export let config: Config;

export async function loadConfig(): Promise<void> {
  config = await fetchConfig();
}

/** A final block of the market's chain, as of now. */
export const recentBlock = async (): Promise<Block> => (await fetchConfig()).recent;

async function fetchConfig(): Promise<Config & { recent: Block }> {
  const response = await fetch("config.json");
  if (!response.ok) throw new Error(`the service answered with status ${response.status}`);
  return response.json();
}

export const paysInToken = () => BigInt(config.market.asset) !== 0n;
