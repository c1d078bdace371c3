export {
  evaluateExpression,
  evaluateLinkParams,
  evaluateServerUrl,
  type LinkSource,
  type LinkTarget,
  type ServerChoices,
  type ServerTemplate,
} from "./expressions.js";
export type { RequirementStatus, VerifyResult, VerifySummary } from "./judge.js";
export { type VerifyServiceOptions, verifyService } from "./live/service.js";
export type { TrafficRecord } from "./live/session.js";
export type { Recording } from "./recordings/read.js";
export {
  type CallChecker,
  type CallMessage,
  createCallChecker,
  type VerifyOptions,
  verify,
} from "./verify.js";
