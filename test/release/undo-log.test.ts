import { readdirSync, readFileSync, rmSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { UndoLog } from "../../scripts/undo-log.js";
import { writeSite } from "../../src/site/output.js";
import { scratch, writeFiles } from "../support/scratch.js";

test("what the steps of a failed build wrote is taken back, and an editor's save is not", async () => {
  const folder = scratch({
    "cases/written.json": "by hand",
    "cases/gone.json": "old",
    "cases/notes.md": "a",
  });
  const cases = join(folder, "cases");
  utimesSync(join(cases, "written.json"), 1, 1);
  const log = new UndoLog();
  await log.record([cases], () => writeFiles(cases, { "written.json": "completed", "derived/new.json": "" }));
  writeFiles(cases, { "notes.md": "b" });
  const failing = log.record([cases], () => {
    rmSync(join(cases, "gone.json"));
    throw new Error("failed");
  });
  await expect(failing).rejects.toThrow("failed");
  log.undo();
  const files = readdirSync(cases).map((name) => [name, readFileSync(join(cases, name), "utf8")]);
  expect(Object.fromEntries(files)).toEqual({
    "written.json": "by hand",
    "gone.json": "old",
    "notes.md": "b",
  });
});

test("a site that fails half way leaves no folder behind", async () => {
  const folder = scratch();
  const files = new Map([
    ["index.html", () => ""],
    ["broken.html", () => Promise.reject(new Error("failed"))],
  ]);
  await expect(writeSite(join(folder, "a/b/site"), files)).rejects.toThrow("failed");
  expect(readdirSync(folder)).toEqual([]);
});
