import { JobError } from "../report/job-error.js";

/** All far above real use. They keep a hostile or runaway input from exhausting memory, the stack or time. */
export const limits = {
  /** For a document together with the files that it refers to. */
  bytes: 64 * 2 ** 20,
  /** YAML takes far more time and memory to parse than JSON. */
  yamlBytes: 6 * 2 ** 20,
  nesting: 256,
  /** Objects and arrays in one file, and values of any type. */
  containers: 1_000_000,
  values: 3_000_000,
  repeatedKeys: 200_000,
  /** The values that the aliases of one YAML file stand for. */
  aliasedValues: 1_000_000,
} as const;

/** `excess` completes "it …", as in "has more than 5 files". */
export function pastLimit(file: string, excess: string): JobError {
  return new JobError(`Cannot read ${file}: it ${excess}, which is the limit.`);
}

export function tooDeep(file: string): JobError {
  return pastLimit(file, `is nested more than ${limits.nesting} levels deep`);
}
