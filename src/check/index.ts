// `openrpc-spec/check`: the part of the package that imports nothing of Node.js, for browsers.

export { paramsSchema } from "../document/params-schema.js";
export type {
  DocumentSource,
  FetchDocument,
  ReadFile,
  SourceOptions,
  SuppliedSchema,
} from "../document/source.js";
export { stringifyJson } from "../json/exact-json.js";
export type { Json, JsonObject } from "../json/json.js";
export { ExactNumber, type JsonNumber } from "../json/numbers.js";
export type { Content } from "../json/read/parse-file.js";
export type { Excerpt, Finding, Place, Position, RelatedPlace, Severity } from "../report/finding.js";
export { JobError } from "../report/job-error.js";
export { type CheckOptions, check, type RuleLevel } from "./check.js";
