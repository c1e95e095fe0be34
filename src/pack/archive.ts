// Unpacks an npm tarball. It writes only plain files, itself, so no entry can lead out of the folder.
import { closeSync, createReadStream, mkdirSync, openSync, writeFileSync } from "node:fs";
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

const tooLarge = () =>
  new Error(`its archive unpacks to more than the limit of ${formatBytes(UNPACKED_BYTES)}`);

/** The path below the archive's one top folder, whatever that is called. */
function pathOf({ path, type }: ReadEntry): string {
  const shown = JSON.stringify(path);
  if (type !== "Directory" && !FILE_TYPES.includes(type)) {
    throw new Error(
      `its archive holds ${type.endsWith("Link") ? "a link" : "a special file"}, ${shown}; a package may have only files and folders`,
    );
  }
  const parts = path.split(/[/\\]/);
  const drive = process.platform === "win32" ? path.includes(":") : /^[a-z]:/i.test(path);
  if (parts[0] === "" || drive || parts.some((part) => /^\.\.[. ]*$/.test(part))) {
    throw new Error(`its archive holds ${shown}, which would lie outside the package's folder`);
  }
  return parts
    .filter((part) => part !== "" && part !== ".")
    .slice(1)
    .join("/");
}

/** Gives the paths of the files. */
export async function unpack(tarball: string, folder: string): Promise<string[]> {
  const files = new Set<string>();
  let entries = 0;
  let declared = 0;

  function take(entry: ReadEntry): void {
    const path = pathOf(entry);
    declared += entry.size;
    if (declared > UNPACKED_BYTES) throw tooLarge();
    if (++entries > ENTRIES) throw new Error(`its archive has more than the limit of ${ENTRIES} files`);
    if (entry.type !== "Directory" && path !== "") {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      const file = openSync(join(folder, path), "w");
      files.add(path);
      entry.on("data", (chunk) => writeFileSync(file, chunk)).on("end", () => closeSync(file));
    }
    entry.resume();
  }

  // The parser calls its listeners from `write`, so what they throw arrives below.
  const parser = new Parser({ strict: true, onReadEntry: take, brotli: false, zstd: false });
  parser.on("ignoredEntry", pathOf).on("error", (error) => {
    throw error;
  });
  let ended = false;
  parser.on("eof", () => {
    ended = true;
  });
  try {
    let inflated = 0;
    // The last stream reports the errors of both.
    for await (const chunk of pipeline(createReadStream(tarball), createGunzip(), () => {})) {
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
  }
  return [...files].sort();
}
