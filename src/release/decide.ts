import { type Bump, highestBump, type SpecChange } from "../changes/change.js";
import type { Commit } from "./commits.js";

export interface Decision {
  bump: Bump;
  /** The changes to the text, without the errata. */
  changes: SpecChange[];
  /** The breaks that a commit says were always meant. They count as patches. */
  errata: SpecChange[];
  /** The breaks that stop the release. */
  undeclared: SpecChange[];
  /** The commits that users of the tools would notice. */
  tools: Commit[];
}

const releasingTypes = new Set(["feat", "fix", "perf", "revert"]);

/** The text sets the size of a release. Commits can allow a major, excuse a break, or ask for a patch. */
export function decideRelease(found: readonly SpecChange[], commits: readonly Commit[]): Decision {
  const breaks = found.filter(({ bump }) => bump === "major");
  const breakAnchors = new Set(breaks.map(({ anchor }) => anchor));
  const excused = commits.flatMap(({ errata }) => errata).flatMap((text) => anchorsNamed(text, breakAnchors));
  const errata = breaks.filter(({ anchor }) => excused.includes(anchor));
  const changes = found.filter((change) => !errata.includes(change));
  const isDeclared = commits.some((commit) => commit.declaresBreak && !isAboutToolsAlone(commit));
  const tools = commits.filter((commit) => changesTools(commit, breaks.length > 0));
  const least: Bump = errata.length + tools.length > 0 ? "patch" : "none";
  return {
    bump: highestBump([...changes, { bump: least }]),
    changes,
    errata,
    undeclared: isDeclared ? [] : changes.filter(({ bump }) => bump === "major"),
    tools,
  };
}

/** A footer lists anchors, and can go on with a reason, whose words name nothing. */
function anchorsNamed(footer: string, known: ReadonlySet<string>): string[] {
  const words = footer.split(/[\s,;`]+/).filter((word) => word !== "" && word !== "and");
  const anchors = words.map((word) => word.replace(/^.*#|[.:]$/g, ""));
  const looksLikeAnchor = (index: number): boolean => /#|\w-\w/.test(words[index] ?? "");
  const end = anchors.findIndex((anchor, index) => !known.has(anchor) && !looksLikeAnchor(index));
  return end < 0 ? anchors : anchors.slice(0, end);
}

/** A break in a command's flags must not let a break in the format through. */
function isAboutToolsAlone({ files }: Commit): boolean {
  return !files.includes("spec.md") && files.some((file) => /^(?:src|bin|scripts)\//.test(file));
}

function changesTools({ title, declaresBreak, errata, files }: Commit, textBreaks: boolean): boolean {
  if (title === undefined || !(releasingTypes.has(title.type) || declaresBreak)) {
    return false;
  }
  if (files.length === 0) {
    const onlyVouchesForText = textBreaks && (declaresBreak || errata.length > 0);
    return !onlyVouchesForText;
  }
  const followsText = files.includes("spec.md")
    ? /^(?:spec\.md$|(?:schema|conformance|docs|test)\/)/
    : /^schema\//;
  return files.some((file) => !followsText.test(file));
}
