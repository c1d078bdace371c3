import { join } from "node:path";
import { expect, test } from "vitest";
import { fillIn, isMissingOnWindows } from "../../src/conformance/run-command.js";
import { scratch } from "../support/scratch.js";

test("a program that cmd.exe would not find is told from one that refuses a document", () => {
  const folder = scratch({ "my tools/validate.CMD": "", "other/python.EXE": "" });
  const env = { PATH: `"${join(folder, "my tools")}";${join(folder, "other")}`, PATHEXT: ".EXE;.CMD" };
  const commands = [
    "validate a.json",
    "python.EXE<a.json",
    `"${join(folder, "my tools/validate")}" a.json`,
    "type a.json | validate",
    "%PYTHON% a.json",
    "validat a.json",
    `"${join(folder, "my tools/gone")}" a.json`,
  ];
  expect(commands.filter((command) => isMissingOnWindows(command, env))).toEqual(commands.slice(-2));
});

test("placeholders are filled in with or without quotes, and other braces stay", () => {
  const paths = new Map([
    ["{}", "a.json"],
    ["{calls}", "b.io"],
  ]);
  expect(fillIn(`x '{}' "{calls}" "--in={}" \${HOME} '{print}'`, paths)).toBe(
    `x a.json b.io "--in=a.json" \${HOME} '{print}'`,
  );
});
