import {
  type Bump,
  highestBump,
  type SpecChange,
  type SpecChanges,
  type UndecidedEdit,
} from "../changes/change.js";
import type { Commit } from "./commits.js";
import { anchorsNamed, type Footer, namesAll } from "./footers.js";

export type Edit = Pick<SpecChange, "anchor" | "message">;

/** What happened since the last release. */
export interface Evidence {
  /** How the text differs from the released one. */
  found: SpecChanges;
  /** Oldest first. */
  commits: readonly Commit[];
  /** The paths that the text has had. */
  textPaths: readonly string[];
  /** How the text differs from the one that a commit had. */
  editedAfter(commit: Commit): SpecChanges;
}

export interface Decision {
  bump: Bump;
  /** The changes whose size is shown, without the errata. */
  changes: SpecChange[];
  /** The breaks and undecided edits that a commit says were always meant. They count as patches. */
  errata: Edit[];
  /** The undecided edits that a commit says keep their meaning. */
  editorial: Edit[];
  /** The undecided edits that go out under a declared break. */
  breaking: Edit[];
  /** The commits that make this a major release. */
  declarations: Commit[];
  /** The breaks that stop the release. */
  undeclared: SpecChange[];
  /** The undecided edits that stop the release. */
  unsettled: UndecidedEdit[];
  /** The commits that users of the tools would notice. */
  tools: Commit[];
}

const releasingTypes = new Set(["feat", "fix", "perf", "revert"]);

/** The text sets the size of a release. Commits settle what it leaves open, declare a major, or ask for a patch. */
export function decideRelease(evidence: Evidence): Decision {
  const { found, textPaths } = evidence;
  const commits = withoutReverted(evidence.commits);
  const breaks = breaksIn(found);
  const footers = footersInForce({ ...evidence, commits });
  const editorial = found.undecided.filter((edit) => footers.isEditorial(edit) && !footers.isErratum(edit));
  const errata = [...breaks, ...found.undecided].filter(footers.isErratum);
  const isOpen = (edit: Edit): boolean => ![...errata, ...editorial].some((settled) => settled === edit);
  const openBreaks = breaks.filter(isOpen);
  const openEdits = found.undecided.filter(isOpen);
  const declarations = commits.filter((commit) =>
    declaresMajor(commit, [...openBreaks, ...openEdits], evidence),
  );
  const isMajor = declarations.length > 0;
  const changes = found.changes.filter(isOpen);
  const hasQuestions = breaks.length + found.undecided.length > 0;
  const tools = evidence.commits.filter((commit) => changesTools(commit, textPaths, hasQuestions));
  const least: Bump = found.bump !== "none" || tools.length > 0 ? "patch" : "none";
  return {
    bump: isMajor ? "major" : highestBump([...changes, { bump: least }]),
    changes,
    errata,
    editorial,
    breaking: isMajor ? openEdits : [],
    declarations,
    undeclared: isMajor ? [] : openBreaks,
    unsettled: isMajor ? [] : openEdits,
    tools,
  };
}

/** A footer speaks of the text as its commit had it, so a later edit at the same anchor is open again. */
function footersInForce({
  found,
  commits,
  editedAfter,
}: Evidence): Record<"isEditorial" | "isErratum", (edit: Edit) => boolean> {
  const known = new Set([...breaksIn(found), ...found.undecided].map(({ anchor }) => anchor));
  const laterEdits = (kind: Footer["kind"], { anchor }: Edit): SpecChanges[] => {
    const namesIt = (footer: Footer): boolean =>
      footer.kind === kind && (namesAll(footer) || anchorsNamed(footer, known).includes(anchor));
    return commits.filter(({ footers }) => footers.some(namesIt)).map(editedAfter);
  };
  const isEditorial = (edit: Edit): boolean =>
    laterEdits("editorial", edit).some((later) => !isQuestioned(edit, later));
  const isErratum = (edit: Edit): boolean =>
    laterEdits("erratum", edit).some(
      (later) => !isQuestioned(edit, later) || (!isAmong(edit, breaksIn(later)) && isEditorial(edit)),
    );
  return { isEditorial, isErratum };
}

function declaresMajor(commit: Commit, open: Edit[], { found, textPaths, editedAfter }: Evidence): boolean {
  if (!commit.declaresBreak || found.bump === "none") {
    return false;
  }
  if (editsText(commit, textPaths)) {
    return true;
  }
  // A break in a command's flags must not let a break in the format through.
  const isAboutTools = commit.files.some((file) => /^(?:src|bin|scripts)\//.test(file));
  return !isAboutTools && open.some((edit) => !isQuestioned(edit, editedAfter(commit)));
}

/** A reverted commit declares and settles nothing, unless the revert was itself reverted. */
function withoutReverted(oldestFirst: readonly Commit[]): Commit[] {
  const kept: Commit[] = [];
  for (const commit of [...oldestFirst].reverse()) {
    if (!kept.some(({ reverts }) => reverts !== undefined && commit.hash.startsWith(reverts))) {
      kept.unshift(commit);
    }
  }
  return kept;
}

function changesTools(commit: Commit, textPaths: readonly string[], hasQuestions: boolean): boolean {
  const { title, declaresBreak, footers, files } = commit;
  if (title === undefined || !(releasingTypes.has(title.type) || declaresBreak)) {
    return false;
  }
  if (files.length === 0) {
    const onlyVouchesForText = hasQuestions && (declaresBreak || footers.length > 0);
    return !onlyVouchesForText;
  }
  const followsText = editsText(commit, textPaths)
    ? /^(?:(?:schema|conformance|docs|test)\/|checks\.json$)/
    : /^schema\//;
  return files.some((file) => !textPaths.includes(file) && !followsText.test(file));
}

function editsText({ files }: Commit, textPaths: readonly string[]): boolean {
  return files.some((file) => textPaths.includes(file));
}

function breaksIn({ changes }: SpecChanges): SpecChange[] {
  return changes.filter(({ bump }) => bump === "major");
}

/** Whether these changes have a break or an undecided edit at the same anchor. */
function isQuestioned(edit: Edit, changes: SpecChanges): boolean {
  return isAmong(edit, [...breaksIn(changes), ...changes.undecided]);
}

function isAmong({ anchor }: Edit, edits: readonly Edit[]): boolean {
  return edits.some((edit) => edit.anchor === anchor);
}
