import { limits, pastLimit } from "../../json/limits.js";
import { type Content, parseFile } from "../../json/read/parse-file.js";
import type { SourceFile } from "../../json/read/source-file.js";
import { JobError, messageOf } from "../../report/job-error.js";
import { formatCount, formatSize } from "../../text/amounts.js";
import { percentDecode } from "../../text/href.js";
import { documentLimits } from "../limits.js";
import type { SourceOptions } from "../source.js";
import { isLocal, relativeUrl } from "./address.js";
import { builtInSchema } from "./built-in.js";

/** "missing" was looked for and is not there; "unread" was not looked for. */
export type Opened = SourceFile | "missing" | "unread";

/** Reads the files that one document refers to, each once, within the limits. */
export class Files {
  private readonly opened = new Map<string, Opened>();
  private readonly builtIn = new Set<SourceFile>();
  private bytes: number;
  private count = 1;
  private fetches = 0;

  constructor(
    private readonly entry: SourceFile,
    private readonly options: SourceOptions,
  ) {
    this.bytes = entry.text.length;
    this.opened.set(entry.url, entry);
  }

  async open(url: string): Promise<Opened> {
    const file = this.opened.get(url) ?? (await (isLocal(url) ? this.read(url) : this.fetch(url)));
    this.opened.set(url, file);
    return file;
  }

  isBuiltIn(file: SourceFile): boolean {
    return this.builtIn.has(file);
  }

  nameOf(url: string): string {
    if (!isLocal(url)) {
      return url;
    }
    return this.options.nameFile?.(new URL(url)) ?? nameBeside(this.entry, url);
  }

  private async read(url: string): Promise<Opened> {
    if (this.options.readFile === undefined) {
      return "unread";
    }
    let content: Content | undefined;
    try {
      content = await this.options.readFile(new URL(url));
    } catch (error) {
      if (!/^(ENOENT|ENOTDIR|EISDIR)$/.test(String((error as { code?: string }).code))) {
        throw error instanceof JobError ? error : new JobError(`Cannot read ${url}: ${messageOf(error)}`);
      }
    }
    return content === undefined ? "missing" : this.parse(content, url);
  }

  private async fetch(url: string): Promise<Opened> {
    const builtIn = await builtInSchema(url);
    if (builtIn) {
      const file = await parseFile(builtIn, url, url);
      this.builtIn.add(file);
      return file;
    }
    if (this.options.fetch === undefined || !/^https?:/.test(url)) {
      return "unread";
    }
    this.fetches += 1;
    if (this.fetches > documentLimits.remoteFiles) {
      throw pastLimit(this.entry.name, `refers to more than ${documentLimits.remoteFiles} remote documents`);
    }
    const reply = await this.options.fetch(new URL(url));
    return reply ? this.parse(reply.content, isLocal(reply.url) ? url : reply.url) : "missing";
  }

  private async parse(content: Content, url: string): Promise<SourceFile> {
    const file = await parseFile(content, this.nameOf(url), url);
    this.count += 1;
    this.bytes += file.text.length;
    if (this.count > documentLimits.files) {
      throw pastLimit(this.entry.name, `is spread over more than ${formatCount(documentLimits.files)} files`);
    }
    if (this.bytes > limits.bytes) {
      throw pastLimit(
        this.entry.name,
        `is, with the files it refers to, larger than ${formatSize(limits.bytes)}`,
      );
    }
    return file;
  }
}

/** The path from the entry's folder, put after the folder in the entry's name. */
function nameBeside(entry: SourceFile, url: string): string {
  const segments = entry.name.split(/[\\/]/).slice(0, -1);
  for (const segment of relativeUrl(entry.url, url).split("/")) {
    if (segment === ".." && !/^\.{0,2}$/.test(segments.at(-1) ?? "")) {
      segments.pop();
    } else {
      segments.push(percentDecode(segment));
    }
  }
  return segments.join("/");
}
