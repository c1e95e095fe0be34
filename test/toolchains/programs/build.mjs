// Builds a program of this folder.
import { execFile } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

/** `line` is the compiler with its options. It runs in `folder`, where it must write `output`. */
export async function buildProgram(folder, source, line, output) {
  const [compiler, ...options] = line.split(" ");
  const path = fileURLToPath(new URL(source, import.meta.url));
  await promisify(execFile)(compiler, [...options, path], { cwd: folder });
  return join(folder, output);
}

export const buildC = (folder, name) =>
  buildProgram(folder, `${name}.c`, `clang --target=wasm32-wasi -o ${name}.wasm`, `${name}.wasm`);
