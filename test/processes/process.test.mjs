// WASI commands that keep running.
import { describe, expect, test } from "vitest";
import { startActor } from "../support/actor.mjs";
import { cat, command } from "../support/commands.mjs";

const say = (fd, at, count) =>
  `(call $write (i32.const ${fd}) (i32.const ${1024 + at}) (i32.const ${count}))`;
const modules = {
  cat,
  both: command(`${say(1, 0, 5)} ${say(2, 5, 4)} (call $exit (i32.const 3))`, "out\r\nerr\n"),
  stuck: command(`${say(1, 0, 3)} (loop (br 0))`, "up\n"),
  traps: command(`${say(2, 0, 4)} unreachable`, "err\n"),
  yes: command("(loop (call $write (i32.const 1) (i32.const 65536) (i32.const 65536)) (br 0))"),
  env: command(`(drop (call $environ_sizes_get (i32.const 16) (i32.const 20))) (drop (call $environ_get (i32.const 32) (i32.const 4096)))
    (call $write (i32.const 1) (i32.const 4096) (i32.load (i32.const 20)))`),
  // Prints the file "a", or exits with the errno of opening it to read and write.
  open: command(
    `(drop (call $path_open (i32.const 3) (i32.const 0) (i32.const 1024) (i32.const 1) (i32.const 0) (i64.const 2) (i64.const 0) (i32.const 0) (i32.const 16)))
    (if (i32.load (i32.const 16)) (then (call $copy (i32.load (i32.const 16)))))
    (call $exit (call $path_open (i32.const 3) (i32.const 0) (i32.const 1024) (i32.const 1) (i32.const 0) (i64.const 66) (i64.const 0) (i32.const 0) (i32.const 16)))`,
    "a",
  ),
  // Prints the errno of a read that may not block, then "t" for each 5 ms that stdin is silent, and echoes it.
  ticker: command(
    `(drop (call $fd_fdstat_set_flags (i32.const 0) (i32.const 4)))
    (i64.store (i32.const 0) (i64.const ${(1n << 32n) + 65536n}))
    (i32.store8 (i32.const 1025) (i32.add (i32.const 48) (call $fd_read (i32.const 0) (i32.const 0) (i32.const 1) (i32.const 8))))
    ${say(1, 1, 1)}
    (i32.store8 (i32.const 2056) (i32.const 1)) (i32.store (i32.const 2112) (i32.const 1)) (i64.store (i32.const 2120) (i64.const 5000000))
    (loop $again
      (drop (call $poll_oneoff (i32.const 2048) (i32.const 3072) (i32.const 2) (i32.const 16)))
      (if (i32.eqz (i32.load8_u (i32.const 3082))) (then ${say(1, 0, 1)} (br $again)))
      (if (local.tee $n (call $read (i32.const 0))) (then (call $write (i32.const 1) (i32.const 65536) (local.get $n)) (br $again))))`,
    "t",
  ),
  repl: command(
    `(drop (call $fd_fdstat_get (i32.const 0) (i32.const 16))) (if (i32.eq (i32.load8_u (i32.const 16)) (i32.const 2)) (then ${say(1, 0, 4)}))
    (loop $more (if (local.tee $n (call $read (i32.const 0)))
      (then ${say(1, 4, 4)} (call $write (i32.const 1) (i32.const 65536) (local.get $n)) (br $more))))`,
    "tty\ngot ",
  ),
};

async function start(options) {
  const editor = await startActor({ modules, ...options });
  await editor.lua(`system, heard = require("wasm_nvim.process").system, ""
    function hear(err, data) assert(not err); heard = heard .. (data or "<end>") end`);
  return editor;
}

