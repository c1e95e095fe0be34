import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { startEditor, tempFolder, writeFiles } from "../support/editor.mjs";
import { ARGUMENT, basics, guest, lua, puppet } from "../support/guests.mjs";
import { literal, wat } from "../support/wat.mjs";

const complete = (editor, line) => editor.lua("return vim.fn.getcompletion(..., 'cmdline')", line);
const fill = (editor, lines) =>
  editor.lua("vim.api.nvim_buf_set_lines(0, 0, -1, true, ...); vim.o.undolevels = vim.o.undolevels", lines);

describe(":WasmCall", () => {
  test("it takes JSON, or else text, and prints the result", async () => {
    const editor = await startEditor({ modules: { "my-mod.v2": puppet } });
    const cases = {
      '{"a": [1, null]}': '{"a":[1,null]}',
      "-1.5e3": "-1500",
      false: "false",
      '"quoted"': '"quoted"',
      "two  words | echo 1": '"two  words | echo 1"',
      "007": '"007"',
      infinity: '"infinity"',
      "%": '"%"',
      "": "null",
    };
    for (const [typed, json] of Object.entries(cases)) {
      expect(await editor.command(`WasmCall my-mod.v2.encode ${typed}`)).toBe(json);
    }
    expect(await editor.command("WasmCall my-mod.v2.echo [1, 2]")).toBe("{ 1, 2 }");
    expect(await editor.command("WasmCall my-mod.v2.bytes 42")).toBe("42");
  });

  test.each([
    ["WasmCall p.echo {a: 1}", /p\.echo: the argument is not valid JSON/],
    ["WasmCall p.nope", /p\.nope: the module has no such function\. It has .*echo/],
    ["WasmCall p.echo | echo 1", /the rest of the line is the argument/],
    ["%WasmCall! p.echo|echo 1", /the rest of the line is the argument/],
    ["WasmCall p.echo [1] | echo 1", /the rest of the line is the argument/],
    ["WasmCall p", /write :WasmCall module\.function/],
    ["WasmCall nope.f", /nope: there is no such module/],
    ["WasmCall! p.echo 1", /with ! the result replaces a range/],
    ["%WasmCall p.echo 1", /the range is the argument/],
    ["%WasmCall! p.count", /the buffer is unchanged, as the result must be a list of strings/],
    ["%WasmCall! p.trap", /trap: unreachable/],
    ["Wasm frobnicate", /no such subcommand; use .*info, list/],
    ["Wasm info", /write it as :Wasm info \{module\}/],
  ])(":%s is an error without a traceback, and leaves the text", async (line, cause) => {
    const editor = await startEditor({ modules: { p: puppet } });
    await fill(editor, ["mine"]);
    const message = await editor.error("vim.cmd(...)", line);
    expect(message).toMatch(cause);
    expect(message).not.toContain("traceback");
    expect(await editor.lines()).toEqual(["mine"]);
  });

  test("a range is the argument, and with ! the result replaces it in one undo step", async () => {
    const editor = await startEditor({ modules: { p: puppet } });
    await fill(editor, ["a", "b", "C", "d", "e"]);
    expect(await editor.command("2,3WasmCall p.encode")).toBe('["b","C"]');
    await editor.command("2,4WasmCall! hello.shout");
    expect(await editor.lines()).toEqual(["a", "B", "C", "D", "e"]);
    await editor.command("undo");
    expect(await editor.lines()).toEqual(["a", "b", "C", "d", "e"]);
  });

  test("a result is not put over text that changed during the call", async () => {
    const module = guest(({ text }) => ({
      meddle: `(call $lua_exec ${text("vim.api.nvim_buf_set_lines(0, 0, 0, true, { 'new' })")}) ${ARGUMENT}`,
    }));
    const editor = await startEditor({ modules: { m: module } });
    await fill(editor, ["mine"]);
    expect(await editor.error("vim.cmd('%WasmCall! m.meddle')")).toContain(
      "the buffer changed during the call",
    );
    expect(await editor.lines()).toEqual(["new", "mine"]);
  });

  test("any replacement gives just the new lines (seeded)", async () => {
    const editor = await startEditor({
      modules: { m: guest(({ text }) => ({ f: `(call $lua_eval ${text("wanted")})` })) },
    });
    const wrong = await editor.lua(`local state, wrong = 7, {}
      local function random(n) state = (state * 48271) % 2147483647; return state % n end
      local function lines(least)
        local made = {}
        for i = 1, least + random(7) do made[i] = ({ "a", "b", "c", "", "x\\0y", "\\255" })[random(6) + 1] end
        return made
      end
      for _ = 1, 300 do
        local before, range, after = lines(0), lines(1), lines(0)
        wanted = lines(#before + #after == 0 and 1 or 0)
        local function around(middle) return vim.list_extend(vim.list_extend(vim.list_slice(before), middle), after) end
        vim.api.nvim_buf_set_lines(0, 0, -1, true, around(range))
        vim.cmd(("%d,%dWasmCall! m.f"):format(#before + 1, #before + #range))
        if not vim.deep_equal(vim.api.nvim_buf_get_lines(0, 0, -1, true), around(wanted)) then
          wrong[#wrong + 1] = vim.inspect({ before, range, after, wanted })
        end
      end
      return vim.list_slice(wrong, 1, 2)`);
    expect(wrong).toEqual([]);
  });

  test("it completes modules and functions, and takes what is typed as text", async () => {
    const editor = await startEditor({ modules: { "a.b": puppet, broken: "junk" } });
    expect(await complete(editor, "WasmCall ")).toEqual(["a.b.", "broken.", "fuzzy.", "hello."]);
    expect(await complete(editor, "%WasmCall! a.b.e")).toEqual([
      "a.b.echo",
      "a.b.encode",
      "a.b.eval",
      "a.b.exec",
    ]);
    for (const typed of ["broken.x", "[", "hello.greet h"])
      expect(await complete(editor, `WasmCall ${typed}`)).toEqual([]);
  });
});

