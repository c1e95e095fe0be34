// The imports of a module under a unit test: it can print, fail and tell the time, but not reach the editor.
import { randomFillSync } from "node:crypto";

/** Gives the exports of a new instance, which adds the text of each `fail` and failed `assert` to `failures`. */
export function instantiate(module, failures) {
  const values = [];
  const memory = () => Buffer.from(exports.memory.buffer);
  const offered = {
    get_id: () => values.push(""),
    set_value(id, at, size) {
      values[id - 1] = memory().toString("utf8", at, at + size);
    },
    fail: (id) => failures.push(values[id - 1]),
    yield: () => 0,
    fd_write(_descriptor, vector) {
      const [at, size] = [vector, vector + 4].map((cell) => memory().readUInt32LE(cell));
      process.stdout.write(memory().toString("utf8", at, at + size));
    },
    clock_time_get(_clock, _precision, at) {
      memory().writeBigUInt64LE(BigInt(Date.now()) * 1_000_000n, at);
    },
    random_get(at, size) {
      randomFillSync(memory(), at, size);
    },
  };

  const imports = {};
  for (const { module: from, name } of WebAssembly.Module.imports(module)) {
    imports[from] ??= {};
    imports[from][name] =
      offered[name] ??
      (() => {
        throw new Error(`${name} needs the editor; test it in test/run.lua`);
      });
  }
  const { exports } = new WebAssembly.Instance(module, imports);
  exports._initialize();
  return exports;
}
