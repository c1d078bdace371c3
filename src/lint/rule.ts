import type { Position, Severity } from "../report/finding.js";
import type { LintFile } from "./file.js";

/** A replacement within one line. */
export interface Edit extends Position {
  length: number;
  text: string;
}

export interface RuleReport {
  position: Position;
  /** What is wrong, and what to do. */
  message: string;
  edit?: Edit;
}

export interface LintRule {
  id: string;
  /** A markdownlint tag, by which a config or a comment names the whole group. */
  group: "rfc2119" | "links" | "field-tables" | "examples" | "requirements" | "terms" | "page";
  severity: Severity;
  /** Set for a rule that has nothing to say about the pages around a specification. */
  scope?: "normative";
  /** What the rule guarantees, in Markdown. */
  description: string;
  /** What `--fix` does, for a rule whose faults can have an edit. */
  fix?: string;
  /** markdownlint's rules that would report the same fault on the same line. */
  replaces?: string[];
  check(file: LintFile): Iterable<RuleReport>;
}

/** Lets several rules share one result for a file. */
export function perFile<Result>(compute: (file: LintFile) => Result): (file: LintFile) => Result {
  const results = new WeakMap<LintFile, Result>();
  return (file) => {
    if (!results.has(file)) {
      results.set(file, compute(file));
    }
    return results.get(file) as Result;
  };
}
