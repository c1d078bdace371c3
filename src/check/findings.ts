import { type Node, pathOf, pointerOf, stringAt } from "../document/node.js";
import type { SourceFile } from "../json/read/source-file.js";
import { specLink } from "../package/edition.js";
import { byPosition, type Finding, type Place } from "../report/finding.js";
import { groupBy } from "../report/group-by.js";
import { Lines } from "../text/lines.js";
import type { RuleFault } from "./collector.js";
import type { NodePlace } from "./rule.js";

/** The one place where nodes become positions. The entry's findings come first, each file's in order. */
export function toFindings(faults: readonly RuleFault[], entry: SourceFile): Finding[] {
  const places = placeAll(faults.flatMap(({ fault }) => (fault.related ? [fault, fault.related] : [fault])));

  const findings = faults.map((fault) => toFinding(fault, (place) => places.get(place) as Place));
  const sortKey = ({ file }: Finding): string => (file === entry.name ? "" : file);
  return findings.sort(
    (left, right) => compareText(sortKey(left), sortKey(right)) || byPosition(left, right),
  );
}

function toFinding(
  { rule, severity, fault, pointer }: RuleFault,
  placeOf: (place: NodePlace) => Place,
): Finding {
  const { file, line, column, excerpt } = placeOf(fault);
  const { node, message, anchor, related } = fault;
  const link = specLink(anchor ?? rule.anchor);
  const finding: Finding = { file, line, column, severity, rule: rule.id, message, pointer, link, excerpt };
  const method = methodOf(node);
  if (method !== undefined) {
    finding.method = method;
  }
  if (related) {
    finding.related = [{ ...placeOf(related), message: related.message, pointer: pointerOf(related.node) }];
  }
  return finding;
}

function compareText(left: string, right: string): number {
  return Number(left > right) - Number(left < right);
}

function placeAll(wanted: readonly NodePlace[]): Map<NodePlace, Place> {
  const places = new Map<NodePlace, Place>();
  for (const [file, inFile] of groupBy(wanted, ({ node }) => node.file)) {
    const lines = new Lines(file.text);
    const spans = file.locate(inFile.map(({ node }) => pathOf(node)));
    inFile.forEach((place, index) => {
      const offset = typeof place.at === "number" ? place.at : spans[index]?.[place.at ?? "value"];
      places.set(place, lines.place(file.name, lines.positionAt(offset ?? 0)));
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
