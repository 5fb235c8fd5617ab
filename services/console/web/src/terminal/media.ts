const TYPES = new Map(
  Object.entries({
    "video/mp4": ["mp4", "m4v", "m4s", "mov"],
    "video/webm": ["webm", "mkv"],
    "video/ogg": ["ogv"],
    "audio/mpeg": ["mp3"],
    "audio/mp4": ["m4a"],
    "audio/ogg": ["ogg", "oga", "opus"],
    "audio/wav": ["wav"],
    "audio/flac": ["flac"],
    "image/png": ["png"],
    "image/jpeg": ["jpg", "jpeg"],
    "image/gif": ["gif"],
    "image/webp": ["webp"],
    "image/avif": ["avif"],
    "text/vtt": ["vtt"],
    "application/json": ["json"],
    "application/wasm": ["wasm"],
    "application/vnd.apple.mpegurl": ["m3u8"],
    "application/dash+xml": ["mpd"],
    "text/plain; charset=utf-8": ["txt", "md", "csv", "html", "htm", "svg", "xml", "js", "css"],
  }).flatMap(([type, endings]) => endings.map((ending) => [ending, type] as const)),
);

/**
 * Goes by the name, which the CID vouches for, and never by an edge's word. Whatever a browser
 * could run is plain text, since the content is served in the page's own origin.
 */
export function mediaType(path: string): string {
  return TYPES.get(path.slice(path.lastIndexOf(".") + 1).toLowerCase()) ?? "application/octet-stream";
}
