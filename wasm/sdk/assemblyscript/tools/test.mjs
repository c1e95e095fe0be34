// Runs the unit tests of the plugin in the current folder: each function that a test/*.test.ts exports, in an
// instance of its own, with no editor.
import { readdirSync } from "node:fs";
import { CommonFlags, NodeKind } from "assemblyscript";
import asc from "assemblyscript/asc";
import { instantiate } from "./no-editor.mjs";

const files = readdirSync("test")
  .filter((name) => name.endsWith(".test.ts"))
  .map((name) => `test/${name}`);
const tests = [];
const listing = {
  afterParse({ sources }) {
    for (const { normalizedPath, statements } of sources) {
      if (!files.includes(normalizedPath)) continue;
      const functions = statements.filter(({ kind }) => kind === NodeKind.FunctionDeclaration);
      tests.push(...functions.filter((found) => found.is(CommonFlags.Export)).map(({ name }) => name.text));
    }
  },
};

let module;
const { error } = await asc.main([...files, ...process.argv.slice(2), "--outFile", "tests.wasm"], {
  stderr: process.stderr,
  transforms: [listing],
  writeFile(name, contents) {
    if (name.endsWith(".wasm")) module = new WebAssembly.Module(contents);
  },
});
if (error || tests.length === 0) {
  console.error(error?.message ?? "There are no tests: export a function from a file test/NAME.test.ts.");
  process.exit(1);
}

function problemOf(name) {
  const failures = [];
  try {
    instantiate(module, failures)[name]();
  } catch (error) {
    failures.push(error.message);
  }
  return failures[0];
}

let failed = 0;
for (const name of tests) {
  const problem = problemOf(name);
  if (problem === undefined) continue;
  console.log(`${name}: ${problem}`);
  failed++;
}
console.log(`${tests.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
