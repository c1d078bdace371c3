import { join } from "node:path";
import { cyclicDocument } from "./cycle.js";
import { generatedDocument, generatedText, put, specFolder, taggedRepository } from "./inputs.js";
import { ours, type Race } from "./measure.js";

/** Each command on a large input, against itself on a usual one. */
export function growthRaces(scratch: string): Race[] {
  const tagged = (versions: number): string => taggedRepository(join(scratch, `tags-${versions}`), versions);
  const [largeText = "", usualText = ""] = [300_000, 30_000].map((bytes) =>
    specFolder(join(scratch, `text-${bytes}`), generatedText(bytes)),
  );
  const [large = [], usual = []] = [5000, 500].map((methods) =>
    [1, 2].map((revision) =>
      put(join(scratch, `api-${methods}-${revision}.json`), generatedDocument(methods, revision)),
    ),
  );
  const tenfold = (name: string, command: string, largeInput: string[], usualInput: string[]): Race => ({
    name: `\`${command}\`, ${name}`,
    first: ours(command, ...largeInput),
    second: ours(command, ...usualInput),
    target: 12,
  });
  const cyclic = [1, 2].map((revision) =>
    put(join(scratch, `cycle-${revision}.json`), cyclicDocument(5000, revision)),
  );
  const wrongItems = (count: number): string => {
    const document = { openrpc: "1.4.0", info: { title: "", version: "" }, methods: Array(count).fill(0) };
    return put(join(scratch, `wrong-${count}.json`), JSON.stringify(document));
  };
  return [
    {
      name: "`build`, 30 tags against 1",
      first: ours("build", tagged(30)),
      second: ours("build", tagged(1)),
      target: 5,
    },
    tenfold("300 KB against 30", "lint", [join(largeText, "spec.md")], [join(usualText, "spec.md")]),
    tenfold("300 KB against 30", "build", [largeText], [usualText]),
    tenfold("20 MB and 5,000 methods against a tenth", "check", large.slice(0, 1), usual.slice(0, 1)),
    tenfold("20 MB and 5,000 methods against a tenth", "diff", large, usual),
    tenfold(
      "2.9 million wrong items against a tenth",
      "check",
      [wrongItems(2_900_000)],
      [wrongItems(290_000)],
    ),
    {
      name: "`diff`, 5,000 methods in one cycle, against `check` of both files",
      first: ours("diff", ...cyclic),
      second: ours("check", ...cyclic),
      target: 3,
    },
  ];
}
