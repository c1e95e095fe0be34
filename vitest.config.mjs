import { defineConfig } from "vitest/config";

const project = (name, folder, timeout, more = []) => ({
  test: {
    name,
    include: [`${folder}/*.test.mjs`, ...more],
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
      project("platforms", "test/platforms", 240_000, ["test/wasi-errnos.test.mjs"]),
      project("soak", "test/soak", 900_000),
    ],
  },
});
