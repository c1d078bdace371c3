import type { Release } from "../../repository/releases.js";
import type { Environment } from "../../repository/run-program.js";
import type { Branch } from "../plan.js";

/** What semantic-release gives a plugin, as far as it is used here. Its own types would make it a dependency. */
export interface Context {
  cwd: string;
  env: Environment;
  branch: Branch;
  options: { repositoryUrl: string; dryRun?: boolean };
  logger: Record<"log" | "warn", (message: string) => void>;
}

/** Sends a release to one place besides git and the site. */
export interface Publisher {
  name: string;
  /** Says why this run leaves that place alone, if it does. */
  reasonToSkip(context: Context): string | undefined;
  /** Stops the whole release, before anything is made, when the credentials do not work. */
  verify?(context: Context): Promise<void>;
  has(context: Context, release: Release): Promise<boolean>;
  publish(context: Context, release: Release): Promise<void>;
}
