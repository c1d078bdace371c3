import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { growthRaces } from "./bench/growth.js";
import { emptyScriptSeconds, type Race, runRace } from "./bench/measure.js";
import { peerRaces } from "./bench/peers.js";
import { previewLatency } from "./bench/preview.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { pairs: { type: "string", default: "15" }, only: { type: "string", default: "" } },
});
const realFiles = resolve(positionals[0] ?? "../shared");
const scratch = mkdtempSync(join(tmpdir(), "openrpc-spec-bench-"));

function printTable(races: Race[], columns: string, pairs: number): void {
  console.log(`\n| Job | ${columns} | Ratio | Target | Peak memory |\n| --- | --- | --- | --- | --- | --- |`);
  for (const race of races.filter(({ name }) => name.includes(values.only))) {
    const { seconds, ratio, megabytes } = runRace(race, pairs, scratch);
    const times = seconds.map((time) => `${time.toFixed(3)} s`).join(" | ");
    const target = `${race.target}${ratio > race.target ? ", missed" : ""}`;
    console.log(
      `| ${race.name} | ${times} | ${ratio.toFixed(2)} | ${target} | ${megabytes.join(" / ")} MB |`,
    );
  }
}

try {
  console.log(`Node.js ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
  const pairs = Number(values.pairs);
  console.log(`An empty script takes ${emptyScriptSeconds(pairs, scratch).toFixed(3)} s.`);
  printTable(peerRaces(realFiles, scratch), "Ours | Peer", pairs);
  printTable(growthRaces(scratch), "Large | Usual", Math.ceil(pairs / 3));
  if ("preview".includes(values.only)) {
    console.log(
      `\nFrom a save to the new page in \`preview\`: ${await previewLatency(scratch, pairs)} ms (target 300)`,
    );
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
