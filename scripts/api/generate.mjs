// Writes each SDK's typed editor API from `nvim --api-info`, by way of signatures.txt.
// With --check it writes nothing, and fails if a file is out of date.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { findNeovim } from "../neovim.mjs";
import { assemblyscript } from "./assemblyscript.mjs";
import { c } from "./c.mjs";
import { BANNER, parseSignature, readSignatures } from "./functions.mjs";
import { go } from "./go.mjs";
import { rust } from "./rust.mjs";
import { wit } from "./wit.mjs";
import { zig } from "./zig.mjs";

const WRITERS = [assemblyscript, rust, zig, c, go, wit];

const here = dirname(fileURLToPath(import.meta.url));
const snapshot = join(here, "signatures.txt");

function filesFor(signatures) {
  const functions = signatures.map(parseSignature);
  const files = WRITERS.flatMap((write) => Object.entries(write(functions)));
  return [
    [snapshot, `# ${BANNER}\n${signatures.join("\n")}\n`],
    ...files.map(([name, text]) => [join(here, "../../wasm/sdk", name), text]),
  ];
}

/** What a caller depends on. Patch releases rename parameters and deprecate functions. */
function contract(signature) {
  const { name, parameters, result } = parseSignature(signature);
  return `nvim_${name}(${parameters.map(({ kind }) => kind).join(", ")}) ${result}`;
}

function problems(current) {
  const committed = readFileSync(snapshot, "utf8").trimEnd().split("\n").slice(1);
  const [ours, theirs] = [committed, current].map((signatures) => signatures.map(contract));
  return [
    ...theirs.filter((line) => !ours.includes(line)).map((line) => `Only Neovim has ${line}`),
    ...ours.filter((line) => !theirs.includes(line)).map((line) => `Only the SDKs have ${line}`),
    ...filesFor(committed)
      .filter(([path, text]) => !existsSync(path) || readFileSync(path, "utf8") !== text)
      .map(([path]) => `${relative(".", path)} is out of date`),
  ];
}

const current = readSignatures(findNeovim());
if (process.argv.includes("--check")) {
  const found = problems(current);
  if (found.length > 0) {
    console.error(`${found.join("\n")}\nRun: node scripts/api/generate.mjs`);
    process.exitCode = 1;
  }
} else {
  for (const [path, text] of filesFor(current)) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
}
