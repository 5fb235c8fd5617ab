import { Problem } from "../terminal/errors";

const UNREACHABLE = "The service does not answer. Check that it is running.";

/** The REST API of the service that served the page. */
export class Api {
  constructor(
    private readonly token = "",
    /** Called when the token is no longer good. */
    private readonly expired?: () => void,
  ) {}

  /** Returns the response whatever its status. */
  async send(method: string, path: string, body?: unknown, more?: Record<string, string>): Promise<Response> {
    const headers = { Authorization: `Bearer ${this.token}`, "Content-Type": "application/json", ...more };
    const response = await fetch(`/v1${path}`, { method, headers, body: JSON.stringify(body) }).catch(() => {
      throw new Error(UNREACHABLE);
    });
    if (response.status === 401) this.expired?.();
    return response;
  }

  async get<T>(path: string): Promise<T> {
    return (await this.#succeed("GET", path)).json();
  }

  async post<T>(path: string, body?: unknown): Promise<T> {
    return (await this.#succeed("POST", path, body)).json();
  }

  /** Makes a request that needs the wallet's approval, which is a nonce and a signature. */
  async approved(method: string, path: string, body: unknown, approval: string): Promise<void> {
    await this.#succeed(method, path, body, { "Edgepact-Approval": approval });
  }

  /** Follows "next" for up to so many pages, and says whether there are more. */
  async list<T>(path: string, field: string, pages = Infinity): Promise<{ items: T[]; more: boolean }> {
    const items: T[] = [];
    let next: string | undefined = "";
    for (let page = 0; page < pages && next !== undefined; page++) {
      const query = `${path.includes("?") ? "&" : "?"}after=${encodeURIComponent(next)}`;
      const answer: Record<string, T[]> & { next?: string } = await this.get(path + query);
      items.push(...(answer[field] ?? []));
      next = answer.next;
    }
    return { items, more: next !== undefined };
  }

  async download(path: string, name: string): Promise<void> {
    const href = URL.createObjectURL(await (await this.#succeed("GET", path)).blob());
    Object.assign(document.createElement("a"), { href, download: name }).click();
    URL.revokeObjectURL(href);
  }

  /** It uses XMLHttpRequest because fetch does not tell how much has been sent. */
  upload<T>(path: string, body: Blob | FormData, progress: (sent: number) => void, signal: AbortSignal): Promise<T> {
    return new Promise((resolve, reject) => {
      const request = new XMLHttpRequest();
      request.open("POST", `/v1${path}`);
      request.setRequestHeader("Authorization", `Bearer ${this.token}`);
      request.upload.onprogress = (event) => progress(event.loaded);
      request.onabort = () => reject(new Error("The upload was cancelled."));
      request.onerror = () =>
        reject(new Error("The upload broke off: the service is down, a file changed, or it is over the size limit."));
      request.onload = () => {
        if (request.status === 401) this.expired?.();
        if (request.status < 300) resolve(JSON.parse(request.responseText));
        else reject(Problem.parse(request.status, request.responseText));
      };
      signal.addEventListener("abort", () => request.abort());
      request.send(body);
    });
  }

  async #succeed(method: string, path: string, body?: unknown, headers?: Record<string, string>): Promise<Response> {
    const response = await this.send(method, path, body, headers);
    if (!response.ok) throw Problem.parse(response.status, await response.text());
    return response;
  }
}

export interface Health {
  chain: string;
  ipfs: string;
  transactions: string;
}
