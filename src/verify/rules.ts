import type { Node } from "../document/node.js";
import type { Key } from "../json/read/source-file.js";
import type { Severity } from "../report/finding.js";

interface Rule {
  severity: Severity;
  /** The requirement in the specification that it enforces. */
  anchor: string;
  /** What the rule guarantees, as Markdown. */
  description: string;
}

function error(anchor: string, description: string): Rule {
  return { severity: "error", anchor, description };
}

function warning(anchor: string, description: string): Rule {
  return { severity: "warning", anchor, description };
}

export const rules = {
  syntax: error("exchange-faulty", "A recording and each message in it can be read."),
  "request-envelope": error("requests-that-fit", "A request is one of JSON-RPC 2.0."),
  "method-unknown": error("requests-that-fit", "A request names a method of the document."),
  "param-structure": error("call-structure", "Parameters have a form that the method allows."),
  "param-missing": error("call-structure", "Each mandatory parameter has a value."),
  "param-unknown": error("requests-that-fit", "Each value is for a parameter of the method."),
  "param-value": error("requests-that-fit", "The schema of a parameter allows its value."),
  "notification-call": error("notification-call", "A method without a result is called without an `id`."),
  "reply-envelope": error("service-reply", "A reply is one of JSON-RPC 2.0."),
  "reply-unmatched": error("service-reply", "A reply has the `id` of a request."),
  "service-notification": error("service-notification", "A notification gets no reply."),
  "service-batch": error("service-batch", "A batch, and only a batch, gets one array of all its replies."),
  "result-value": error("service-result", "The schema of the result allows its value."),
  "error-unlisted": warning(
    "service-error-listed",
    "An error's code is predefined, or listed by the method.",
  ),
  "method-not-found": warning("service", 'No method of the document is answered with "Method not found".'),
  "reply-missing": warning("exchange-unjudged", "The reply to each request was recorded."),
  unjudged: warning("exchange-unjudged", "Everything could be judged."),
  "service-reply": error("service-reply", "A live service answers within the limits of time and size."),
  "service-error-codes": error(
    "service-error-codes",
    "A live service uses the codes that JSON-RPC predefines.",
  ),
  "service-method": error("service", "A live service has each method that it is asked to call."),
  "service-structure": error("service-structure", "A live service accepts each form that a method allows."),
  "discovery-method": error("discovery-method", "A service that offers its document has `rpc.discover`."),
  "discovery-params": error("discovery-params", "`rpc.discover` answers with `params` absent or empty."),
  "discovery-result": error("discovery-result", "`rpc.discover` gives a valid document."),
  "discovery-differs": warning(
    "discovery-result",
    "The service's document has the methods of the given one.",
  ),
  "example-outcome": warning(
    "example-pairing-object",
    "A sample call succeeds or fails as its pairing shows.",
  ),
} satisfies Record<string, Rule>;

export type RuleId = keyof typeof rules;

export interface Explanation {
  /** From the request or reply to the value at fault. */
  path: Key[];
  at?: "key";
  message: string;
  /** The part of the document that the message goes against. */
  related?: { node: Node; message: string };
}

/** It is explained only when it is listed, since many are not: a refused request is no fault. */
export interface Violation {
  rule: RuleId;
  explain(): Explanation;
}

export function violation(
  rule: RuleId,
  path: Key[],
  message: string,
  related?: Explanation["related"],
): Violation {
  return { rule, explain: () => ({ path, message, related }) };
}

export function describeRule(id: string): string | undefined {
  return Object.hasOwn(rules, id) ? rules[id as RuleId].description : undefined;
}
