// Compares a save with the project's own command, on every file of a git checkout, which is not changed.
//   node scripts/compare-format.mjs TOOL CHECKOUT [--add SPEC]... [--keep] [-- COMMAND...]
// --add installs these specs in the place of the tool's own, --keep leaves the two copies to look at, and COMMAND
// replaces the native command, which must otherwise be on PATH. It exits with 1 if a file differs.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, lstatSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { findNeovim } from "./neovim.mjs";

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
    files: /\.(jsonc?|[cm]?[jt]sx?|md|ya?ml|toml|s?css|html|vue)$/,
    add: ["json", "typescript", "markdown", "yaml", "toml", "malva", "markup"],
    command: () => ["dprint", "fmt", "--incremental=false"],
  },
  ruff: { files: /\.pyi?$/, command: () => ["ruff", "format", "--no-cache"] },
  biome: { files: /\.([cm]?[jt]sx?|jsonc?|css|graphql)$/, command: () => ["biome", "format", "--write"] },
  prettier: {
    files: /\.([cm]?[jt]sx?|jsonc?|s?css|less|md|ya?ml|html|vue|graphql)$/,
    command: () => ["prettier", "--write", "."],
  },
  "clang-format": { files: /\.(c|cc|cpp|h|hpp)$/, command: (files) => ["clang-format", "-i", ...files] },
};

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const SHOWN = 20;

/** Changes only white space, in ways that leave nearly every file valid in any language. */
const spoiled = (text) =>
  `${text.replace(/^[ \t]+/gm, "$&$&").replace(/(?<=[\w"')\]]) (=|&&|\|\|) /g, "  $1  ")}\n\n`;

function isTaken({ files, shebang }, path) {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isFile()) return false;
  return files.test(path) || (!basename(path).includes(".") && shebang?.test(readFileSync(path, "latin1")));
}

/** Saves each file in a Neovim that has nothing but these tools. Gives what it said, by file. */
function saveAll(scratch, folder, specs, files) {
  const [order, report] = ["order.json", "report.json"].map((name) => join(scratch, name));
  writeFileSync(order, JSON.stringify({ root: ROOT, specs, files, report }));
  const homes = ["CONFIG", "DATA", "STATE", "CACHE"].map((kind) => [`XDG_${kind}_HOME`, join(scratch, kind)]);
  const run = "lua dofile(vim.env.COMPARE_SCRIPT)";
  execFileSync(findNeovim(), ["--headless", "--clean", "-n", "-c", run, "-c", "cquit"], {
    cwd: folder,
    stdio: ["ignore", "ignore", "pipe"],
    maxBuffer: Number.POSITIVE_INFINITY,
    env: {
      ...process.env,
      ...Object.fromEntries(homes),
      COMPARE_SCRIPT: join(ROOT, "scripts/compare-format.lua"),
      COMPARE_ORDER: order,
    },
  });
  return JSON.parse(readFileSync(report, "utf8"));
}

function compare(scratch, name, checkout, { add, command }) {
  const tool = TOOLS[name];
  const [ours, theirs] = ["ours", "theirs"].map((side) => join(scratch, side));
  cpSync(checkout, ours, { recursive: true, verbatimSymlinks: true });
  const listed = execFileSync("git", ["ls-files", "-z"], {
    cwd: checkout,
    maxBuffer: Number.POSITIVE_INFINITY,
  });
  const files = `${listed}`.split("\0").filter((file) => isTaken(tool, join(ours, file)));
  const read = (folder, file) => readFileSync(join(folder, file), "latin1");
  const inputs = new Map(files.map((file) => [file, spoiled(read(ours, file))]));
  for (const [file, text] of inputs) writeFileSync(join(ours, file), text, "latin1");
  cpSync(ours, theirs, { recursive: true, verbatimSymlinks: true });

  const [program, ...args] = command.length > 0 ? command : tool.command(files);
  const native = spawnSync(program, args, {
    cwd: theirs,
    encoding: "utf8",
    maxBuffer: Number.POSITIVE_INFINITY,
  });
  if (native.error) throw new Error(`${program} does not run: ${native.error.message}`);
  if (native.status !== 0)
    console.log(`${program} exited with ${native.status}: ${native.stderr.slice(0, 500)}`);
  const said = saveAll(scratch, ours, add ?? tool.add ?? [name], files);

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
const scratch = realpathSync(mkdtempSync(join(tmpdir(), "compare-format-")));
try {
  process.exitCode = compare(scratch, name, realpathSync(checkout), { add: values.add, command }) ? 0 : 1;
} finally {
  if (values.keep) console.log(`The two copies are in ${scratch}.`);
  else rmSync(scratch, { recursive: true, force: true });
}
