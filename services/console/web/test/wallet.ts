// Stands in for the MetaMask extension's background, and for the person who answers its prompts.
// It signs with MetaMask's own libraries and sends to the real chain.
import assert from "node:assert/strict";
import { Common } from "@ethereumjs/common";
import { FeeMarketEIP1559Transaction } from "@ethereumjs/tx";
import { personalSign, recoverPersonalSignature, SignTypedDataVersion, signTypedData } from "@metamask/eth-sig-util";
import { build } from "esbuild";
import type { Page } from "playwright-core";

export const REJECTED = { code: 4001, message: "User rejected the request." };
/** It differs from every chain id, as a network id may. */
const NETWORK_ID = "5777";

// biome-ignore lint/suspicious/noExplicitAny: JSON-RPC
type Json = any;

export class TestWallet {
  chainId = "0x1";
  /** The RPC addresses of the chains that it knows. */
  readonly networks = new Map<string, string>();
  /** Added to the chain's nonce, as by a wallet that remembers a chain that was reset. */
  nonceError = 0;
  signsText = true;
  /** Whether v is 0 or 1, as from some hardware wallets. */
  lowV = false;
  readonly asked: string[] = [];
  readonly addedCoins: unknown[] = [];
  readonly sent: string[] = [];
  /** The requests that its approvals have shown. */
  readonly approved: string[] = [];

  #connected = false;
  #key: Buffer;
  #page?: Page;
  readonly #answers: { method: string; answer(): unknown }[] = [];

  constructor(key: Buffer) {
    this.#key = key;
  }

  get address(): string {
    return recoverPersonalSignature({ data: "0x00", signature: personalSign({ privateKey: this.#key, data: "0x00" }) });
  }

  async install(page: Page): Promise<void> {
    this.#page = page;
    const { outputFiles } = await build({
      entryPoints: ["test/inpage.ts"],
      bundle: true,
      write: false,
      define: { global: "globalThis", "process.env.NODE_ENV": '"production"' },
      banner: { js: "var process = { env: {}, nextTick: (f, ...args) => queueMicrotask(() => f(...args)) };" },
    });
    await page.exposeFunction("toWallet", async ({ id, method, params = [] }: Json) => {
      const outcome = await this.#handle(method, params).then(
        (result) => ({ result }),
        (error) => ({ error: { code: error.code ?? -32603, message: error.message } }),
      );
      return { id, jsonrpc: "2.0", ...outcome };
    });
    await page.addInitScript(outputFiles[0]?.text ?? "");
  }

  /** Runs answer at the next such request, after those that are queued. What it throws is the wallet's error. */
  onNext(method: string, answer: () => unknown = () => {}): void {
    this.#answers.push({ method, answer });
  }

  refuseNext(method: string, error = REJECTED): void {
    this.onNext(method, () => Promise.reject(error));
  }

  select(key: Buffer): Promise<void> {
    this.#key = key;
    return this.#notify("metamask_accountsChanged", this.#accounts());
  }

  lock(): Promise<void> {
    this.#connected = false;
    return this.#notify("metamask_accountsChanged", []);
  }

  switchTo(chainId: string): Promise<void> {
    this.chainId = chainId;
    return this.#notify("metamask_chainChanged", { chainId, networkVersion: NETWORK_ID, isConnected: true });
  }

  rpc(method: string, ...params: unknown[]): Promise<Json> {
    return rpc(this.networks.get(this.chainId), method, ...params);
  }

  #accounts = () => (this.#connected ? [this.address] : []);

  async #notify(method: string, params: unknown): Promise<void> {
    await this.#page?.evaluate((message) => fromWallet(message), { jsonrpc: "2.0", method, params });
  }

  async #handle(method: string, params: Json[]): Promise<unknown> {
    this.asked.push(method);
    const privateKey = this.#key;
    const queued = this.#answers.findIndex((entry) => entry.method === method);
    const answer = queued < 0 ? undefined : this.#answers.splice(queued, 1)[0]?.answer;
    if (method === "eth_sendTransaction") return this.#send(params[0], answer);
    await answer?.();
    switch (method) {
      case "metamask_getProviderState":
        return { accounts: this.#accounts(), chainId: this.chainId, networkVersion: NETWORK_ID, isConnected: true };
      case "eth_requestAccounts":
        this.#connected = true;
        return this.#accounts();
      case "eth_accounts":
        return this.#accounts();
      case "eth_chainId":
        return this.chainId;
      case "net_version":
        return NETWORK_ID;
      case "wallet_addEthereumChain":
        assert.equal(params[0].nativeCurrency.decimals, 18);
        this.addedCoins.push(params[0].nativeCurrency);
        this.networks.set(params[0].chainId, params[0].rpcUrls[0]);
        return null;
      case "wallet_switchEthereumChain":
        if (!this.networks.has(params[0].chainId)) throw { code: 4902, message: "Unrecognized chain ID." };
        await this.switchTo(params[0].chainId);
        return null;
      case "personal_sign":
        if (!this.signsText) throw { code: 4200, message: "The requested method is not supported." };
        this.#read(Buffer.from(params[0].slice(2), "hex").toString());
        return this.#withV(personalSign({ privateKey, data: params[0] }));
      case "eth_signTypedData_v4": {
        const data = JSON.parse(params[1]);
        assert.equal(data.domain.chainId, Number(this.chainId));
        return this.#withV(signTypedData({ privateKey, data, version: SignTypedDataVersion.V4 }));
      }
      default:
        return this.rpc(method, ...params);
    }
  }

  #read(text: string): void {
    if (text.startsWith("Change a name at ")) this.approved.push(text.split("\n\n")[2] ?? "");
    else this.#checkSignIn(text);
  }

  /** MetaMask warns of a message that is not EIP-4361 for the page's own site. */
  #checkSignIn(text: string): void {
    const { host, origin } = new URL(this.#page?.url() ?? "");
    const time = "\\d{4}-\\d\\d-\\d\\dT[\\d:]{8}Z";
    const form =
      `^${host} wants you to sign in with your Ethereum account:\n0x[0-9a-fA-F]{40}\n\n[ -~]+\n\nURI: ${origin}\nVersion: 1\n` +
      `Chain ID: ${Number(this.chainId)}\nNonce: [a-zA-Z0-9]{8,}\nIssued At: ${time}\nExpiration Time: ${time}$`;
    assert.match(text, new RegExp(form));
  }

  #withV(signature: string): string {
    return this.lowV ? `${signature.slice(0, -2)}0${Number.parseInt(signature.slice(-2), 16) - 27}` : signature;
  }

