// The files that one sandbox may read. It can write none.
import { readdirSync, readFileSync, realpathSync, type Stats, statSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { formatBytes, MODULE_BYTES } from "../../config/limits";
import type { Stat } from "../contract";
import { catchably } from "./arguments";
import { Catchable } from "./engine";

export interface Grant {
  /** A file or a folder, as the sandbox names it. */
  path: string;
  /** Where that is on the disk, if it is elsewhere. */
  real?: string;
  /** Of its files, only scripts, wasm and package.json can be read. */
  codeOnly?: boolean;
}

const CODE = /\.([cm]?js|wasm)$|[\\/]package\.json$/;

const within = (folder: string, path: string) => path === folder || path.startsWith(join(folder, sep));

interface Found {
  /** With every link followed, as the sandbox names it. */
  path: string;
  real: string;
  stats: Stats;
}

function realPathOf(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}

export class Files {
  /** Each path that has been looked at, and what was there at the time. */
  readonly stamps = new Map<string, string>();
  private readonly grants: (Grant & { real: string })[];

  constructor(
    grants: Grant[],
    public cwd: string,
  ) {
    this.grants = grants.flatMap((grant) => {
      const real = realPathOf(grant.real ?? grant.path);
      // A script knows itself by the path that has no links in it, as in Node.
      const paths = !real ? [] : grant.real ? [resolve(grant.path)] : [real, resolve(grant.path)];
      return [...new Set(paths)].map((path) => ({ ...grant, path, real: real as string }));
    });
  }

  /** Whether anything differs from these stamps. */
  differFrom(stamps: Iterable<[string, string]>): boolean {
    return [...stamps].some(([path, stamp]) => stampOf(this.locate(path)) !== stamp);
  }

  /** The path with its links followed, if there is a file or folder that may be read. */
  find(path: string, kind: Stat["kind"]): string | undefined {
    const found = this.look(path);
    return found && kindOf(found.stats) === kind ? found.path : undefined;
  }

  realPath(path: string): string {
    return this.isAboveGrant(path) ? resolve(this.cwd, path) : this.open(path).path;
  }

  stat(path: string): Stat {
    if (this.isAboveGrant(path)) return { kind: "folder", size: 0, mtimeMs: 0 };
    const { stats } = this.open(path);
    return { kind: kindOf(stats), size: stats.size, mtimeMs: stats.mtimeMs };
  }

  list(path: string): [string, Stat["kind"]][] {
    const found = this.open(path);
    return catchably(() => readdirSync(found.real)).flatMap((name) => {
      const entry = this.locate(join(found.path, name));
      return entry ? [[name, kindOf(entry.stats)]] : [];
    });
  }

  read(path: string): Buffer {
    const { real, stats } = this.open(path);
    if (stats.size > MODULE_BYTES)
      throw new Catchable(`${path} is over the limit of ${formatBytes(MODULE_BYTES)}`, "EFBIG");
    return catchably(() => readFileSync(real));
  }

  /** The folders on the way to a grant exist, but show nothing. */
  private isAboveGrant(path: string): boolean {
    const whole = resolve(this.cwd, path);
    return !this.look(whole) && this.grants.some((grant) => within(whole, grant.path));
  }

  /** The error does not tell whether a file outside the grants exists. */
  private open(path: string): Found {
    const found = this.look(path);
    if (found) return found;
    throw new Catchable(
      `ENOENT: ${path} does not exist, or lies outside what the sandbox may read`,
      "ENOENT",
    );
  }

  private look(path: string): Found | undefined {
    const whole = resolve(this.cwd, path);
    const found = this.locate(whole);
    if (!this.stamps.has(whole)) this.stamps.set(whole, stampOf(found));
    return found;
  }

  /** A link may lead to another grant, but not out of them. Devices and pipes are not there. */
  private locate(path: string): Found | undefined {
    const [first] = this.grants
      .filter((grant) => within(grant.path, path))
      .sort((a, b) => b.path.length - a.path.length);
    const real = first && realPathOf(join(first.real, path.slice(first.path.length)));
    if (!real) return undefined;
    const stats = statSync(real, { throwIfNoEntry: false });
    if (!stats?.isFile() && !stats?.isDirectory()) return undefined;
    const allows = (grant: Grant & { real: string }) =>
      within(grant.real, real) && (!grant.codeOnly || stats.isDirectory() || CODE.test(real));
    const last = this.grants.find(allows);
    return last && { path: join(last.path, real.slice(last.real.length)), real, stats };
  }
}

const kindOf = (stats: Stats) => (stats.isDirectory() ? "folder" : "file");

/** A folder's time would change with each file that the editor saves in it. */
function stampOf(found: Found | undefined): string {
  if (!found) return "";
  const { ino, size, mtimeMs, ctimeMs } = found.stats;
  return found.stats.isDirectory() ? found.real : `${found.real} ${ino} ${size} ${mtimeMs} ${ctimeMs}`;
}
