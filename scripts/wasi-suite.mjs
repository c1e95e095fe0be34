// Runs the preview 1 cases of WebAssembly/wasi-testsuite through `wasm.run` in a real Neovim.
// Usage: node scripts/wasi-suite.mjs FOLDER, where FOLDER is a checkout of its branch prod/testsuite-base.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, delimiter, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { findNeovim } from "./neovim.mjs";

const RUNNER = `
vim.opt.runtimepath:prepend(vim.env.SUITE_PLUGIN)
local results = {}
for index, case in ipairs(vim.json.decode(vim.fn.readfile("cases.json")[1])) do
  local ok, result = pcall(require("wasm_nvim").run, case.path, case.options)
  results[index] = ok and result or { error = tostring(result) }
end
vim.fn.writefile({ vim.json.encode(results) }, "results.json")
`;

/** A case is a module, and beside it an optional JSON file of its inputs and expected outputs. */
function findCases(suite) {
  const tests = join(suite, "tests");
  return (existsSync(tests) ? readdirSync(tests) : []).sort().flatMap((language) => {
    const folder = join(tests, language, "testsuite", "wasm32-wasip1");
    const modules = existsSync(folder) ? readdirSync(folder).filter((file) => file.endsWith(".wasm")) : [];
    return modules.sort().map((file) => {
      const name = basename(file, ".wasm");
      const specFile = join(folder, `${name}.json`);
      const spec = existsSync(specFile) ? JSON.parse(readFileSync(specFile, "utf8")) : {};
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

function runInNeovim(cases, scratch) {
  const inputs = cases.map((each) => ({ path: each.path, options: optionsFor(each, scratch) }));
  writeFileSync(join(scratch, "cases.json"), JSON.stringify(inputs));
  writeFileSync(join(scratch, "runner.lua"), RUNNER);
  const args = ["--headless", "--clean", "-n", "-c", "luafile runner.lua", "-c", "qall!"];
  const { stderr } = spawnSync(findNeovim(), args, {
    cwd: scratch,
    encoding: "utf8",
    stdio: ["ignore", "ignore", "pipe"],
    env: {
      ...process.env,
      PATH: [dirname(process.execPath), process.env.PATH].join(delimiter),
      SUITE_PLUGIN: dirname(dirname(fileURLToPath(import.meta.url))),
    },
  });
  const results = join(scratch, "results.json");
  if (!existsSync(results)) throw new Error(`Neovim gave no results:\n${stderr}`);
  return JSON.parse(readFileSync(results, "utf8"));
}

function faultOf(spec, result) {
  if (result.error) return result.error;
  const code = spec.exit_code ?? 0;
  if (result.code !== code) return `exit code ${result.code}, not ${code}\n${result.stderr}`;
  const stream = ["stdout", "stderr"].find((name) => name in spec && spec[name] !== result[name]);
  return stream && `${stream} is ${JSON.stringify(result[stream])}, not ${JSON.stringify(spec[stream])}`;
}

const cases = process.argv[2] ? findCases(resolve(process.argv[2])) : [];
if (cases.length === 0) {
  console.error(`Usage: node scripts/wasi-suite.mjs FOLDER
FOLDER must hold tests/*/testsuite/wasm32-wasip1/*.wasm, as the branch prod/testsuite-base of
https://github.com/WebAssembly/wasi-testsuite does.`);
  process.exit(2);
}

const scratch = mkdtempSync(join(tmpdir(), "wasi-suite-"));
try {
  const results = runInNeovim(cases, scratch);
  let passed = 0;
  for (const [index, { name, spec }] of cases.entries()) {
    const fault = faultOf(spec, results[index]);
    if (fault) console.log(`FAIL ${name}: ${fault}`);
    else passed++;
  }
  console.log(`${passed} of ${cases.length} cases pass`);
  process.exitCode = passed === cases.length ? 0 : 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
