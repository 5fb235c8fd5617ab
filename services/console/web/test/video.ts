import { BufferTarget, EncodedPacket, EncodedVideoPacketSource, Output, WebMOutputFormat } from "mediabunny";
import type { Page } from "playwright-core";

const SIZE = { width: 480, height: 270 };
/** The video is red for a third of its length, then green, then blue. */
export const SECONDS = 300;

/** Makes a WebM file that is too large for a player to load at once. Chromium encodes its three frames. */
export async function makeVideo(page: Page): Promise<Buffer> {
  const frames = await page.evaluate(async (size) => {
    const encoded: number[][] = [];
    const encoder = new VideoEncoder({
      output(chunk) {
        const bytes = new Uint8Array(chunk.byteLength);
        chunk.copyTo(bytes);
        encoded.push([...bytes]);
      },
      error: reportError,
    });
    encoder.configure({ codec: "vp8", ...size, bitrate: 50e6, framerate: 1 });
    for (const channel of [0, 1, 2]) {
      // Noise does not compress.
      const pixels = new Uint8Array(4 * size.width * size.height).map(
        (_, i) => Math.random() * 70 + (i % 4 === channel ? 180 : 0),
      );
      const frame = new VideoFrame(pixels, {
        format: "RGBX",
        codedWidth: size.width,
        codedHeight: size.height,
        timestamp: channel * 1e6,
      });
      encoder.encode(frame, { keyFrame: true });
      frame.close();
    }
    await encoder.flush();
    return encoded;
  }, SIZE);

  const [target, track] = [new BufferTarget(), new EncodedVideoPacketSource("vp8")];
  const output = new Output({ format: new WebMOutputFormat(), target });
  output.addVideoTrack(track);
  await output.start();
  const decoderConfig = { codec: "vp8", codedWidth: SIZE.width, codedHeight: SIZE.height };
  for (let second = 0; second < SECONDS; second++) {
    const frame = Uint8Array.from(frames[Math.floor((3 * second) / SECONDS)] ?? []);
    await track.add(new EncodedPacket(frame, "key", second, 1), { decoderConfig });
  }
  await output.finalize();
  return Buffer.from(target.buffer as ArrayBuffer);
}

/** Waits until the page's video is playing past a time and shows that colour: 0, 1 or 2. */
export async function playing(page: Page, after: number, colour: number): Promise<void> {
  await page.waitForFunction(
    ({ after, colour }) => {
      const video = document.querySelector("video");
      const canvas = new OffscreenCanvas(1, 1).getContext("2d");
      if (!video || !canvas || video.paused || video.seeking || video.currentTime <= after) return false;
      canvas.drawImage(video, 0, 0, 1, 1);
      return canvas
        .getImageData(0, 0, 1, 1)
        .data.subarray(0, 3)
        .every((level, i) => level > 128 === (i === colour));
    },
    { after, colour },
  );
}
