import { toJson } from "../text/json-text.js";
import type { Finding } from "./finding.js";
import { formatGithub } from "./github.js";
import { type DescribeRule, formatSarif } from "./sarif.js";
import { formatText, type TextOptions } from "./text.js";

export const findingFormats = ["text", "json", "github", "sarif"] as const;

export type FindingFormat = (typeof findingFormats)[number];

export function formatFindings(
  findings: readonly Finding[],
  format: FindingFormat,
  options: TextOptions & { describeRule?: DescribeRule } = {},
): string {
  switch (format) {
    case "text":
      return formatText(findings, options);
    case "json":
      return toJson({ findings });
    case "github":
      return formatGithub(findings);
    case "sarif":
      return formatSarif(findings, options.describeRule);
  }
}
