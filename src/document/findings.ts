import { specLink } from "../project/edition.js";
import { byPosition, type Finding, type Place, type Severity } from "../report/finding.js";
import { Lines } from "../text/lines.js";
import { type Node, pathOf, pointerOf, stringAt } from "./node.js";
import type { SourceFile } from "./read/source-file.js";
import type { Fault, Rule, Spot } from "./rule.js";

export interface RuleFault {
  rule: Rule;
  severity: Severity;
  fault: Fault;
}

/** The one place where nodes become positions. The entry's findings come first, each file's in order. */
export function toFindings(faults: readonly RuleFault[], entry: SourceFile): Finding[] {
  const places = placeAll(faults.flatMap(({ fault }) => (fault.related ? [fault, fault.related] : [fault])));
  const placeOf = (spot: Spot): Place => places.get(spot) as Place;
  const findings = faults.map(({ rule, severity, fault }): Finding => {
    const { excerpt, ...position } = placeOf(fault);
    const { node, message, anchor, related } = fault;
    const method = methodOf(node);
    return {
      ...position,
      severity,
      rule: rule.id,
      message,
      pointer: pointerOf(node),
      ...(method !== undefined && { method }),
      link: specLink(anchor ?? rule.anchor),
      excerpt,
      ...(related && {
        related: [{ ...placeOf(related), message: related.message, pointer: pointerOf(related.node) }],
      }),
    };
  });
  const sortKey = ({ file }: Finding): string => (file === entry.name ? "" : file);
  return findings.sort(
    (left, right) => compareText(sortKey(left), sortKey(right)) || byPosition(left, right),
  );
}

function compareText(left: string, right: string): number {
  return Number(left > right) - Number(left < right);
}

function placeAll(spots: readonly Spot[]): Map<Spot, Place> {
  const byFile = new Map<SourceFile, Spot[]>();
  for (const spot of spots) {
    const inFile = byFile.get(spot.node.file) ?? [];
    byFile.set(spot.node.file, inFile);
    inFile.push(spot);
  }
  const places = new Map<Spot, Place>();
  for (const [file, inFile] of byFile) {
    const lines = new Lines(file.text);
    const spans = file.locate(inFile.map(({ node }) => pathOf(node)));
    inFile.forEach((spot, index) => {
      const offset = typeof spot.at === "number" ? spot.at : spans[index]?.[spot.at ?? "value"];
      places.set(spot, lines.place(file.name, lines.positionAt(offset ?? 0)));
    });
  }
  return places;
}

function methodOf(start: Node): string | undefined {
  for (let node: Node | undefined = start; node; node = node.parent) {
    if (node.kind?.name === "MethodObject") {
      return stringAt(node, "name")?.value.slice(0, 200);
    }
  }
  return undefined;
}
