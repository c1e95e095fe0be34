// Builds all that the plugin needs: the host's bundles in dist/ and the bundled modules.
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { buildModules } from "./build-modules.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));

await build({
  absWorkingDir: root,
  entryPoints: {
    host: "src/host/main.ts",
    worker: "src/worker/main.ts",
    cli: "src/cli/main.ts",
  },
  outdir: "dist",
  bundle: true,
  platform: "node",
  target: "node20",
  alias: { winston: "./src/host/no-winston.ts" },
  logLevel: "warning",
});

if (!process.argv.includes("--host-only")) await buildModules();
