import type { Finding } from "../../report/finding.js";
import { discoveryMethod } from "../../service/json-rpc.js";
import type { Judge, RequirementStatus } from "../judge.js";
import type { Method } from "../methods.js";
import { type RuleId, rules } from "../rules.js";

/** How a live run went for each requirement on services, by its anchor. */
export function requirementStatuses(
  judge: Judge,
  findings: readonly Finding[],
): Record<string, RequirementStatus> {
  const isDiscovery = ({ name }: Method): boolean => name === discoveryMethod;
  const hasDocument = [...judge.succeeded].some(isDiscovery);
  const hasResult = ![...judge.succeeded].every(isDiscovery);
  const wasTried = {
    "discovery-method": hasDocument,
    "discovery-params": hasDocument,
    "discovery-result": hasDocument,
    "service-reply": true,
    "service-notification": true,
    "service-batch": true,
    "service-error-codes": true,
    "service-structure": hasResult,
    "service-result": hasResult,
    "service-error-listed": ![...judge.failed].every(isDiscovery),
  };
  // A service is free to list other methods, so that warning breaks nothing.
  const broken = new Set(
    findings
      .filter(({ rule }) => rule !== "discovery-differs")
      .map(({ rule }) => rules[rule as RuleId].anchor),
  );
  const statuses = Object.entries(wasTried).map(([anchor, isTried]): [string, RequirementStatus] => {
    const otherwise = isTried ? "met" : "untested";
    return [anchor, broken.has(anchor) ? "broken" : otherwise];
  });
  return Object.fromEntries(statuses);
}
