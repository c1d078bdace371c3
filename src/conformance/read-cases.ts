import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { packagePath } from "../package/package-path.js";
import { JobError } from "../report/job-error.js";
import { closest } from "../text/closest.js";
import { didYouMean, quote } from "../text/words.js";
import { type FiledCase, parseSuite, type Suite, suiteFolders } from "./suite.js";
import { callTrial, documentTrial, type Trial } from "./trial.js";

export function readSuite(folder: string = packagePath("conformance")): Suite {
  const paths = suiteFolders
    .filter((group) => existsSync(join(folder, group)))
    .flatMap((group) => readdirSync(join(folder, group)).map((name) => `${group}/${name}`))
    .filter((path) => path.endsWith(".json"));
  const suite = parseSuite(new Map(paths.map((path) => [path, readFileSync(join(folder, path), "utf8")])));
  if (suite.unreadable[0] !== undefined) {
    throw new JobError(`Cannot read ${join(folder, suite.unreadable[0])}: it is not a JSON array of cases.`);
  }
  return suite;
}

/** Every case for documents, the written ones first. */
export function readCases(folder?: string): FiledCase[] {
  return readSuite(folder).documents;
}

/** The cases that count in a score, of documents or of calls: those of the given requirements, or all. */
export function selectTrials(subject: "documents" | "calls", requirements?: readonly string[]): Trial[] {
  const { documents, tools } = readSuite();
  const scored =
    subject === "calls"
      ? tools.filter(({ kind }) => kind === "calls").map(callTrial)
      : documents.filter(({ optional }) => !optional).map(documentTrial);
  const known = new Set(scored.map(({ requirement }) => requirement));
  const unknown = requirements?.find((anchor) => !known.has(anchor));
  if (unknown !== undefined) {
    throw new JobError(
      `No case is for the requirement ${quote(unknown)}.${didYouMean(closest(unknown, known))}`,
    );
  }
  return scored.filter(({ requirement }) => requirements?.includes(requirement) ?? true);
}
