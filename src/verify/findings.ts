import type { RuleLevel } from "../check/check.js";
import { type Node, pathOf, pointerOf } from "../document/node.js";
import { formatPointer } from "../json/pointer.js";
import type { SourceFile } from "../json/read/source-file.js";
import { specLink } from "../package/edition.js";
import { byPosition, type Finding, type Place, type Severity } from "../report/finding.js";
import { groupBy } from "../report/group-by.js";
import { checkRuleSettings } from "../report/rule-settings.js";
import { formatCount } from "../text/amounts.js";
import { Lines } from "../text/lines.js";
import type { Message } from "./message.js";
import { type Explanation, type RuleId, rules, type Violation } from "./rules.js";

export type RuleLevels = Readonly<Record<string, RuleLevel>>;

/** A violation with its place worked out. It keeps nothing of the recording in memory. */
export interface Located extends Place {
  rule: RuleId;
  message: string;
  pointer?: string;
  related?: Explanation["related"];
}

interface Listed {
  located: Located;
  severity: Severity;
  method: string | undefined;
}

/** Of each severity. The rest are only counted, so that memory is bounded. */
export const mostListed = 5_000;
const longestPointer = 1_000;

export function locate({ rule, explain }: Violation, message: Message): Located {
  const { path, at, message: text, related } = explain();
  const pointer = formatPointer(message.pathTo(path));
  const { file, line, column, excerpt } = message.placeOf(path, at);
  return {
    file,
    line,
    column,
    excerpt: excerpt && { text: detached(excerpt.text), column: excerpt.column },
    rule,
    message: detached(text),
    pointer: pointer.length > longestPointer ? undefined : pointer,
    related,
  };
}

/** V8 keeps a whole text alive for the sake of one slice of it, so a slice that is kept has to be copied. */
function detached(text: string): string {
  return ` ${text}`.slice(1);
}

/** Gathers findings, up to a limit. */
export class Findings {
  private listed: Listed[] = [];
  private counts = { error: 0, warning: 0 };
  private lastListed: Partial<Record<Severity, Listed>> = {};
  /** By file and JSON Pointer. Finding a place takes a pass over the document. */
  private readonly documentPlaces = new Map<SourceFile, Map<string, Place>>();

  constructor(private readonly levels: RuleLevels = {}) {
    checkRuleSettings(levels, Object.keys(rules), "level", ["off", "warn", "error"]);
  }

  add(violation: Violation, message: Message, method?: string): void {
    this.addLocated(violation.rule, () => locate(violation, message), method);
  }

  /** `isDoubtful` lowers an error to a warning. */
  addLocated(rule: RuleId, find: () => Located, method?: string, isDoubtful = false): void {
    const level = this.levels[rule] ?? rules[rule].severity;
    if (level === "off") {
      return;
    }
    const severity = level === "error" && !isDoubtful ? "error" : "warning";
    this.counts[severity] += 1;
    if (this.counts[severity] <= mostListed) {
      const listed: Listed = { located: find(), severity, method };
      this.listed.push(listed);
      this.lastListed[severity] = listed;
    }
  }

  /** Gives the findings, each file's in order, and how many there were in all. It starts afresh after that. */
  take(): { findings: Finding[]; errors: number; warnings: number } {
    const { listed, counts } = this;
    for (const { located, severity } of Object.values(this.lastListed)) {
      if (counts[severity] > mostListed) {
        located.message += ` Another ${formatCount(counts[severity] - mostListed)} ${severity}s are not listed.`;
      }
    }
    [this.listed, this.counts, this.lastListed] = [[], { error: 0, warning: 0 }, {}];
    this.findInDocument(listed.flatMap(({ located }) => located.related?.node ?? []));
    const byFile = groupBy(listed.map(this.toFinding), ({ file }) => file);
    const findings = [...byFile.values()].flatMap((inFile) => inFile.sort(byPosition));
    return { findings, errors: counts.error, warnings: counts.warning };
  }

  private findInDocument(nodes: readonly Node[]): void {
    for (const [file, inFile] of groupBy(nodes, (node) => node.file)) {
      const places = this.documentPlaces.get(file) ?? new Map<string, Place>();
      this.documentPlaces.set(file, places);
      const unplaced = inFile.filter((node) => !places.has(pointerOf(node)));
      if (unplaced.length > 0) {
        const lines = new Lines(file.text);
        file.locate(unplaced.map(pathOf)).forEach(({ value }, index) => {
          places.set(pointerOf(unplaced[index] as Node), lines.place(file.name, lines.positionAt(value)));
        });
      }
    }
  }

  private readonly toFinding = ({ located, severity, method }: Listed): Finding => {
    const { file, line, column, rule, message, pointer = "", excerpt, related } = located;
    const link = specLink(rules[rule].anchor);
    const finding: Finding = { file, line, column, severity, rule, message, pointer, link, excerpt };
    if (method !== undefined) {
      finding.method = method;
    }
    if (related) {
      const inDocument = pointerOf(related.node);
      const place = this.documentPlaces.get(related.node.file)?.get(inDocument) as Place;
      finding.related = [{ ...place, message: related.message, pointer: inDocument }];
    }
    return finding;
  };
}
