// `wasm-nvim release`: builds a plugin, and checks that it would work for a stranger.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { homedir } from "node:os";
import { basename, join, parse, resolve, sep } from "node:path";
import { formatBytes, MiB } from "../config/limits";
import { messageOf } from "../faults/errors";
import { detachedServices, detachedSettings } from "../loader/detached";
import type { Permissions } from "../loader/grants";
import { describeManifest, readManifest } from "../loader/manifest";
import type { Program } from "../loader/program";
import { Runtime } from "../loader/runtime";
import { uncovered } from "./coverage";
import { modulesIn, readRecord } from "./record";
import { NO_URL, type Toolchain, toolchainOf } from "./template";

/** GitHub refuses a larger file. */
const LARGEST = 100 * MiB;

/** A release with a problem fails. A note is for the author to judge. */
interface Findings {
  problems: string[];
  notes: string[];
}

function build(root: string, { prepare, build }: Toolchain): void {
  for (const command of prepare && !existsSync(join(root, "node_modules")) ? [prepare, build] : [build]) {
    if (spawnSync(command, { cwd: root, shell: true, stdio: ["ignore", 2, 2] }).status !== 0)
      throw new Error(`The command \`${command}\` failed, so there is no release.`);
  }
}

function onlyModule(root: string): string {
  const [module, ...others] = modulesIn(root);
  if (!module) throw new Error("The build left no module in plugin/ or wasm/.");
  if (others[0])
    throw new Error(
      `There are several modules, and users would get them all: ${[module, ...others].join(", ")}. Delete those that are left from another name.`,
    );
  return module;
}

/** A path of this machine that the module holds. */
function ownPathIn({ binary, component }: Program["root"]["file"], root: string): string | undefined {
  const home = homedir();
  // A short home folder, such as /root, may be part of any path.
  const inHome = home + sep + (parse(home).dir === parse(home).root ? "." : "");
  // A component holds an engine that others have built, perhaps in a home folder of the same name.
  const paths = [root + sep, realpathSync(root) + sep, ...(component ? [] : [inHome])];
  return paths.find((path) => [path, path.replaceAll("\\", "/")].some((it) => binary.bytes.includes(it)));
}

function checkModule(program: Program, root: string, toolchain: Toolchain): string[] {
  const { binary } = program.root.file;
  const problems = program
    .objections()
    .map(({ cause, imports = [] }) => `It will not load: ${[cause, ...imports].join("\n    ")}`);
  if (binary.bytes.length > LARGEST)
    problems.push(`It is larger than ${formatBytes(LARGEST)}, which GitHub refuses.`);
  const path = ownPathIn(program.root.file, root);
  if (path)
    problems.push(
      `It holds a path of this machine, ${path}, so nobody else can rebuild it. Look for debug information.`,
    );
  try {
    const { permissions, requires } = readManifest(binary);
    if (requires === undefined)
      problems.push('Its manifest has no "requires", so an older wasm_nvim cannot say that it is too old.');
    if (permissions === undefined)
      problems.push('Its manifest declares no "permissions", so users cannot see what it needs.');
    else problems.push(...uncovered(program, permissions as Permissions, root, toolchain));
  } catch (error) {
    problems.push(`Its manifest ${messageOf(error)}.`);
  }
  return problems;
}

function checkFolder(root: string, module: string, { problems, notes }: Findings): void {
  const name = basename(module, ".wasm");
  if (![`lua/${name}.lua`, `lua/${name}/init.lua`].some((path) => existsSync(join(root, path))))
    problems.push(
      `There is no lua/${name}.lua, so a plugin manager's opts cannot reach the module "${name}". If you have renamed the module, rename that file and the name in it; otherwise run \`wasm-nvim upgrade\`.`,
    );
  if (spawnSync("git", ["check-ignore", "--quiet", "--", module], { cwd: root }).status === 0)
    problems.push(`git ignores ${module}, so users would not get it. Add the line !${module} to .gitignore.`);
  for (const path of ["README.md", ".github/workflows/ci.yml"])
    if (existsSync(join(root, path)) && readFileSync(join(root, path), "utf8").includes(NO_URL))
      notes.push(`Replace ${NO_URL} in ${path} with the address of wasm_nvim's repository.`);
}

function checkPackage(root: string, module: string, { problems, notes }: Findings): void {
  if (!existsSync(join(root, "package.json"))) return;
  const about = JSON.parse(readFileSync(join(root, "package.json"), "utf8").replace(/^\ufeff/, ""));
  if (about.private) return void notes.push('package.json has "private", so the plugin is for git only.');
  if (!about.license) notes.push('package.json has no "license". Choose one before you publish.');
  if (Object.keys(about.dependencies ?? {}).length > 0)
    notes.push(
      'Users of npm would download the "dependencies" of package.json. The module has them built in, so make them "devDependencies".',
    );
  const listed = spawnSync("npm pack --dry-run --json --ignore-scripts", {
    cwd: root,
    shell: true,
    encoding: "utf8",
  });
  if (listed.status !== 0) return void problems.push(`npm cannot pack it: ${listed.stderr.trim()}`);
  const packed = Object.values(JSON.parse(listed.stdout) as { files: { path: string }[] }[]);
  if (!packed[0]?.files.some(({ path }) => path === module))
    problems.push(`npm would leave ${module} out. Add it to "files" in package.json.`);
}

/** Checks the module that is built. It gives the text to print, or throws the problems. */
export function checkRelease(root: string, toolchain: Toolchain): string {
  const module = onlyModule(root);
  const settings = detachedSettings(join(root, module));
  const { program } = new Runtime(settings, detachedServices(settings));
  const found: Findings = { problems: checkModule(program, root, toolchain), notes: [] };
  checkFolder(root, module, found);
  checkPackage(root, module, found);
  if (found.problems[0])
    throw new Error([`${module} is not ready to publish:`, ...found.problems].join("\n  "));
  if (toolchain.irreproducible)
    found.notes.push(`Users cannot rebuild the same bytes, because ${toolchain.irreproducible}.`);
  const { binary, sha256 } = program.root.file;
  const facts = [
    `size: ${formatBytes(binary.bytes.length)}`,
    `sha256: ${sha256}`,
    ...describeManifest(binary).lines,
  ];
  return [[`${module} is ready to publish.`, ...facts].join("\n  "), ...found.notes].join("\n");
}

export function release(folder: string, packageRoot: string): string {
  const root = resolve(folder);
  const toolchain = toolchainOf(readRecord(root).language, packageRoot);
  build(root, toolchain);
  return checkRelease(root, toolchain);
}
