import { JobError } from "../../report/job-error.js";
import { isAtHead } from "../../repository/history.js";
import { runProgram, tryProgram } from "../../repository/run-program.js";
import type { Publisher } from "./publisher.js";

export const npm: Publisher = {
  name: "npm",

  reasonToSkip: ({ env }) => (env.NPM_TOKEN ? undefined : "NPM_TOKEN is not set"),

  async verify(context) {
    const plugin = await import("@semantic-release/npm");
    await plugin.verifyConditions({}, context);
  },

  async has({ cwd }, { version }) {
    const name = JSON.parse(runProgram(cwd, "npm", ["pkg", "get", "name"], "npm cannot read package.json."));
    const { succeeded, stdout, stderr } = tryProgram(cwd, "npm", ["view", `${name}@${version}`, "version"]);
    if (!succeeded && !stderr.includes("E404")) {
      throw new JobError(`npm could not say whether it has ${version}.\n${stderr}`);
    }
    return stdout.trim() === version;
  },

  async publish(context, release) {
    const { version, tag } = release;
    // npm packs the working tree, which would carry later commits under this number.
    if (!isAtHead(context.cwd, release)) {
      context.logger.warn(
        `npm lacks ${version}, and the branch has moved on. Check out ${tag} and run: npm publish`,
      );
      return;
    }
    const plugin = await import("@semantic-release/npm");
    await plugin.publish({}, { ...context, nextRelease: { version } });
  },
};