describe("it mirrors vim.system", () => {
  const NATIVE = {
    cat: "cat",
    both: "printf 'out\\r\\n'; echo err >&2; exit 3",
    stuck: "echo up; exec sleep 600",
  };
  const UP = "vim.wait(60000, function() return heard ~= '' end, 1)";

  test.each([
    [
      "a string as stdin",
      "cat",
      "return start({ stdin = 'a\\0b' }):wait()",
      { code: 0, signal: 0, stdout: "a\0b", stderr: "" },
    ],
    ["lines as stdin", "cat", "return start({ stdin = { 'a', 'b' } }):wait().stdout", "a\nb\n"],
    [
      "no stdin",
      "cat",
      "local job = start({}); return { pcall(job.write, job, 'a'), job:wait().stdout }",
      [false, ""],
    ],
    [
      "writes",
      "cat",
      "local job = start({ stdin = true }); job:write('a'); job:write({ 'b' }); local open = job:is_closing(); job:write(nil); return { open, job:wait().stdout, job:is_closing() }",
      [false, "ab\n", true],
    ],
    [
      "text",
      "both",
      "return start({ text = true }):wait()",
      { code: 3, signal: 0, stdout: "out\n", stderr: "err\n" },
    ],
    [
      "handlers",
      "both",
      "return { start({ stdout = hear, stderr = false }):wait(), heard }",
      [{ code: 3, signal: 0 }, "out\r\n<end>"],
    ],
    [
      "on_exit",
      "both",
      "local seen; local out = start({}, function(out) seen = out end):wait(); return seen == out",
      true,
    ],
    [
      "kill",
      "stuck",
      `local job = start({ stdout = hear }); ${UP}; job:kill("sigint"); return job:wait()`,
      { code: 0, signal: 2, stderr: "" },
    ],
    [
      "a timeout",
      "stuck",
      "local out; start({ timeout = 50, stdout = false }, function(done) out = done end); vim.wait(60000, function() return out end, 1); return out",
      { code: 124, signal: 15, stderr: "" },
    ],
    [
      "a wait that runs out",
      "stuck",
      `local job = start({ stdout = hear }); ${UP}; return job:wait(200)`,
      { code: 124, signal: 9, stderr: "" },
    ],
  ])("in %s", async (_, name, code, expected) => {
    const editor = await start();
    const using = (runner, cmd) =>
      editor.lua(
        `heard = ""; local cmd = ...; local function start(...) return ${runner}(cmd, ...) end; ${code}`,
        cmd,
      );
    expect(await using("system", [name])).toEqual(expected);
    if (editor.minor >= 12) expect(await using("vim.system", ["sh", "-c", NATIVE[name]])).toEqual(expected);
  });
});

test("output arrives as it is written, from several at once, which :Wasm list shows", async () => {
  const editor = await start();
  await editor.lua(
    "a, b = system({ 'cat' }, { stdin = true, stdout = hear }), system({ 'cat' }, { stdin = true, stdout = hear }); a:write('a')",
  );
  await editor.until("heard == 'a'");
  await editor.lua("b:write('b')");
  await editor.until("heard == 'ab'");
  expect((await editor.command("Wasm list")).match(/cat +command .*running cat/g)).toHaveLength(2);
  expect(await editor.lua("return wasm.run('cat', { stdin = 'c' }).stdout")).toBe("c");
  await editor.command("Wasm restart");
  expect(await editor.lua("return a:wait().signal")).toBe(15);
});

test("a read that may not block gives EAGAIN, and a poll ends at its clock or at input", async () => {
  const editor = await start();
  await editor.lua("job = system({ 'ticker' }, { stdin = true, stdout = hear })");
  await editor.until("heard:find('^6ttt')");
  await editor.lua("job:write('X')");
  await editor.until("heard:find('Xtt')");
  expect(await editor.lua("job:write(nil); return job:wait().code")).toBe(0);
});

test("a writer is held back by its reader, in both directions", async () => {
  const editor = await start();
  const code = `local chunk, total, before = ("x"):rep(2 ^ 20), 0, vim.loop.resident_set_memory()
    local job = system({ "cat" }, { stdin = true, stdout = function(_, data)
      total, peak = total + #(data or ""), math.max(peak or 0, vim.loop.resident_set_memory())
    end })
    for _ = 1, 300 do job:write(chunk) end
    job:write(nil); job:wait()
    return { total / 2 ^ 20, peak - before < 2 ^ 27 }`;
  expect(await editor.lua(code)).toEqual([300, true]);
  expect(await editor.lua("return system({ 'yes' }):wait().stderr")).toContain(
    "its output is over the limit of 256 MiB",
  );
});

