// Turns files into the graph that a provider would make of them. It is a module of its own, which the
// console loads only for a new version.
import { createWriter, headerLength } from "@ipld/car/buffer-writer";
import * as dagPb from "@ipld/dag-pb";
import { type ImporterOptions, type InProgressImportResult, importByteStream, importer } from "ipfs-unixfs-importer";
import { varint } from "multiformats";
import type { CID } from "multiformats/cid";

const PROFILE = "unixfs-v1-2025";
const READ_BYTES = 1 << 20;
const FILES_AT_ONCE = 8;
/** The most that POST /v1/blocks/lacking takes. */
const ASKED_AT_ONCE = 2048;

/** A folder's path ends in a slash, and it has no file. A lone file's path is empty. */
export interface Entry {
  path: string;
  file?: Blob;
}

interface Block {
  /** For a file's own bytes it is a slice of the file, so that they stay on disk. */
  bytes: Blob | Uint8Array<ArrayBuffer>;
  links: CID[];
}

type Child = Pick<InProgressImportResult, "cid" | "size" | "path">;

/** Returns the positions of those of the blocks that the provider lacks. */
export type AskLacking = (cids: string[]) => Promise<number[]>;

/**
 * Returns a CAR file of the entries without the blocks that the provider has. Each folder must come before
 * what is in it. `read` is told of the bytes as they are hashed, and may throw to stop.
 */
export async function packChanges(entries: Entry[], ask: AskLacking, read: (bytes: number) => void): Promise<Blob> {
  const graph = new Graph(read);
  const root = await graph.add(entries);
  const roots = [root];
  const header = createWriter(new ArrayBuffer(headerLength({ roots })), { roots }).close();
  const sections = (await graph.lacking(root, ask)).flatMap((cid) => {
    const { bytes } = graph.block(cid);
    const length = cid.bytes.length + (bytes instanceof Blob ? bytes.size : bytes.length);
    return [varint.encodeTo(length, new Uint8Array(varint.encodingLength(length))), cid.bytes, bytes];
  });
  return new Blob([header, ...sections] as BlobPart[], { type: "application/vnd.ipld.car" });
}

class Graph {
  readonly #blocks = new Map<string, Block>();

  constructor(private readonly read: (bytes: number) => void) {}

  block(cid: CID): Block {
    const block = this.#blocks.get(String(cid));
    if (!block) throw new Error(`the graph has no block ${cid}`);
    return block;
  }

  async add(entries: Entry[]): Promise<CID> {
    const [first] = entries;
    if (first?.file && first.path === "") return (await this.#addFile(first.file)).cid;

    const folders = ["", ...entries.filter(({ file }) => !file).map(({ path }) => path)];
    const children = new Map<string, Child[]>(folders.map((path) => [path, []]));
    const place = (path: string, { cid, size }: Child) => {
      const cut = path.lastIndexOf("/") + 1;
      children.get(path.slice(0, cut))?.push({ cid, size, path: path.slice(cut) });
    };
    const waiting = entries.values();
    const work = async () => {
      for (const { path, file } of waiting) if (file) place(path, await this.#addFile(file));
    };
    await Promise.all(Array.from({ length: FILES_AT_ONCE }, work));
    for (const path of folders.slice(1).toReversed()) {
      place(path.slice(0, -1), await this.#addFolder(children.get(path) ?? []));
    }
    return (await this.#addFolder(children.get("") ?? [])).cid;
  }

  /** Asks from the top down, and never about what is beneath a block that the provider has. */
  async lacking(root: CID, ask: AskLacking): Promise<CID[]> {
    const [queue, queued, lacking] = [[root], new Set<string>(), [] as CID[]];
    while (queue.length > 0) {
      const batch = queue.splice(0, ASKED_AT_ONCE);
      const positions = new Set(await ask(batch.map(String)));
      for (const cid of batch.filter((_, i) => positions.has(i))) {
        lacking.push(cid);
        for (const link of this.block(cid).links) {
          if (!queued.has(String(link))) queue.push(link);
          queued.add(String(link));
        }
      }
    }
    return lacking;
  }

  #addFile(file: Blob): Promise<Child> {
    let offset = 0;
    const put = (cid: CID, data: unknown) => {
      if (cid.code === dagPb.code) return this.#putNode(cid, data);
      const { length } = data as Uint8Array;
      this.#blocks.set(String(cid), { bytes: file.slice(offset, offset + length), links: [] });
      offset += length;
      this.read(length);
      return cid;
    };
    // One leaf at a time, so that they come in the order of the file.
    return importByteStream(chunksOf(file), { put }, { profile: PROFILE, blockWriteConcurrency: 1 });
  }

  /**
   * The library gets one folder at a time, with finished children. Given a whole tree it does not count
   * subfolders when it decides whether to shard, and so can differ from the provider.
   */
  async #addFolder(children: Child[]): Promise<Child> {
    const options: ImporterOptions = {
      profile: PROFILE,
      wrapWithDirectory: true,
      async *dagBuilder() {
        for (const child of children) yield async () => child as InProgressImportResult;
      },
    };
    let folder: Child | undefined;
    for await (const made of importer([], { put: (cid, data) => this.#putNode(cid, data) }, options)) folder = made;
    return folder as Child;
  }

  #putNode(cid: CID, data: unknown): CID {
    const bytes = data as Uint8Array<ArrayBuffer>;
    this.#blocks.set(String(cid), { bytes, links: dagPb.decode(bytes).Links.map((link) => link.Hash) });
    return cid;
  }
}

async function* chunksOf(file: Blob): AsyncGenerator<Uint8Array> {
  for (let offset = 0; offset < file.size; offset += READ_BYTES) {
    yield new Uint8Array(await file.slice(offset, offset + READ_BYTES).arrayBuffer());
  }
}
