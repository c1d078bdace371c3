export { type CheckOptions, check, type RuleLevel } from "./document/check.js";
export type { Finding, Severity } from "./report/finding.js";
export { JobError } from "./report/job-error.js";
