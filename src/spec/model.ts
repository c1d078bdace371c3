import type { Token } from "markdown-it";
import type { FormatField, FormatObject, Level, Requirement } from "../format/format.js";
import type { Finding, Position } from "../report/finding.js";
import type { Lines } from "../text/lines.js";
import type { Prose } from "./prose.js";

/** The structure that any Markdown file has. */
export interface Outline {
  file: string;
  lines: Lines;
  tokens: Token[];
  /** In the order of the text. The first has depth 0 and holds what comes before any heading. */
  sections: Section[];
}

export interface Section {
  title: string;
  /** The id that GitHub gives the heading. */
  anchor: string;
  depth: number;
  position: Position;
  parent?: Section;
  /** The heading, paragraphs and table cells of this section itself, not of its subsections. */
  prose: Prose[];
  tables: Table[];
  /** Fenced code, and blocks of raw HTML. */
  blocks: Token[];
}

export interface Table {
  /** The `table_open` token. */
  token: Token;
  header: Row;
  rows: Row[];
}

export interface Row {
  /** The `tr_open` token. */
  token: Token;
  line: number;
  /** As many as the header has: Markdown pads a short row and drops the rest of a long one. */
  cells: Prose[];
}

/** What one parse of a specification gives. */
export interface Spec extends Outline {
  title: string;
  /** The first is the root. */
  objects: SpecObject[];
  requirements: SpecRequirement[];
  gaps: Gap[];
  examples: Example[];
  /**
   * Faults in the field tables: errors where the model holds a lenient guess, warnings where the meaning is
   * plain all the same.
   */
  problems: Finding[];
  /** Set when the file was not Unicode text, so that the model holds replacement characters. */
  encodingFault?: Finding;
}

export interface SpecObject extends FormatObject {
  section: Section;
  description: string;
  fields: SpecField[];
}

export interface SpecField extends FormatField {
  row: Row;
  descriptionCell: Prose;
  position: Position;
  /** As plain text, without the opening mark. */
  description: string;
}

export interface SpecRequirement extends Requirement {
  position: Position;
  /** False when the statement only has the id of its section's heading. */
  hasOwnAnchor: boolean;
  /** The `text` without the list that it introduces. */
  sentence: string;
  /** Its range in the plain text of its prose. A sentence in a block of raw HTML has none. */
  source?: { prose: Prose; start: number; end: number };
  /** The first and the last line of the list that it introduces. */
  listLines?: [number, number];
}

/** A sentence that seems to constrain documents, and that nothing enforces. */
export interface Gap {
  position: Position;
  /** Absent where it has no keyword. */
  level?: Level;
  /** A rule that names a sentence with this anchor, which the text no longer has. */
  formerRule?: string;
  /** A like sentence that would compile in its place. It is slow to find. */
  nearestWording(): string | undefined;
}

/** A fenced block of JSON. */
export interface Example {
  text: string;
  /** Of the opening fence. */
  position: Position;
  /** The anchor of the object that it illustrates: that of its section, or the one after `object=`. */
  illustrates?: string;
}
