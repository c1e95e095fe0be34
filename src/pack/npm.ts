// The user's own npm resolves and downloads packages, so that its registries, proxy, certificates and logins apply.
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { formatBytes, MiB } from "../config/limits";
import { Failure } from "../faults/failure";
import { folderIn, type Task } from "./batch";
import { type Ending, runChild } from "./child";
import { FULL_DISK, filesIn } from "./folders";

/** Stated in docs/packages.md. npm writes each download, and a copy of it. */
const WRITTEN_BYTES = 1024 * MiB;
const POLL_MS = 250;

const ALWAYS = [
  "--ignore-scripts",
  "--workspaces=false",
  "--global=false",
  "--dry-run=false",
  "--json=false",
  "--update-notifier=false",
  "--color=false",
  "--loglevel=error",
  "--logs-max=0",
  // By default it takes over a minute to say that it is offline.
  "--fetch-retries=1",
  "--fetch-retry-mintimeout=250",
  "--fetch-retry-maxtimeout=1000",
];

const UNREACHABLE =
  "EAI_AGAIN ECONNREFUSED ECONNRESET EHOSTUNREACH ENETUNREACH ENOTCACHED ENOTFOUND ETIMEDOUT";
/** By npm's codes. */
const CAUSES: [codes: string[], cause: string, hint?: string][] = [
  [["E404"], "the registry has no such package", "check its name, and your login if it is private"],
  [["ETARGET", "ENOVERSIONS"], "the registry has no such version"],
  [["E401", "E403"], "the registry refuses access", "check your login with `npm whoami`"],
  [["EINTEGRITY"], "the archive is not what the registry says it is"],
  [FULL_DISK, "the disk is full", "make room and try again"],
  [
    UNREACHABLE.split(" "),
    "the registry cannot be reached",
    "check your connection and npm's proxy, and try again",
  ],
];

function failureFrom(stderr: string): Failure {
  const code = /code ([A-Z][A-Z\d_]+)/.exec(stderr)?.[1] ?? "";
  const [, cause, hint] = CAUSES.find(([codes]) => codes.includes(code)) ?? [];
  const said = stderr
    .slice(0, 4000)
    .split(/[\r\n]+/)
    .map((line) => line.replace(/^npm (error|ERR!) ?/, ""))
    .filter((line) => /[a-z]/i.test(line) && !/^\s*(at|code|errno|syscall) /.test(line))
    .slice(0, cause ? 1 : 4);
  return new Failure({ code: "npm", cause: `${cause ?? "npm failed"} (npm said: ${said.join("; ")})`, hint });
}

/** With the user's cache, npm would answer from old data when it is offline. */
const cacheOf = (task: Task) => join(task.scratch, "cache");

const sizeOf = (folder: string) =>
  filesIn(folder).reduce(
    (sum, path) => sum + (statSync(join(folder, path), { throwIfNoEntry: false })?.size ?? 0),
    0,
  );

/** npm prints nothing while it downloads, but it writes what arrives to its cache, so that shows its progress. */
async function attempt(task: Task, cwd: string, args: string[]): Promise<Ending> {
  const { npm, env } = task.machine;
  if (!npm)
    throw new Failure({
      code: "npm",
      cause: "npm was not found",
      hint: "install it, or put it on PATH beside Node",
    });
  // npm reads the .npmrc beside the nearest package.json, which must not be that of some project above.
  if (!existsSync(join(cwd, "package.json"))) writeFileSync(join(cwd, "package.json"), "{}");

  const controller = new AbortController();
  const forward = () => controller.abort(task.signal.reason);
  task.signal.throwIfAborted();
  task.signal.addEventListener("abort", forward);
  let size = sizeOf(cacheOf(task));
  const poll = setInterval(() => {
    const before = size;
    size = sizeOf(cacheOf(task));
    if (size !== before) task.advance(size);
    if (size > WRITTEN_BYTES)
      controller.abort(new Error(`npm has downloaded more than the limit of ${formatBytes(WRITTEN_BYTES)}`));
  }, POLL_MS);
  try {
    const all = [...ALWAYS, `--cache=${cacheOf(task)}`, ...args];
    const ending = await runChild(npm, all, { cwd, env, signal: controller.signal });
    task.advance();
    return ending;
  } finally {
    clearInterval(poll);
    task.signal.removeEventListener("abort", forward);
  }
}

/** Gives what it printed. */
export async function npm(task: Task, cwd: string, args: string[]): Promise<string> {
  const { succeeded, stdout, stderr } = await attempt(task, cwd, args);
  if (!succeeded) throw failureFrom(stderr);
  return stdout;
}

/** The start of the name that npm gives to a package's tarball. The version and ".tgz" follow. */
export const stemOf = (name: string) => `${name.replace("@", "").replace("/", "-")}-`;

/** Downloads tarballs into a folder, and runs nothing of them. */
export async function pack(task: Task, folder: string, specs: string[]): Promise<void> {
  await npm(task, folder, ["--pack-destination=.", "--prefer-offline", "pack", "--", ...specs]);
}

/** Downloads the version that npm would install for a version, a range or a tag. */
export async function packOne(task: Task, name: string, range?: string) {
  const folder = folderIn(task, "archive");
  const spec = range ? `${name}@${range}` : name;
  await pack(task, folder, [spec]);
  const file = readdirSync(folder).find((each) => each.endsWith(".tgz") && each.startsWith(stemOf(name)));
  const version = /^v?(\d[\w.+-]*)\.tgz$/.exec(file?.slice(stemOf(name).length) ?? "")?.[1];
  if (file && version) return { tarball: join(folder, file), version };
  const hint = `check that \`npm pack ${spec}\` works in a shell`;
  throw new Failure({ code: "npm", cause: "npm gave no archive", hint });
}

/** What the registry says of a version, if its answer is among the files of npm's cache. */
function cachedRelease(task: Task, name: string, version: string): { deprecated?: unknown } | undefined {
  for (const path of filesIn(cacheOf(task))) {
    const bytes = readFileSync(join(cacheOf(task), path));
    try {
      const about = bytes.toString("latin1", 0, 1) === "{" && JSON.parse(bytes.toString());
      if (about.name === name && about.versions[version]) return about.versions[version];
    } catch {
      // It is some other file of npm's.
    }
  }
  return undefined;
}

/** `npm pack` does not print this. Asking npm again takes as long as the download did, so its cache comes first. */
export async function deprecationOf(task: Task, name: string, version: string): Promise<string> {
  const release = cachedRelease(task, name, version);
  if (release) return typeof release.deprecated === "string" ? release.deprecated : "";
  const asked = await attempt(task, task.scratch, ["view", "--", `${name}@${version}`, "deprecated"]);
  return asked.succeeded ? asked.stdout.trim() : "";
}

/** The user's npm settings of these names, which also bear on downloading a URL. */
export type Network = Partial<Record<"proxy" | "https-proxy" | "noproxy" | "cafile", string>>;

/** There are none without npm, or if it keeps a password to itself. */
export async function networkOf(task: Task): Promise<Network> {
  if (!task.machine.npm) return {};
  const { stdout } = await attempt(task, task.scratch, [
    "config",
    "get",
    "proxy",
    "https-proxy",
    "noproxy",
    "cafile",
  ]);
  const pairs = [...stdout.matchAll(/([a-z-]+)=([^\r\n]+)/g)].map(([, key, value]) => [key, value]);
  return Object.fromEntries(pairs.filter(([, value]) => value !== "null" && value !== "false"));
}
