import { type Node, pathOf, pointerOf, stringAt } from "../document/node.js";
import type { SourceFile } from "../json/read/source-file.js";
import { specLink } from "../package/edition.js";
import { byPosition, type Finding, type Place } from "../report/finding.js";
import { groupBy } from "../report/group-by.js";
import { Lines } from "../text/lines.js";
import type { RuleFault } from "./collector.js";
import type { Spot } from "./rule.js";

/** The one place where nodes become positions. The entry's findings come first, each file's in order. */
export function toFindings(faults: readonly RuleFault[], entry: SourceFile): Finding[] {
  const places = placeAll(faults.flatMap(({ fault }) => (fault.related ? [fault, fault.related] : [fault])));

  const findings = faults.map((fault) => toFinding(fault, (spot) => places.get(spot) as Place));
  const sortKey = ({ file }: Finding): string => (file === entry.name ? "" : file);
  return findings.sort(
    (left, right) => compareText(sortKey(left), sortKey(right)) || byPosition(left, right),
  );
}

function toFinding({ rule, severity, fault, pointer }: RuleFault, placeOf: (spot: Spot) => Place): Finding {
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

function placeAll(spots: readonly Spot[]): Map<Spot, Place> {
  const places = new Map<Spot, Place>();
  for (const [file, inFile] of groupBy(spots, ({ node }) => node.file)) {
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
