import { parserRule } from "../table-problems.js";

export const tableRequiredInName = parserRule({
  id: "table-required-in-name",
  description: "`**REQUIRED**` opens the description, and is not in the name cell.",
});
