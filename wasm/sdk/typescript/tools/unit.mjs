// Runs each src/**/*.test.ts with node:test.
import { spawnSync } from "node:child_process";
import { bundleForNode } from "./bundle.mjs";

const files = await bundleForNode(["src/**/*.test.ts"], "build/unit");
const { status } = spawnSync(process.execPath, ["--enable-source-maps", "--test", ...files], {
  stdio: "inherit",
});
process.exitCode = status ?? 1;
