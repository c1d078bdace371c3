import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import axe from "axe-core";
import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { packagePath } from "../../src/package/package-path.js";
import { buildSite } from "../../src/site/build.js";
import { chromiumPath, launchChromium, serveUnderPrefix } from "../support/browser.js";
import { crawl } from "../support/crawl.js";
import { commit, temporaryFolder, writeFiles } from "../support/scratch.js";
import { ourSpec } from "../support/spec.js";
import "../support/bundle.js";

const row = '| <a name="method-tags">';
const withTimeout = ourSpec.replace(
  row,
  `| <a name="method-patience"></a>patience | \`integer\` | Seconds to wait. |\n${row}`,
);
const poll = <T>(read: () => Promise<T> | T) => expect.poll(read, { timeout: 30_000 });

let dir: string;
let browser: Browser;
let server: Awaited<ReturnType<typeof serveUnderPrefix>>;

beforeAll(async () => {
  dir = temporaryFolder();
  for (const path of ["docs/guide.md", "conformance"]) {
    cpSync(packagePath(path), join(dir, path), { recursive: true });
  }
  commit(dir, { "spec.md": ourSpec }, { tag: "1.4.0" });
  commit(dir, { "spec.md": withTimeout }, { tag: "v1.5.0" });
  writeFiles(dir, { "spec.md": withTimeout.replace("Seconds to wait.", "Whole seconds to wait.") });
  expect(await buildSite({ dir })).toMatchObject({ written: true, findings: [] });
  return () => rmSync(dir, { recursive: true });
});

