import table from "../../../../../internal/web/mediatype/types.json";

/** Whatever a browser could run is plain text, since the content is served in the page's own origin. */
const TYPES = new Map(
  Object.entries(table).flatMap(([type, entry]) =>
    entry.endings.map((ending) => [ending, "runs" in entry ? "text/plain; charset=utf-8" : type] as const),
  ),
);

/** Goes by the name, which the CID vouches for, and never by an edge's word. */
export function mediaType(path: string): string {
  return TYPES.get(path.match(/\.([^./]+)$/)?.[1]?.toLowerCase() ?? "") ?? "application/octet-stream";
}
