import { parserRule } from "../table-problems.js";

export const tableRepeatedField = parserRule({
  id: "table-repeated-field",
  description: "An object lists each field once.",
});