test("a crawl of a site with several versions finds no dead link or fragment", () => {
  const { faults, followed, pages } = crawl(join(dir, "build"));
  expect(faults).toEqual([]);
  expect(followed).toBeGreaterThan(3000);
  expect([...pages.keys()]).toEqual(expect.arrayContaining(["guide/index.html", "changes/1.5.0/index.html"]));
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

async function expectAccessible(page: Page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>('axe.run({ resultTypes: ["violations"] })');
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0]?.html}`)).toEqual([]);
  expect(await page.evaluate("document.documentElement.scrollWidth - innerWidth")).toBeLessThanOrEqual(0);
}

describe.skipIf(!chromiumPath)("in Chromium", () => {
  beforeAll(async () => {
    [browser, server] = await Promise.all([launchChromium(), serveUnderPrefix(join(dir, "build"))]);
  });
  afterAll(async () => {
    await browser.close();
    server.close();
  });

  describe.each([
    ["light", 1280],
    ["light", 360],
    ["dark", 1280],
    ["dark", 360],
  ] as const)("%s, %i px: no axe violation and no sideways scroll", (colorScheme, width) => {
    const options = { colorScheme, viewport: { width, height: 800 } };

    test.each(["1.4.0/#method-name", "guide/", "requirements/", "changes/", "changes/draft/", "404.html"])(
      "%s",
      async (path) => expectAccessible((await open(path, options)).page),
    );

    test("the checker with findings, and the search", async () => {
      const { page } = await open("check/", options);
      await page.getByRole("button", { name: "Try a sample" }).click();
      await page.locator("#findings li").first().waitFor();
      await expectAccessible(page);
      await page.getByRole("button", { name: "Search" }).click();
      await page.keyboard.type("name");
      await page.getByRole("option").first().waitFor();
      await expectAccessible(page);
    });
  });

  test("a deep link shows its row highlighted, and the sidebar follows", async () => {
    const { page } = await open("1.4.0/#method-param-structure");
    const target = page.locator("tr:target");
    await poll(() => page.locator(".sidebar li [aria-current]").textContent()).toBe("Method Object");
    expect((await target.boundingBox())?.y).toBeGreaterThan(52);
    expect((await target.boundingBox())?.y).toBeLessThan(200);
    expect(await target.evaluate((node) => getComputedStyle(node).backgroundColor)).toBe(
      "rgb(255, 246, 209)",
    );
  });

  test("a version's address works without its last slash", async () => {
    const { page } = await open("1.4.0#info-title", {}, true);
    await poll(() => page.url()).toBe(`${server.url}1.4.0/#info-title`);
  });

  test.each([
    ["paramStructure", "method-param-structure"],
    ["tag name", "tag-name"],
    ["error object", "error-object"],
    ["omissible before", "param-order"],
  ])("searching for %s reaches #%s in one step", async (query, anchor) => {
    const { page } = await open("1.4.0/");
    await page.keyboard.press("/");
    await page.keyboard.type(query);
    await page.keyboard.press("Enter");
    await poll(() => page.url()).toBe(`${server.url}1.4.0/#${anchor}`);
    expect(await page.locator("dialog").isVisible()).toBe(false);
  });

  test("from another page, the search covers the latest specification", async () => {
    const { page } = await open("changes/");
    await page.keyboard.press("/");
    await page.keyboard.type("patience");
    await page.getByRole("option", { name: /Field in Method Object/ }).click();
    await poll(() => page.url()).toBe(`${server.url}latest/#method-patience`);
  });

  test("the switcher keeps the fragment, and an old version says that it is", async () => {
    const { page } = await open("#link-method");
    expect(await page.locator(".notice").count()).toBe(0);
    await page.locator(".versions summary").click();
    await page.locator(".versions").getByRole("link", { name: "1.4.0" }).click();
    await poll(() => page.url()).toBe(`${server.url}1.4.0/#link-method`);
    expect(await page.locator(".notice").textContent()).toContain("Read the latest version, 1.5.0");
  });

  test("without JavaScript, the menu, the contents and the switcher work on a phone", async () => {
    const { page } = await open("", { javaScriptEnabled: false, viewport: { width: 360, height: 800 } });
    await page.locator(".versions summary").click();
    await page.locator(".versions").getByRole("link", { name: "draft" }).click();
    await page.getByRole("button", { name: "Menu and contents" }).click();
    await page.locator(".sidebar").getByRole("link", { name: "Tag Object" }).click();
    await poll(() => page.url()).toBe(`${server.url}draft/#tag-object`);
  });

  test("a box of the map leads to its object, which says where it is used", async () => {
    const { page } = await open("#openrpc-object");
    await page.locator(".map").getByRole("link", { name: "Contact Object" }).click();
    expect(await page.locator(":target + .used-in").textContent()).toBe("Used in Info.contact");
  });

  test("an example can be copied, the theme is remembered, and print drops the navigation", async () => {
    const { page } = await open("", { permissions: ["clipboard-read", "clipboard-write"] });
    await page.getByRole("button", { name: "Copy" }).first().click();
    await poll(() => page.evaluate("navigator.clipboard.readText()")).toContain('"rpc.discover"');
    const background = () => page.evaluate("getComputedStyle(document.body).backgroundColor");
    await page.getByRole("button", { name: /light and dark/ }).click();
    await page.reload();
    expect(await background()).toBe("rgb(20, 23, 28)");
    await page.emulateMedia({ media: "print" });
    expect(await background()).toBe("rgb(255, 255, 255)");
    expect([await page.locator(".sidebar").isVisible(), await page.locator(".toc").isVisible()]).toEqual([
      false,
      true,
    ]);
  });

  test("the page with all that it loads is under 100 KB gzipped, and has none of the checker", async () => {
    const { requested } = await open("1.4.0/");
    const bodies = await Promise.all(requested.map(async (url) => (await fetch(url)).arrayBuffer()));
    expect(bodies.reduce((size, body) => size + gzipSync(body).length, 0)).toBeLessThan(100_000);
    expect(requested.map((url) => url.slice(server.url.length)).sort()).toEqual([
      "1.4.0/",
      "assets/reader.js",
      "assets/site.css",
    ]);
  });

  test("changes/ classifies a release and marks the draft's text", async () => {
    const { page } = await open("changes/");
    expect(await page.locator(".changes li", { hasText: /minor.*patience/ }).count()).toBe(1);
    await page.getByRole("link", { name: /insertions and deletions since 1\.5\.0/ }).click();
    expect(await page.locator(".redline ins").allTextContents()).toContainEqual(
      expect.stringContaining("Whole"),
    );
  });

  test("the index gives a requirement's permalink, cases and rule", async () => {
    const { page } = await open("requirements/");
    const entry = page.locator("tr", { has: page.locator('a[href="../draft/#param-order"]') });
    expect(await entry.textContent()).toMatch(/MUST NOT come before.*\d cases.*invalid:.*param-order/);
  });

  test("the checker works in a worker, jumps to a line, links the requirement and shows text as text", async () => {
    const { page, requested } = await open("check/");
    const method = '{"name": "<img src=x onerror=alert(1)>", "params": []}';
    const text = `{"openrpc": "1.4.0", "info": {"title": "", "version": ""}, "methods": [\n${method},\n${method}\n]}`;
    await page.getByLabel("Document (JSON or YAML)").fill(text);
    await page.getByRole("button", { name: "Line 3", exact: true }).click();
    const caret = await page.locator("textarea").evaluate((area: HTMLTextAreaElement) => area.selectionStart);
    expect(text.slice(0, caret).split("\n")).toHaveLength(3);
    expect(await page.locator("#findings a").getAttribute("href")).toBe("../draft/#method-name-unique");
    expect(await page.locator("#findings").textContent()).toContain("<img src=x");
    expect(await page.locator("#findings img").count()).toBe(0);
    expect(page.workers()).toHaveLength(1);
    expect(requested.filter((url) => !/\/(check\/|assets\/[\w-]+\.(js|css))$/.test(url))).toEqual([]);
  });

  test("the checker reads a dropped UTF-16 YAML file", async () => {
    const { page } = await open("check/");
    const yaml = "\ufeffopenrpc: 1.4.0\ninfo: {title: Café, version: '1'}\nmethods: []\n";
    const dataTransfer = await page.evaluateHandle(
      (bytes) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(bytes)], "api.yaml"));
        return transfer;
      },
      [...Buffer.from(yaml, "utf16le")],
    );
    await page.dispatchEvent("textarea", "drop", { dataTransfer });
    await poll(() => page.locator("#status").textContent()).toBe("Valid: 0 errors, 1 warning.");
    expect(await page.locator("textarea").inputValue()).toContain("Café");
  });

  test("the 404 page finds the site from any depth, and suggests the version that was meant", async () => {
    const { page } = await open("v1.4.7/#info-title", {}, true);
    await page.getByRole("link", { name: "version 1.4.0" }).click();
    await poll(() => page.url()).toBe(`${server.url}1.4.0/#info-title`);
  });
});
