import { isJsonObject, type Json } from "../json/json.js";
import { ExactNumber } from "../json/numbers.js";
import { preview } from "../json/values.js";
import { quote } from "../text/words.js";
import { type Findings, type Located, locate } from "./findings.js";
import type { Message } from "./message.js";
import type { Method, Methods } from "./methods.js";
import { isId, judgeRequest, requestEnvelopeViolations, unknownMethodViolation } from "./request.js";
import type { RuleId, Violation } from "./rules.js";

/** What equal ids share, as the key of a map. */
export type IdKey = string | number | null;

export function keyOf(id: Json | undefined): IdKey {
  if (id instanceof ExactNumber) {
    return `\0${id.text}`;
  }
  return isId(id) ? (id as IdKey) : null;
}

/** A request that has been judged. Whether its violations are faults depends on the reply. */
export class Call {
  readonly method: Method | undefined;
  /** Undefined when it has none that can be read. */
  readonly id: Json | undefined;
  /** Whether it is a JSON-RPC 2.0 request at all. */
  readonly isWellFormed: boolean;
  readonly fits: boolean;
  isWaiting = false;
  /** Another request with its id was waiting too, and the user has been told. */
  isAmbiguous = false;
  private message: Message | undefined;
  private violations: Violation[];
  /** These two stand in for `message` and `violations` after `release`. */
  private located: Located[] = [];
  private place: Pick<Located, "file" | "line" | "column"> | undefined;

  constructor(
    message: Message,
    methods: Methods,
    /** The calls that were sent in one array with it. */
    readonly batch: Call[] | undefined,
  ) {
    const { value, text } = message;
    const found =
      value === undefined ? [message.syntaxViolation("request")] : requestEnvelopeViolations(value);
    this.isWellFormed = found.length === 0;
    if (isJsonObject(value)) {
      this.id = isId(value.id) ? value.id : undefined;
      const name = value.method;
      this.method = typeof name === "string" ? methods.get(name) : undefined;
      if (this.method) {
        judgeRequest(value, text.length, this.method, found);
      } else if (typeof name === "string" && !(this.isNotification && name.startsWith("rpc."))) {
        // A notification under JSON-RPC's own prefix extends the protocol, which no document describes.
        found.push(unknownMethodViolation(name, this.isNotification, methods));
      }
    }
    this.message = message;
    this.violations = found;
    this.fits = found.length === 0 || found.every(({ rule }) => rule === "unjudged");
  }

  get isNotification(): boolean {
    return this.isWellFormed && this.id === undefined;
  }

  /** Roughly the bytes that it holds after `release`. */
  get size(): number {
    const idLength =
      typeof this.id === "string" || this.id instanceof ExactNumber ? String(this.id).length : 0;
    return 400 + 2 * idLength + 1_000 * (this.violations.length + this.located.length);
  }

  /** Lets go of the recording's text, for a call that may wait long for its reply. */
  release(): void {
    const { message } = this;
    if (message) {
      this.located = this.violations.map((violation) => locate(violation, message));
      const { file, line, column } = message.placeOf([]);
      this.place = { file, line, column };
      this.violations = [];
      this.message = undefined;
    }
  }

  /** `isDoubtful` makes warnings of the violations, since the request may have been refused. */
  reportViolations(findings: Findings, isDoubtful = false): void {
    const name = this.method?.name;
    for (const violation of this.violations) {
      findings.addLocated(violation.rule, () => locate(violation, this.message as Message), name, isDoubtful);
    }
    for (const located of this.located) {
      findings.addLocated(located.rule, () => located, name, isDoubtful);
    }
  }

  /** Reports something about the call as a whole. `predicate` completes "This call …". */
  report(findings: Findings, rule: RuleId, predicate: string): void {
    const find = (): Located => {
      const of = this.method ? ` of ${quote(this.method.name)}` : "";
      const id = this.id === undefined ? "" : `, with the id ${preview(this.id)},`;
      const message = `This call${of}${id} ${predicate}`;
      return this.message
        ? locate({ rule, explain: () => ({ path: [], message }) }, this.message)
        : { ...(this.place as Located), rule, message };
    };
    findings.addLocated(rule, find, this.method?.name);
  }
}
