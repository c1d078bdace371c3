import { posix } from "node:path";
import { urlOfPath } from "../document/references/address.js";
import type { DocumentSource } from "../document/source.js";
import { JobError } from "../report/job-error.js";
import { git, readGitFiles } from "../repository/git.js";
import { percentDecode } from "../text/href.js";

/**
 * Opens `<revision>:<path>`, and takes the files that it refers to from the same revision. As in git, the
 * path starts at the top of the repository, or with `./` at the working directory. A plain path that the
 * top lacks is tried from the working directory too.
 */
export function openRevision(argument: string): DocumentSource {
  const colon = argument.indexOf(":");
  const [revision, path] = [argument.slice(0, colon), argument.slice(colon + 1)];
  const prefix = git(".", ["rev-parse", "--show-prefix"])?.toString().replace(/\n$/, "");
  if (prefix === undefined) {
    throw notFound(argument, "this is no git repository.");
  }
  const tree = git(".", ["rev-parse", "--verify", "--end-of-options", `${revision}^{tree}`])
    ?.toString()
    .trim();
  if (tree === undefined) {
    throw notFound(argument, `no git revision ${revision}. In a shallow clone, fetch it first.`);
  }
  const read = (name: string): Buffer | undefined => readGitFiles(".", [`${tree}:${name}`])[0];
  const pathOf = (url: URL): string => percentDecode(url.pathname.slice(1));
  const fromHere = posix.join(prefix, path);
  for (const name of /^\.\.?\//.test(path) ? [fromHere] : [posix.normalize(path), fromHere]) {
    const content = read(name);
    if (content) {
      const nameFile = (url: URL): string => `${revision}:${pathOf(url)}`;
      return {
        file: argument,
        url: urlOfPath(name),
        content,
        nameFile,
        readFile: (url) => read(pathOf(url)),
      };
    }
  }
  throw new JobError(`Cannot read ${argument}: the revision ${revision} has no such file.`);
}

/** An address that lacks its scheme looks like `<revision>:<path>`, and can hold a user and a password. */
function notFound(argument: string, cause: string): JobError {
  if (!/:.*@|:\d+([/?]|$)/s.test(argument)) {
    return new JobError(`Cannot read ${argument}: there is no such file, and ${cause}`);
  }
  // With an `@` after a `?`, either side of it can be the secret.
  const shown = /\?.*@/s.test(argument) ? "***" : argument.replace(/^.*@/s, "***@").replace(/\?.*/s, "?***");
  const hint = "To name a service, start with http:// or ws://.";
  return new JobError(`Cannot read ${shown}: there is no such file or git revision. ${hint}`);
}
