import { defineConfig } from "vitest/config";

/** These folders need more than Node and Neovim, or much time, so each is a project of its own. */
const APART = ["test/toolchains/**", "test/platforms/**", "test/soak/**"];

const project = (name, include, timeout, exclude = []) => ({
  test: {
    name,
    include,
    exclude: ["**/node_modules/**", ...exclude],
    globalSetup: "test/support/prepare.mjs",
    // Each test starts its own editor and host, so the files can share a process, which loads their imports once.
    isolate: name !== "portable",
    testTimeout: timeout,
    hookTimeout: timeout,
  },
});

export default defineConfig({
  test: {
    maxWorkers: "100%",
    projects: [
      project("portable", ["test/**/*.test.mjs"], 120_000, APART),
      project("toolchains", ["test/toolchains/*.test.mjs"], 900_000),
      project("platforms", ["test/platforms/*.test.mjs", "test/wasi/errnos.test.mjs"], 240_000),
      project("soak", ["test/soak/*.test.mjs"], 900_000),
    ],
  },
});
