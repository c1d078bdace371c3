// npm's own command does the publishing. It tries trusted publishing first and then a token, while the
// @semantic-release/npm that runs on Node.js 20 demands a token and brings an npm that knows nothing else.
import isAtLeast from "semver/functions/gte.js";
import { JobError } from "../../report/job-error.js";
import { isAtHead, laterRelease } from "../../repository/history.js";
import { type Environment, npmCommand, runProgram, tryProgram } from "../../repository/run-program.js";
import { readManifest } from "../../repository/settings.js";
import { isStable, lineOf } from "../../repository/versions.js";
import type { Context, Publisher } from "./publisher.js";

const firstWithTrustedPublishing = "11.5.1";

export const npm: Publisher = {
  name: "npm",

  reasonToSkip({ cwd, env }) {
    const manifest = readManifest(cwd);
    if (manifest.private || manifest.name === undefined) {
      return "package.json is private, or has no name";
    }
    const canBeTrusted = env.ACTIONS_ID_TOKEN_REQUEST_URL || env.NPM_ID_TOKEN;
    return env.NPM_TOKEN || canBeTrusted
      ? undefined
      : "NPM_TOKEN is not set, and the job has no id-token permission";
  },

  async has(context, { version }) {
    return viewVersion(context, `@${version}`) === version;
  },

  async publish(context, release) {
    const { cwd, env, logger } = context;
    const { version, tag } = release;
    const args = ["publish", "--tag", distTagOf(cwd, version)];
    // A trusted publisher can be named only for a package that exists.
    if (!env.NPM_TOKEN && viewVersion(context, "") === "") {
      logger.warn("Skipping npm: it does not have this package yet, and a first version needs NPM_TOKEN.");
      return;
    }
    // npm packs the working tree, which would carry later commits under this number.
    if (!isAtHead(cwd, release)) {
      logger.warn(
        `npm lacks ${version}, and the branch has moved on. Check out ${tag} and run: npm ${args.join(" ")}`,
      );
      return;
    }
    const access = registryAccess(context);
    const { succeeded, stderr } = tryProgram(cwd, [...npmCommand(env), ...args, ...access.flags], access.env);
    if (!succeeded) {
      const errors = stderr.split("\n").filter((line) => !line.startsWith("npm notice"));
      throw new JobError(`${adviseOnCredentials(context)}\n${errors.join("\n").trim()}`);
    }
    logger.log(`Published ${version} on npm.`);
  },
};

/** Neither a candidate nor a patch of an old line is what `npm install` gets. */
function distTagOf(folder: string, version: string): string {
  if (!isStable(version)) {
    return "next";
  }
  return laterRelease(folder, version) ? `release-${lineOf(version)}.x` : "latest";
}

/** Empty if the registry has no such package or version. */
function viewVersion(context: Context, range: string): string {
  const { flags, env } = registryAccess(context);
  const command = [
    ...npmCommand(context.env),
    "view",
    `${readManifest(context.cwd).name}${range}`,
    "version",
    ...flags,
  ];
  const { succeeded, stdout, stderr } = tryProgram(context.cwd, command, env);
  if (!succeeded && !stderr.includes("E404")) {
    throw new JobError(`${adviseOnCredentials(context)}\n${stderr.trim()}`);
  }
  return stdout.trim();
}

/** The token goes in the environment, and for the package's registry alone. */
function registryAccess({ cwd, env }: Context): { flags: string[]; env: Environment } {
  const { name = "", publishConfig = {} } = readManifest(cwd);
  const keys = [...(name.startsWith("@") ? [`${name.split("/")[0]}:registry`] : []), "registry"];
  const configured = (key: string): string => publishConfig[key] ?? askNpm(cwd, env, "config", "get", key);
  const registry = keys.map(configured).find((address) => URL.canParse(address));
  if (registry === undefined) {
    throw new JobError(
      "The address of npm's registry is no URL. See publishConfig in package.json, and .npmrc.",
    );
  }
  const tokenKey = `npm_config_${registry.replace(/^\w+:/, "").replace(/\/?$/, "/")}:_authToken`;
  return {
    flags: ["--registry", registry],
    env: env.NPM_TOKEN ? { ...env, [tokenKey]: env.NPM_TOKEN } : env,
  };
}

function adviseOnCredentials({ cwd, env }: Context): string {
  if (env.NPM_TOKEN) {
    return "If NPM_TOKEN has expired, replace it, or set up trusted publishing. npm said:";
  }
  const version = askNpm(cwd, env, "--version");
  return isAtLeast(version, firstWithTrustedPublishing)
    ? 'Name this workflow as a trusted publisher of the package, set NPM_TOKEN, or put "private": true in package.json. npm said:'
    : `Trusted publishing needs npm ${firstWithTrustedPublishing} or later, and this is ${version}. Update it, or set NPM_TOKEN. npm said:`;
}

function askNpm(folder: string, env: Environment, ...args: string[]): string {
  return runProgram(folder, [...npmCommand(env), ...args], "npm could not be run.", env);
}
