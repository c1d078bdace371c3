import type { Place, Position } from "../text/lines.js";

export type { Excerpt, Place, Position } from "../text/lines.js";

export type Severity = "error" | "warning";

export interface Finding extends Place {
  severity: Severity;
  rule: string;
  message: string;
  /** The JSON Pointer of the node at fault, in `file`. */
  pointer?: string;
  /** The name of the method that holds the fault. */
  method?: string;
  /** The address of the requirement, or of the rule's documentation. */
  link?: string;
  /** Other places that the fault involves, such as the first use of a repeated name. */
  related?: RelatedPlace[];
}

export interface RelatedPlace extends Place {
  message: string;
  pointer?: string;
}

export function countSeverity(findings: readonly Finding[], severity: Severity): number {
  return findings.filter((finding) => finding.severity === severity).length;
}

export function byPosition(left: Position, right: Position): number {
  return left.line - right.line || left.column - right.column;
}
