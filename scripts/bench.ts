import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { baselineLauncher } from "./bench/baseline.js";
import { growthRaces } from "./bench/growth.js";
import { emptyScriptSeconds, type Race, runRace } from "./bench/measure.js";
import { type PeerRace, peerRaces, rumdlRace } from "./bench/peers.js";
import { previewLatency } from "./bench/preview.js";
import { verifyRaces } from "./bench/verify.js";

const releasedCommit = "7a2719df9c35323788f7c2fa0b415d63df82af42";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    pairs: { type: "string", default: "15" },
    only: { type: "string", default: "" },
    against: { type: "string", default: releasedCommit },
  },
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

function againstBaseline(races: PeerRace[]): Race[] {
  const launcher = races.length > 0 ? baselineLauncher(values.against, scratch) : "";
  return races.map((race) => ({
    ...race,
    second: race.first.with(0, launcher),
    target: race.baselineTarget,
  }));
}

try {
  console.log(`Node.js ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
  const pairs = Number(values.pairs);
  console.log(`An empty script takes ${emptyScriptSeconds(pairs, scratch).toFixed(3)} s.`);
  const peers = peerRaces(realFiles, scratch).filter(({ name }) => name.includes(values.only));
  const rumdl = peers.filter(({ first }) => first[1] === "lint").map((lint) => rumdlRace(lint, scratch));
  printTable(againstBaseline(peers), "Ours | Baseline", pairs);
  printTable([...peers, ...rumdl], "Ours | Peer", pairs);
  printTable(growthRaces(scratch), "Large | Usual", Math.ceil(pairs / 3));
  if ("`verify`".includes(values.only)) {
    printTable(verifyRaces(realFiles, scratch), "Ours | Ajv script", Math.ceil(pairs / 3));
  }
  if ("preview".includes(values.only)) {
    console.log(
      `\nFrom a save to the new page in \`preview\`: ${await previewLatency(scratch, pairs)} ms (target 300)`,
    );
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
