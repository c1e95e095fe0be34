// A package's dependencies. npm chooses their versions and their layout, and we unpack and pin them.
import { copyFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isRecord } from "../codecs/json";
import { Failure, failureOf } from "../faults/failure";
import { type Budget, unpack } from "./archive";
import { folderIn, type Task } from "./batch";
import { checkPin } from "./check";
import { digestOf } from "./folders";
import { type Dependencies, type Dependency, isDependencyPath, isNpmName, isVersion } from "./lockfile";
import { npm, pack, stemOf } from "./npm";

/** Stated in docs/packages.md. */
const MOST = 1000;
/** So many fit on a command line of Windows. */
const AT_ONCE = 100;

/** By folder, as in `Dependencies`. */
export type Layout = Record<string, Omit<Dependency, "archive">>;

/** An entry of npm's package-lock.json. */
interface Locked {
  name?: string;
  version?: string;
  resolved?: string;
  link?: boolean;
  inBundle?: boolean;
  dev?: boolean;
  extraneous?: boolean;
  optional?: boolean;
  os?: unknown;
  cpu?: unknown;
  deprecated?: string;
}

const RESOLVE = [
  "install",
  "--package-lock-only",
  "--package-lock=true",
  "--lockfile-version=3",
  "--install-strategy=hoisted",
  // Then only what is not on a registry has its address in the list.
  "--omit-lockfile-registry-resolved=true",
  "--save=true",
  "--audit=false",
  "--fund=false",
  "--engine-strict=false",
  // Nothing runs natively, so a dependency that names other platforms is no obstacle.
  "--force",
  "--allow-git=none",
];

/** npm takes other forms for a folder, a tarball or a git repository, and would run the scripts of those. */
const isOnRegistry = (range: unknown) =>
  typeof range === "string" && !/[:/\\]|^\.|\.(tgz|tar(\.gz)?)$/i.test(range.replace(/^npm:(@[^/]+\/)?/, ""));

function readJson(path: string): Record<string, unknown> {
  try {
    const value: unknown = JSON.parse(new TextDecoder().decode(readFileSync(path)));
    return isRecord(value) ? value : {};
  } catch {
    return {};
  }
}

/** A package.json that asks for what the package in `folder` needs and does not bring along, if it needs anything. */
function requestOf(task: Task, folder: string): object | undefined {
  const about = readJson(join(folder, "package.json"));
  const isWanted = ([name, range]: [string, unknown]) => {
    if (existsSync(join(folder, "node_modules", name))) return false;
    if (isOnRegistry(range)) return true;
    task.warn(`its dependency ${name} is left out, because ${JSON.stringify(range)} is not on a registry`);
    return false;
  };
  const wanted = (kind: string) => Object.entries(isRecord(about[kind]) ? about[kind] : {}).filter(isWanted);
  const kinds = ["dependencies", "optionalDependencies", "peerDependencies"].map(
    (kind) => [kind, wanted(kind)] as const,
  );
  if (kinds.every(([, entries]) => entries.length === 0)) return undefined;
  const lists = Object.fromEntries(kinds.map(([kind, entries]) => [kind, Object.fromEntries(entries)]));
  return { ...lists, peerDependenciesMeta: about.peerDependenciesMeta };
}

/** Asks npm where it would put which versions. No package is unpacked for that. */
export async function resolveLayout(task: Task, folder: string): Promise<Layout> {
  const request = requestOf(task, folder);
  if (!request) return {};
  const cwd = folderIn(task, "resolve");
  writeFileSync(join(cwd, "package.json"), JSON.stringify(request));
  const shrinkwrap = existsSync(join(folder, "npm-shrinkwrap.json"));
  const lockName = shrinkwrap ? "npm-shrinkwrap.json" : "package-lock.json";
  if (shrinkwrap) copyFileSync(join(folder, lockName), join(cwd, lockName));
  // An npm that lacks --allow-git runs the scripts of a repository that some dependency names, whatever it is told.
  // So it gets neither git nor a shell.
  const absent = join(cwd, "git-dependencies-are-not-installed");
  await npm(task, cwd, [...RESOLVE, `--git=${absent}`, `--script-shell=${absent}`]).catch((error) => {
    const problem = failureOf(error);
    throw new Failure({ ...problem, cause: `its dependencies cannot be installed: ${problem.cause}` });
  });

  const { packages } = readJson(join(cwd, lockName));
  if (!isRecord(packages))
    throw new Failure({
      code: "npm",
      cause: "npm did not list its dependencies",
      hint: "use npm 7 or later",
    });
  const layout: Layout = {};
  for (const [key, locked] of Object.entries(packages as Record<string, Locked>)) {
    // An optional one for certain platforms is a native program, which could not run here.
    const isNative = locked.optional && (locked.os || locked.cpu);
    if (key === "" || locked.inBundle || locked.dev || locked.extraneous || isNative) continue;
    const path = key.replace(/^node_modules\//, "");
    const { name = path.split("/node_modules/").at(-1) as string, version = "" } = locked;
    const isPlain = key !== path && isDependencyPath(path) && isNpmName(name) && isVersion(version);
    if (!isPlain || locked.link || locked.resolved)
      throw new Error(`its dependency ${JSON.stringify(name)} is not on a registry, so it cannot be pinned`);
    if (locked.deprecated) task.warn(`its dependency ${name} ${version} is deprecated: ${locked.deprecated}`);
    layout[path] = { package: name, version };
  }
  if (Object.keys(layout).length > MOST)
    throw new Error(`it has more than the limit of ${MOST} dependencies`);
  return layout;
}

const specOf = ({ package: name, version }: Layout[string]) => `${name}@${version}`;

/** Gives the path of each one's tarball, by its spec. */
async function download(task: Task, layout: Layout): Promise<Map<string, string>> {
  // npm gives the same file name to the tarballs of "@a/b" and "a-b", so those go into different rounds.
  const rounds: Map<string, string>[] = [];
  for (const [spec, each] of new Map(Object.values(layout).map((each) => [specOf(each), each]))) {
    const file = `${stemOf(each.package)}${each.version}.tgz`;
    const round = rounds.find((files) => files.size < AT_ONCE && !files.has(file));
    if (round) round.set(file, spec);
    else rounds.push(new Map([[file, spec]]));
  }
  const tarballs = new Map<string, string>();
  for (const [index, round] of rounds.entries()) {
    const folder = folderIn(task, `dependencies-${index}`);
    await pack(task, folder, [...round.values()]);
    for (const [file, spec] of round) tarballs.set(spec, join(folder, file));
  }
  return tarballs;
}

/** Unpacks them into the package's node_modules/. A version that is `pinned` must come with the same bytes. */
export async function installDependencies(
  task: Task,
  folder: string,
  { layout, pinned, budget }: { layout: Layout; pinned: Dependencies; budget: Budget },
): Promise<Dependencies> {
  const tarballs = await download(task, layout);
  const digests = new Map(Object.values(pinned).map((each) => [specOf(each), each.archive]));
  const dependencies: Dependencies = {};
  for (const [path, each] of Object.entries(layout).sort(([a], [b]) => (a < b ? -1 : 1))) {
    const tarball = tarballs.get(specOf(each)) as string;
    const archive = digestOf(tarball);
    checkPin(`the archive of its dependency ${specOf(each)}`, archive, digests.get(specOf(each)), "lockfile");
    await unpack(tarball, join(folder, "node_modules", path), budget);
    task.signal.throwIfAborted();
    task.advance();
    dependencies[path] = { package: each.package, version: each.version, archive };
  }
  return dependencies;
}
