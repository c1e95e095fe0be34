import { defineConfig } from "vitest/config";

const shared = { globalSetup: "test/support/prepare.mjs", testTimeout: 120_000, hookTimeout: 120_000 };

export default defineConfig({
  test: {
    projects: [
      { test: { ...shared, name: "portable", include: ["test/*.test.mjs"] } },
      {
        test: {
          ...shared,
          name: "toolchains",
          include: ["test/toolchains/*.test.mjs"],
          testTimeout: 900_000,
          hookTimeout: 900_000,
        },
      },
    ],
  },
});