describe(":Wasm", () => {
  test("list, reload, unload, restart and their completion", async () => {
    const editor = await startEditor({ modules: { p: puppet } });
    await editor.lua("wasm.p.count()");
    expect(await editor.command("Wasm list")).toMatch(
      /hello +unloaded +\S+hello\.wasm\np +loaded +\S+p\.wasm/,
    );
    for (const line of ["reload p", "reload", "unload p", "restart"]) {
      await editor.command(`Wasm ${line}`);
      expect(await editor.lua("return wasm.p.count()")).toBe(1);
    }
    expect(await complete(editor, "Wasm r")).toEqual(["reload", "restart", "run"]);
    expect(await complete(editor, "Wasm info h")).toEqual(["hello"]);
    expect(await complete(editor, "Wasm new r")).toEqual(["rust"]);
  });

  test("info tells what a module is, asks for and has, without running it", async () => {
    const about = Buffer.from('\x09wasm_nvim{"name":"Spy","version":"1.2","description":"a\\nb"}');
    const code = guest(() => ({ ...basics, ...lua }), { tail: "(func $start unreachable) (start $start)" });
    const module = Buffer.concat([code, Buffer.of(0, about.length), about]);
    const editor = await startEditor({
      modules: { m: module, p: puppet },
      setup:
        "{ modules = { m = { timeout = 250, permissions = { editor = 'read', http = { 'a.test' }, fs = { ['/x'] = '.' } } } } }",
    });
    const text = await editor.command("Wasm info m");
    for (const part of [
      `${editor.site}/wasm/m.wasm`,
      createHash("sha256").update(module).digest("hex"),
      "ABI:    wasm_nvim",
      "state:  unloaded",
      "timeout 250 ms, memory 512 MiB",
      "name: Spy\n  version: 1.2\n  description: a b",
      'run Lua, which needs editor = "full"',
      "make HTTP requests (http)",
      'editor: "read": it can look at buffers',
      `files: ${editor.site} as /x (read-only)`,
      "http: a.test",
      "It will not load, because",
      "echo(i32) -> i32",
    ]) {
      expect(text).toContain(part);
    }
    await editor.lua("wasm.p.bytes(('x'):rep(2 ^ 21))");
    expect(await editor.command("Wasm info p")).toMatch(/memory: 2\.1 MiB in use/);
  });

  test("info still reports on a module whose granted folder is missing", async () => {
    const module = wat(`(module (import "wasi_snapshot_preview1" "sched_yield" (func (result i32)))
      (memory (export "memory") 1))`);
    const editor = await startEditor({
      modules: { m: module },
      setup: "{ modules = { m = { permissions = { fs = { ['/x'] = 'nope' } } } } }",
    });
    expect(await editor.command("Wasm info m")).toMatch(
      /sha256:.*It will not load, because\n.*nope does not exist; create that folder/s,
    );
  });

  test("new writes a plugin, and reports a refusal", async () => {
    const editor = await startEditor();
    expect(await editor.command("Wasm new c 'my plugin'")).toContain("my plugin");
    expect(await editor.lua("return vim.fn.filereadable('my plugin/README.md')")).toBe(1);
    expect(await editor.error("vim.cmd('Wasm new cobol x')")).toMatch(/cobol.*assemblyscript/s);
  });
});

