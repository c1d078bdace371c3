import type { Finding } from "./finding.js";

/** Workflow commands, which GitHub shows as annotations on the lines of a pull request. */
export function formatGithub(findings: readonly Finding[]): string {
  return findings.map(annotate).join("");
}

function annotate({ severity, file, line, column, rule, message, link }: Finding): string {
  const properties = `file=${escapeProperty(file)},line=${line},col=${column},title=${escapeProperty(rule)}`;
  const body = link ? `${message}\n${link}` : message;
  return `::${severity} ${properties}::${escapeData(body)}\n`;
}

function escapeData(text: string): string {
  return text.replace(/[%\r\n]/g, encodeURIComponent);
}

function escapeProperty(text: string): string {
  return text.replace(/[%\r\n:,]/g, encodeURIComponent);
}
