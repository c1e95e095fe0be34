// Builds a program of this folder.
import { execFile } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { componentNew } from "@bytecodealliance/jco-transpile/wasm-tools";

/** `line` is the compiler with its options. It runs in `folder`, where it must write `output`. */
export async function buildProgram(folder, source, line, output) {
  const [compiler, ...options] = line.split(" ");
  const path = fileURLToPath(new URL(source, import.meta.url));
  await promisify(execFile)(compiler, [...options, path], { cwd: folder });
  return join(folder, output);
}

export const buildC = (folder, name) =>
  buildProgram(folder, `${name}.c`, `clang --target=wasm32-wasi -o ${name}.wasm`, `${name}.wasm`);

export const buildThreadedZig = (folder, name) =>
  buildProgram(
    folder,
    `${name}.zig`,
    `zig build-exe -target wasm32-wasi -mcpu=baseline+atomics+bulk_memory -fno-single-threaded -OReleaseSmall --import-memory --export-memory --shared-memory --max-memory=1073741824 --export=wasi_thread_start`,
    `${name}.wasm`,
  );

/** Debian has Rust's wasm32-wasip2 but not its linker, wasm-component-ld. So this does that linker's two steps. */
export async function buildRustComponent(folder, name) {
  const cwd = join(folder, name);
  cpSync(fileURLToPath(new URL(name, import.meta.url)), cwd, { recursive: true });
  const { stdout } = await promisify(execFile)(
    "cargo",
    ["metadata", "--all-features", "--format-version=1"],
    { cwd },
  );
  const provider = JSON.parse(stdout).packages.find((each) => each.name.endsWith("adapter-provider"));
  const adapter = readFileSync(
    join(provider.manifest_path, "../artefacts/wasi_snapshot_preview1.command.wasm"),
  );
  const line =
    "rustc --edition=2024 --target=wasm32-wasip2 -Cstrip=debuginfo -Clinker=rust-lld -Clinker-flavor=wasm-ld -o core.wasm";
  const core = readFileSync(await buildProgram(cwd, `${name}/main.rs`, line, "core.wasm"));
  return Buffer.from(await componentNew(core, [["wasi_snapshot_preview1", adapter]]));
}
