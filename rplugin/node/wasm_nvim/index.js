// The remote plugin's entry. It keeps to old syntax, so that an old Node can say that it is too old.
// lua/wasm_nvim/host/node.lua knows these codes.
const TOO_OLD = 20;
const NEEDS_BOUNDS_CHECKS = 21;

const host = () => require("../../../dist/host.js");

function main() {
  const version = process.versions.node;
  if (Number(version.split(".")[0]) < 20) {
    console.error(`Node ${version} is too old`);
    process.exit(TOO_OLD);
  }
  const addressSpace = require("./address-space.js");
  const flags = addressSpace.neededFlags();
  if (process.argv[2] === "--probe") {
    const facts = { version, path: process.execPath, flags, limit: addressSpace.limit() };
    console.log(`wasm_nvim probe: ${JSON.stringify(facts)}`);
  } else if (flags.every((flag) => process.execArgv.includes(flag))) host().runAsJob();
  else process.exit(NEEDS_BOUNDS_CHECKS);
}

if (require.main === module) main();
else module.exports = (plugin) => host().register(plugin);
