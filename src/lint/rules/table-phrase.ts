import { parserRule } from "../table-problems.js";

export const tablePhrase = parserRule({
  id: "table-phrase",
  description: "The pattern, field or object in a fixed phrase is a real one.",
});
