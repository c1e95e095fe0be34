// Unpacks an npm tarball. It writes only plain files, itself, so no entry can lead out of the folder.
import { closeSync, createReadStream, mkdirSync, openSync, readSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { Parser, type ReadEntry } from "tar";
import { formatBytes, MiB } from "../config/limits";
import { codeOf, messageOf } from "../faults/errors";

/** Stated in docs/packages.md. */
const UNPACKED_BYTES = 512 * MiB;
const ENTRIES = 50_000;
const FILE_TYPES = ["File", "OldFile", "ContiguousFile"];
const GZIP = Buffer.of(0x1f, 0x8b);

const tooLarge = () =>
  new Error(`its archive unpacks to more than the limit of ${formatBytes(UNPACKED_BYTES)}`);

/** What a package and its dependencies have unpacked to so far. */
export class Budget {
  private bytes = 0;
  private entries = 0;

  charge({ size }: ReadEntry): void {
    this.bytes += size;
    if (this.bytes > UNPACKED_BYTES) throw tooLarge();
    if (++this.entries > ENTRIES) throw new Error(`its archive has more than the limit of ${ENTRIES} files`);
  }
}

/** The path below the archive's one top folder, whatever that is called. */
function pathOf({ path }: ReadEntry): string {
  const shown = JSON.stringify(path);
  const parts = path.split(/[/\\]/);
  const drive = process.platform === "win32" ? path.includes(":") : /^[a-z]:/i.test(path);
  if (parts[0] === "" || drive || parts.some((part) => /^\.\.[. ]*$/.test(part))) {
    throw new Error(`its archive holds ${shown}, which would lie outside the package's folder`);
  }
  return parts
    .slice(1)
    .filter((part) => part !== "" && part !== ".")
    .join("/");
}

/** npm also takes an archive that is not compressed. */
function read(tarball: string): AsyncIterable<Buffer> {
  const start = Buffer.alloc(GZIP.length);
  const descriptor = openSync(tarball, "r");
  readSync(descriptor, start, 0, start.length, 0);
  const file = createReadStream(tarball, { fd: descriptor });
  // The last stream reports the errors of both.
  return start.equals(GZIP) ? pipeline(file, createGunzip(), () => {}) : file;
}

/** Gives the paths of the files. Links and special files are passed over, as npm does. */
export async function unpack(tarball: string, folder: string, budget = new Budget()): Promise<string[]> {
  const files = new Set<string>();
  let open: number | undefined;
  const close = () => {
    if (open !== undefined) closeSync(open);
    open = undefined;
  };

  function take(entry: ReadEntry): void {
    const path = pathOf(entry);
    budget.charge(entry);
    if (FILE_TYPES.includes(entry.type) && path !== "") {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      const file = openSync(join(folder, path), "w");
      open = file;
      files.add(path);
      entry.on("data", (chunk) => writeFileSync(file, chunk)).on("end", close);
    }
    entry.resume();
  }

  // The parser calls its listeners from `write`, so what they throw arrives below.
  const parser = new Parser({ strict: true, onReadEntry: take, brotli: false, zstd: false });
  parser.on("error", (error) => {
    throw error;
  });
  let ended = false;
  parser.on("eof", () => {
    ended = true;
  });
  try {
    let inflated = 0;
    for await (const chunk of read(tarball)) {
      inflated += chunk.length;
      // Beside the files there are their headers, which can go on without any file.
      if (inflated > UNPACKED_BYTES + ENTRIES * 2048) throw tooLarge();
      parser.write(chunk);
      // The parser would pile up whatever follows.
      if (ended) break;
    }
    parser.end();
  } catch (error) {
    throw /^(TAR|Z)_/.test(codeOf(error) ?? "")
      ? new Error(`its archive is damaged (${messageOf(error)})`)
      : error;
  } finally {
    close();
  }
  return [...files].sort();
}
