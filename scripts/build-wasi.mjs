// Builds what is loaded only for a module that uses sockets or threads.
import { build } from "esbuild";

/** @param common the esbuild options of the host's own bundles */
export function buildWasi(common) {
  const entryPoints = {
    sockets: "src/wasi/sockets/index.ts",
    net: "src/net/index.ts",
    threads: "src/threads/index.ts",
    thread: "src/threads/main.ts",
  };
  return build({ ...common, entryPoints, minifyWhitespace: true });
}
