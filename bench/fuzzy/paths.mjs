// The paths that the benchmark searches.
import { readdirSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";

function walk(folder, paths, most) {
  let entries = [];
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch {
    // Missing, or not the user's to read.
  }
  for (const entry of entries) {
    if (paths.length >= most) return;
    if (entry.isDirectory()) walk(join(folder, entry.name), paths, most);
    else paths.push(join(folder, entry.name));
  }
}

/** Only printable ASCII, since the sides do not agree on accents, and their totals are compared. */
export function realPaths(file, most) {
  const found = file ? readFileSync(file, "utf8").split(/\r?\n/) : [];
  if (!file)
    for (const folder of ["/usr", "/opt", homedir(), dirname(process.execPath)]) walk(folder, found, most);
  const paths = [...new Set(found)].filter((path) => /^[ -~]+$/.test(path));
  if (paths.length === 0) throw new Error(`No paths were found in ${file ?? "this machine's folders"}.`);
  return paths;
}

/** Exactly `count` paths, and a sentence on how they came from the real ones. */
export function resize(real, count) {
  const of = real.length.toLocaleString("en");
  if (real.length >= count) {
    const paths = Array.from({ length: count }, (_, at) => real[Math.floor((at * real.length) / count)]);
    return { paths, origin: `taken evenly from ${of} real ones` };
  }
  const copy = (at) => (at < real.length ? "" : `/${Math.floor(at / real.length)}`);
  const paths = Array.from({ length: count }, (_, at) => copy(at) + real[at % real.length]);
  return { paths, origin: `made of ${of} real ones, repeated below the folders /1, /2 and so on` };
}

/** In a fixed random order, in which neighbours share no folder. */
export function shuffled(paths) {
  const result = [...paths];
  for (let at = result.length - 1, seed = 1; at > 0; at--) {
    seed = (seed * 48271) % 2147483647;
    const other = seed % (at + 1);
    [result[at], result[other]] = [result[other], result[at]];
  }
  return result;
}
