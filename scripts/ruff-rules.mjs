// Writes what ruff's wasm does not tell of its rules: their names, which are on by default, and whose fixes are safe.
//
//   node scripts/ruff-rules.mjs RUFF SOURCE
//
// RUFF is the native program, and SOURCE a checkout of the same version. A fix counts as safe only if the rule's
// source knows no other kind. The rules that are printed need a condition in src/js/adapters/ruff/safety.ts, and
// are unsafe until they have one.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const [program, source] = process.argv.slice(2);
if (!source) throw new Error("usage: node scripts/ruff-rules.mjs RUFF SOURCE");
const ruff = (...args) => execFileSync(program, args, { encoding: "utf8", maxBuffer: 2 ** 28 });

const ANY_KIND = /Fix::(?:safe|unsafe|display_only)_edit|Applicability::(?:Safe|Unsafe|DisplayOnly)/g;
const BY_COMMENTS =
  /if (?:checker ?\.comment_ranges\(\) ?\.\w+\([^{|&]*\)|has_comments) \{ Applicability::Unsafe \} else \{ Applicability::Safe \}/g;

function fixOf({ code, fix_availability, source_location }) {
  // Airflow's rules make most of their fixes in a helper.
  if (fix_availability === "None" || code.startsWith("AIR")) return undefined;
  const text = readFileSync(join(source, source_location.file), "utf8")
    .split("#[cfg(test)]")[0]
    .replace(/^\s*\/\/.*/gm, "")
    .replace(/\s+/g, " ");
  const kinds = text.match(ANY_KIND) ?? [];
  const safe = kinds.filter((kind) => /::safe/i.test(kind));
  if (safe.length === 0 && kinds.length > 0)
    return kinds.some((kind) => /display/i.test(kind)) ? "shown" : undefined;
  // A rule may hand its `Applicability::Safe` to a helper, which lowers it for a comment.
  if (safe.length === kinds.length && kinds.length > 0)
    return safe.some((kind) => kind.startsWith("Applicability")) ? "comments" : "safe";
  if (2 * (text.match(BY_COMMENTS)?.length ?? Number.NaN) === kinds.length) return "comments";
  process.stdout.write(`${code} `);
}

const settings = ruff("check", "--isolated", "--show-settings", fileURLToPath(import.meta.url));
const defaults = /linter\.rules\.enabled = \[([^\]]*)\]/.exec(settings)[1];
const rules = JSON.parse(ruff("rule", "--all", "--output-format", "json"))
  .filter(({ code, status }) => code && !status.Removed)
  .map((rule) => {
    const facts = [rule.name, defaults.includes(`(${rule.code})`) && "default", fixOf(rule)];
    return [rule.code, facts.filter(Boolean).join(" ")];
  });
writeFileSync(
  new URL("../src/js/adapters/ruff/rules.json", import.meta.url),
  `${JSON.stringify(Object.fromEntries(rules), null, 2)}\n`,
);
