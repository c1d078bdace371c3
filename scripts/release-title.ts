import { commitTypes, parseTitle } from "../src/release/commits.js";

// A squash merge makes the title of a pull request the commit that a release reads. The title comes through
// the environment and is never printed, so that neither a shell nor the runner can take it for a command.
const title = parseTitle(process.env.TITLE ?? "");
if (title === undefined || !commitTypes.includes(title.type)) {
  console.error(
    `The title has to be a conventional commit, such as "fix(check): report the right line". The types are ${commitTypes.join(", ")}.`,
  );
  process.exitCode = 1;
}
