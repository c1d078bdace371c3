import type { Finding } from "../report/finding.js";
import type { Findings } from "./findings.js";
import type { Method, Methods } from "./methods.js";

export type RequirementStatus = "met" | "broken" | "untested";

export interface VerifySummary {
  /** Requests and notifications, a batch's one by one. */
  calls: number;
  /** These count the findings that are not listed too. */
  errors: number;
  warnings: number;
  /** How many methods the document has. */
  methods: number;
  neverCalled: string[];
  /** The methods that were called, and answered only with errors. */
  onlyFailed: string[];
  /** The entries and WebSocket messages of HAR files that are no JSON-RPC, such as pages and pictures. */
  skippedEntries: number;
  /** For a live service: each requirement on services, by its anchor. */
  requirements?: Record<string, RequirementStatus>;
}

export interface VerifyResult {
  findings: Finding[];
  summary: VerifySummary;
}

/** What the recordings of one run share: the document, the findings and the counts. */
export class Judge {
  calls = 0;
  skippedEntries = 0;
  readonly called = new Set<Method>();
  readonly succeeded = new Set<Method>();
  readonly failed = new Set<Method>();

  constructor(
    readonly methods: Methods,
    readonly findings: Findings,
  ) {}

  finish(): VerifyResult {
    const { findings, errors, warnings } = this.findings.take();
    const { names } = this.methods;
    const called = new Set([...this.called].map(({ name }) => name));
    const onlyFailed = [...this.failed].filter((method) => method.part && !this.succeeded.has(method));
    const summary = {
      calls: this.calls,
      errors,
      warnings,
      methods: names.length,
      neverCalled: names.filter((name) => !called.has(name)),
      onlyFailed: onlyFailed.map(({ name }) => name),
      skippedEntries: this.skippedEntries,
    };
    return { findings, summary };
  }
}