describe(":Wasm run", () => {
  /** Prints its arguments' bytes with "|" as a newline; one argument "!" makes it exit with 3. */
  const say = wat(`(module
    (import "wasi_snapshot_preview1" "args_sizes_get" (func $sizes (param i32 i32) (result i32)))
    (import "wasi_snapshot_preview1" "args_get" (func $args (param i32 i32) (result i32)))
    (import "wasi_snapshot_preview1" "fd_write" (func $write (param i32 i32 i32 i32) (result i32)))
    (import "wasi_snapshot_preview1" "proc_exit" (func $exit (param i32)))
    (memory (export "memory") 1) (data (i32.const 16) ${literal([4, 4, 0, 0])})
    (func (export "_start") (local $at i32)
      (drop (call $sizes (i32.const 0) (i32.const 4)))
      (drop (call $args (i32.const 100) (i32.const 1024)))
      (local.set $at (i32.const 1024))
      (loop $each
        (if (i32.eqz (i32.load8_u (local.get $at))) (then (i32.store8 (local.get $at) (i32.const 10))))
        (br_if $each (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 1))) (i32.add (i32.const 1024) (i32.load (i32.const 4))))))
      (i32.store (i32.const 20) (i32.sub (i32.load (i32.const 4)) (i32.const 4)))
      (drop (call $write (i32.const 1) (i32.const 16) (i32.const 1) (i32.const 24)))
      (if (i32.eq (i32.load8_u (i32.const 1028)) (i32.const 33)) (then (call $exit (i32.const 3))))))`);
  const forever = wat('(module (func (export "_start") (loop (br 0))))');
  const start = () =>
    startEditor({ modules: { say, forever }, setup: "{ modules = { forever = { timeout = 100 } } }" });

  test("without a range it shows the output; arguments are split as in a shell, and not expanded", async () => {
    const editor = await start();
    expect(await editor.command(`Wasm run say a\\ b "c 'd'" '$HOME *' % C:\\x`)).toBe(
      "a b\nc 'd'\n$HOME *\n%\nC:\\x",
    );
  });

  test("a command whose file has changed is compiled again", async () => {
    const editor = await start();
    expect(await editor.command("Wasm run say one")).toBe("one");
    writeFiles(editor.site, { "wasm/say.wasm": wat('(module (func (export "_start") unreachable))') });
    expect(await editor.error("vim.cmd('Wasm run say one')")).toContain("trap: unreachable");
  });

  test("only changed lines are replaced, in one undo step, so marks and the cursor stay", async () => {
    const editor = await start();
    await fill(editor, ["keep", "old", "same", "gone", "last", "outside"]);
    await editor.command("2mark a | 3mark b | 5mark c | call cursor(5, 3)");
    await editor.command("1,5Wasm run say added keep new same last");
    expect(await editor.lines()).toEqual(["added", "keep", "new", "same", "last", "outside"]);
    const places = `return { vim.fn.line("'a"), vim.fn.line("'b"), vim.fn.line("'c"), vim.api.nvim_win_get_cursor(0) }`;
    expect(await editor.lua(places)).toEqual([3, 4, 5, [5, 2]]);
    await editor.command("undo");
    expect(await editor.lines()).toEqual(["keep", "old", "same", "gone", "last", "outside"]);
  });

  test.each([
    ["say !", /exited with code 3, so the buffer is unchanged/],
    ["say", /printed nothing, so the buffer is unchanged/],
    ["forever", /timed out after 100 ms/],
    ["hello", /is not a WASI command/],
  ])("the buffer is untouched after %s", async (line, cause) => {
    const editor = await start();
    await fill(editor, ["mine"]);
    const tick = await editor.lua("return vim.b.changedtick");
    expect(await editor.error("vim.cmd(...)", `%Wasm run ${line}`)).toMatch(cause);
    expect(await editor.lua("return vim.b.changedtick")).toBe(tick);
  });
});

test(":checkhealth reports Node, the bundle, the config, and each module", async () => {
  const editor = await startEditor({
    modules: { good: puppet, bad: "<html>" },
    setup: "{ modules = { typo = {} } }",
  });
  await editor.lua("vim.opt.runtimepath:append(...)", tempFolder({ "wasm/good.wasm": puppet }));
  await editor.lua("vim.cmd('silent checkhealth wasm_nvim')");
  await editor.until("table.concat(vim.fn.getline(1, '$')):find('shadowed')");
  const report = (await editor.lines()).join("\n");
  for (const part of [
    /OK:? Node v\d+/,
    /OK:? The bundle is built/,
    /WARNING:? modules has options for "typo"/,
    /OK:? good \(.*\) loads/,
    /ERROR:? bad \(.*\) does not load: .*is an HTML page/,
    /WARNING:? .*good\.wasm is shadowed by/,
  ]) {
    expect(report).toMatch(part);
  }
  expect(await editor.lua("return vim.tbl_map(function(m) return m.state end, wasm.list())")).toEqual(
    Array(4).fill("unloaded"),
  );
});
