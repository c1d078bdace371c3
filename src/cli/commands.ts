import type { Command } from "commander";
import { defineBuild } from "./build.js";
import { defineChanges } from "./changes.js";
import { defineCheck } from "./check.js";
import { defineConformance } from "./conformance.js";
import { defineDiff } from "./diff.js";
import { defineDiscover } from "./discover.js";
import { defineInit } from "./init.js";
import { defineLint } from "./lint.js";
import { definePreview } from "./preview.js";
import { defineRelease } from "./release.js";
import { defineServe } from "./serve.js";
import { defineVerify } from "./verify.js";

/**
 * Each command's file declares its flags and help, and imports its part with `await import()` inside the
 * action, so that a command loads no other command's packages.
 */
export const commands: ((program: Command) => void)[] = [
  defineBuild,
  defineLint,
  definePreview,
  defineChanges,
  defineInit,
  defineRelease,
  defineCheck,
  defineDiff,
  defineVerify,
  defineConformance,
  defineDiscover,
  defineServe,
];
