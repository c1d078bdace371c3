import { existsSync } from "node:fs";
import type { Command } from "commander";
import type { DocumentSource } from "../document/source.js";
import { openFile, openStandardInput, readSchemas } from "./input-files.js";
import { collect, showProgress } from "./output.js";
import { addRemoteOptions, isConnectionString, type RemoteFlags } from "./remote-flags.js";

export interface InputFlags extends RemoteFlags {
  fetch?: boolean;
  schemas?: string[];
}

/** Gives the source that an argument names, or undefined when the argument is not of its kind. */
type Opener = (argument: string, flags: InputFlags) => Promise<DocumentSource | undefined>;

/** The first that knows an argument opens it. What none knows is a file's path. */
const openers: Opener[] = [openStandardInput, openConnectionString, openGitRevision];

/** Declares the flags of each command that reads documents. */
export function addInputOptions(command: Command): Command {
  return addRemoteOptions(command)
    .option("--fetch", "fetch the remote documents that references point at")
    .option("--schemas <dir>", "supply the schemas in a folder by their $id (repeatable)", collect)
    .option("--ref-parser", "accepted and ignored, for scripts written for openrpc-checker");
}

/** The one place where a command-line argument becomes the input of `loadDocument`. */
export async function openInput(argument: string, flags: InputFlags): Promise<DocumentSource> {
  return { ...(await openArgument(argument, flags)), ...referenceOptionsOf(flags) };
}

export function referenceOptionsOf(flags: InputFlags): Pick<DocumentSource, "schemas" | "fetch"> {
  const schemas = (flags.schemas ?? []).flatMap(readSchemas);
  return { schemas, fetch: flags.fetch ? (url) => fetchWithProgress(url, flags) : undefined };
}

async function openArgument(argument: string, flags: InputFlags): Promise<DocumentSource> {
  for (const open of openers) {
    const source = await open(argument, flags);
    if (source) {
      return source;
    }
  }
  return openFile(argument);
}

async function openConnectionString(argument: string, flags: InputFlags): ReturnType<Opener> {
  if (!isConnectionString(argument)) {
    return undefined;
  }
  const { openRemote } = await import("./input-remote.js");
  return openRemote(argument, flags);
}

/** A file that has a colon in its name, or a Windows drive before it, is still a file. */
async function openGitRevision(argument: string): ReturnType<Opener> {
  if (!/^[^:]+:./.test(argument) || /^[a-z]:[\\/]/i.test(argument) || existsSync(argument)) {
    return undefined;
  }
  const { openRevision } = await import("./input-revision.js");
  return openRevision(argument);
}

async function fetchWithProgress(
  url: URL,
  { timeout }: InputFlags,
): ReturnType<NonNullable<DocumentSource["fetch"]>> {
  const { fetchDocument } = await import("../document/fetch.js");
  showProgress(`Fetching ${url.href}`);
  return fetchDocument(url, timeout).finally(() => showProgress(""));
}
