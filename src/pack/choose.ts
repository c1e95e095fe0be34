// Which of a package's files is its module.
import { join } from "node:path";
import { digestOf } from "./folders";

/** Words that tell builds of one module apart, best first. */
const TARGETS = ["bundler", "web", "esm", "browser", "nodejs", "node", "cjs", "deno", "no", "modules"];
const ASIDE = /(^|\/)(node_modules|tests?|__tests__|fixtures?|examples?|benchmarks?)\//;
const LISTED = 20;
/** The module of a package that is JavaScript alone. */
const JAVASCRIPT = "package.json";

const wordsOf = (path: string) => path.toLowerCase().split(/[^\p{L}\p{N}]+/u);
const rankOf = (path: string) => Math.max(...wordsOf(path).map((word) => TARGETS.indexOf(word)));

/** The file whose path each of the others only adds words to, as "slim" or "debug", or changes the target of. */
function plainest(files: string[]): string | undefined {
  const words = files.map((path) => wordsOf(path).filter((word) => !TARGETS.includes(word)));
  return files
    .filter((_, index) => words.every((other) => words[index]?.every((word) => other.includes(word))))
    .sort((a, b) => rankOf(a) - rankOf(b) || a.length - b.length)[0];
}

function listed(files: string[]): string {
  const more = files.length > LISTED ? `, and ${files.length - LISTED} more` : "";
  return (
    files
      .slice(0, LISTED)
      .map((path) => JSON.stringify(path))
      .join(", ") + more
  );
}

/** `wanted` is a path or its last parts. The first of `preferred` that is there is taken before any other. */
export function chooseModule(
  folder: string,
  files: string[],
  wanted?: string,
  preferred: string[] = [],
): string {
  const modules = files.filter((path) => path.endsWith(".wasm"));
  const named = wanted === undefined ? modules : files.filter((path) => `/${path}`.endsWith(`/${wanted}`));
  const allowed = wanted === undefined ? files : named;
  const known = [wanted, ...preferred].find((path) => path !== undefined && allowed.includes(path));
  if (known) return known;
  if (wanted !== undefined && named.length === 0) {
    const others = modules.length > 0 ? `; it has ${listed(modules)}` : "";
    throw new Error(`the package has no file ${JSON.stringify(wanted)}${others}`);
  }
  if (named.length === 0) {
    if (files.includes(JAVASCRIPT) && files.some((path) => /\.[cm]?js$/.test(path))) return JAVASCRIPT;
    throw new Error("the package holds no .wasm file, and no JavaScript");
  }

  const own = named.filter((path) => !ASIDE.test(path));
  const candidates = own.length > 0 ? own : named;
  const copies = () => new Set(candidates.map((path) => digestOf(join(folder, path)))).size === 1;
  const chosen = plainest(candidates) ?? (copies() ? candidates[0] : undefined);
  if (chosen) return chosen;
  throw new Error(
    `the package holds several modules; choose one with file = "..." in its spec, or file=... after :Wasm add: ${listed(candidates)}`,
  );
}
