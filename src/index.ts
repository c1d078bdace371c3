export type { UndecidedEdit } from "./changes/change.js";
export { type Bump, compareSpecs, type SpecChange, type SpecChanges } from "./changes/changes.js";
export type { WordRun } from "./changes/word-diff.js";
export * from "./check/index.js";
export type { Change } from "./diff/change.js";
export { type DiffOptions, type DocumentDiff, diff } from "./diff/diff.js";
export type { Verdict } from "./diff/rules.js";
export type {
  Bound,
  Condition,
  Constraint,
  FieldPredicate,
  GroupPredicate,
  JsonType,
  Predicate,
  StatedConstraint,
  Step,
  StringFormat,
  Subject,
  ValuePredicate,
} from "./format/constraint.js";
export type * from "./format/format.js";
export { compileMetaSchema, type SchemaIdentity } from "./generate/meta-schema.js";
export { type LintOptions, lint } from "./lint/lint.js";
export type { ConnectOptions } from "./service/client/options.js";
export { type BuildOptions, type BuildResult, buildSite } from "./site/build.js";
export type { Check } from "./spec/checks.js";
export type { EnforcementCounts } from "./spec/enforcement.js";
export type * from "./spec/model.js";
export { parseSpec } from "./spec/parse.js";
export type { Prose } from "./spec/prose.js";
export type { Lines } from "./text/lines.js";
export type { RuleLevels } from "./verify/findings.js";
export * from "./verify/index.js";
export type { Chunks } from "./verify/recordings/text.js";
