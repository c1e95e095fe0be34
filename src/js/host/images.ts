// The cache of loaded packages. This build of QuickJS cannot write bytecode on its own, so an image is the engine's
// whole memory, with the package compiled and started in it. None is made after a request, so none holds a user's text.
import { createHash } from "node:crypto";
import {
  closeSync,
  fstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { PAGE } from "../../config/limits";
import type { Surface } from "../contract";
import type { Engine } from "./engine";
import type { Files } from "./files";

const FORMAT = 1;
const MOST_IMAGES = 8;
const EMPTY_PAGE = Buffer.alloc(PAGE);
/** The hexadecimal SHA-1 of all that follows it, which shows a damaged file. */
const CHECKSUM = 40;

export interface Contents {
  surface: Surface;
  /** The scripts that it has loaded besides those that the entry loads. */
  preloaded: string[];
}

/** A file is the checksum, this as a line of JSON, and the pages that are not empty. */
interface Header extends Contents {
  size: number;
  pages: number[];
  stamps: [string, string][];
}

const checksum = (parts: Uint8Array[]) =>
  parts.reduce((hash, part) => hash.update(part), createHash("sha1")).digest("hex");

/** QuickJS trusts its own memory, so a file that another user could have written is not read. */
function readOwn(path: string): Buffer {
  const descriptor = openSync(path, "r");
  try {
    const { uid, mode } = fstatSync(descriptor);
    if (process.getuid && (uid !== process.getuid() || mode & 0o022)) throw new Error("it is not private");
    return readFileSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** The cache only saves time, so a file that cannot be read or written is no error. */
function quietly<T>(run: () => T): T | undefined {
  try {
    return run();
  } catch {
    return undefined;
  }
}

/** The image of one package under one set of grants. */
export class Image {
  private readonly path: string;

  /** `identity` is all that the memory depends on besides the files that were read, such as the engine's build. */
  constructor(
    private readonly folder: string,
    identity: unknown[],
  ) {
    const name = createHash("sha256").update(JSON.stringify(identity)).digest("hex").slice(0, 32);
    this.path = join(folder, `${name}.${FORMAT}`);
  }

  /** The scripts that requests have loaded in earlier sessions. */
  get wanted(): string[] {
    return quietly(() => readOwn(`${this.path}.wanted`).toString().split("\0")) ?? [];
  }

  set wanted(paths: string[]) {
    this.write("wanted", [Buffer.from(paths.join("\0"))]);
  }

  /** Overwrites a new engine's memory, unless there is no image or a file has changed since it was made. */
  restore(engine: Engine, files: Files): Contents | undefined {
    const bytes = quietly(() => readOwn(`${this.path}.image`));
    if (!bytes || bytes.toString("latin1", 0, CHECKSUM) !== checksum([bytes.subarray(CHECKSUM)]))
      return undefined;
    const start = bytes.indexOf("\n") + 1;
    const header: Header = JSON.parse(bytes.toString("utf8", CHECKSUM, start));
    if (files.differFrom(header.stamps)) return undefined;
    engine.growTo(header.size);
    const heap = engine.heap.fill(0, 0, header.size);
    for (const [index, page] of header.pages.entries())
      bytes.copy(heap, page * PAGE, start + index * PAGE, start + (index + 1) * PAGE);
    for (const [path, stamp] of header.stamps) files.stamps.set(path, stamp);
    return header;
  }

  save({ heap }: Engine, files: Files, { surface, preloaded }: Contents): void {
    const pageAt = (page: number) => heap.subarray(page * PAGE, (page + 1) * PAGE);
    const pages = [...Array(heap.length / PAGE).keys()].filter((page) => !pageAt(page).equals(EMPTY_PAGE));
    const header: Header = { surface, preloaded, size: heap.length, pages, stamps: [...files.stamps] };
    const parts = [Buffer.from(`${JSON.stringify(header)}\n`), ...pages.map(pageAt)];
    this.write("image", [Buffer.from(checksum(parts)), ...parts]);
    quietly(() => this.prune());
  }

  private write(extension: string, parts: Uint8Array[]): void {
    const draft = `${this.path}.${crypto.randomUUID()}`;
    quietly(() => {
      mkdirSync(this.folder, { recursive: true, mode: 0o700 });
      writeFileSync(draft, Buffer.concat(parts), { mode: 0o600 });
      renameSync(draft, `${this.path}.${extension}`);
    });
    quietly(() => rmSync(draft, { force: true }));
  }

  /** Each image has a second file. This also takes the drafts of an editor that was killed. */
  private prune(): void {
    const paths = readdirSync(this.folder).map((name) => join(this.folder, name));
    const newestFirst = paths
      .map((path) => ({ path, time: statSync(path).mtimeMs }))
      .sort((a, b) => b.time - a.time);
    const oldestKept = newestFirst.filter(({ path }) => path.endsWith(".image"))[MOST_IMAGES - 1];
    for (const { path, time } of newestFirst)
      if (oldestKept && time < oldestKept.time) rmSync(path, { force: true });
  }
}
