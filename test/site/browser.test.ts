import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { beforeAll, describe, expect, test } from "vitest";
import { packagePath } from "../../src/package/package-path.js";
import { buildSite } from "../../src/site/build.js";
import { chromiumPath } from "../support/browser.js";
import { crawl } from "../support/crawl.js";
import { commit, temporaryFolder, writeFiles } from "../support/scratch.js";
import { ourSpec } from "../support/spec.js";
import { browse, expectAccessible, poll } from "./pages.js";
import "../support/bundle.js";

const row = '| <a name="method-tags">';
const withTimeout = ourSpec.replace(
  row,
  `| <a name="method-patience"></a>patience | \`integer\` | Seconds to wait. |\n${row}`,
);

let dir: string;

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

describe.skipIf(!chromiumPath)("in Chromium", () => {
  const { open, address } = browse(() => join(dir, "build"));

  describe.each([
    ["light", 1280],
    ["dark", 360],
  ] as const)("%s, %i px: no axe violation and no sideways scroll", (colorScheme, width) => {
    const options = { colorScheme, viewport: { width, height: 800 } };

    test.each(["1.4.0/#method-name", "guide/", "requirements/", "changes/", "changes/draft/", "404.html"])(
      "%s",
      async (path) => expectAccessible((await open(path, options)).page),
    );

    test("a definition, the evidence and the search", async () => {
      const { page } = await open("#method-result", options);
      await page.locator("#method-result").getByRole("link", { name: "Content Descriptor Object" }).focus();
      await expectAccessible(page, ".definition");
      await page.getByRole("button", { name: "Evidence for param-order" }).click();
      await page.locator(".examples").waitFor();
      await expectAccessible(page, "dialog");
      await page.keyboard.press("Escape");
      await page.getByRole("button", { name: "Search" }).click();
      await page.keyboard.type("name");
      await page.getByRole("option").first().waitFor();
      await expectAccessible(page, "dialog.search");
    });
  });

  test("a deep link shows its row highlighted, and the sidebar follows", async () => {
    const { page } = await open("1.4.0/#method-param-structure");
    const target = page.locator("tr:target");
    await poll(() => page.locator(".sidebar li [aria-current]").textContent()).toMatch(/^\d+ Method Object$/);
    expect((await target.boundingBox())?.y).toBeGreaterThan(52);
    expect((await target.boundingBox())?.y).toBeLessThan(200);
    expect(await target.evaluate((node) => getComputedStyle(node).backgroundColor)).toBe(
      "rgb(255, 246, 209)",
    );
  });

  test("a version's address works without its last slash", async () => {
    const { page } = await open("1.4.0#info-title", {}, true);
    await poll(() => page.url()).toBe(address("1.4.0/#info-title"));
  });

  test.each([
    ["paramStructure", "method-param-structure"],
    ["§2.1", "keywords"],
    ["tag name", "tag-name"],
    ["error object", "error-object"],
    ["omissible before", "param-order"],
  ])("searching for %s reaches #%s in one step", async (query, anchor) => {
    const { page } = await open("1.4.0/");
    await page.keyboard.press("/");
    await page.keyboard.type(query);
    await page.keyboard.press("Enter");
    await poll(() => page.url()).toBe(address(`1.4.0/#${anchor}`));
    expect(await page.locator("dialog").isVisible()).toBe(false);
  });

  test("from another page, the search covers the latest specification", async () => {
    const { page } = await open("changes/");
    await page.keyboard.press("/");
    await page.keyboard.type("patience");
    await page.getByRole("option", { name: /Field in \d+ Method Object/ }).click();
    await poll(() => page.url()).toBe(address("latest/#method-patience"));
  });

  test("the switcher keeps the fragment, and an old version says that it is", async () => {
    const { page } = await open("#link-method");
    expect(await page.locator(".notice").count()).toBe(0);
    await page.locator(".versions summary").click();
    await page.locator(".versions").getByRole("link", { name: "1.4.0" }).click();
    await poll(() => page.url()).toBe(address("1.4.0/#link-method"));
    expect(await page.locator(".notice").textContent()).toContain("Read the latest version, 1.5.0");
  });

  test("without JavaScript, the menu, the contents and the switcher work on a phone", async () => {
    const { page } = await open("", { javaScriptEnabled: false, viewport: { width: 360, height: 800 } });
    await page.locator(".versions summary").click();
    await page.locator(".versions").getByRole("link", { name: "draft" }).click();
    await page.getByRole("button", { name: "Menu and contents" }).click();
    await page.locator(".sidebar").getByRole("link", { name: "Tag Object" }).click();
    await poll(() => page.url()).toBe(address("draft/#tag-object"));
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
    expect(requested.map((url) => url.slice(address().length)).sort()).toEqual([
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

  test("hover or focus shows a definition, Escape closes it, and the definition lists its uses", async () => {
    const { page } = await open("#version-ignore-patch");
    const [use, tooltip] = [
      page.locator(":target").getByRole("link", { name: "tool" }),
      page.getByRole("tooltip"),
    ];
    await use.hover();
    await poll(() => tooltip.textContent()).toMatch(/^3\.\d ToolAny program that reads a document/);
    await page.keyboard.press("Escape");
    expect(await tooltip.isVisible()).toBe(false);
    await use.focus();
    expect(await tooltip.isVisible()).toBe(true);
    await page.keyboard.press("Enter");
    await page.locator("#tool:target + details summary").click();
    expect(await page.locator("details[open] a").allTextContents()).toContain("4 Versions");
  });

  test("a requirement shows its rule and examples, and the checker agrees with each", async () => {
    for (const [kind, verdict] of [
      ["Passing", /^Valid/],
      ["Failing", /^Not valid: 1 error/],
    ] as const) {
      const { page } = await open("1.4.0/#method-name-unique");
      await page.getByRole("button", { name: "Evidence for method-name-unique" }).press("Enter");
      const example = page.locator("dialog section", { hasText: `${kind} example` });
      // The second failing example needs another file.
      await example.getByRole("combobox").selectOption({ index: 1 });
      expect(await page.locator("dialog li").textContent()).toContain("Checked by a rule method-name-unique");
      await example.getByRole("link", { name: "Open in the checker" }).click();
      await poll(() => page.locator("#status").textContent()).toMatch(verdict);
      expect(await page.locator("#findings").textContent()).not.toContain("reference-");
    }
  });

  test("the list of requirements is filtered by level and party, without JavaScript too", async () => {
    const { page } = await open("requirements/", { javaScriptEnabled: false });
    const entry = page.locator("tr", { has: page.locator('a[href="../draft/#param-order"]') });
    expect(await entry.textContent()).toMatch(
      /MUST NOT come before.*a rule param-order.*\d cases.*invalid:/s,
    );
    for (const name of ["MUST, MUST NOT", "MAY", "Documents", "Services"]) {
      await page.getByRole("checkbox", { name }).uncheck();
    }
    const shown = await page.locator("tbody tr:visible td:first-child").allTextContents();
    expect(shown.length).toBeGreaterThan(2);
    expect(shown.filter((text) => !/tool.* SHOULD/s.test(text))).toEqual([]);
    expect(await page.locator(".party h2:visible").allTextContents()).toEqual(["Requirements on tools"]);
  });

  test("the 404 page finds the site from any depth, and suggests the version that was meant", async () => {
    const { page } = await open("v1.4.7/#info-title", {}, true);
    await page.getByRole("link", { name: "version 1.4.0" }).click();
    await poll(() => page.url()).toBe(address("1.4.0/#info-title"));
  });
});
