import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    // Tests that read other people's files run only through `npm run test:real`.
    include: [process.env.REAL_FILES ? "test/**/*.real.ts" : "test/**/*.test.ts"],
    globalSetup: "test/support/setup.ts",
    maxWorkers: "100%",
    // These only catch a hang: speed is the benchmark's concern.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
