import { rmSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { beforeAll, describe, expect, test } from "vitest";
import { buildSite } from "../../src/site/build.js";
import { chromiumPath } from "../support/browser.js";
import { temporaryFolder } from "../support/scratch.js";
import { ourSpec } from "../support/spec.js";
import { browse, expectAccessible, poll } from "./pages.js";
import "../support/bundle.js";

let dir: string;

beforeAll(async () => {
  dir = temporaryFolder({ "spec.md": ourSpec });
  await buildSite({ dir });
  return () => rmSync(dir, { recursive: true });
});

const editorOf = (page: Page) => page.getByRole("textbox", { name: "Document (JSON or YAML)" });
const textOf = async (page: Page) => (await editorOf(page).locator(".cm-line").allTextContents()).join("\n");

/** Replaces the editor's text, and leaves the cursor at the "‸". */
async function write(page: Page, marked: string) {
  const [before = "", after = ""] = marked.split("‸");
  await editorOf(page).focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(before + after);
  for (const _character of after) {
    await page.keyboard.press("ArrowLeft");
  }
}

async function drop(page: Page, selector: string, content: Buffer) {
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], "api.yaml"));
      return transfer;
    },
    [...content],
  );
  await page.dispatchEvent(selector, "drop", { dataTransfer });
}

describe.skipIf(!chromiumPath)("the checker in Chromium", () => {
  const { open } = browse(() => join(dir, "build"));

  test("it underlines a finding, jumps to it, links its requirement and shows text as text", async () => {
    const { page, requested } = await open("check/");
    const name = '"<img src=x onerror=alert(1)>"';
    const method = `{"name": ${name}, "params": []}`;
    await write(
      page,
      `{"openrpc": "1.4.0", "info": {"title": "", "version": ""}, "methods": [\n${method},\n${method}\n]}`,
    );
    await page.getByRole("button", { name: "Line 3", exact: true }).click();
    expect(await page.evaluate("getSelection().toString()")).toBe(name);
    expect(await page.locator(".cm-line:nth-child(3) .cm-lintRange-error").textContent()).toBe(name);
    expect(await page.locator("#findings a").getAttribute("href")).toBe("../draft/#method-name-unique");
    expect(await page.locator("#findings").textContent()).toContain("<img src=x");
    expect(await page.locator("main img[src=x]").count()).toBe(0);
    expect(page.workers()).toHaveLength(1);
    expect(requested.filter((url) => !/\/(check\/|assets\/[\w-]+\.(js|css))$/.test(url))).toEqual([]);
  });

  test("it completes the fields that fit and are not there yet, and listed values, in JSON and YAML", async () => {
    const { page } = await open("check/");
    const rows: [string, string[], string][] = [
      ['{"info": {"title": "", "t‸"}}', ["termsOfService"], '{"info": {"title": "", "termsOfService": }}'],
      [
        '{"info": {"contact": {‸\n"url": ""}}}',
        ["email", "name"],
        '{"info": {"contact": {"email": \n"url": ""}}}',
      ],
      ['{"info": {"vers‸": ""}}', ["version"], '{"info": {"version": ""}}'],
      ['{"methods": [{"paramStructure": "ei‸"}]}', ["either"], '{"methods": [{"paramStructure": "either"}]}'],
      [
        "methods:\n  - params: []\n    para‸",
        ["paramStructure"],
        "methods:\n  - params: []\n    paramStructure: ",
      ],
      ["methods:\n- errors:\n  - mes‸", ["message"], "methods:\n- errors:\n  - message: "],
      ["info:\n  license:\n    ‸\n  a: 1", ["name", "url"], "info:\n  license:\n    name: \n  a: 1"],
      ["components: {schemas: {A: {maxLe‸}}}", ["maxLength"], "components: {schemas: {A: {maxLength: }}}"],
    ];
    for (const [text, offered, completed] of rows) {
      await write(page, text);
      await page.keyboard.press("Control+Space");
      await poll(() => page.locator(".cm-completionLabel").allTextContents()).toEqual(offered);
      await page
        .locator(".cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled) li")
        .first()
        .click();
      await poll(() => textOf(page)).toBe(completed);
    }
  });

  test.each(['{"info": {"title": "a"}}', "info:\n  title: a"])(
    "it describes the key under the pointer in %j",
    async (text) => {
      const { page } = await open("check/");
      await write(page, text);
      // The underlines redraw the line, and CodeMirror forgets a pointer that rests on what was redrawn.
      await page.locator(".cm-lintRange").first().waitFor();
      await editorOf(page).getByText("title").hover();
      await poll(() => page.locator(".cm-tooltip-hover .field-help").textContent()).toMatch(
        /^title: stringWhat people call the API.*Required in the Info Object$/,
      );
    },
  );

  test.each([
    ["", "The file is empty"],
    [
      '{"openrpc": "1.4.0", "info": {"title": "", "version": ""}, "methods": [{"$ref": "a.json"}]}',
      "reference-resolves",
    ],
  ])("a linked example is the whole case, so %j is not valid", async (document, finding) => {
    const { page } = await open(`check/#${new URLSearchParams({ document })}`);
    await poll(() => page.locator("#findings").textContent()).toContain(finding);
    expect(await page.locator("#status").textContent()).toMatch(/^Not valid/);
  });

  test("a slash is typed, and Tab leaves the editor", async () => {
    const { page } = await open("check/");
    await write(page, "a: b");
    await page.keyboard.press("/");
    await page.keyboard.press("Tab");
    expect(await textOf(page)).toBe("a: b/");
    expect(await page.locator(".cm-content:focus").count()).toBe(0);
  });

  test("it reads a dropped UTF-16 file, and refuses a legacy code page in both tabs", async () => {
    const { page } = await open("check/");
    const yaml = "openrpc: 1.4.0\r\ninfo: {title: Café, version: '1'}\r\nmethods: []\r\n";
    await drop(page, "#document .cm-content", Buffer.from(`\ufeff${yaml}`, "utf16le"));
    await poll(() => page.locator("#status").textContent()).toBe("Valid: 0 errors, 1 warning.");
    expect(await textOf(page)).toBe(yaml.replaceAll("\r", ""));
    await drop(page, "h1", Buffer.from(yaml, "latin1"));
    await poll(() => page.locator("#findings").textContent()).toContain("UTF-8");
    await page.getByRole("tab", { name: "Compare" }).click();
    await drop(page, "#new .cm-content", Buffer.from(yaml, "latin1"));
    await poll(() => page.locator("#verdict").textContent()).toMatch(/^Line 2 of the new document.*UTF-8/);
  });

  test.each([
    ["light", 1280],
    ["dark", 360],
  ] as const)("%s, %i px: both tabs work by keyboard and pass axe", async (colorScheme, width) => {
    const { page } = await open("check/", { colorScheme, viewport: { width, height: 800 } });
    await page.getByRole("button", { name: "Try a sample" }).press("Enter");
    await page.locator("#findings li").first().waitFor();
    await expectAccessible(page);
    await page.getByRole("tab", { name: "Check" }).press("ArrowRight");
    await page.getByRole("button", { name: "Try a sample" }).press("Enter");
    await poll(() => page.locator("#verdict").textContent()).toMatch(
      /^Changes: 1 breaking, 0 unknown, 1 safe/,
    );
    expect(await page.locator("#differences li").first().textContent()).toMatch(
      /findPets params\.limit.*101/,
    );
    await expectAccessible(page);
  });
});
