// Runs the cases of WebAssembly/wasi-threads through `process.system` in a real Neovim.
// Usage: node scripts/threads-suite.mjs FOLDER, where FOLDER is a checkout. Its case in C needs `zig` on the PATH.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, parse, resolve } from "node:path";
import { wat } from "../test/support/wat.mjs";
import { readSpec, runSuite } from "./suite.mjs";

/** Zig builds a C library that can use a shared memory, which Debian's cannot. */
const CC = `cc -target wasm32-wasi -O1 -matomics -mbulk-memory -Wl,--import-memory -Wl,--export-memory
  -Wl,--shared-memory -Wl,--max-memory=67108864 -Wl,--export=wasi_thread_start`;
/** What wasi-sdk's headers would declare. */
const HEADER = `__attribute__((import_module("wasi"), import_name("thread-spawn"))) int __wasi_thread_spawn(void *);`;

const folder = resolve(process.argv[2] ?? "", "test/testsuite");
const sources =
  process.argv[2] && existsSync(folder) ? readdirSync(folder).filter((file) => /\.(wat|c)$/.test(file)) : [];
if (sources.length === 0) {
  console.error(`Usage: node scripts/threads-suite.mjs FOLDER
FOLDER must be a checkout of https://github.com/WebAssembly/wasi-threads.`);
  process.exit(2);
}

function build(file, scratch) {
  const { name, ext } = parse(file);
  const [source, path] = [join(folder, file), join(scratch, `${name}.wasm`)];
  if (ext === ".wat") writeFileSync(path, wat(readFileSync(source, "utf8")));
  else {
    const [header, start] = [join(scratch, "spawn.h"), join(folder, "wasi_thread_spawn.S")];
    writeFileSync(header, `#ifndef __ASSEMBLER__\n${HEADER}\n#endif\n`);
    execFileSync("zig", [...CC.split(/\s+/), "-include", header, source, start, "-o", path]);
  }
  return { name, path, spec: readSpec(join(folder, `${name}.json`)) };
}

// The cases take it for granted that a read of stdin blocks.
await runSuite(
  (scratch) => sources.map((file) => build(file, scratch)),
  'require("wasm_nvim.process").system({ case.path }, { stdin = true }):wait(20000)',
);
