export { type CheckOptions, check, type RuleLevel } from "./document/check.js";
export { paramsSchema } from "./document/params/params-schema.js";
export { compileMetaSchema, type SchemaIdentity } from "./generate/meta-schema.js";
export type { Finding, Severity } from "./report/finding.js";
export { JobError } from "./report/job-error.js";
export { type BuildOptions, type BuildResult, buildSite } from "./site/build.js";
export type * from "./spec/format.js";
export type { Spec } from "./spec/model.js";
export { parseSpec } from "./spec/parse.js";
