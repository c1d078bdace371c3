import { defineConfig } from "vitest/config";

/** `npm run test:real` needs other people's files, and `npm run test:package` needs the registry. */
function kindOfTests(): string {
  if (process.env.TARBALL) {
    return "package";
  }
  return process.env.REAL_FILES ? "real" : "test";
}

export default defineConfig({
  test: {
    include: [`test/**/*.${kindOfTests()}.ts`],
    globalSetup: "test/support/setup.ts",
    maxWorkers: "100%",
    // These only catch a hang: speed is the benchmark's concern.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    coverage: {
      enabled: Boolean(process.env.COVERAGE),
      include: ["src/**/*.ts"],
      // These run in other processes or in a browser, where tests reach them and the counters do not.
      exclude: ["src/cli/**", "src/site/browser/**", "src/generated/**"],
      reporter: ["text-summary", "html"],
      thresholds: { lines: 93, statements: 93, functions: 91, branches: 87 },
    },
  },
});
