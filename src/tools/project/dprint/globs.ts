// The patterns of dprint.json. They read as the lines of a .gitignore do in Rust's `ignore` crate, which has
// braces, and a pattern may start with "./" or "../". No library for Node agrees with that crate on the edges.
import { dirname, resolve } from "node:path";
import { pathWithin } from "../ignore";

/** The folders that a config's patterns start from. They differ for .config/dprint.json. */
export interface Bases {
  /** For a pattern that matches at any depth, such as "*.json". */
  floating: string;
  anchored: string;
}

export interface Glob {
  negated: boolean;
  /** The one path that it names, if it has no wildcard. */
  literal?: string;
  where(): [path: string, line: number | undefined];
  matches(path: string, isFolder: boolean): boolean;
}

const MOST_EXPANSIONS = 10_000;
const CLASS = String.raw`\[[!^]?\]?[^\]]*\]`;
const TOKEN = new RegExp(String.raw`${CLASS}|(?<=^|/)\*\*/|.`, "gsu");

/** Braces whose choices span folders become patterns of their own, as "{.,src}/*.js" does. */
function expanded(pattern: string): string[] {
  const open: number[][] = [];
  for (const { 0: token, index } of pattern.matchAll(TOKEN)) {
    if (token === "{") open.push([index]);
    if (token === ",") open.at(-1)?.push(index);
    const marks = token === "}" ? open.pop() : undefined;
    const choices = marks?.map((mark, at) => pattern.slice(mark + 1, marks[at + 1] ?? index)) ?? [];
    if (choices.length < 2 || !choices.some((choice) => /\/|^\.\.?$/.test(choice))) continue;
    const all: string[] = [];
    for (const choice of choices)
      if (
        all.push(...expanded(pattern.slice(0, marks?.[0]) + choice + pattern.slice(index + 1))) >
        MOST_EXPANSIONS
      )
        throw new Error(`its braces stand for more than ${MOST_EXPANSIONS} patterns`);
    return all;
  }
  return [pattern];
}

function sourceOf(token: string): string {
  const special = { "**/": "(?:.*/)?", "*": "[^/]*", "?": "[^/]" }[token];
  if (special) return special;
  if (token.length < 3) return token.replace(/[$()+.[\\\]^|]/, "\\$&");
  const [, not, members = ""] = /^\[([!^])?(.*)\]$/s.exec(token) ?? [];
  return `[${not ? "^" : ""}${members.replace(/[\]^]/g, "\\$&")}]`;
}

function regexOf(glob: string): RegExp {
  // For each open brace, its choices so far.
  const groups = [[""]];
  const add = (source: string) => groups.at(-1)?.push(groups.at(-1)?.pop() + source);
  for (const [token] of glob.replace(/(^|\/)\*\*$/, "$1**/*").matchAll(TOKEN)) {
    if (token === "{") groups.push([""]);
    else if (token === "," && groups.length > 1) groups.at(-1)?.push("");
    else if (token !== "}") add(sourceOf(token));
    else if (groups.length > 1) add(`(?:${groups.pop()?.filter(Boolean).join("|")})`);
    else throw new Error('it has a "}" without a "{"');
  }
  if (groups.length > 1) throw new Error('it has a "{" without a "}"');
  try {
    return new RegExp(`^${groups[0]?.[0]?.replace(/(?:\[\^\/\]\*)+/g, "[^/]*")}$`, "su");
  } catch {
    throw new Error("a range between its brackets is not valid");
  }
}

/** Throws a plain error that tells what is wrong with the pattern. */
export function globsOf(pattern: string, bases: Bases, where: Glob["where"]): Glob[] {
  const negated = pattern.startsWith("!");
  const whole = pattern.slice(Number(negated)).replaceAll("\\", "/").trimEnd();
  if (whole === "" || pattern.startsWith("#")) return [];
  const hasFolder = /\/./.test(whole);
  return expanded(whole).map((part) => {
    const onlyFolders = part.endsWith("/");
    let rest = part.replace(/\/\.(?=\/|$)/g, "").replace(/\/$/, "");
    const floats = hasFolder ? rest.startsWith("**/") : !/\/|^\.\.?$/.test(rest);
    let base = floats ? bases.floating : bases.anchored;
    for (rest = rest.replace(/^\.?\//, ""); rest.startsWith("../"); rest = rest.slice(3))
      base = dirname(base);
    const regex = regexOf(floats ? `**/${rest}` : rest);
    return {
      negated,
      where,
      literal: negated || /[*?[{]/.test(rest) ? undefined : resolve(base, rest),
      matches(path, isFolder) {
        const inside = pathWithin(base, path);
        return inside !== undefined && (isFolder || !onlyFolders) && regex.test(inside);
      },
    };
  });
}

/** The last pattern that matches decides. */
export function deciding(globs: Glob[], path: string, isFolder = false): Glob | undefined {
  return globs.findLast((glob) => glob.matches(path, isFolder));
}

export const selects = (globs: Glob[], path: string) => deciding(globs, path)?.negated === false;
