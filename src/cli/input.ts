import type { Command } from "commander";
import type { DocumentSource } from "../document/source.js";
import { openFile, openStandardInput, readSchemas } from "./input-files.js";
import { showProgress } from "./output.js";

export interface InputFlags {
  fetch?: boolean;
  schemas?: string[];
}

/** Gives the source that an argument names, or undefined when the argument is not of its kind. */
export type Opener = (argument: string) => Promise<DocumentSource | undefined>;

/** The first that knows an argument opens it. What none knows is a file's path. */
const openers: Opener[] = [openStandardInput];

/** Declares the flags of each command that reads documents. */
export function addInputOptions(command: Command): Command {
  return command
    .option("--fetch", "fetch the remote documents that references point at")
    .option("--schemas <dir>", "supply the schemas in a folder by their $id (repeatable)", collect)
    .option("--ref-parser", "accepted and ignored, for scripts written for openrpc-checker");
}

/** Commander's way to let a flag be repeated. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** The one place where a command-line argument becomes the input of `loadDocument`. */
export async function openInput(argument: string, flags: InputFlags): Promise<DocumentSource> {
  const source = await openArgument(argument);
  const schemas = (flags.schemas ?? []).flatMap(readSchemas);
  return { ...source, schemas, fetch: flags.fetch ? fetchWithProgress : undefined };
}

async function openArgument(argument: string): Promise<DocumentSource> {
  for (const open of openers) {
    const source = await open(argument);
    if (source) {
      return source;
    }
  }
  return openFile(argument);
}

async function fetchWithProgress(url: URL): ReturnType<NonNullable<DocumentSource["fetch"]>> {
  const { fetchDocument } = await import("../document/fetch.js");
  showProgress(`Fetching ${url.href}`);
  return fetchDocument(url).finally(() => showProgress(""));
}
