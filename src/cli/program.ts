import { Command, CommanderError } from "commander";
import { packageVersion } from "../package/edition.js";
import { JobError, messageOf } from "../report/job-error.js";
import { printable } from "../report/terminal.js";
import { isClosedPipe } from "./output.js";
import { withoutSecrets } from "./secrets.js";

export type DefineCommand = (program: Command) => void;

/** Runs the command line of this process. Each bundle in `dist/cli` is a call of this function. */
export function runProgram(commands: DefineCommand[]): void {
  process.on("uncaughtException", (error) => {
    // A reader that has seen enough, such as `head`, closes the pipe. That is no failure.
    if (!isClosedPipe(error)) {
      fail(error);
      process.exit();
    }
  });
  createProgram(commands).parseAsync().catch(fail);
}

function createProgram(commands: DefineCommand[]): Command {
  const program = new Command("openrpc-spec")
    .description(
      "Build, lint and release a specification; check and compare OpenRPC documents, and verify services.",
    )
    .version(packageVersion)
    .configureOutput({ outputError: (message, write) => write(withoutSecrets(message)) })
    .exitOverride();
  for (const define of commands) {
    define(program);
  }
  return program;
}

function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    // Commander has printed its own message.
    process.exitCode = error.exitCode === 0 ? 0 : 2;
    return;
  }
  const message = withoutSecrets(describe(error)).split("\n").map(printable).join("\n");
  process.stderr.write(`openrpc-spec: ${message}\n`);
  process.exitCode = 2;
}

function describe(error: unknown): string {
  if (process.env.OPENRPC_SPEC_DEBUG && error instanceof Error) {
    return error.stack ?? error.message;
  }
  if (error instanceof JobError) {
    return error.message;
  }
  return `${messageOf(error)}\nThis was not expected. For a stack trace, run again with OPENRPC_SPEC_DEBUG=1.`;
}
