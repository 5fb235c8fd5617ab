import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { delimiter, join } from "node:path";
import { chromium, type Locator, type Page } from "playwright-core";

/** What a test in e2e says of the market that it has started. */
export const market: {
  provider: string;
  token: string;
  rpc: string;
  /** A node of another chain with the same id. */
  other_rpc: string;
  edges: { url: string; admin: string; token: string }[];
  /** The provider's wallet, in hex. */
  key: string;
  /** A folder for the scenario's files. */
  folder: string;
  order: string;
  cid: string;
  /** A name that the scenario must find as text. */
  markup: string;
  /** A page of another origin that has a video element, and how many frames its stream has. */
  site: string;
  frames: number;
} = JSON.parse(process.env.MARKET ?? "");

const WIDE = { width: 1280, height: 800 };
const NARROW = { width: 375, height: 720 };
const PATIENCE_MS = 90_000;

function findChromium(): string {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const found = process.env.CHROMIUM ?? names.flatMap((name) => folders.map((dir) => join(dir, name))).find(existsSync);
  assert(found, "Chromium is missing: put it on the PATH, or name it in $CHROMIUM");
  return found;
}

/** Runs a scenario, and fails it if a page throws, breaks its policy or asks for anything beyond this machine. */
export async function inBrowser(scenario: (page: Page) => Promise<void>): Promise<void> {
  const browser = await chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu", "--disable-quic"] });
  const context = await browser.newContext({ viewport: WIDE });
  context.setDefaultTimeout(PATIENCE_MS);
  const faults: string[] = [];
  context.on("request", (request) => {
    if (!/^(data:|(blob:)?http:\/\/(127\.0\.0\.1|\w+\.localhost):)/.test(request.url())) faults.push(request.url());
  });
  const page = await context.newPage();
  page.on("pageerror", (error) => faults.push(String(error.stack)));
  page.on("console", (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
  try {
    await scenario(page);
    assert.deepEqual(faults, []);
  } catch (error) {
    console.error(faults, await page.locator("body").innerText());
    throw error;
  } finally {
    await browser.close();
  }
}

/** Reaches a control with the Tab key alone. */
async function tabTo(control: Locator): Promise<void> {
  await control.waitFor();
  // It goes back for a control that comes before the focus, and not all the way round the page.
  const nextKey = (element: Element) => {
    const focused = document.activeElement ?? document.body;
    if (element === focused) return "";
    return focused.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_PRECEDING ? "Shift+Tab" : "Tab";
  };
  for (let presses = 0, key = await control.evaluate(nextKey); key; key = await control.evaluate(nextKey)) {
    assert(presses++ < 200, `the keyboard cannot reach ${control}`);
    await control.page().keyboard.press(key);
  }
}

/** The scenarios use no mouse, except to drop files. */
export async function press(within: Page | Locator, name: string, role: "button" | "link" = "button"): Promise<void> {
  const control = within.getByRole(role, { name, exact: true, disabled: false }).first();
  await tabTo(control);
  await control.page().keyboard.press("Enter");
}

export async function type(page: Page, label: string, text: string): Promise<void> {
  await tabTo(page.getByLabel(label, { exact: true }));
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}

export const card = (page: Page, name: string) => page.getByRole("region", { name, exact: true });
export const sees = (within: Page | Locator, text: string | RegExp) => within.getByText(text).first().waitFor();
export const warned = (page: Page, text: RegExp) => page.getByRole("alert").filter({ hasText: text }).first().waitFor();

/** Waits until the figure with that label matches. */
export function figure(page: Page, label: string, value: RegExp): Promise<void> {
  const entry = page.locator("dl > div, figure").filter({ has: page.getByText(label, { exact: true }) });
  return entry.locator("dd, strong").filter({ hasText: value }).first().waitFor();
}

export async function exported(within: Locator): Promise<string> {
  const [download] = await Promise.all([within.page().waitForEvent("download"), press(within, "Export CSV")]);
  return readFile(await download.path(), "utf8");
}

/** Checks that the page fits a phone. With $SCREENSHOTS it saves it there, narrow and wide. */
export async function review(page: Page, name: string): Promise<void> {
  for (const [size, viewport] of Object.entries({ narrow: NARROW, wide: WIDE })) {
    await page.setViewportSize(viewport);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), viewport.width, `${name} overflows`);
    if (process.env.SCREENSHOTS) {
      await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}-${size}.png`), fullPage: true });
    }
  }
}

export async function openEdgeConsole(page: Page, edge = market.edges[0]): Promise<void> {
  await page.goto(edge?.admin ?? "");
  await type(page, "API token", edge?.token ?? "");
  await press(page, "Sign in");
  await sees(page, "Deposits at risk");
}
