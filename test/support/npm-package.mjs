import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, renameSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "wasm_nvim", "packages");

/** The folder of an npm package, unpacked into the user's cache: these are too large to be dependencies. */
export function npmPackage(spec) {
  const folder = join(cache, spec.replace(/\W/g, "_"));
  if (!existsSync(join(folder, "ready"))) {
    mkdirSync(folder, { recursive: true });
    const tarball = execFileSync("npm", ["pack", "--silent", spec], { cwd: folder }).toString().trim();
    execFileSync("tar", ["-xzf", tarball], { cwd: folder });
    renameSync(join(folder, "package"), join(folder, "ready"));
  }
  return join(folder, "ready");
}
