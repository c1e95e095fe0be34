// Builds a test server from a copy of its source, for WASI or for this machine.
import { execFile } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

export async function buildServer(language, scratch, { native = false } = {}) {
  const cwd = join(scratch, language);
  cpSync(fileURLToPath(new URL(language, import.meta.url)), cwd, { recursive: true });
  const file = native ? "server" : "server.wasm";
  const run = (program, args, env) =>
    promisify(execFile)(program, args, { cwd, env: { ...process.env, ...env } });
  if (language === "go") {
    await run("go", ["build", "-o", file], native ? {} : { GOOS: "wasip1", GOARCH: "wasm" });
    return join(cwd, file);
  }
  const target = native ? [] : ["--target", "wasm32-wasip1"];
  await run("cargo", ["build", "--release", "--target-dir", "target", ...target]);
  return join(cwd, "target", ...target.slice(1), "release", file);
}
