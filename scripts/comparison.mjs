// What compare-format.mjs and compare-lint.mjs share: two copies of a checkout, and a Neovim that works on one of them.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { findNeovim } from "./neovim.mjs";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const maxBuffer = Number.POSITIVE_INFINITY;

/** A file's bytes, one to a character. */
export const read = (folder, file) => readFileSync(join(folder, file), "latin1");

export class Comparison {
  scratch = realpathSync(mkdtempSync(join(tmpdir(), "compare-")));
  ours = join(this.scratch, "ours");
  theirs = join(this.scratch, "theirs");

  /** Copies the checkout twice, with each file that `isTaken` spoiled. Gives those files' texts, by their names. */
  copy(checkout, isTaken, spoil) {
    const listed = execFileSync("git", ["ls-files", "-z"], { cwd: checkout, encoding: "utf8", maxBuffer });
    const files = listed.split("\0").filter((file) => isTaken(join(checkout, file)));
    const inputs = new Map(files.map((file) => [file, spoil(read(checkout, file), file)]));
    const filter = (path) => path !== join(checkout, ".git/objects");
    for (const side of [this.ours, this.theirs]) {
      cpSync(checkout, side, { recursive: true, verbatimSymlinks: true, filter });
      for (const [file, text] of inputs) writeFileSync(join(side, file), text, "latin1");
    }
    return inputs;
  }

  /** Runs a native command in its copy. */
  native([program, ...args]) {
    const result = spawnSync(program, args, { cwd: this.theirs, encoding: "utf8", maxBuffer });
    if (result.error) throw new Error(`${program} does not run: ${result.error.message}`);
    return result;
  }

  /** Runs a Lua file of scripts/ in the other copy, in a Neovim that has nothing but this plugin. Gives its report. */
  inNeovim(script, order) {
    const [orderFile, report] = ["order.json", "report.json"].map((name) => join(this.scratch, name));
    writeFileSync(orderFile, JSON.stringify({ ...order, root: ROOT, report }));
    const homes = ["CONFIG", "DATA", "STATE", "CACHE"].map((kind) => [
      `XDG_${kind}_HOME`,
      join(this.scratch, kind),
    ]);
    const run = "lua dofile(vim.env.COMPARE_SCRIPT)";
    execFileSync(findNeovim(), ["--headless", "--clean", "-n", "-c", run, "-c", "cquit"], {
      cwd: this.ours,
      stdio: ["ignore", "ignore", "pipe"],
      maxBuffer,
      env: {
        ...process.env,
        ...Object.fromEntries(homes),
        COMPARE_SCRIPT: join(ROOT, "scripts", script),
        COMPARE_ORDER: orderFile,
      },
    });
    return JSON.parse(readFileSync(report, "utf8"));
  }
}

/** Exits with 1 unless `compare` says that all is the same. */
export function runComparison(compare, { keep }) {
  const comparison = new Comparison();
  try {
    process.exitCode = compare(comparison) ? 0 : 1;
  } finally {
    if (keep) console.log(`The two copies are in ${comparison.scratch}.`);
    else rmSync(comparison.scratch, { recursive: true, force: true });
  }
}
