import { type Block, config, recentBlock } from "../shared/config";
import { short } from "../shared/format";
import { LOCKED, Trouble } from "./trouble";
import type { Transaction } from "./types";

export interface Eip1193 {
  request(call: { method: string; params?: unknown[] }): Promise<unknown>;
  on(event: string, listener: () => void): void;
  removeListener(event: string, listener: () => void): void;
}

export interface WalletState {
  /** In lower case. There is none while the wallet is locked. */
  account?: string;
  chainId: number;
}

const UNKNOWN_CHAIN = 4902;
const UNSUPPORTED = [4200, -32601, -32004];

const quantity = (n: number) => `0x${n.toString(16)}`;
const hex = (text: string) =>
  `0x${Array.from(new TextEncoder().encode(text), (byte) => byte.toString(16).padStart(2, "0")).join("")}`;

/** A browser wallet. Its key never reaches this code. */
export class Wallet {
  constructor(
    readonly id: string,
    readonly name: string,
    private readonly provider: Eip1193,
    readonly icon?: string,
  ) {}

  /** The chain id comes from eth_chainId. The network id of net_version may differ, and is never used. */
  async state(): Promise<WalletState> {
    const [account] = await this.#ask<string[]>("eth_accounts");
    return { account: account?.toLowerCase(), chainId: Number(await this.#ask("eth_chainId")) };
  }

  /** Returns the function that stops the watch. */
  watch(changed: () => void): () => void {
    const events = ["accountsChanged", "chainChanged"];
    for (const event of events) this.provider.on(event, changed);
    return () => {
      for (const event of events) this.provider.removeListener(event, changed);
    };
  }

  async connect(): Promise<string> {
    const [account] = await this.#ask<string[]>("eth_requestAccounts");
    if (!account) throw new Error(LOCKED);
    return account.toLowerCase();
  }

  /** Switches to the market's chain, and adds it first if the wallet does not know it. */
  async useMarketChain(): Promise<void> {
    const id = config.market.chain_id;
    if ((await this.state()).chainId !== id) {
      await this.#switch().catch((error) => {
        if (error instanceof Trouble && error.code === UNKNOWN_CHAIN) return this.#add();
        throw error;
      });
    }
    // Every development chain has the same id, and money sent on another one would be lost.
    if (await this.#seesMarket()) return;
    if (config.rpc) await this.#add();
    if (await this.#seesMarket()) return;
    throw new Error(
      `The wallet's network ${id} is not the chain that this market is on, or the wallet remembers it from before a reset. ` +
        `Delete that network in the wallet${config.rpc ? "" : " and add it with the right RPC address"}, then try again.`,
    );
  }

  /** Signs the EIP-4361 text or, if the wallet cannot sign text, the same as typed data. */
  async signIn(account: string, request: { message: string; typed_data: unknown }): Promise<string> {
    await this.#expect(account);
    return this.#ask<string>("personal_sign", hex(request.message), account).catch((error) => {
      if (!(error instanceof Trouble && UNSUPPORTED.includes(error.code))) throw error;
      return this.#ask<string>("eth_signTypedData_v4", account, JSON.stringify(request.typed_data));
    });
  }

  /** It needs no chain, so that a name can be changed while that is down. */
  async signText(account: string, text: string): Promise<string> {
    await this.#expectAccount(account);
    return this.#ask("personal_sign", hex(text), account);
  }

  /** Returns the transaction's hash. */
  async send(transaction: Transaction): Promise<string> {
    await this.#expect(transaction.from);
    return this.#ask("eth_sendTransaction", transaction);
  }

  async #expectAccount(wanted: string): Promise<WalletState> {
    const { account, chainId } = await this.state();
    if (!account) throw new Error(LOCKED);
    if (account !== wanted) {
      throw new Error(`The wallet changed to the account ${short(account)}. Select ${short(wanted)} and try again.`);
    }
    return { account, chainId };
  }

  async #expect(wanted: string): Promise<void> {
    const { chainId } = await this.#expectAccount(wanted);
    if (chainId !== config.market.chain_id) {
      throw new Error(`The wallet changed to chain ${chainId}. Try again, and it will be asked to switch back.`);
    }
  }

  #switch(): Promise<void> {
    return this.#ask("wallet_switchEthereumChain", { chainId: quantity(config.market.chain_id) });
  }

  async #add(): Promise<void> {
    const id = config.market.chain_id;
    if (!config.rpc) throw new Error(`The wallet does not know chain ${id}. Add that network to it, then try again.`);
    await this.#ask("wallet_addEthereumChain", {
      chainId: quantity(id),
      chainName: config.dev ? "Edgepact dev" : `Chain ${id}`,
      rpcUrls: [config.rpc],
      nativeCurrency: { name: config.coin.symbol === "ETH" ? "Ether" : config.coin.symbol, ...config.coin },
    });
    // By EIP-3085, adding a chain need not select it.
    await this.#switch();
  }

  /** A node that has pruned the market's first block is asked for a recent one. */
  async #seesMarket(): Promise<boolean> {
    const first = await this.#has({ number: config.market.block, hash: config.market.block_hash });
    return first ?? (await this.#has(await recentBlock())) ?? false;
  }

  /** It is undefined if the wallet's node gives no block of that number. */
  async #has({ number, hash }: Block): Promise<boolean | undefined> {
    const asking = this.#ask<{ hash: string } | null>("eth_getBlockByNumber", quantity(number), false);
    const block = await asking.catch(() => null);
    return block ? block.hash === hash : undefined;
  }

  async #ask<T>(method: string, ...params: unknown[]): Promise<T> {
    try {
      return (await this.provider.request({ method, params })) as T;
    } catch (error) {
      throw new Trouble(error);
    }
  }
}
