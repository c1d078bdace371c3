import type { Node } from "../document/node.js";
import type { Severity } from "../report/finding.js";
import type { RuleContext } from "./context.js";

/** A node, or with `at`, its key or an exact offset in its file. */
export interface NodePlace {
  node: Node;
  at?: "key" | number;
}

export interface Fault extends NodePlace {
  message: string;
  /** The requirement that is broken, where the rule enforces several. */
  anchor?: string;
  related?: NodePlace & { message: string };
}

export interface RuleDescription {
  id: string;
  severity: Severity;
  /** What the rule guarantees, as Markdown. */
  description: string;
  /** The requirement in the specification that it enforces. */
  anchor: string;
  /** The rows of the field tables, and other sentences, that it enforces as well. */
  moreAnchors?(): string[];
}

export interface Rule extends RuleDescription {
  check(context: RuleContext): Iterable<Fault>;
}
