/** The job could not be done (usage, a missing file, a limit, no connection). The command exits with 2. */
export class JobError extends Error {
  override readonly name = "JobError";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
