import { expect, test } from "vitest";
import { fieldVersions } from "../../src/release/field-versions.js";
import { planStamps } from "../../src/release/stamp.js";
import { readSpec } from "../../src/spec/read.js";
import { decodeText } from "../../src/text/decode.js";
import { bookRow, edited } from "../changes/small-spec.js";
import { commit, type Files, scratch, writeFiles } from "../support/scratch.js";
import { versionedSpec } from "./versioned-spec.js";

function released(files: Files) {
  const folder = scratch();
  commit(folder, files, { tag: "1.4.0" });
  return folder;
}

const textOf = (bytes?: Uint8Array) => bytes && decodeText(bytes).text;

test("a minor release stamps the examples of the last line, and says which it leaves", () => {
  const more =
    '\nSince `format: 1.4.0`.\n\n```yaml\nformat: 1.4.0\nx-format: 1.4.0\nold: { format: "1.2.0" }\n```\n';
  const folder = released({
    "spec.md": versionedSpec + more,
    "cases/a.json": '{"text": "{\\"format\\": \\"1.4.0\\"}", "version": "1.4.0"}',
    "package.json": '{"openrpcSpec":{"stampedFiles":["cases"]}}',
  });
  const { files, warnings, widened } = planStamps(folder, "1.5.0");
  expect(textOf(files.get("spec.md"))).toBe(
    edited(
      versionedSpec + more,
      ['"format": "1.4.0"', '"format": "1.5.0"'],
      ["\nformat: 1.4.0", "\nformat: 1.5.0"],
    ),
  );
  expect(textOf(files.get("cases/a.json"))).toBe(
    '{"text": "{\\"format\\": \\"1.5.0\\"}", "version": "1.4.0"}',
  );
  expect(warnings).toEqual([expect.stringMatching(/^spec\.md:\d+ declares 1\.2\.0/)]);
  expect(widened).toBeUndefined();
  expect(planStamps(folder, "1.4.1").files.size).toBe(0);
});

test("a major release lets documents declare it, and keeps the file's encoding", () => {
  const asSaved = (text: string) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le");
  const { files, widened } = planStamps(released({ "spec.md": asSaved(versionedSpec) }), "2.0.0-rc.1");
  const stamped = edited(
    versionedSpec,
    ["major version 1.", "major version 1 or 2."],
    ['"1.4.0"', '"2.0.0"'],
  );
  expect(Buffer.from(files.get("spec.md") ?? [])).toEqual(asSaved(stamped));
  expect(widened?.anchor).toBe("shelf-format");
});

test("a third major version joins the list, and a row that the editor has changed stays", () => {
  const allowing = (majors: string) =>
    edited(versionedSpec, ["major version 1.", `major version ${majors}.`]);
  const stamped = (majors: string) =>
    textOf(planStamps(released({ "spec.md": allowing(majors) }), "3.0.0").files.get("spec.md"));
  expect(stamped("1 or 2")).toContain("major version 1, 2 or 3.");
  expect(stamped("3")).toContain("major version 3.");
});

test("a row that no stamp can mend is refused with its place", () => {
  const text = edited(versionedSpec, [
    "be a semantic version with major version 1",
    "match the regular expression `^1\\.`",
  ]);
  expect(() => planStamps(released({ "spec.md": text }), "2.0.0")).toThrow(
    /spec\.md:13 .*`format` refuses "2\.0\.0"/,
  );
});

test("a field is as old as the first release that has it, counting one that is under way", () => {
  const folder = released({ "spec.md": versionedSpec });
  const withIsbn = edited(versionedSpec, bookRow("isbn", "`string`", ""));
  commit(folder, { "spec.md": withIsbn }, { tag: "1.5.0-rc.1" });
  commit(folder, {}, { tag: "1.5.0" });
  writeFiles(folder, { "spec.md": edited(withIsbn, bookRow("pages", "`integer`", "")) });
  expect(fieldVersions(folder, readSpec(folder))).toEqual({ BookObject: { isbn: "1.5.0" } });
  writeFiles(folder, { "package.json": '{"version":"1.6.0"}' });
  expect(fieldVersions(folder, readSpec(folder))).toEqual({ BookObject: { isbn: "1.5.0", pages: "1.6.0" } });
});

test("a heading that states another version is reported", () => {
  const folder = released({ "spec.md": "# Format\n\n## Version 1.4.0\n\nText.\n" });
  expect(planStamps(folder, "1.4.1").warnings).toEqual([
    expect.stringContaining("spec.md:3 says version 1.4.0"),
  ]);
});
