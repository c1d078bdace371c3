import type { Json, JsonObject } from "../json/json.js";
import { preview } from "../json/values.js";
import { type Call, keyOf } from "./call.js";
import type { Findings } from "./findings.js";
import { isRefusal, judgeReply } from "./reply.js";
import { isId } from "./request.js";
import { type Violation, violation } from "./rules.js";
import type { WaitingCalls } from "./waiting-calls.js";

/** The call that a reply answers. `latest` are those of the last message that was sent. */
export function findCall(
  reply: JsonObject,
  size: number,
  waiting: WaitingCalls,
  latest: readonly Call[],
  findings: Findings,
): Call | undefined {
  const candidates = reply.id === undefined ? undefined : waiting.withId(keyOf(reply.id));
  if (candidates) {
    return candidates.length === 1 ? candidates[0] : choose(candidates, reply, size, findings);
  }
  if (!isId(reply.id) && latest.length === 1) {
    return latest.find(({ isWaiting }) => isWaiting);
  }
  // The service could not read the request's id, or we cannot.
  return latest.find(
    ({ isWaiting, isWellFormed, id }) =>
      isWaiting && !isWellFormed && (reply.id === null || id === undefined),
  );
}

/** Of several requests with one id, takes the newest that the reply suits, or else the oldest. */
function choose(
  candidates: readonly Call[],
  reply: JsonObject,
  size: number,
  findings: Findings,
): Call | undefined {
  for (const call of candidates.slice(0, -1)) {
    if (call.isWellFormed && !call.isAmbiguous) {
      call.isAmbiguous = true;
      call.report(findings, "unjudged", "still waits when its id is used again, so the pairing is not sure.");
    }
  }
  const suits = ({ fits, method }: Call): boolean =>
    isRefusal(reply) ? !fits : fits && !(method && judgeReply(reply, size, method));
  return candidates.findLast(suits) ?? candidates[0];
}

/** For a reply that answers no call. It is no fault when `whyLost` tells where its request can be. */
export function unmatchedViolation(
  id: Json,
  latest: readonly Call[],
  whyLost: string | undefined,
): Violation {
  const opening = `No waiting request has the id ${preview(id)}`;
  if (whyLost !== undefined) {
    return violation(
      "unjudged",
      ["id"],
      `${opening}, so this reply is not judged. Its request can be ${whyLost}.`,
    );
  }
  if (id === null && latest.some(({ isNotification }) => isNotification)) {
    return violation("service-notification", [], "This seems to answer a notification, which gets no reply.");
  }
  const other = latest.find(({ isWaiting }) => isWaiting)?.id;
  const hint = other === undefined ? "" : ` The latest has ${preview(other)}.`;
  return violation("reply-unmatched", ["id"], `${opening}.${hint}`);
}
