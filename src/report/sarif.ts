import { packageVersion } from "../package/edition.js";
import { toJson } from "../text/json-text.js";
import type { Finding, Place } from "./finding.js";

/** SARIF 2.1.0, which code-scanning services read. */
export function formatSarif(findings: readonly Finding[]): string {
  const rules = new Map(findings.map(({ rule, link }) => [rule, { id: rule, helpUri: link }]));
  const run = {
    tool: { driver: { name: "openrpc-spec", version: packageVersion, rules: [...rules.values()] } },
    columnKind: "utf16CodeUnits",
    results: findings.map(toResult),
  };
  const log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
  return toJson(log);
}

function toResult(finding: Finding): object {
  return {
    ruleId: finding.rule,
    level: finding.severity,
    message: { text: finding.message },
    locations: [toLocation(finding)],
    relatedLocations: finding.related?.map((place, id) => ({
      id,
      message: { text: place.message },
      ...toLocation(place),
    })),
  };
}

function toLocation({ file, line, column }: Place): object {
  return {
    physicalLocation: {
      artifactLocation: { uri: toUri(file) },
      region: { startLine: line, startColumn: column },
    },
  };
}

function toUri(file: string): string {
  if (/^[a-z][a-z\d+.-]+:\/\//i.test(file)) {
    return file;
  }
  return file.split(/[\\/]/).map(encodeURIComponent).join("/");
}
