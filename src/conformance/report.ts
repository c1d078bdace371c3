import type { Paint } from "../report/terminal.js";
import type { CaseResult } from "./score.js";

interface Tally {
  passed: number;
  total: number;
}

export interface RequirementScore extends Tally {
  requirement: string;
  failures: Omit<CaseResult, "requirement">[];
}

export interface Score extends Tally {
  /** The valid cases that the command accepted, and the invalid ones that it refused. */
  valid: Tally;
  invalid: Tally;
  requirements: RequirementScore[];
}

function hasPassed({ expected, verdict }: CaseResult): boolean {
  return expected === verdict;
}

function tally(results: readonly CaseResult[]): Tally {
  return { passed: results.filter(hasPassed).length, total: results.length };
}

export function scoreOf(results: readonly CaseResult[]): Score {
  const anchors = [...new Set(results.map(({ requirement }) => requirement))].sort();
  return {
    ...tally(results),
    valid: tally(results.filter(({ expected }) => expected === "valid")),
    invalid: tally(results.filter(({ expected }) => expected === "invalid")),
    requirements: anchors.map((anchor) => {
      const own = results.filter(({ requirement }) => requirement === anchor);
      const failures = own.filter((result) => !hasPassed(result)).map(({ requirement, ...rest }) => rest);
      return { requirement: anchor, ...tally(own), failures };
    }),
  };
}

const wrongVerdicts = { valid: "accepted", invalid: "refused", none: "no verdict" };

export function formatScore(score: Score, subject: "documents" | "calls", paint: Paint): string {
  const lines = score.requirements.flatMap((requirement) => describeRequirement(requirement, paint));
  const met = score.requirements.filter(({ failures }) => failures.length === 0).length;
  const outOf = ({ passed, total }: Tally): string => `${passed} of ${total}`;
  lines.push(
    "",
    `Accepted ${outOf(score.valid)} valid ${subject}, and refused ${outOf(score.invalid)} invalid ones.`,
    paint(
      "bold",
      `Passed ${outOf(score)} cases, and met ${met} of ${score.requirements.length} requirements.`,
    ),
  );
  if (score.valid.total > 0 && score.valid.passed === 0) {
    lines.push("The command accepted nothing. Run it by hand on a valid case to see whether it works.");
  }
  return `${lines.join("\n")}\n`;
}

function describeRequirement(
  { requirement, passed, total, failures }: RequirementScore,
  paint: Paint,
): string[] {
  const status = passed === total ? paint("green", "pass") : paint("red", "FAIL");
  const fraction = `${passed}/${total}`.padStart(7);
  const details = failures.map(({ verdict, description, source }) => {
    const place = paint("dim", `(${source})`);
    return `       ${wrongVerdicts[verdict]}: ${description} ${place}`;
  });
  return [`${status} ${fraction}  ${requirement}`, ...details];
}
