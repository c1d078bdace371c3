import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { packagePath } from "../../src/package/package-path.js";
import { put, taggedRepository } from "./inputs.js";
import { median, ours } from "./measure.js";

const pollMilliseconds = 5;
const mostPolls = 2000;

/** The median milliseconds from a save of our text, with 30 versions tagged, until the draft's page has it. */
export async function previewLatency(scratch: string, saves: number): Promise<number> {
  const folder = taggedRepository(join(scratch, "preview"), 30);
  cpSync(packagePath("docs/guide.md"), join(folder, "docs/guide.md"));
  const file = join(folder, "spec.md");
  const text = readFileSync(file, "utf8");
  const server = spawn(process.execPath, ours("preview", folder, "--port", "0"), {
    stdio: ["ignore", "pipe", "inherit"],
  });
  try {
    const url = /http:\S+/.exec(String(await once(server.stdout, "data")))?.[0] ?? "";
    const times: number[] = [];
    for (let save = 0; save < saves; save += 1) {
      const start = performance.now();
      put(file, `${text}\nSave number ${save}.\n`);
      await waitForText(url, `Save number ${save}.`);
      times.push(performance.now() - start);
    }
    return Math.round(median(times));
  } finally {
    server.kill();
  }
}

async function waitForText(url: string, text: string): Promise<void> {
  for (let poll = 0; poll < mostPolls; poll += 1) {
    if ((await (await fetch(url)).text()).includes(text)) {
      return;
    }
    await sleep(pollMilliseconds);
  }
  throw new Error(`The preview never showed "${text}".`);
}
