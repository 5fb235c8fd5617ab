// What the MetaMask extension puts in every page: its own provider, on a stream to the wallet.
import { initializeProvider } from "@metamask/providers/initializeInpageProvider";
import { Duplex } from "readable-stream";

declare global {
  function toWallet(request: unknown): Promise<unknown>;
  function fromWallet(notification: unknown): void;
}

const stream: Duplex = new Duplex({
  objectMode: true,
  read() {},
  write(request, _encoding, done) {
    void toWallet(request).then((response) => stream.push(response));
    done();
  },
});
globalThis.fromWallet = (notification) => stream.push(notification);

const icon =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1" fill="orange"/></svg>';
initializeProvider({
  connectionStream: stream,
  shouldSendMetadata: false,
  shouldSetOnWindow: false,
  shouldAnnounceCaip294: false,
  providerInfo: {
    uuid: crypto.randomUUID(),
    name: "MetaMask",
    rdns: "io.metamask",
    icon: `data:image/svg+xml;base64,${btoa(icon)}`,
  },
});
