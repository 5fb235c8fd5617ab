// Turns the user's files into one upload. It is a tar archive because a form would mangle names
// that have quotes, and a Blob of files so that the browser streams them from disk.

export interface Picked {
  path: string;
  file: File;
}

const BLOCK = 512;
const MAX_FILES = 250_000;
const encoder = new TextEncoder();

/** The entries must be taken from the drop event before it returns. */
export async function readDropped(entries: FileSystemEntry[], picked: Picked[] = []): Promise<Picked[]> {
  for (const entry of entries) {
    if (picked.length > MAX_FILES) throw new Error(`A folder may have at most ${MAX_FILES} files.`);
    if (entry.isFile) {
      const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
      picked.push({ path: entry.fullPath.slice(1), file });
      continue;
    }
    // A reader gives a folder in batches.
    const reader = (entry as FileSystemDirectoryEntry).createReader();
    const next = () => new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    for (let batch = await next(); batch.length > 0; batch = await next()) await readDropped(batch, picked);
  }
  return picked;
}

/** A single folder becomes the root, as it does for "edgepact publish". */
export function rooted(picked: Picked[]): { name: string; files: Picked[] } {
  const [top] = picked[0]?.path.split("/") ?? [];
  if (!top) throw new Error("There is no file in what you chose.");
  // Sixty characters fit the API's 255 bytes in any script.
  const name = [...top].slice(0, 60).join("");
  if (picked.every(({ path }) => path.startsWith(`${top}/`))) {
    return { name, files: picked.map(({ path, file }) => ({ path: path.slice(top.length + 1), file })) };
  }
  return { name: picked.length === 1 ? name : `${name} and more`, files: picked };
}

/** An archive to unpack goes as it is. */
export function pack(files: Picked[], unpack: boolean): Blob {
  const type = "application/x-tar";
  if (unpack) {
    if (files.length > 1) throw new Error("Choose one archive to unpack.");
    return new Blob(
      files.map(({ file }) => file),
      { type },
    );
  }
  const parts = files.flatMap(({ path, file }) => {
    const records = record("path", path) + record("size", String(file.size));
    const extension = encoder.encode(records);
    return [
      header("x", extension.length),
      extension,
      padding(extension.length),
      header("0", 0),
      file,
      padding(file.size),
    ];
  });
  return new Blob([...parts, new Uint8Array(2 * BLOCK)], { type });
}

const padding = (size: number) => new Uint8Array((BLOCK - (size % BLOCK)) % BLOCK);

/** A PAX record begins with its own length, digits included. */
function record(key: string, value: string): string {
  const rest = ` ${key}=${value}\n`;
  const size = encoder.encode(rest).length;
  return String(size + String(size + String(size).length).length) + rest;
}

/** A ustar header. The PAX records before it give the real name and size. */
function header(type: string, size: number): Uint8Array<ArrayBuffer> {
  const block = new Uint8Array(BLOCK);
  const put = (offset: number, text: string) => block.set(encoder.encode(text), offset);
  put(0, "file");
  put(124, size.toString(8).padStart(11, "0"));
  put(148, " ".repeat(8));
  put(156, type);
  put(257, "ustar\u000000");
  const checksum = block.reduce((sum, byte) => sum + byte, 0);
  put(148, `${checksum.toString(8).padStart(6, "0")}\0`);
  return block;
}
