import { existsSync } from "node:fs";
import { join } from "node:path";
import { JobError, messageOf } from "../report/job-error.js";
import { decodeText } from "../text/decode.js";
import { readUserFile } from "./read-file.js";

/** `.example` is reserved, so this address belongs to nobody. */
export const defaultSiteUrl = "https://openrpc-spec.example/";

const maxManifestBytes = 2 ** 20;

/** What a specification's `package.json` says. A folder needs no such file. */
export interface Settings {
  version?: string;
  /** The site's public address, with its last slash. */
  siteUrl: string;
  /** The repository's address on GitHub, to which links to its other files are sent. */
  repositoryUrl?: string;
}

interface Manifest {
  version?: unknown;
  repository?: string | { url?: string };
  openrpcSpec?: { siteUrl?: unknown };
}

export function readSettings(folder: string): Settings {
  const file = join(folder, "package.json");
  const { version, repository, openrpcSpec } = existsSync(file) ? readManifest(file) : {};
  const repositoryName = /^(?:github:|.*github\.com[/:])?([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(
    (typeof repository === "string" ? repository : repository?.url) ?? "",
  )?.[1];
  return {
    version: typeof version === "string" ? version : undefined,
    siteUrl: readSiteUrl(openrpcSpec?.siteUrl ?? defaultSiteUrl, file),
    repositoryUrl: repositoryName && `https://github.com/${repositoryName}`,
  };
}

function readManifest(file: string): Manifest {
  const { text } = decodeText(readUserFile(file, maxManifestBytes));
  try {
    return JSON.parse(text) ?? {};
  } catch (error) {
    throw new JobError(`${file} is not JSON: ${messageOf(error)}`);
  }
}

function readSiteUrl(written: unknown, file: string): string {
  if (typeof written !== "string" || !/^https?:\/\/[^?#]+$/.test(written) || !URL.canParse(written)) {
    throw new JobError(
      `${file}: openrpcSpec.siteUrl has to be an http or https address with no query or fragment.`,
    );
  }
  return new URL(written).href.replace(/\/?$/, "/");
}
