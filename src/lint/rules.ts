import type { LintRule } from "./rule.js";
import { anchorRepeated } from "./rules/anchor-repeated.js";
import { anchorVanished } from "./rules/anchor-vanished.js";
import { blockUnrendered } from "./rules/block-unrendered.js";
import { exampleJson } from "./rules/example-json.js";
import { exampleValid } from "./rules/example-valid.js";
import { keywordInNote } from "./rules/keyword-in-note.js";
import { linkFile } from "./rules/link-file.js";
import { linkFragment } from "./rules/link-fragment.js";
import { requirementAnchor } from "./rules/requirement-anchor.js";
import { rfc2119Case } from "./rules/rfc2119-case.js";
import { rfc2119HalfCapitals } from "./rules/rfc2119-half-capitals.js";
import { rfc2119Lookalike } from "./rules/rfc2119-lookalike.js";
import { rfc2119MayNot } from "./rules/rfc2119-may-not.js";
import { tableBrackets } from "./rules/table-brackets.js";
import { tableCellCount } from "./rules/table-cell-count.js";
import { tableDefault } from "./rules/table-default.js";
import { tableHeader } from "./rules/table-header.js";
import { tableMark } from "./rules/table-mark.js";
import { tablePhrase } from "./rules/table-phrase.js";
import { tableRepeatedField } from "./rules/table-repeated-field.js";
import { tableRequiredInName } from "./rules/table-required-in-name.js";
import { tableStrayRow } from "./rules/table-stray-row.js";
import { tableUnknownType } from "./rules/table-unknown-type.js";
import { tableUnusedObject } from "./rules/table-unused-object.js";
import { termRepeated } from "./rules/term-repeated.js";
import { termUnused } from "./rules/term-unused.js";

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
  tableBrackets,
  tableUnknownType,
  tableCellCount,
  tableRepeatedField,
  tableRequiredInName,
  tableMark,
  tablePhrase,
  tableStrayRow,
  tableDefault,
  tableUnusedObject,
  exampleJson,
  exampleValid,
  requirementAnchor,
  termRepeated,
  termUnused,
  blockUnrendered,
];
