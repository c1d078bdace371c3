import { dirname, resolve } from "node:path";
import { readUserFile } from "../repository/read-file.js";
import { anchorIds } from "../spec/anchors.js";
import { readChecks } from "../spec/checks.js";
import { maxMarkdownBytes } from "../spec/decode.js";
import type { Spec } from "../spec/model.js";
import { parseSpecBytes } from "../spec/read.js";

/** What a rule is given. */
export interface LintFile {
  /** Absolute. */
  path: string;
  spec: Spec;
  /** The ids in the Markdown file at an absolute path, which can be this one. */
  anchorsAt(path: string): ReadonlySet<string>;
}

export function isMarkdown(path: string): boolean {
  return /\.(md|markdown)$/i.test(path);
}

/** Reads and parses each file once, whether it is linted, linked to, or both. */
export class ParsedFiles {
  private readonly specs = new Map<string, Spec>();

  constructor(private readonly folder: string) {}

  open(name: string): LintFile {
    const path = resolve(this.folder, name);
    const spec =
      this.specs.get(path) ??
      parseSpecBytes(readUserFile(path, maxMarkdownBytes), name, readChecks(dirname(path)));
    this.specs.set(path, spec);
    return { path, spec, anchorsAt: (target) => anchorIds(this.open(target).spec) };
  }

  /** Opens a file with a text that is not the one on disk, such as an editor's. */
  openAs(spec: Spec): LintFile {
    const path = resolve(this.folder, spec.file);
    this.specs.set(path, spec);
    return this.open(path);
  }
}