test("a trap, or a module that does not load, is an exit with its reason on stderr", async () => {
  const editor = await start();
  expect(await editor.lua("return system({ 'traps' }):wait()")).toMatchObject({
    code: 134,
    stderr: expect.stringMatching(/^err\nwasm_nvim: traps: trap: unreachable/),
  });
  expect(await editor.lua("return { system({ 'm' }, { stderr = hear }):wait().code, heard }")).toEqual([
    1,
    expect.stringMatching(/m: it is not a WASI command.*<end>$/s),
  ]);
});

test.each([
  ["{ 'nope' }", "there is no such module"],
  ["{ 'nope.wasm' }", "does not exist"],
  ["{ 'cat' }, { cwd = 'nope' }", "is not a folder"],
  ["{ 'cat' }, { stdout = 3 }", "opts.stdout must be a function or a boolean"],
  ["'cat'", "cmd must be a list"],
])("system(%s) is an error at once", async (args, cause) => {
  expect(await (await start()).error(`system(${args})`)).toContain(cause);
});

test("env adds to what it is given, and cwd is read-only unless granted", async () => {
  const editor = await start({ files: { "in/a": "text" } });
  expect(
    await editor.lua(
      "return system({ 'env' }, { env = { N = 1 }, permissions = { env = { A = 'b' } } }):wait().stdout",
    ),
  ).toBe("A=b\0N=1\0");
  const open = (opts) =>
    editor.lua(`local out = system({ "open" }, ${opts}):wait(); return { out.stdout, out.code == 0 }`);
  expect(await open("{}")).toEqual(["", false]);
  expect(await open("{ cwd = 'in' }")).toEqual(["text", false]);
  expect(
    await open("{ cwd = 'in', permissions = { fs = { ['/all'] = { path = '.', write = true } } } }"),
  ).toEqual(["text", true]);
});

test("CTRL-C ends a wait, and the process with it", async () => {
  const editor = await start();
  await editor.lua(`vim.keymap.set("n", "<F2>", function()
    ended = system({ "stuck" }, { stdout = function() vim.rpcnotify(1, "up") end }):wait()
  end)`);
  const up = new Promise((resolve) => editor.nvim.once("notification", resolve));
  await editor.type("<F2>");
  await up;
  await editor.type("<C-c>");
  expect(await editor.until("ended")).toMatchObject({ code: 124, signal: 9 });
});

describe(":Wasm terminal", () => {
  const shows = (editor, text) => editor.until("table.concat(lines(), '\\n'):find(..., 1, true)", text);

  test("lines are edited and recalled, and CTRL-D ends the input", async () => {
    const editor = await start();
    await editor.type(":Wasm terminal repl<CR>");
    await shows(editor, "tty");
    await editor.type("junk<C-u>oné twp<BS>o gone<C-w><BS><Home>> <CR>");
    await shows(editor, "tty\n> oné two\ngot > oné two");
    await editor.type("<Up><Left><Del>!<CR>");
    await shows(editor, "\n> oné tw!\ngot > oné tw!");
    await editor.type("<C-d>");
    expect(await shows(editor, "[Process exited 0]")).toBeGreaterThan(0);
  });

  test("CTRL-C kills it, and so does closing its buffer", async () => {
    const editor = await start();
    await editor.type(":Wasm terminal stuck<CR>");
    await shows(editor, "up");
    await editor.type("<C-c>");
    await shows(editor, "[Process exited 130]");
    await editor.type("<C-\\><C-n>:Wasm terminal repl<CR>");
    await shows(editor, "tty");
    await editor.command("bwipeout!");
    expect(await editor.until("not vim.fn.execute('Wasm list'):find('running')")).toBe(true);
  });
});
