import { describe } from "./errors";
import { type Chunk, CLAIM, type Demand, type Head, PREFIX, type Relayed } from "./relay";
import { type Options, Terminal } from "./terminal";

export interface Connection {
  /** Returns a URL that this page can give to a video, an image or fetch. */
  url(cid: string, path?: string): string;
}

let current: Terminal | undefined;

/**
 * Starts a terminal behind a service worker, in place of the page's last one. The worker's script
 * must be in the page's folder or one above it. By default it is beside this module.
 */
export async function connect(options: Options & { worker?: string | URL }): Promise<Connection> {
  const workers = navigator.serviceWorker as ServiceWorkerContainer | undefined;
  if (!workers) throw new Error("this page cannot have a service worker: it needs HTTPS or localhost");
  const script = new URL(options.worker ?? new URL("edgepact-worker.js", import.meta.url), location.href);
  const scope = new URL(".", script).href;
  if (!location.href.startsWith(scope)) throw new Error(`the worker at ${script} serves only pages under ${scope}`);

  current = new Terminal(options);
  workers.addEventListener("message", serve);
  workers.startMessages();
  await workers.register(script);
  // A page is not under its worker on the first visit, nor after a forced reload.
  while (workers.controller?.scriptURL !== script.href) {
    const changed = new Promise((resolve) => workers.addEventListener("controllerchange", resolve, { once: true }));
    (await workers.ready).active?.postMessage(CLAIM);
    await changed;
  }
  return { url: (cid, path = "") => scope + PREFIX + [cid, ...path.split("/")].map(encodeURIComponent).join("/") };
}

async function serve({ data, ports: [port] }: MessageEvent<Relayed>): Promise<void> {
  if (data?.type !== "edgepact-request" || !port || !current) return;
  const [cid = "", ...names] = data.path.split("/").map(decode);
  const headers: HeadersInit = data.range ? { Range: data.range } : {};
  const response = await current.fetch(cid, names.join("/"), { method: data.method, headers });
  const reader = response.body?.getReader();
  port.onmessage = async ({ data: demand }: MessageEvent<Demand>) => {
    if (demand === "stop") return port.close();
    try {
      const bytes = (await reader?.read())?.value;
      port.postMessage({ bytes } satisfies Chunk, bytes ? [bytes.buffer] : []);
    } catch (error) {
      port.postMessage({ error: describe(error) } satisfies Chunk);
    }
  };
  port.postMessage({ status: response.status, headers: [...response.headers] } satisfies Head);
}

/** A stray % stands for itself. */
function decode(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}
