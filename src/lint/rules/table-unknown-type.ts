import { parserRule } from "../table-problems.js";

export const tableUnknownType = parserRule({
  id: "table-unknown-type",
  description: "A type cell holds a type that the convention knows, and its links are alive.",
  replaces: ["MD051"],
});
