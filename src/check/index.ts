// `openrpc-spec/check`: the part of the package that imports nothing of Node.js, for browsers.

export { paramsSchema } from "../document/params/params-schema.js";
export type { Finding, Severity } from "../report/finding.js";
export { JobError } from "../report/job-error.js";
export { type CheckOptions, check, type RuleLevel } from "./check.js";
