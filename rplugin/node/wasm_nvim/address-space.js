// V8 reserves up to 10 GiB of addresses for each wasm memory, so that it need not check bounds. Under
// `ulimit -v` that fails, and only an option on Node's command line turns the checks on instead.
const { readFileSync } = require("node:fs");

const BOUNDS_CHECKS = "--disable-wasm-trap-handler";
/** Room for about a hundred memories. */
const PLENTY = 2 ** 40;

/** In bytes, if it is low enough to matter. Only Linux shows one, and macOS and Windows enforce none. */
function limit() {
  try {
    const bytes = Number(/^Max address space +(\S+)/m.exec(readFileSync("/proc/self/limits", "latin1"))[1]);
    return bytes < PLENTY ? bytes : undefined;
  } catch {
    return undefined;
  }
}

/** The options that this Node needs here. Before 20.15 and 22.2 it has none to give. */
function neededFlags() {
  return limit() && process.allowedNodeEnvironmentFlags.has(BOUNDS_CHECKS) ? [BOUNDS_CHECKS] : [];
}

module.exports = { limit, neededFlags };
