// hls.js plays a stream from a name's link, on a page of another origin, while e2e/players_test.go kills
// its edge and publishes a new version.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type Hls from "hls.js";
import { inBrowser, market } from "./browser";

await inBrowser(async (page) => {
  await page.goto(market.site);
  await page.addScriptTag({ path: "node_modules/hls.js/dist/hls.min.js" });
  const played = await page.evaluate(async (url) => {
    const Player = (window as unknown as { Hls: typeof Hls }).Hls;
    const video = document.querySelector("video") as HTMLVideoElement;
    // With its usual buffer it would have all of so short a stream before anything happens.
    const player = new Player({ maxBufferLength: 4, maxMaxBufferLength: 4, enableWorker: false });
    // Its worker would take each segment's bytes away before they can be hashed.
    const digests: Promise<ArrayBuffer>[] = [];
    player.on(Player.Events.FRAG_LOADED, (_, { frag, payload }) => {
      digests[Number(frag.sn)] = crypto.subtle.digest("SHA-256", payload);
    });
    await fetch("/begin");
    player.loadSource(url);
    player.attachMedia(video);
    await new Promise((resolve, reject) => {
      video.onended = resolve;
      player.on(Player.Events.ERROR, (_, { fatal, details }) => fatal && reject(new Error(details)));
    });
    return {
      segments: (await Promise.all(digests)).map((digest) => btoa(String.fromCharCode(...new Uint8Array(digest)))),
      frames: video.getVideoPlaybackQuality().totalVideoFrames,
      stretches: video.played.length,
    };
  }, `${market.provider}/cdn/show/index.m3u8`);

  const segments = readdirSync(market.folder)
    .filter((name) => name.endsWith(".ts"))
    .sort()
    .map((name) =>
      createHash("sha256")
        .update(readFileSync(join(market.folder, name)))
        .digest("base64"),
    );
  assert.deepEqual(played, { segments, frames: market.frames, stretches: 1 });
});
