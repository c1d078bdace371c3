import { type Paint, painter, printable } from "../../report/terminal.js";
import { plural } from "../../text/amounts.js";
import type { DocumentDiff } from "../diff.js";
import { type Group, groupChanges, pointerOf, tally, witnessOf } from "./groups.js";

export interface DiffTextOptions {
  colour?: boolean;
  /** Show this many of the places that a shared schema reaches, and count the rest. By default, show all. */
  mostPlaces?: number;
  /** Name the methods in which nothing changed, too. */
  listsUnchanged?: boolean;
}

const colours = { breaking: "red", unknown: "yellow", safe: "green" } as const;

export function formatDiffText(result: DocumentDiff, options: DiffTextOptions = {}): string {
  const { changes, unchanged } = result;
  const paint = painter(options.colour ?? false);
  const groups = groupChanges(changes);
  const blocks = groups.map((group) => describe(group, paint, options.mostPlaces));
  if (options.listsUnchanged && unchanged.length > 0) {
    blocks.push(unchanged.map((method) => `${paint("green", "equal")}: ${printable(method)}`).join("\n"));
  }
  return `${[...blocks, paint("bold", tally(groups, result))].join("\n\n")}\n`;
}

function describe(group: Group, paint: Paint, mostPlaces: number | undefined): string {
  const { change, occurrences } = group;
  const places = occurrences.map(({ method, at }) => printable(at === "method" ? method : `${method} ${at}`));
  const heading = occurrences.length > 1 ? printable(pointerOf(group)) : (places[0] ?? "");
  const lines = [
    `${paint(colours[change.verdict], change.verdict)}: ${paint("bold", heading)}`,
    `  ${printable(change.message)} ${paint("dim", `[${change.rule}]`)}`,
  ];
  const witness = change.verdict === "safe" ? undefined : witnessOf(change);
  if (witness) {
    lines.push(`  ${witness.label}: ${printable(witness.text)}`);
  }
  if (occurrences.length > 1) {
    const shown = places.slice(0, mostPlaces);
    const rest = places.length - shown.length;
    lines.push(`  reaches ${plural(new Set(occurrences.map(({ method }) => method)).size, "method")}:`);
    lines.push(shown.map((place) => `    ${place}`).join("\n"));
    if (rest > 0) {
      lines.push(`    and ${rest} more. Pipe the output, or use --format json, to see them all.`);
    }
  }
  return lines.join("\n");
}
