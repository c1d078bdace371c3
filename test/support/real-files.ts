import { join } from "node:path";

/** A path in the folder that `npm run test:real` was given. */
export function realFile(...parts: string[]) {
  return join(process.env.REAL_FILES ?? "", ...parts);
}
