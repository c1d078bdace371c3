import { parserRule } from "../table-problems.js";

export const tableBrackets = parserRule({
  id: "table-brackets",
  description: "The brackets of a type are balanced.",
});
