import { existsSync, lstatSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ignore from "ignore";
import { JobError, messageOf } from "../report/job-error.js";
import { mainBranch } from "../repository/git.js";
import { isFolder } from "../repository/paths.js";
import { readUserFile } from "../repository/read-file.js";
import { maxTextBytes } from "../repository/texts.js";
import { type DecodedText, decodeText, encodeText } from "../text/decode.js";
import { manifestAdditions, withAdditions } from "./manifest.js";
import { whatIsLeft } from "./notices.js";
import { packSelf, portableSource, vendoredTarball } from "./own-dependency.js";
import { starterText } from "./starter.js";
import { survey } from "./survey.js";
import { pullRequestWorkflow, releaseWorkflow } from "./workflows.js";

export interface InitOptions {
  /** The path of the text from the folder, if it is not `spec.md`. */
  text?: string;
}

export interface InitResult {
  /** One line for each file: what was done with it. */
  steps: string[];
  /** What is left for a person to look at. */
  notices: string[];
}

/** Makes a folder a specification's repository. It adds to `package.json` and `.gitignore`, and changes no other file that is there. */
export function initRepository(folder: string, options: InitOptions = {}): InitResult {
  if (existsSync(folder) && !isFolder(folder)) {
    throw new JobError(`${folder} is a file. Give init a folder.`);
  }
  const found = survey(folder, options.text);
  const source = found.dependency ? undefined : (portableSource() ?? `file:${vendoredTarball}`);
  const isVendored = source?.startsWith("file:") === true;
  const files = new Map<string, () => string | Uint8Array>([
    [
      found.text,
      () =>
        found.newestFile
          ? readUserFile(join(folder, found.newestFile), maxTextBytes)
          : starterText(found.version),
    ],
    [".github/workflows/pull-request.yml", () => pullRequestWorkflow],
    [".github/workflows/release.yml", () => releaseWorkflow(mainBranch(folder))],
    ...(isVendored ? [[vendoredTarball, packSelf] as const] : []),
  ]);
  const steps: string[] = [];
  // Nothing is written until all is made, so that a failure leaves the folder as it was.
  const writes = new Map<string, string | Uint8Array>();
  const extenders = {
    "package.json": (text: string) => withAdditions(text || "{}\n", manifestAdditions(folder, found, source)),
    ".gitignore": (text: string) => withIgnored(text, isVendored),
  };
  for (const [path, extend] of Object.entries(extenders)) {
    const before = readIfThere(join(folder, path));
    const { text, added } = extend(before?.text ?? "");
    steps.push(before ? describeAdditions(path, added) : `Created ${path}`);
    if (added.length > 0) {
      writes.set(path, before ? encodeText({ ...before, text }) : text);
    }
  }
  for (const [path, make] of files) {
    const isThere = isTaken(join(folder, path));
    steps.push(`${isThere ? "Kept" : "Created"} ${path}`);
    if (!isThere) {
      writes.set(path, make());
    }
  }
  writeAll(folder, writes);
  return { steps, notices: whatIsLeft(folder, found.dependency) };
}

function withIgnored(text: string, isVendored: boolean): { text: string; added: string[] } {
  const patterns = ignore().add(text);
  const added = [
    ...(patterns.ignores("node_modules/") ? [] : ["node_modules/"]),
    ...(patterns.ignores("build/") ? [] : ["/build/"]),
    ...(isVendored && patterns.ignores(vendoredTarball) ? ["!/vendor/", `!/${vendoredTarball}`] : []),
  ];
  const lineEnd = text.includes("\r\n") ? "\r\n" : "\n";
  const start = text === "" || text.endsWith("\n") ? text : text + lineEnd;
  return { text: start + added.map((line) => line + lineEnd).join(""), added };
}

function describeAdditions(path: string, added: string[]): string {
  return added.length > 0 ? `Added to ${path}: ${added.join(", ")}` : `Kept ${path}`;
}

/** A link that leads nowhere counts, since writing would follow it. */
function isTaken(path: string): boolean {
  return isFolder(dirname(path)) && lstatSync(path, { throwIfNoEntry: false }) !== undefined;
}

function readIfThere(path: string): DecodedText | undefined {
  const decoded = existsSync(path) ? decodeText(readUserFile(path, maxTextBytes)) : undefined;
  if (decoded?.fault) {
    throw new JobError(`${path}:${decoded.fault.line}: ${decoded.fault.message}`);
  }
  return decoded;
}

function writeAll(folder: string, writes: Map<string, string | Uint8Array>): void {
  for (const [path, content] of writes) {
    try {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), content);
    } catch (error) {
      throw new JobError(`Cannot write ${join(folder, path)}: ${messageOf(error)}`);
    }
  }
}
