// Compiles the plugin in the current folder after each change. Its arguments go to the compiler, which
// stays loaded, as starting it takes longer than a small build.
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import asc from "assemblyscript/asc";

const POLL_MS = 100;

/** Polling sees a file that an editor saves by renaming, which fs.watch loses on Linux. */
function stamp() {
  try {
    const paths = [
      "asconfig.json",
      ...readdirSync("src", { recursive: true }).map((name) => join("src", name)),
    ];
    return paths
      .filter((path) => /\.(ts|json)$/.test(path))
      .map((path) => `${path} ${statSync(path, { throwIfNoEntry: false })?.ctimeMs}`)
      .join();
  } catch (error) {
    if (error.code !== "ENOENT") throw error;
    return "";
  }
}

for (let built; ; await setTimeout(POLL_MS)) {
  const now = stamp();
  if (now === built) continue;
  built = now;
  const start = performance.now();
  const { error } = await asc.main(process.argv.slice(2), { stdout: process.stdout, stderr: process.stderr });
  console.log(error ? `Failed: ${error.message}` : `Built in ${Math.round(performance.now() - start)} ms`);
}
