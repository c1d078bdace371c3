import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { packagePath } from "../package/package-path.js";
import { JobError } from "../report/job-error.js";
import { closest } from "../text/closest.js";
import { didYouMean, quote } from "../text/words.js";
import type { ConformanceCase } from "./case.js";

export interface FiledCase extends ConformanceCase {
  /** The file that holds the case, from the suite's folder. */
  source: string;
}

/** Every case of the suite, the written ones first. */
export function readCases(folder: string = packagePath("conformance")): FiledCase[] {
  return ["written", "derived"].flatMap((group) =>
    readdirSync(join(folder, group))
      .filter((name) => name.endsWith(".json"))
      .sort()
      .flatMap((name) => {
        const cases: ConformanceCase[] = JSON.parse(readFileSync(join(folder, group, name), "utf8"));
        return cases.map((testCase) => ({ ...testCase, source: `${group}/${name}` }));
      }),
  );
}

/** The cases that count in a score: of the given requirements, or of all. */
export function selectCases(cases: readonly FiledCase[], requirements?: readonly string[]): FiledCase[] {
  const scored = cases.filter(({ optional }) => !optional);
  const known = new Set(scored.map(({ requirement }) => requirement));
  const unknown = requirements?.find((anchor) => !known.has(anchor));
  if (unknown !== undefined) {
    throw new JobError(
      `No case is for the requirement ${quote(unknown)}.${didYouMean(closest(unknown, known))}`,
    );
  }
  return scored.filter(({ requirement }) => requirements?.includes(requirement) ?? true);
}
