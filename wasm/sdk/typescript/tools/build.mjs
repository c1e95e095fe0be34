// Builds src/index.ts into plugin/<the package's name>.wasm. With --watch it does so after each change.
import { mkdirSync, readFileSync, renameSync, watch, writeFileSync } from "node:fs";
import { concat, customSection } from "./binary.mjs";
import { bundleForEngine } from "./bundle.mjs";
import { componentize, stoppedEngine } from "./engine.mjs";
import { shrunk } from "./snapshot.mjs";

/** What start.ts has left in the engine's memory. */
function reportIn(memory) {
  const [, escaped] = /<report\|([\w%.!~*'()-]+)\|report>/.exec(memory.toString("latin1"));
  return JSON.parse(decodeURIComponent(escaped));
}

let runtimeBytes;

/** The engine, with the plugin's top level already run in its memory. */
async function buildComponent(jsSource) {
  const [jsPath, witPath] = ["build/bundle.js", "build/plugin.wit"];
  writeFileSync(jsPath, jsSource);
  writeFileSync(
    witPath,
    concat(readFileSync("sdk/generated/plugin.wit"), readFileSync("sdk/tools/world.wit")),
  );
  runtimeBytes ??= stoppedEngine();
  return shrunk((await componentize({ runtimeBytes, witPath, world: "sdk", jsSource, jsPath })).component);
}

/** "@me/probe" is probe. */
const moduleName = () => JSON.parse(readFileSync("package.json", "utf8")).name.replace(/^@[^/]*\//, "");

async function buildPlugin() {
  try {
    for (const folder of ["build", "plugin"]) mkdirSync(folder, { recursive: true });
    const { component, memory } = await buildComponent(await bundleForEngine());
    const { manifest, error, printed } = reportIn(memory);
    for (const line of printed) console.log(line);
    if (error) throw new Error(error);
    const output = `plugin/${moduleName()}.wasm`;
    // An editor that watches the file must never see half of it.
    writeFileSync("build/next.wasm", concat(component, manifest ? customSection("wasm_nvim", manifest) : []));
    renameSync("build/next.wasm", output);
    console.log(`built ${output}`);
  } catch (error) {
    // esbuild has shown its own.
    if (!error.errors) console.error(error.message);
    process.exitCode = 1;
  }
}

let building = buildPlugin();
if (process.argv.includes("--watch")) {
  let queued = false;
  watch("src", { recursive: true }, () => {
    if (queued) return;
    queued = true;
    building = building.then(async () => {
      await new Promise((resolve) => setTimeout(resolve, 50));
      queued = false;
      await buildPlugin();
    });
  });
}