  async #send({ from, to, data, value, chainId }: Json, answer?: () => unknown): Promise<string> {
    assert.deepEqual([from, chainId], [this.address, this.chainId]);
    const price = BigInt(await this.rpc("eth_gasPrice"));
    const transaction = FeeMarketEIP1559Transaction.fromTxData(
      {
        to,
        data,
        value,
        nonce: Number(await this.rpc("eth_getTransactionCount", from, "pending")) + this.nonceError,
        gasLimit: 2n * BigInt(await this.rpc("eth_estimateGas", { from, to, data, value })),
        maxFeePerGas: 2n * price,
        maxPriorityFeePerGas: price && BigInt(await this.rpc("eth_maxPriorityFeePerGas")),
      },
      { common: Common.custom({ chainId: Number(chainId) }, { hardfork: "london" }) },
    ).sign(this.#key);
    // The person's answer may change the account or the chain, which must not affect this transaction.
    const [url, raw] = [this.networks.get(chainId), `0x${transaction.serialize().toString("hex")}`];
    await answer?.();
    const hash = await rpc(url, "eth_sendRawTransaction", raw);
    this.sent.push(hash);
    return hash;
  }
}

async function rpc(url: string | undefined, method: string, ...params: unknown[]): Promise<Json> {
  assert(url, "the wallet has no node for this chain");
  const body = JSON.stringify({ jsonrpc: "2.0", id: 1, method, params });
  const response = await fetch(url, { method: "POST", headers: { "Content-Type": "application/json" }, body });
  const { result, error }: Json = await response.json();
  if (error) throw { code: -32603, message: error.message };
  return result;
}
