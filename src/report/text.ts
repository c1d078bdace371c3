import { plural } from "../text/amounts.js";
import { countSeverity, type Finding, type Place } from "./finding.js";
import { type Paint, painter, printable } from "./terminal.js";

export interface TextOptions {
  colour?: boolean;
  /** Show this many findings of one rule in one file, and count the rest. By default, show all. */
  mostPerRule?: number;
}

export function formatText(findings: readonly Finding[], options: TextOptions = {}): string {
  return [...textPieces(findings, options)].join("");
}

/** The text a finding at a time, since 100,000 findings in one string take hundreds of megabytes to print. */
export function* textPieces(findings: readonly Finding[], options: TextOptions): Iterable<string> {
  const paint = painter(options.colour ?? false);
  const mostPerRule = options.mostPerRule ?? Number.POSITIVE_INFINITY;
  const runs = new Map<string, { first: Finding; count: number }>();
  for (const finding of findings) {
    const key = `${finding.rule} ${finding.file}`;
    const run = runs.get(key) ?? { first: finding, count: 0 };
    runs.set(key, run);
    run.count += 1;
    if (run.count <= mostPerRule) {
      yield `${describe(finding, paint)}\n\n`;
    }
  }
  for (const { first, count } of runs.values()) {
    if (count > mostPerRule) {
      const rest = `${count - mostPerRule} more of ${first.rule}`;
      yield `${printable(first.file)}: ${rest}. Pipe the output, or use --format json, to see them all.\n\n`;
    }
  }
  yield `${summarise(findings, paint)}\n`;
}

function describe(finding: Finding, paint: Paint): string {
  const severity = paint(finding.severity === "error" ? "red" : "yellow", finding.severity);
  const rule = paint("dim", `[${finding.rule}]`);
  const lines = [
    `${paint("bold", locate(finding))}: ${severity}: ${printable(finding.message)} ${rule}`,
    ...showSource(finding, paint),
  ];
  if (finding.pointer) {
    const method = finding.method === undefined ? "" : `, in method ${finding.method}`;
    lines.push(`  at ${printable(finding.pointer + method)}`);
  }
  for (const related of finding.related ?? []) {
    lines.push(`  ${printable(related.message)}: ${locate(related)}`, ...showSource(related, paint));
  }
  if (finding.link) {
    lines.push(paint("dim", `  see ${finding.link}`));
  }
  return lines.join("\n");
}

function locate({ file, line, column }: Place): string {
  return `${printable(file)}:${line}:${column}`;
}

function showSource({ line, excerpt }: Place, paint: Paint): string[] {
  if (!excerpt?.text.trim()) {
    return [];
  }
  const gutter = " ".repeat(String(line).length);
  return [
    `  ${paint("dim", `${line} |`)} ${printable(excerpt.text)}`,
    `  ${paint("dim", `${gutter} |`)} ${" ".repeat(excerpt.column - 1)}${paint("bold", "^")}`,
  ];
}

function summarise(findings: readonly Finding[], paint: Paint): string {
  if (findings.length === 0) {
    return paint("green", "No problems found.");
  }
  const errors = plural(countSeverity(findings, "error"), "error");
  const warnings = plural(countSeverity(findings, "warning"), "warning");
  return paint("bold", `${errors}, ${warnings}`);
}
