// Runs the preview 1 cases of WebAssembly/wasi-testsuite through `wasm.run` in a real Neovim.
// Usage: node scripts/wasi-suite.mjs FOLDER, where FOLDER is a checkout of its branch prod/testsuite-base.
import { cpSync, existsSync, readdirSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { readSpec, runSuite } from "./suite.mjs";

function findCases(suite) {
  const tests = join(suite, "tests");
  return (existsSync(tests) ? readdirSync(tests) : []).sort().flatMap((language) => {
    const folder = join(tests, language, "testsuite", "wasm32-wasip1");
    const modules = existsSync(folder) ? readdirSync(folder).filter((file) => file.endsWith(".wasm")) : [];
    return modules.sort().map((file) => {
      const name = basename(file, ".wasm");
      const spec = readSpec(join(folder, `${name}.json`));
      return { name: `${language}/${name}`, path: join(folder, file), spec };
    });
  });
}

function optionsFor({ name, path, spec }, scratch) {
  const permissions = { env: spec.env };
  if (spec.root) {
    const copy = join(scratch, "fixtures", name);
    cpSync(join(dirname(path), spec.root), copy, { recursive: true, verbatimSymlinks: true });
    permissions.fs = { "/": { path: copy, write: true } };
  }
  return { args: spec.args, permissions };
}

const cases = process.argv[2] ? findCases(resolve(process.argv[2])) : [];
if (cases.length === 0) {
  console.error(`Usage: node scripts/wasi-suite.mjs FOLDER
FOLDER must hold tests/*/testsuite/wasm32-wasip1/*.wasm, as the branch prod/testsuite-base of
https://github.com/WebAssembly/wasi-testsuite does.`);
  process.exit(2);
}

await runSuite(
  (scratch) => cases.map((each) => ({ ...each, options: optionsFor(each, scratch) })),
  'require("wasm_nvim").run(case.path, case.options)',
);
