import { existsSync } from "node:fs";
import { type Command, InvalidArgumentError } from "commander";
import { JobError } from "../report/job-error.js";
import { collect } from "./output.js";

export interface RemoteFlags {
  header?: string[];
  /** In seconds. */
  timeout?: number;
}

/** Declares the flags of each command that takes a connection string. */
export function addRemoteOptions(command: Command): Command {
  return command
    .option("-H, --header <header>", 'send a header to the service, as "Name: value" (repeatable)', collect)
    .option("--timeout <seconds>", "how long a service or a fetch can take (default: 10)", parseSeconds)
    .hook("preAction", ({ args }) => checkQuoted(args));
}

/** The shell splits an unquoted mnemonic into words, and each would be named as a missing file. */
function checkQuoted(args: readonly string[]): void {
  const first = args.findIndex((argument) => isConnectionString(argument) && argument.includes("?"));
  const later = first === -1 ? [] : args.slice(first + 1);
  if (later.some((word) => /^[\p{L}\p{M}\d]+(&|$)/u.test(word) && !existsSync(word))) {
    throw new JobError("A word that is no file follows a connection string. Put the whole string in quotes.");
  }
}

function parseSeconds(text: string): number {
  const seconds = Number(text.replace(/s$/, ""));
  if (!(seconds > 0 && seconds < 2 ** 31 / 1000)) {
    throw new InvalidArgumentError("Give a number of seconds above 0.");
  }
  return seconds;
}

/** Malformed ones count too: they need the parser's error, since a missing file's would quote them whole. */
export function isConnectionString(argument: string): boolean {
  return /^\s*([^/\\:]*:\/\/|(https?|wss?):|[\w.-]*(\+[\w.-]*){2}:)/i.test(argument);
}
