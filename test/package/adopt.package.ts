import { expect, test } from "vitest";
import { npmCommand, tryProgram } from "../../src/repository/run-program.js";
import { edited } from "../changes/small-spec.js";
import { withRemote } from "../release/rehearsal.js";
import { commit, scratch } from "../support/scratch.js";

const quietly = ["--prefer-offline", "--no-audit", "--no-fund"];

test("a team goes from the tarball to a patch of an old line", { timeout: 900_000 }, async () => {
  const folder = scratch();
  commit(folder, {}, { message: "chore: start" });
  const { read, branch, tags } = withRemote(folder);
  // In CI, semantic-release would take the branch of this project's own run, and its tokens.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(?:CI$|GITHUB_|GH_|ACTIONS_|npm_config_local_prefix)/i.test(name),
    ),
  );
  const npm = (...args: string[]) => {
    const { succeeded, stdout, stderr } = tryProgram(folder, [...npmCommand(), ...args], env);
    return { succeeded, output: stdout + stderr };
  };
  const succeeds = (text = "") => ({ succeeded: true, output: expect.stringContaining(text) });
  const fails = (text: string) => ({ succeeded: false, output: expect.stringContaining(text) });
  const command = (...args: string[]) => npm("exec", "--no", "--", "openrpc-spec", ...args);
  const release = () => npm("run", "release", "--", "--no-ci");
  const edit = (message: string, change: [string, string]) =>
    commit(folder, { "spec.md": edited(read("spec.md"), change) }, { message });

  expect(npm("install", "--prefix", ".", ...quietly, String(process.env.TARBALL))).toEqual(succeeds());
  expect(command("release", "--no-ci")).toEqual(fails("npm install --save-dev semantic-release"));
  expect(command("init")).toEqual(succeeds("Created spec.md"));
  expect(npm("install", ...quietly)).toEqual(succeeds());
  expect(npm("run", "lint")).toEqual(succeeds("No problems"));
  expect(npm("run", "build")).toEqual(succeeds("Built"));
  commit(folder, {}, { message: "feat: start the specification" });
  expect(release()).toEqual(succeeds());
  expect(tags()).toEqual([JSON.parse(read("package.json")).version]);

  edit("docs: reword", ["MUST keep", "MUST leave"]);
  expect(release()).toEqual(fails("Editorial: tags-in-order"));
  commit(folder, {}, { message: "docs: vouch for the edit\n\nEditorial: tags-in-order" });
  expect(release()).toEqual(succeeds());

  edit("feat!: sort the tags", ["MUST leave", "MUST sort"]);
  expect(release()).toEqual(succeeds());
  expect(read("spec.md")).toContain('"specVersion": "2.0.0"');

  branch("1.0.x", "1.0.1");
  edit("fix: mend a typo", ["Words by which", "Labels by which"]);
  expect(release()).toEqual(succeeds());
  expect(tags()).toEqual(["1.0.0", "1.0.1", "1.0.2", "2.0.0"]);
  expect(read("build/1.0/spec.md")).toContain("Labels by which");
  expect(read("build/latest/spec.md")).toBe(read("build/2.0.0/spec.md"));
});
