/** On what one document can make a command read. `json/limits.ts` has those on each file. */
export const documentLimits = {
  files: 10_000,
  remoteFiles: 100,
  fetchSeconds: 10,
  redirects: 5,
} as const;
