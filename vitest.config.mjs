import { defineConfig } from "vitest/config";

const project = (name, folder, timeout) => ({
  test: {
    name,
    include: [`${folder}/*.test.mjs`],
    globalSetup: "test/support/prepare.mjs",
    testTimeout: timeout,
    hookTimeout: timeout,
  },
});

export default defineConfig({
  test: {
    maxWorkers: "100%",
    projects: [
      project("portable", "test", 120_000),
      project("toolchains", "test/toolchains", 900_000),
      project("soak", "test/soak", 900_000),
    ],
  },
});
