import { parserRule } from "../table-problems.js";

export const tableStrayRow = parserRule({
  id: "table-stray-row",
  description: "No row is cut off from its table, which would drop its field from the schema.",
});
