import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { openFile } from "../../src/cli/input-files.js";
import { diff } from "../../src/diff/diff.js";
import { loadDocument } from "../../src/document/load.js";
import { isUnresolved } from "../../src/document/references/target.js";
import { realFile } from "../support/real-files.js";

const rows = readFileSync(realFile("corpus/manifest.tsv"), "utf8")
  .split("\n")
  .map((line) => line.split("\t"));
const filesOf = (...roles) => rows.filter(([, role]) => roles.includes(role)).map(([file]) => file);
const open = (file) => openFile(realFile("corpus", file));

/** A document can refer to its own components by its file's name too. */
function renameComponents(document, file) {
  const rename = (reference) =>
    reference.replace(/^([^#]*)#\/components\/(\w+)\/([^/]+)/, (whole, path, section, name) =>
      file.endsWith(path) && document.components?.[section]?.[name] !== undefined
        ? `${path}#/components/${section}/new.${name}`
        : whole,
    );
  const components = {};
  const copy = JSON.parse(JSON.stringify(document), (key, value) =>
    key === "$ref" && typeof value === "string" ? rename(value) : value,
  );
  for (const [section, entries] of Object.entries(copy.components ?? {})) {
    components[section] = Object.fromEntries(
      Object.entries(entries ?? {}).map(([name, value]) => [`new.${name}`, value]),
    );
  }
  return JSON.stringify({ ...copy, components });
}

test.each(filesOf("entry", "pair-old"))(
  "%s equals itself but for its dead references, with its components renamed too",
  async (file) => {
    const source = await open(file);
    const renamed = { ...source, content: renameComponents((await loadDocument(source)).root.value, file) };
    const { references } = await loadDocument(source, { readsLaterDrafts: true, readsPastedSchemas: true });
    const hasDeadReference = [...references.values()].some(
      ({ resolution }) => isUnresolved(resolution) && resolution.cause !== "unread",
    );
    for (const { changes } of [await diff(source, source), await diff(source, renamed)]) {
      const isExcused = ({ verdict, message }) =>
        hasDeadReference && verdict === "unknown" && message.includes("cannot be followed");
      expect(changes.filter((change) => !isExcused(change))).toEqual([]);
    }
  },
);

test.each(filesOf("pair-old"))("%s against its successor has few unknowns", async (file) => {
  const { changes } = await diff(await open(file), await open(file.replace(/@\w+/, "")));
  expect(changes.length).toBeGreaterThan(0);
  expect(changes.filter(({ verdict }) => verdict === "unknown").length).toBeLessThanOrEqual(
    changes.length / 10,
  );
});
