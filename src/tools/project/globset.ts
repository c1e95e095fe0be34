// Globs as Rust's globset crate reads them, which ruff and biome use. Unlike a shell's, they match hidden files.

const PART = /\\.|(?:^|\/)\*\*(?:\/\*\*)*(?=\/|$)\/?|\[[!^]?\]?[^\]]*\]|./gs;
const cache = new Map<string, RegExp>();

export const escapeGlob = (path: string) => path.replace(/[\\*?[\]{},]/g, "\\$&");

function sourceOf(glob: string, any: string): string {
  let depth = 0;
  return glob.replace(PART, (part) => {
    if (part.includes("**") && !part.startsWith("[")) {
      if (!part.endsWith("/")) return part.startsWith("/") ? "/.*" : ".*";
      return part.startsWith("/") ? "/(?:.*/)?" : "(?:.*/)?";
    }
    if (part === "*") return `${any}*`;
    if (part === "?") return any;
    if (part === "[") return part;
    if (part.startsWith("["))
      return `[${part
        .slice(1, -1)
        .replace(/^!/, "^")
        .replace(/[\\\]]/g, "\\$&")}]`;
    if (part === "{") depth++;
    else if (part === "}" && depth > 0) depth--;
    else if (part !== "," || depth === 0) return part.slice(-1).replace(/[^\w/]/, "\\$&");
    return { "{": "(?:", "}": ")", ",": "|" }[part] as string;
  });
}

/**
 * Throws a SyntaxError for a glob with an open bracket or brace.
 * @param path has forward slashes
 * @param crossing whether "*" and "?" match a slash too
 */
export function matchesGlob(glob: string, path: string, crossing: boolean): boolean {
  const key = `${crossing} ${glob}`;
  let pattern = cache.get(key);
  if (!pattern) {
    if (cache.size > 5000) cache.clear();
    pattern = new RegExp(`^${sourceOf(glob, crossing ? "." : "[^/]")}$`, "s");
    cache.set(key, pattern);
  }
  return pattern.test(path);
}
