// Hands a page's requests for content back to the terminal in that page. The worker has no key and
// no state, so the browser may stop it at any time. A navigation has no page to ask, and so
// published HTML never becomes a page of this origin.
import { type Chunk, CLAIM, type Demand, type Head, PREFIX, type Relayed } from "../src/terminal/relay";

declare const self: ServiceWorkerGlobalScope;

self.addEventListener("install", () => void self.skipWaiting());
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));
self.addEventListener("message", (event) => {
  if (event.data === CLAIM) event.waitUntil(self.clients.claim());
});
self.addEventListener("fetch", (event) => {
  const base = self.registration.scope + PREFIX;
  if (event.request.url.startsWith(base) && event.request.mode !== "navigate") {
    event.respondWith(relay(event, event.request.url.slice(base.length).replace(/[?#].*/, "")));
  }
});

async function relay({ request, clientId }: FetchEvent, path: string): Promise<Response> {
  const page = await self.clients.get(clientId);
  if (!page) return Response.error();
  const { port1: port, port2 } = new MessageChannel();
  const receive = <T>() =>
    new Promise<T>((resolve) => {
      port.onmessage = (event) => resolve(event.data);
    });
  const send = (demand: Demand) => port.postMessage(demand);

  const range = request.headers.get("Range");
  page.postMessage({ type: "edgepact-request", path, method: request.method, range } satisfies Relayed, [port2]);
  const head = await receive<Head>();
  const source: UnderlyingDefaultSource<Uint8Array> = {
    async pull(controller) {
      send("more");
      const { bytes, error } = await receive<Chunk>();
      if (bytes) return controller.enqueue(bytes);
      send("stop");
      if (error) throw new Error(error);
      controller.close();
    },
    cancel: () => send("stop"),
  };
  return new Response(new ReadableStream(source, { highWaterMark: 0 }), head);
}
