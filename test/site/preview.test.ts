import { renameSync, rmSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { startPreview } from "../../src/site/preview/server.js";
import { chromiumPath, launchChromium } from "../support/browser.js";
import { run } from "../support/command.js";
import { type Files, scratch, writeFiles } from "../support/scratch.js";
import { shopSpec } from "../support/spec.js";

async function preview(files: Files = {}) {
  const dir = scratch({ "spec.md": shopSpec(), "package.json": '{"version": "1.4.0"}', ...files });
  const { url, stop } = await startPreview({ dir, port: 0, schema: true, onRebuild: () => {} });
  onTestFinished(stop);
  return { dir, url };
}

test("it serves the site and nothing else, as localhost only", async () => {
  const { url } = await preview();
  expect((await fetch(`${url}1.4.0`)).url).toBe(`${url}1.4.0/`);
  expect(await (await fetch(`${url}draft/schema.json`)).json()).toHaveProperty("title", "Shop Object");
  expect((await fetch(`${url}..%2fpackage.json`)).status).toBe(404);
  const status = await new Promise((resolve) =>
    get(url, { headers: { host: "example.org" } }, (response) => resolve(response.resume().statusCode)),
  );
  expect(status).toBe(403);
});

test("it marks each sentence, and follows a text that the settings name", async () => {
  const settings = JSON.stringify({ openrpcSpec: { text: "text/shop.md" } });
  const { dir, url } = await preview({ "package.json": settings, "text/shop.md": shopSpec() });
  writeFiles(dir, {
    "text/shop.md": shopSpec(["size | `integer` | It MUST be at least 1. It MUST be true."]),
  });
  await expect
    .poll(async () => (await (await fetch(`${url}draft/`)).text()).replace(/<.*?>/g, ""), { timeout: 30_000 })
    .toMatch(/at least 1\. Compiled to the schema: size must be at least 1\. It MUST be true\. Unenforced/);
});

test("a port in use is a plain error", async () => {
  const { dir, url } = await preview();
  const { status, stderr } = await run(["preview", dir, "--port", new URL(url).port]);
  expect([status, stderr]).toEqual([2, expect.stringContaining("it is in use")]);
});

test.skipIf(!chromiumPath)("the browser reloads on each save, and shows errors in the page", async () => {
  const { dir, url } = await preview();
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(`${url}draft/`);

  writeFiles(dir, { "spec.md": shopSpec(["tags | [`string` | <b>Text</b>."]) });
  await page
    .getByRole("alert")
    .filter({ hasText: /spec\.md:14:10.*<b>Text/s })
    .waitFor();

  rmSync(join(dir, "spec.md"));
  await page.getByRole("alert").filter({ hasText: "no such file" }).waitFor();

  writeFiles(dir, { "spec.md.tmp": shopSpec([], "Saved by renaming.") });
  renameSync(join(dir, "spec.md.tmp"), join(dir, "spec.md"));
  await page.getByText("Saved by renaming.").waitFor();
  expect(await page.getByRole("alert").count()).toBe(0);
});
