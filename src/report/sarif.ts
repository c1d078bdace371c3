import { packageVersion } from "../package/edition.js";
import { toJson } from "../text/json-text.js";
import type { Finding, Place } from "./finding.js";

export type DescribeRule = (rule: string) => string | undefined;

// What a finding points at: a quoted string, a code span, a word, or else one character.
const firstToken = /^(?:"(?:[^"\\]|\\.)*"|`[^`]*`|[\p{L}\p{N}_$-]+|.)/u;

/** SARIF 2.1.0, with the members that GitHub's code scanning demands beyond the standard. */
export function formatSarif(findings: readonly Finding[], describeRule?: DescribeRule): string {
  const links = new Map(findings.map(({ rule, link }) => [rule, link]));
  const rules = [...links].map(([id, link]) => toRule(id, describeRule?.(id), link));
  const run = {
    tool: { driver: { name: "openrpc-spec", version: packageVersion, rules } },
    columnKind: "utf16CodeUnits",
    results: findings.map(toResult),
  };
  const log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
  return toJson(log);
}

function toRule(id: string, description: string | undefined, link: string | undefined): object {
  const text = description ?? `The rule ${id} of openrpc-spec.`;
  return {
    id,
    shortDescription: toMessage(text),
    fullDescription: toMessage(text),
    help: toMessage(link ? `${text} See ${link}` : text),
    helpUri: link,
  };
}

/** A single brace would open a placeholder, and brackets before a parenthesis would make a link. */
function toMessage(text: string): object {
  return { text: text.replace(/[{}]/g, "$&$&").replace(/\[([^[\]]*)\]\(/g, "\\[$1\\](") };
}

function toResult(finding: Finding): object {
  return {
    ruleId: finding.rule,
    level: finding.severity,
    message: toMessage(finding.message),
    locations: [toLocation(finding)],
    relatedLocations: finding.related?.map((place, id) => ({
      id,
      message: toMessage(place.message),
      ...toLocation(place),
    })),
  };
}

function toLocation({ file, line, column, excerpt }: Place): object {
  const [token = " "] = firstToken.exec(excerpt?.text.slice(excerpt.column - 1) ?? "") ?? [];
  return {
    physicalLocation: {
      artifactLocation: { uri: toUri(file) },
      region: { startLine: line, startColumn: column, endLine: line, endColumn: column + token.length },
    },
  };
}

function toUri(file: string): string {
  if (/^[a-z][a-z\d+.-]+:\/\//i.test(file)) {
    return file;
  }
  return file.split(/[\\/]/).map(encodeURIComponent).join("/");
}
