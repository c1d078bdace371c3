import type { LintRule } from "./rule.js";
import { anchorRepeated } from "./rules/anchor-repeated.js";
import { anchorVanished } from "./rules/anchor-vanished.js";
import { blockUnrendered } from "./rules/block-unrendered.js";
import { constraintExample } from "./rules/constraint-example.js";
import { exampleJson } from "./rules/example-json.js";
import { exampleValid } from "./rules/example-valid.js";
import { keywordInNote } from "./rules/keyword-in-note.js";
import { linkFile } from "./rules/link-file.js";
import { linkFragment } from "./rules/link-fragment.js";
import { requirementAnchor } from "./rules/requirement-anchor.js";
import { requirementUnenforced } from "./rules/requirement-unenforced.js";
import { rfc2119Case } from "./rules/rfc2119-case.js";
import { rfc2119HalfCapitals } from "./rules/rfc2119-half-capitals.js";
import { rfc2119Lookalike } from "./rules/rfc2119-lookalike.js";
import { rfc2119MayNot } from "./rules/rfc2119-may-not.js";
import { tableCellCount } from "./rules/table-cell-count.js";
import { tableDefault } from "./rules/table-default.js";
import { tableHeader } from "./rules/table-header.js";
import { tableMark } from "./rules/table-mark.js";
import { tableUnusedObject } from "./rules/table-unused-object.js";
import { termRepeated } from "./rules/term-repeated.js";
import { termUnused } from "./rules/term-unused.js";
import { compilerRules } from "./table-problems.js";

export const rules: readonly LintRule[] = [
  rfc2119Case,
  rfc2119HalfCapitals,
  rfc2119MayNot,
  rfc2119Lookalike,
  keywordInNote,
  linkFragment,
  linkFile,
  anchorRepeated,
  anchorVanished,
  tableHeader,
  ...compilerRules,
  tableCellCount,
  tableMark,
  tableDefault,
  tableUnusedObject,
  exampleJson,
  exampleValid,
  constraintExample,
  requirementAnchor,
  requirementUnenforced,
  termRepeated,
  termUnused,
  blockUnrendered,
];
