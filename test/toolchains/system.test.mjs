// One program, built twice: vim.system runs the native one, and process.system must do the same with the other.
import { expect, test } from "vitest";
import { startEditor, tempFolder } from "../support/editor.mjs";
import { buildC, buildProgram } from "./programs/build.mjs";

const UP = "await(function() return heard[1] end)";
const ENDED = "await(function() return heard[#heard] == '<end>' end)";
const exits = [0, 1, 124, 255, 256, 257, -1, -256].map((code) => [
  `exit(${code})`,
  `return start({ "exit", "${code}" }):wait()`,
]);
const signals = ["15", "9", "'sigint'", "'sighup'"].map((signal) => [
  `kill(${signal})`,
  `local job = start({ "stuck" }, { stdout = hear }); ${UP}; job:kill(${signal}); return { job:is_closing(), job:wait(), job:is_closing() }`,
]);

const SCENARIOS = {
  ...Object.fromEntries([...exits, ...signals]),
  "odd arguments": `return start({ "args", "", "a b", "é\\255", "'$x'" }):wait()`,
  "numbers as arguments": `return start({ "args", 5, -1.5, 1e15 }):wait()`,
  "variables of any type": `return start({ "env", "A", "B", "C", "D" }, { env = { A = "x=y", B = 2, C = true } }):wait()`,
  clear_env: `return start({ "env", "A", "HOME" }, { env = { A = "" }, clear_env = true }):wait()`,
  cwd: `return start({ "cat", "a" }, { cwd = "in" }):wait()`,
  "a cwd that is missing": `return (pcall(start, { "cat" }, { cwd = "nope" }))`,
  "no stdin": `local job = start({ "cat" }); return { (pcall(job.write, job, "a")), job:wait() }`,
  "stdin = false": `return start({ "cat" }, { stdin = false }):wait()`,
  "a string as stdin": `return start({ "cat" }, { stdin = "a\\0b" }):wait()`,
  "an empty stdin": `return { start({ "cat" }, { stdin = "" }):wait(), start({ "cat" }, { stdin = {} }):wait() }`,
  "lines as stdin": `return start({ "cat" }, { stdin = { "a", "", 3 } }):wait()`,
  "a large stdin": `return #start({ "cat" }, { stdin = ("x"):rep(3e6) }):wait().stdout`,
  "stdin that is not read": `return start({ "exit", 2 }, { stdin = ("x"):rep(3e6) }):wait()`,
  writes: `local job = start({ "cat" }, { stdin = true }); job:write("a"); job:write(""); job:write({ "b" }); job:write(nil); return job:wait()`,
  "many small writes": `local job = start({ "cat" }, { stdin = true }); for at = 1, 30000 do job:write(at .. ",") end; job:write(nil); return vim.fn.sha256(job:wait().stdout)`,
  "raw output": `return start({ "both" }):wait()`,
  text: `return start({ "both" }, { text = true }):wait()`,
  "text with a handler": `return { start({ "both" }, { text = true, stdout = hear }):wait(), table.concat(heard) }`,
  "output that is dropped or kept": `return start({ "both" }, { stdout = false, stderr = true }):wait()`,
  "the end of stdout before the exit": `local job = start({ "close", 1 }, { stdin = true, stdout = hear }); ${ENDED}
    local early = job:is_closing(); job:write(nil); return { early, job:wait(), table.concat(heard) }`,
  "the end of stderr before the exit": `local job = start({ "close", 2 }, { stdin = true, stderr = hear }); ${ENDED}
    job:write(nil); return { job:wait(), heard }`,
  "the ends before on_exit": `start({ "exit", 0 }, { stdout = hear, stderr = hear }, function() hear(nil, "exit") end):wait(); return heard`,
  "on_exit as the second argument": `local seen; local out = start({ "both" }, function(out) seen = out end):wait(); return seen == out`,
  "on_exit with no wait": `start({ "exit", 3 }, nil, function(out) hear(nil, out.code) end); ${UP}; return heard`,
  "an error in on_exit": `return start({ "both" }, {}, function() error("mine") end):wait()`,
  "an error in a handler": `return start({ "both" }, { stdout = function(_, data) assert(not data, "mine") end }):wait()`,
  "two waits": `local job = start({ "both" }); return job:wait() == job:wait()`,
  "kill(0)": `local job = start({ "cat" }, { stdin = true }); job:kill(0); job:write(nil); return job:wait()`,
  "a kill at once": `local job = start({ "stuck" }, { stdout = false }); job:kill(15); return job:wait()`,
  "a timeout": `start({ "stuck" }, { timeout = 50, stdout = false }, function(out) hear(nil, out) end); ${UP}; return heard`,
  "a timeout of 0": `start({ "stuck" }, { timeout = 0, stdout = false }, function(out) hear(nil, out) end); ${UP}; return heard`,
  "a timeout that is not reached": `return start({ "exit", 1 }, { timeout = 60000 }):wait()`,
  "a wait that runs out": `local job = start({ "stuck" }, { stdout = hear }); ${UP}; return job:wait(300)`,
  "a start from a callback": `start({ "exit", 1 }, { clear_env = true }, function()
    start({ "exit", 2 }, { clear_env = true }, function(out) hear(nil, out) end) end); ${UP}; return heard`,
};

test("process.system does what vim.system does", async () => {
  const folder = tempFolder();
  const [native, wasm] = await Promise.all([
    buildProgram(folder, "probe.c", "cc -o probe", "probe"),
    buildC(folder, "probe"),
  ]);
  const editor = await startEditor({ files: { "in/a": "text" } });
  const outcome = (system, program, code) =>
    editor.lua(
      `local program, heard = ..., {}
      local function start(args, ...) return ${system}({ program, unpack(args) }, ...) end
      local function hear(err, data) assert(not err); heard[#heard + 1] = data or "<end>" end
      local function await(check) assert(vim.wait(60000, check, 1)) end
      return vim.inspect((function() ${code} end)())`,
      program,
    );
  // The errors of callbacks are shown, and must not stop the editor at a prompt.
  await editor.lua("vim.o.more, vim.o.lines = false, 1000; vim.o.cmdheight = 500");
  for (const [name, code] of Object.entries(SCENARIOS)) {
    const expected = await outcome("vim.system", native, code);
    expect.soft(await outcome("require('wasm_nvim.process').system", wasm, code), name).toBe(expected);
  }
});
