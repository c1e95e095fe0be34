// Compares the editor's findings and fixes with those of the project's own command, on every file of a git checkout,
// which is not changed. Faults are added to each file first.
//   node scripts/compare-lint.mjs TOOL CHECKOUT [--only FOLDER] [--keep]
// The native tool must be on PATH. --only compares one folder's files, and --keep leaves the two copies to look at.
// It exits with 1 if a finding or a fixed file differs.
import { lstatSync, realpathSync } from "node:fs";
import { basename, relative, resolve, sep } from "node:path";
import { parseArgs } from "node:util";
import { read, runComparison } from "./comparison.mjs";

const SHOWN = 15;

const PYTHON_FAULTS = `
import os, json
from typing import List, Optional

def Spoiled(items: List[int], seen=[], name: Optional[str] = None):
    unused = dict()
    try:
        for item in items:
            if item == None or not item in seen: print(f"none", missing)
    except:
        pass
    return "%s" % (name,)
`;

const SCRIPT_FAULTS = `
function spoiled(first, second) {
  var unused = "a" + first + "b";
  let same = first["key"];
  debugger;
  if (!!same == NaN) return Math.pow(same, 2);
  else return /a   b/.test(new Array());
}
`;

/** Drops every second suppression. Those that stay show whether one is wrongly called unused. */
function withoutHalf(text, suppression) {
  let count = 0;
  return text.replace(suppression, (comment) => (count++ % 2 === 0 ? comment : ""));
}

function spoilPython(text) {
  const swapped = text.replace(
    /^((?:from|import) [\w., ]+\n)((?:from|import) [\w., ]+\n)/gm,
    (both, first, second) => (both.includes("__future__") ? both : second + first),
  );
  return withoutHalf(swapped, / +# noqa.*/g).replace(/ is None\b/g, " == None") + PYTHON_FAULTS;
}

function spoilWeb(text, file) {
  if (/\.jsonc?$/.test(file)) return text;
  if (file.endsWith(".css")) return `${text}\na { colr: red; color: red; color: blue !important; }\nb {}\n`;
  const loose = withoutHalf(text, /^.*\/\/ biome-ignore .*\n/gm)
    .replace(/ === /g, " == ")
    .replace(/^import type \{/gm, "import {")
    .replace(/^([ \t]+)const (\w+ =)/gm, "$1let $2");
  return loose + SCRIPT_FAULTS;
}

/** `findings` makes [file, line, code] of each finding in the output of `check`. */
const TOOLS = {
  ruff: {
    files: /\.pyi?$/,
    spoil: spoilPython,
    check: ["ruff", "check", "--no-cache", "--no-fix", "--output-format=json"],
    fix: ["ruff", "check", "--no-cache", "--fix", "--silent"],
    findings: (output) =>
      output.map(({ filename, location, code, name }) => [filename, location.row, code ?? name]),
  },
  biome: {
    files: /\.([cm]?[jt]sx?|jsonc?|css|vue|svelte|astro)$/,
    spoil: spoilWeb,
    check: ["biome", "lint", "--max-diagnostics=none", "--reporter=json"],
    fix: ["biome", "lint", "--write", "--max-diagnostics=0"],
    findings: ({ diagnostics }) =>
      diagnostics.map(({ location, category }) => [location.path ?? "", location.start?.line || 1, category]),
  },
};

/** The items of a list that the other lacks, or has fewer of. */
function without(list, other) {
  const counts = new Map();
  for (const item of other) counts.set(item, (counts.get(item) ?? 0) + 1);
  return list.filter((item) => counts.set(item, (counts.get(item) ?? 0) - 1).get(item) < 0);
}

/** Prints how often each code occurs, with the first place. */
function printByCode(title, findings) {
  const codeOf = (finding) => finding.split(" ").at(-1);
  for (const code of [...new Set(findings.map(codeOf))].slice(0, SHOWN)) {
    const all = findings.filter((finding) => codeOf(finding) === code);
    console.log(`${title}: ${all[0]}${all.length > 1 ? `, and ${all.length - 1} more of this rule` : ""}`);
  }
}

function compare(comparison, name, checkout, only) {
  const [tool, { ours, theirs }] = [TOOLS[name], comparison];
  const isTaken = (path) =>
    path.startsWith(resolve(checkout, only) + sep) &&
    tool.files.test(path) &&
    lstatSync(path, { throwIfNoEntry: false })?.isFile();
  const inputs = comparison.copy(checkout, isTaken, tool.spoil);
  const files = [...inputs.keys()];

  const { stdout, stderr } = comparison.native(tool.check);
  if (!/^[[{]/.test(stdout)) throw new Error(`${name} gave no findings: ${stderr}`);
  const expected = tool
    .findings(JSON.parse(stdout))
    .map(([path, line, code]) => [relative(theirs, resolve(theirs, path)).replaceAll(sep, "/"), line, code])
    .filter(([file]) => inputs.has(file))
    .map(([file, line, code]) => `${file}:${line} ${code}`);
  comparison.native(tool.fix);
  const { found, said } = comparison.inNeovim("compare-lint.lua", { specs: [name], files });

  const [invented, missed] = [without(found, expected), without(expected, found)];
  const changed = files.filter((file) => read(theirs, file) !== inputs.get(file));
  const differing = files.filter((file) => read(ours, file) !== read(theirs, file));
  for (const message of [...new Set(said)].slice(0, SHOWN)) console.log(`The editor said: ${message}`);
  printByCode("Only in the editor", invented);
  printByCode(`Only from ${name}`, missed);
  for (const file of differing.slice(0, SHOWN)) console.log(`Other bytes after the fixes: ${file}`);
  console.log(
    `${name} in ${basename(checkout)}: ${files.length} files, with ${expected.length} findings.`,
    `The editor missed ${missed.length}, and showed ${invented.length} others.`,
    `The native fixes changed ${changed.length} files, and a save gave other bytes for ${differing.length}.`,
  );
  return expected.length > 0 && invented.length + missed.length + differing.length === 0;
}

const { values, positionals } = parseArgs({
  options: { only: { type: "string", default: "." }, keep: { type: "boolean" } },
  allowPositionals: true,
});
const [name, checkout] = positionals;
if (!checkout || !Object.hasOwn(TOOLS, name)) {
  console.error(`Give a tool (${Object.keys(TOOLS).join(", ")}) and the folder of a git checkout.`);
  process.exit(2);
}
runComparison((comparison) => compare(comparison, name, realpathSync(checkout), values.only), values);
