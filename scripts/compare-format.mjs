// Compares a save with the project's own command, on every file of a git checkout, which is not changed.
//   node scripts/compare-format.mjs TOOL CHECKOUT [--add SPEC]... [--keep] [-- COMMAND...]
// --add installs these specs in the place of the tool's own, --keep leaves the two copies to look at, and COMMAND
// replaces the native command, which must otherwise be on PATH. It exits with 1 if a file differs.
import { lstatSync, readFileSync, realpathSync } from "node:fs";
import { basename } from "node:path";
import { parseArgs } from "node:util";
import { read, runComparison } from "./comparison.mjs";

/** `command` formats a whole project in place. A `shebang` also picks files that have no extension. */
const TOOLS = {
  stylua: {
    files: /\.luau?$/,
    command: () => ["stylua", "--allow-hidden", "."],
  },
  shfmt: {
    files: /\.(sh|bash|bats|mksh)$/,
    shebang: /^#!.*\b(ba)?(sh|ts)\b/,
    command: (files) => ["shfmt", "--apply-ignore", "--write", ...files],
  },
  gofmt: { files: /\.go$/, command: (files) => ["gofmt", "-w", ...files] },
  taplo: { files: /\.toml$/, command: () => ["taplo", "format"] },
  dprint: {
    files: /\.(jsonc?|[cm]?[jt]sx?|md|ya?ml|toml|s?css|html|vue|svg)$|(Docker|Container)file$/,
    add: ["json", "typescript", "markdown", "yaml", "toml", "malva", "markup", "dockerfile"],
    command: () => ["dprint", "fmt", "--incremental=false"],
  },
  ruff: { files: /\.pyi?$/, command: () => ["ruff", "format", "--no-cache"] },
  biome: { files: /\.([cm]?[jt]sx?|jsonc?|css|graphql)$/, command: () => ["biome", "format", "--write"] },
  prettier: {
    files: /\.([cm]?[jt]sx?|jsonc?|s?css|less|md|ya?ml|html|vue|svelte|graphql)$/,
    command: () => ["prettier", "--write", "."],
  },
  "clang-format": { files: /\.(c|cc|cpp|h|hpp)$/, command: (files) => ["clang-format", "-i", ...files] },
};

const SHOWN = 20;

/** Changes only white space, in ways that leave nearly every file valid in any language. */
const spoiled = (text) =>
  `${text.replace(/^[ \t]+/gm, "$&$&").replace(/(?<=[\w"')\]]) (=|&&|\|\|) /g, "  $1  ")}\n\n`;

function isTaken({ files, shebang }, path) {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isFile()) return false;
  return files.test(path) || (!basename(path).includes(".") && shebang?.test(readFileSync(path, "latin1")));
}

function compare(comparison, name, checkout, { add, command }) {
  const [tool, { ours, theirs }] = [TOOLS[name], comparison];
  const inputs = comparison.copy(checkout, (path) => isTaken(tool, path), spoiled);
  const files = [...inputs.keys()];
  const [program, ...args] = command.length > 0 ? command : tool.command(files);
  const { status, stderr } = comparison.native([program, ...args]);
  if (status !== 0) console.log(`${program} exited with ${status}: ${stderr.slice(0, 500)}`);
  const said = comparison.inNeovim("compare-format.lua", { specs: add ?? tool.add ?? [name], files });

  const changed = files.filter((file) => read(theirs, file) !== inputs.get(file));
  const differing = files.filter((file) => read(ours, file) !== read(theirs, file));
  const leftAlone = differing.filter((file) => read(ours, file) === inputs.get(file));
  for (const file of differing.slice(0, SHOWN))
    console.log(`${file}: ${leftAlone.includes(file) ? "left alone" : "other bytes"}. ${said[file] ?? ""}`);
  console.log(
    `${name} in ${basename(checkout)}: ${files.length} files, of which ${program} changed ${changed.length}.`,
    `A save gave the same bytes for ${files.length - differing.length}, left ${leftAlone.length} alone,`,
    `and gave other bytes for ${differing.length - leftAlone.length}.`,
  );
  return changed.length > 0 && differing.length === 0;
}

const { values, positionals } = parseArgs({
  options: { add: { type: "string", multiple: true }, keep: { type: "boolean" } },
  allowPositionals: true,
});
const [name, checkout, ...command] = positionals;
if (!checkout || !Object.hasOwn(TOOLS, name)) {
  console.error(`Give a tool (${Object.keys(TOOLS).join(", ")}) and the folder of a git checkout.`);
  process.exit(2);
}
runComparison(
  (comparison) => compare(comparison, name, realpathSync(checkout), { add: values.add, command }),
  values,
);
