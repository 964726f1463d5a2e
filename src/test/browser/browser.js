import assert from "node:assert/strict";
import { join } from "node:path";
import { after, before } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
/** @import { Browser, Page } from "playwright-core" */

/** Where `run` has put the pages. */
export const PAGES = process.env.PAGES ?? "target/browser";

export function launch() {
  return chromium.launch({
    executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
    // Chromium will not start its sandbox as root, which is who runs most CI containers.
    chromiumSandbox: process.getuid?.() !== 0,
    args: ["--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND"],
  });
}

/**
 * Starts one browser for a file of tests.
 * @returns a function that opens a page, uses it, and fails if it complained or asked for anything
 */
export function useBrowser() {
  /** @type {Browser} */
  let browser;
  before(async () => void (browser = await launch()));
  after(() => browser.close());
  /** @param {string} name @param {(page: Page) => Promise<void>} use */
  return async (name, use, { width = 1280, height = 800, hash = "" } = {}) => {
    const page = await browser.newPage({ viewport: { width, height }, offline: true });
    const address = pathToFileURL(join(PAGES, `${name}.html`)).href;
    /** @type {string[]} */
    const complaints = [];
    page.on("pageerror", (error) => complaints.push(error.message));
    page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
    page.on("dialog", (dialog) => void (complaints.push("a dialog"), dialog.dismiss()));
    page.on("request", (request) => request.url() === address || complaints.push(request.url()));
    try {
      await page.goto(address + hash);
      await page.waitForSelector("#viewer");
      await use(page);
    } finally {
      await page.close();
      assert.deepEqual(complaints, []);
    }
  };
}
