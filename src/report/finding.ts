export type Severity = "error" | "warning";

/** Lines and columns count from 1. Columns count UTF-16 code units, as editors do. */
export interface Position {
  line: number;
  column: number;
}

export interface Place extends Position {
  file: string;
  /** The source line, or a stretch of it when the line is long. */
  excerpt?: Excerpt;
}

export interface Excerpt {
  text: string;
  /** Where the place lies in `text`, from 1. */
  column: number;
}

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
