import {
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  type Stats,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";

/** Takes back what a series of steps wrote. An edit that somebody saves in other files meanwhile stays. */
export class UndoLog {
  private readonly actions: (() => void)[] = [];

  /** Runs a step that writes only to these files and folders. */
  async record<Result>(outputs: readonly string[], step: () => Result | Promise<Result>): Promise<Result> {
    const before = new Map(outputs.flatMap(entriesAt));
    const contents = new Map(
      [...before].filter(([, status]) => status.isFile()).map(([path]) => [path, readFileSync(path)]),
    );
    try {
      return await step();
    } finally {
      const after = new Map(outputs.flatMap(entriesAt));
      for (const [path, status] of before) {
        const content = contents.get(path);
        if (content && after.get(path)?.ctimeMs !== status.ctimeMs) {
          this.actions.push(() => putBack(path, content, status));
        }
      }
      for (const path of [...after.keys()].filter((found) => !before.has(found))) {
        this.actions.push(() => rmSync(path, { recursive: true, force: true }));
      }
    }
  }

  undo(): void {
    for (const action of this.actions.splice(0).reverse()) {
      action();
    }
  }
}

/** With its old time, since that tells whether a generated file is stale. */
function putBack(path: string, content: Uint8Array, { atimeMs, mtimeMs }: Stats): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  utimesSync(path, atimeMs / 1000, mtimeMs / 1000);
}

function entriesAt(path: string): [string, Stats][] {
  const status = statSync(path, { throwIfNoEntry: false });
  const inside = status?.isDirectory()
    ? readdirSync(path).flatMap((name) => entriesAt(join(path, name)))
    : [];
  return status ? [[path, status], ...inside] : [];
}
