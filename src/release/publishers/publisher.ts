import type { VerifyConditionsContext } from "semantic-release";
import type { Release } from "../../repository/releases.js";

/** What semantic-release gives a plugin. Its own types leave out the options. */
export type Context = VerifyConditionsContext & {
  cwd: string;
  options: { repositoryUrl: string; dryRun?: boolean };
};

/** Sends a release to one place besides git and the site. */
export interface Publisher {
  name: string;
  /** Says why this run leaves the publisher alone, if it does. */
  reasonToSkip(context: Context): string | undefined;
  /** Fails when the credentials do not work. */
  verify(context: Context): Promise<void>;
  has(context: Context, release: Release): Promise<boolean>;
  publish(context: Context, release: Release): Promise<void>;
}
