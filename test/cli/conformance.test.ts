import { expect, test } from "vitest";
import { launcher, run } from "../support/command.js";
import { scratch } from "../support/scratch.js";

const score = (command: string, ...args: string[]) => run(["conformance", "--command", command, ...args]);

test("check passes, other files included, even from a folder whose name needs quoting", async () => {
  const env = { TMPDIR: `${scratch({ "it's here/keep": "" })}/it's here` };
  const args = [
    "conformance",
    "--command",
    `node "${launcher}" check "{}"`,
    "--requirement",
    "method-name-unique",
  ];
  expect(await run(args, { env })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Passed 4 of 4 cases, and met 1 of 1 requirements."),
  });
});

test("a validator that accepts everything fails exactly the invalid cases", async () => {
  const { status, stdout } = await score("test -f {}", "--format", "json");
  const { valid, invalid, requirements } = JSON.parse(stdout);
  expect(status).toBe(1);
  expect(valid.passed).toBe(valid.total);
  expect(invalid.passed).toBe(0);
  expect(requirements.find(({ requirement }) => requirement === "param-order")).toMatchObject({
    passed: 1,
    total: 4,
  });
});

test("a validator that hangs gives no verdict", async () => {
  const { stdout } = await score(
    "sleep 600; : {}",
    "--timeout",
    "1",
    "--requirement",
    "schema-unknown-keyword",
  );
  expect(stdout).toContain("no verdict: A schema has keywords");
});

test.each([
  [["no-such-validator {}"], "The command could not be run"],
  [["true"], "The command needs {}"],
  [["true {}", "--requirement", "param-ordre"], "Did you mean `param-order`?"],
])("%j is refused", async (args, message) => {
  expect(await score(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test("a command with {calls} is scored on the cases for calls", async () => {
  const command = `node "${launcher}" verify {} {calls}`;
  expect(await score(command, "--requirement", "notification-call")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Accepted 2 of 2 valid calls, and refused 1 of 1 invalid ones."),
  });
});
