// What a browser does with the name "site" of e2e/players_test.go, with nothing of ours but in the last step.
import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import type { GrantRequest } from "../src/terminal/messages";
import { inBrowser, market, sees } from "./browser";
import { playing } from "./video";

const link = `${market.provider}/cdn/site/`;

await inBrowser(async (page) => {
  await playFromEdge(page, playDash);
  await playFromEdge(page, playAndSeek);
  await browseSite(page);
  await keepFromConsole(await page.context().newPage());
  await chooseNearest(page);
});

async function playFromEdge(page: Page, play: (page: Page) => Promise<void>) {
  await page.goto(market.site);
  const fromEdge = page.waitForResponse((response) => response.ok() && response.url().includes("/ipfs/"));
  await Promise.all([play(page), fromEdge]);
}

async function playDash(page: Page) {
  await page.addScriptTag({ path: "node_modules/dashjs/dist/modern/umd/dash.mediaplayer.min.js" });
  await page.evaluate(`{
    const video = document.querySelector("video");
    dashjs.MediaPlayer().create().initialize(video, ${JSON.stringify(`${link}dash/film.mpd`)}, true);
    video.defaultPlaybackRate = video.playbackRate = 4;
  }`);
  await page.waitForFunction(() => document.querySelector("video")?.ended);
  const played = await page
    .locator("video")
    .evaluate(({ played }: HTMLVideoElement) => played.end(0) - played.start(0));
  assert(played > 5.5, `it played ${played} of 6 seconds`);
}

/** The film is red, and blue from its 200th second. Its index is at its end. */
async function playAndSeek(page: Page) {
  const starts: number[] = [];
  page.on("request", (request) => {
    if (request.url().includes("/ipfs/")) starts.push(Number(request.headers().range?.match(/\d+/)));
  });
  const set = (values: object) =>
    page.locator("video").evaluate((video, values) => void Object.assign(video, values), values);
  await set({ src: `${link}film.mp4` });
  await playing(page, 0.1, 0);
  await set({ currentTime: 250 });
  await playing(page, 250.1, 2);
  assert(
    starts.some((start) => start > 0),
    "no edge was asked for a range",
  );
}

async function browseSite(page: Page) {
  const site = market.provider.replace("127.0.0.1", "site.localhost");
  await page.goto(site);
  await sees(page, "Visit 1 at /");
  assert.equal(await page.locator("h1").evaluate((h1) => getComputedStyle(h1).color), "rgb(1, 2, 3)");
  assert.equal((await page.goto(`${site}/old`))?.status(), 200);
  await sees(page, "Visit 2 at /app/new");
}

/** The published page is given the token, so only its origin can stop it. */
async function keepFromConsole(page: Page) {
  const reach = () =>
    page.evaluate(async (token) => {
      const attempts = [
        async () => sessionStorage.getItem("kept"),
        async () => localStorage.getItem("kept"),
        async () => (await fetch("/v1/names", { headers: { Authorization: `Bearer ${token}` } })).status,
      ];
      return Promise.all(attempts.map((attempt) => attempt().catch((error) => error.name)));
    }, market.token);
  await page.goto(`${market.provider}/console/`);
  await page.evaluate(() => [sessionStorage, localStorage].map((storage) => storage.setItem("kept", "secret")));
  assert.deepEqual(await reach(), ["secret", "secret", 200]);
  await page.goto(link);
  assert.equal(await page.title(), "A site");
  assert.deepEqual(await reach(), ["SecurityError", "SecurityError", "TypeError"]);
  await page.close();
}

/** The viewer is a second away from whichever edge the provider chooses for it. */
async function chooseNearest(page: Page) {
  const far = { edge: "", url: "" };
  let listsCandidates = false;
  let requests: GrantRequest[] = [];
  await page.route("**/healthz", async (route) => {
    if (route.request().url().startsWith(far.url)) await new Promise((resolve) => setTimeout(resolve, 1000));
    await route.continue().catch(() => {});
  });
  await page.route("**/grants", async (route) => {
    requests.push(route.request().postDataJSON());
    const response = await fetch(`${market.provider}/v1/grants`, {
      method: "POST",
      headers: { Authorization: `Bearer ${market.token}` },
      body: JSON.stringify({ ...requests.at(-1), viewer: "192.0.2.1" }),
    });
    const ticket = await response.json();
    // An edge that has just come back may have no task yet.
    if (!response.ok || (requests.length === 1 && ticket.candidates.length < 2)) {
      requests = [];
      return route.fulfill({ status: 503 });
    }
    if (requests.length === 1) Object.assign(far, { edge: ticket.edge, url: ticket.url });
    return route.fulfill({ json: { ...ticket, candidates: listsCandidates ? ticket.candidates : undefined } });
  });
  await page.goto(`${market.provider}/console/`);
  const servers = () =>
    page.evaluate(async ({ provider, cid }) => {
      const { Terminal }: typeof import("../src/terminal") = await import(`${provider}/console/edgepact.js`);
      const edges = new Set<string>();
      const terminal = new Terminal({
        subscribe: (request) => fetch("/grants", { method: "POST", body: JSON.stringify(request) }),
        report: ({ edge }) => edges.add(edge),
      });
      await (await terminal.fetch(cid, "index.html")).text();
      return [...edges];
    }, market);

  // A provider of the first release lists no candidates, and refuses the fields that it does not know.
  assert.deepEqual(await servers(), [far.edge]);
  for (const request of requests) assert.deepEqual(Object.keys(request), ["cid", "terminal", "avoid"]);

  [listsCandidates, requests] = [true, []];
  const used = await servers();
  assert.notEqual(requests[1]?.edge ?? far.edge, far.edge);
  assert.deepEqual(used, [requests[1]?.edge]);
  assert.equal(requests[1]?.delays?.length, 2);
}
