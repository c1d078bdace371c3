import axe from "axe-core";
import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { launchChromium, serveUnderPrefix } from "../support/browser.js";

export const poll = <T>(read: () => Promise<T> | T) => expect.poll(read, { timeout: 30_000 });

/** Serves a built site and runs Chromium, for the tests of the calling suite. */
export function browse(siteFolder: () => string) {
  let browser: Browser;
  let server: Awaited<ReturnType<typeof serveUnderPrefix>>;
  beforeAll(async () => {
    [browser, server] = await Promise.all([launchChromium(), serveUnderPrefix(siteFolder())]);
  });
  afterAll(async () => {
    await browser.close();
    server.close();
  });

  /** Opens a page, and fails the test on any console error or outside request. */
  async function open(path: string, options: BrowserContextOptions = {}, expectsMissingFiles = false) {
    const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options });
    const page = await context.newPage();
    const faults: string[] = [];
    const requested: string[] = [];
    page.on("console", (message) => {
      if (message.type() === "error" && !(expectsMissingFiles && message.text().includes("404"))) {
        faults.push(message.text());
      }
    });
    page.on("pageerror", (error) => faults.push(error.message));
    context.on("request", (request) => requested.push(request.url()));
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
      expect(requested.filter((url) => new URL(url).origin !== new URL(server.url).origin)).toEqual([]);
    });
    await page.goto(server.url + path);
    return { page, requested };
  }
  return { open, address: (path = "") => server.url + path };
}

/** `within` is a selector, for a part of a page that has been checked as a whole. */
export async function expectAccessible(page: Page, within = "html") {
  await page.evaluate(axe.source);
  const run = `axe.run(${JSON.stringify(within)}, { resultTypes: ["violations"] })`;
  const { violations } = await page.evaluate<axe.AxeResults>(run);
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0]?.html}`)).toEqual([]);
  expect(await page.evaluate("document.documentElement.scrollWidth - innerWidth")).toBeLessThanOrEqual(0);
}
