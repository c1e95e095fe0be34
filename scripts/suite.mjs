// Runs the cases of a specification's test suite in a real Neovim, and prints how many pass.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { findNeovim } from "./neovim.mjs";

const runner = (expression) => `
vim.opt.runtimepath:prepend(vim.env.SUITE_PLUGIN)
local results = {}
for index, case in ipairs(vim.json.decode(vim.fn.readfile("cases.json")[1])) do
  local ok, result = pcall(function() return ${expression} end)
  results[index] = ok and result or { error = tostring(result) }
end
vim.fn.writefile({ vim.json.encode(results) }, "results.json")
`;

/** Beside a case lies an optional JSON file of its inputs and expected outputs. */
export const readSpec = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {});

function runInNeovim(cases, expression, scratch) {
  writeFileSync(join(scratch, "cases.json"), JSON.stringify(cases));
  writeFileSync(join(scratch, "runner.lua"), runner(expression));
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

/**
 * @param prepare takes a scratch folder, and gives the cases, each with a `name` and a `spec`. Those with a
 *   `tally` are counted apart under those words, and do not fail the run.
 * @param expression Lua that runs one `case`, and gives its `code`, `stdout` and `stderr`
 */
export async function runSuite(prepare, expression) {
  const scratch = mkdtempSync(join(tmpdir(), "wasi-suite-"));
  try {
    const cases = await prepare(scratch);
    const results = runInNeovim(cases, expression, scratch);
    const faults = cases.map(({ spec }, index) => faultOf(spec, results[index]));
    const counts = new Map();
    for (const [index, { name, tally }] of cases.entries()) {
      const [passed, all] = counts.get(tally) ?? [0, 0];
      counts.set(tally, [passed + Number(!faults[index]), all + 1]);
      if (faults[index]) console.log(`${tally ? "NOTE" : "FAIL"} ${name}: ${faults[index]}`);
      if (faults[index] && !tally) process.exitCode = 1;
    }
    for (const [tally = "cases pass", [passed, all]] of counts) console.log(`${passed} of ${all} ${tally}`);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
