// Sends the user's files to the service: all of them, or only the blocks that it lacks.
import type { Api } from "../shared/api";
import { type Picked, pack, rooted } from "./archive";
import type { Choice, Content } from "./types";

/** How much of a file POST /v1/choices wants. */
const START_BYTES = 128 << 10;

export interface UploadOptions {
  all: boolean;
  unpack: boolean;
  /** One file is content of its own, not a folder with it, so that a name's link gives the file. */
  lone: boolean;
  changesOnly: boolean;
  signal: AbortSignal;
  show(progress: UploadProgress): void;
}

export interface UploadProgress {
  title: string;
  done: number;
  size: number;
}

/** `sent` is set if only changes were. */
export type Uploaded = Content & { sent?: number };

export async function upload(api: Api, picked: Picked[], options: UploadOptions): Promise<Uploaded> {
  const { all, unpack, signal, show } = options;
  const { name: top, files } = rooted(picked);
  const [only] = picked;
  const lone = options.lone && !unpack && picked.length === 1 && !only?.path.includes("/") ? only?.file : undefined;
  const name = lone?.name ?? top;
  const send = (body: Blob | FormData, size: number) => {
    signal.throwIfAborted();
    const sent = (done: number) => show({ title: `Uploading ${name}`, done: Math.min(done, size), size });
    sent(0);
    return api.upload<Content>(`/contents?name=${encodeURIComponent(name)}&all=${all}`, body, sent, signal);
  };

  // A page over plain HTTP on another machine has no SHA-256.
  if (options.changesOnly && !unpack && isSecureContext) {
    const { chosen = [], left_out, left_out_count } = await choose(api, files, all);
    const byPath = new Map(files.map(({ path, file }) => [path, file]));
    const entries = lone ? [{ path: "", file: lone }] : chosen.map((path) => ({ path, file: byPath.get(path) }));
    const size = entries.reduce((sum, { file }) => sum + (file?.size ?? 0), 0);
    let done = 0;
    const read = (bytes: number) => {
      if (signal.aborted) throw new Error("The upload was cancelled.");
      done += bytes;
      show({ title: `Looking for changes in ${name}`, done, size });
    };
    const ask = async (cids: string[]) => (await api.post<{ lacking: number[] }>("/blocks/lacking", { cids })).lacking;
    const car = await (await import("../graph")).packChanges(entries, ask, read);
    return { ...(await send(car, car.size)), left_out, left_out_count, sent: car.size };
  }
  if (lone) {
    const form = new FormData();
    form.append("file", lone);
    return send(form, lone.size);
  }
  const archive = pack(files, unpack);
  return send(archive, archive.size);
}

/** The rules for what to leave out are the service's alone, and it says which files they must look into. */
async function choose(api: Api, files: Picked[], all: boolean): Promise<Choice> {
  const starts = new Map<string, string>();
  for (;;) {
    const request = { files: files.map(({ path }) => path), starts: Object.fromEntries(starts), all };
    const choice = await api.post<Choice>("/choices", request);
    if (!choice.needs) return choice;
    const [needs, known] = [new Set(choice.needs), starts.size];
    for (const { path, file } of files.filter(({ path }) => needs.has(path))) {
      const start = new Uint8Array(await file.slice(0, START_BYTES).arrayBuffer());
      starts.set(path, btoa(Array.from(start, (byte) => String.fromCharCode(byte)).join("")));
    }
    if (starts.size === known) throw new Error(`The service asks for ${choice.needs[0]}, which is not in the folder.`);
  }
}
