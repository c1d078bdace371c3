import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { JobError, messageOf } from "../report/job-error.js";
import { closest } from "../text/closest.js";
import { decodeText } from "../text/decode.js";
import { readUserFile } from "./read-file.js";
import { listVersionFiles } from "./versions.js";

/** `.example` is reserved, so this address belongs to nobody. */
export const defaultSiteUrl = "https://openrpc-spec.example/";

/** Stands for the version in a form of tags, as it does for semantic-release. */
export const versionPlaceholder = "${version}";

const maxManifestBytes = 2 ** 20;

const settingNames = [
  "siteUrl",
  "text",
  "earlierTexts",
  "tagFormat",
  "versionsFolder",
  "stampedFiles",
  "lintPreset",
];

/** What a specification's `package.json` says. A folder needs no such file. Paths start at that folder. */
export interface Settings {
  version?: string;
  /** The site's public address, with its last slash. */
  siteUrl: string;
  /** The repository's address on GitHub, to which links to its other files are sent. */
  repositoryUrl?: string;
  /** The path of the text in the working tree. */
  text: string;
  /** Where older revisions have the text. */
  earlierTexts: string[];
  /** The forms of version tags, if they are set. New tags get the first. */
  tagFormats?: string[];
  /** A folder with one file for each released version. */
  versionsFolder?: string;
  /** Files and folders, beside the text, with examples in which a release updates the declared version. */
  stampedFiles: string[];
  lintPreset?: string;
  /** One sentence for each setting that is not known. */
  warnings: string[];
}

interface Manifest {
  name?: string;
  private?: unknown;
  version?: unknown;
  repository?: string | { url?: string };
  scripts?: Record<string, string>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  publishConfig?: Record<string, string>;
  openrpcSpec?: unknown;
}

export function readSettings(folder: string): Settings {
  const file = join(folder, "package.json");
  const { version, repository, openrpcSpec = {} } = readManifest(folder);
  if (typeof openrpcSpec !== "object" || openrpcSpec === null || Array.isArray(openrpcSpec)) {
    throw new JobError(`${file}: openrpcSpec has to be an object.`);
  }
  const written = new Map(Object.entries(openrpcSpec));
  const read = <T>(name: string, reader: (value: unknown, label: string) => T): T | undefined =>
    written.has(name) ? reader(written.get(name), `${file}: openrpcSpec.${name}`) : undefined;
  const versionsFolder = read("versionsFolder", readPath);
  return {
    version: typeof version === "string" ? version : undefined,
    siteUrl: read("siteUrl", readSiteUrl) ?? defaultSiteUrl,
    repositoryUrl: addressOnGithub(typeof repository === "string" ? repository : repository?.url),
    text: read("text", readPath) ?? defaultText(folder, versionsFolder),
    earlierTexts: read("earlierTexts", oneOrMore(readPath)) ?? [],
    tagFormats: read("tagFormat", oneOrMore(readTagFormat)),
    versionsFolder,
    stampedFiles: read("stampedFiles", oneOrMore(readPath)) ?? [],
    lintPreset: read("lintPreset", readName),
    warnings: [...written.keys()]
      .filter((name) => !settingNames.includes(name))
      .map((name) => `${file}: openrpcSpec.${name} is no setting, so it is ignored. ${suggestSetting(name)}`),
  };
}

export function readManifest(folder: string): Manifest {
  const file = join(folder, "package.json");
  const text = existsSync(file) ? decodeText(readUserFile(file, maxManifestBytes)).text : "{}";
  try {
    return JSON.parse(text) ?? {};
  } catch (error) {
    throw new JobError(`${file} is not JSON: ${messageOf(error)}`);
  }
}

export function addressOnGithub(remote = ""): string | undefined {
  const name = /^(?:github:|.*github\.com[/:])?(\w[\w.-]*\/[\w.-]+?)(?:\.git)?\/?$/.exec(remote)?.[1];
  return name && `https://github.com/${name}`;
}

/** A project that keeps one file a version often has no other text, and then the newest stands for it. */
function defaultText(folder: string, versionsFolder: string | undefined): string {
  if (versionsFolder === undefined || existsSync(join(folder, "spec.md"))) {
    return "spec.md";
  }
  return listVersionFiles(folder, versionsFolder).files.at(-1)?.path ?? "spec.md";
}

function suggestSetting(name: string): string {
  const start = name.slice(0, 3).toLowerCase();
  const meant = closest(name, settingNames) ?? settingNames.find((known) => known.startsWith(start));
  return meant ? `Did you mean ${meant}?` : `The settings are ${settingNames.join(", ")}.`;
}

function oneOrMore(reader: (value: unknown, label: string) => string) {
  return (value: unknown, label: string): string[] | undefined => {
    const list = [value].flat().map((item) => reader(item, label));
    return list.length > 0 ? list : undefined;
  };
}

function readName(value: unknown, label: string): string {
  if (typeof value !== "string" || value === "") {
    throw new JobError(`${label} has to be a string that is not empty.`);
  }
  return value;
}

function readPath(value: unknown, label: string): string {
  const path = posix.normalize(readName(value, label).replaceAll("\\", "/"));
  if (/^(?:\/|[a-z]:|\.\.(?:\/|$))/i.test(path)) {
    throw new JobError(`${label} has to be a path inside the folder of package.json, not ${path}.`);
  }
  return path.replace(/\/$/, "");
}

function readTagFormat(value: unknown, label: string): string {
  const format = readName(value, label);
  if (format.split(versionPlaceholder).length !== 2) {
    throw new JobError(
      `${label} has to hold ${versionPlaceholder} once, as in "spec-${versionPlaceholder}".`,
    );
  }
  return format;
}

function readSiteUrl(value: unknown, label: string): string {
  if (typeof value !== "string" || !/^https?:\/\/[^?#]+$/.test(value) || !URL.canParse(value)) {
    throw new JobError(`${label} has to be an http or https address with no query or fragment.`);
  }
  return new URL(value).href.replace(/\/?$/, "/");
}
