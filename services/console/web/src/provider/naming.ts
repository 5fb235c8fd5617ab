import type { Api } from "../shared/api";
import { refresh, useAction } from "../shared/hooks";
import { Problem } from "../terminal/errors";
import { useSignedIn } from "./context";
import { NO_WALLET } from "./trouble";
import type { Name, Version } from "./types";

export const NAME_RULE = "A name has 1 to 63 small letters, digits and inner hyphens.";

export const isName = (text: string) => /^[a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?$/.test(text);

export function checkName(name: string): string {
  if (!isName(name)) throw new Error(NAME_RULE);
  return name;
}

/** The version that a name is about to serve, or else the one that it does. */
export const newest = (name: Name): Version => name.next ?? name.current;

/** Turns the problem with that code into nothing. */
export const unless = (code: string) => (error: unknown) => {
  if (error instanceof Problem && error.code === code) return undefined;
  throw error;
};

export const findName = (api: Api, name: string) =>
  api.get<Name>(`/names/${checkName(name)}`).catch(unless("unknown-name"));

/** Makes a request to /v1/names, once the wallet has signed a text that shows it. */
type ChangeName = (method: "PUT" | "POST" | "DELETE", path: string, body?: unknown) => Promise<void>;

export function useNameChange() {
  const { api, account, wallet } = useSignedIn();
  const { busy, error, run } = useAction();
  const change: ChangeName = async (method, path, body) => {
    if (!wallet) throw new Error(NO_WALLET);
    const request = { method, path: `/v1/names/${path}`, body: JSON.stringify(body) ?? "" };
    const { nonce, message } = await api.post<{ nonce: string; message: string }>("/approvals", request);
    await api.approved(method, `/names/${path}`, body, `${nonce} ${await wallet.signText(account.address, message)}`);
    refresh();
  };
  return { busy, error, approve: (work: (change: ChangeName) => Promise<unknown>) => run(() => work(change)) };
}
