// Objects, Lua with arguments, programs, the project's folder, deinit and the profile.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { actorWith, nap, startActor } from "../support/actor.mjs";
import { ARGUMENT, FOREVER } from "../support/guests.mjs";
import { childrenOf, hostOf, isRunning } from "../support/processes.mjs";
import { literal, wat } from "../support/wat.mjs";

const commandOf = (pid) =>
  spawnSync("ps", ["-o", "args=", "-p", `${pid}`])
    .stdout.toString()
    .trim();

const m = actorWith(({ text }) => ({
  run: `(call $exec ${ARGUMENT})`,
  operate: { returns: "void", body: `(call $lua_exec ${text("vim.g.operated = true")})` },
}));

async function start(setup) {
  const editor = await startActor({ modules: { m }, setup });
  await editor.lua(
    "function call(request) local answer = wasm.m.invoke(request); assert(not answer.error, answer.error); return answer.ok end",
  );
  return editor;
}

describe("objects", () => {
  test("a timer is made, started and closed with the guest; one of the user's stays open", async () => {
    const editor = await start();
    await editor.lua(`timer, mine = call({ "vim.loop.new_timer" }), vim.loop.new_timer()
      call({ target = mine, method = "start", args = { 1e6, 0, print } })
      call({ target = timer, method = "start", args = { 0, 0, wasm.m.make_callback({ name = "operate" }) } })`);
    await editor.until("vim.g.operated");
    expect(await editor.lua("wasm.unload('m'); return { timer:is_closing(), mine:is_closing() }")).toEqual([
      true,
      false,
    ]);
  });

  test("a table with methods is one in the object form, and stays data in the list form", async () => {
    const editor = await start();
    await editor.lua(`local class = { __index = { twice = function(self, n) return self.name, 2 * n end } }
      function make() return setmetatable({ name = "x" }, class) end`);
    expect(await editor.lua("return wasm.m.invoke_raw('[\"make\"]')")).toBe('{"ok":{"name":"x"}}');
    const code = `local ref = wasm.m.invoke_raw('{"target":"make"}'):sub(7, -2)
      local function use(rest) return wasm.m.invoke_raw('{"target":' .. ref .. "," .. rest .. "}") end
      return { use('"method":"twice","args":[4],"results":"all"'), use('"field":"name"'), use('"method":"nope"'), use('"field":"__index"') }`;
    expect(await editor.lua(code)).toEqual([
      '{"ok":["x",8]}',
      '{"ok":"x"}',
      '{"error":"nope: the object has no such method"}',
      expect.stringContaining("does not begin with __"),
    ]);
  });

  test("a process of vim.system is waited for, or killed with the guest", async ({ skip }) => {
    const editor = await start();
    if (editor.minor < 10) skip();
    const done = 'call({ target = call({ "vim.system", { "echo", "hi" } }), method = "wait" }).stdout';
    expect(await editor.lua(`return ${done}`)).toBe("hi\n");
    const pid = await editor.lua(
      'return call({ target = call({ "vim.system", { "sleep", "600" } }), field = "pid" })',
    );
    await editor.lua("wasm.unload('m')");
    await expect.poll(() => isRunning(pid), { timeout: 30_000 }).toBe(false);
  });
});

test("the object form runs Lua with arguments, drops a result, and checks that a buffer is unchanged", async () => {
  const editor = await start();
  const code = `local tick = vim.b.changedtick
    local function set(text) return wasm.m.invoke({ target = "nvim_set_current_line", args = { text }, unchanged = { 1, tick } }) end
    return {
      call({ lua = "return select('#', ...), nil, ...", args = { "']]", 2 }, results = "all" }),
      call({ lua = "return 0 / 0", results = "none" }), set("first"), set("stale").error, lines(),
    }`;
  expect(await editor.lua(code)).toEqual([
    [2, null, "']]", 2],
    null,
    { ok: null },
    "nvim_set_current_line: the buffer has changed, so the call was not made",
    ["first"],
  ]);
});

test('Lua with arguments needs "full"', async () => {
  const editor = await startActor({
    modules: { m: actorWith() },
    setup: "{ defaults = { permissions = { editor = 'edit' } } }",
  });
  expect(await editor.lua("return wasm.m.invoke({ lua = 'return 1' }).error")).toContain(
    'needs the editor permission "full"',
  );
});

test("a callback serves omnifunc and operatorfunc, until its guest goes", async () => {
  const p = actorWith(({ json }) => ({
    // The first of its arguments is 1 when Neovim asks where the word starts.
    complete: `(if (result i32) (i32.eq (i32.const 49) (i32.load8_u offset=9 (call $get_value_addr ${ARGUMENT})))
      (then ${json(0)}) (else ${json(["completed"])}))`,
    operate: `(call $call ${json(["nvim_set_var", "operated", 1])})`,
  }));
  const editor = await startActor({ modules: { p } });
  await editor.lua(`wasm.p.invoke({ "nvim_set_option_value", "omnifunc", wasm.p.make_callback({ name = "complete", data = 0 }), { scope = "local" } })
    wasm.p.invoke({ "nvim_set_option", "operatorfunc", wasm.p.make_callback({ name = "operate" }) })`);
  await editor.type("i<C-x><C-o><Esc>g@l");
  expect(await editor.until("vim.g.operated and lines()")).toEqual(["completed"]);
  expect(await editor.lua("wasm.unload('p'); return { vim.bo.omnifunc, vim.o.operatorfunc }")).toEqual([
    "",
    "",
  ]);
});

describe("exec", () => {
  const allowing = (more = "") =>
    start(
      `{ modules = { m = { permissions = { exec = { "cat", "sleep", "yes", "nope", { "sh", "-c" } } }, ${more} } } }`,
    );
  const run = (editor, spec) => editor.lua("return wasm.m.run(...)", spec);

  test("it gives the code and the output, with no shell", async () => {
    const editor = await allowing();
    expect(await run(editor, { cmd: ["cat"], stdin: "é\0" })).toEqual({
      ok: { code: 0, stdout: "é\0", stderr: "" },
    });
    expect((await run(editor, { cmd: ["cat", "$HOME; *"] })).ok).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("$HOME; *"),
    });
    expect((await run(editor, { cmd: ["sh", "-c", "pwd; kill -9 $$"], cwd: "wasm" })).ok).toMatchObject({
      code: 137,
      stdout: `${editor.site}/wasm\n`,
    });
  });

  test.each([
    [{ cmd: ["sh", "x"] }, "running sh x is not allowed"],
    [{ cmd: ["./cat"] }, "running ./cat is not allowed"],
    [{ cmd: ["nope"] }, "nope was not found"],
    [{ cmd: ["cat"], cwd: "missing" }, "missing is not a folder"],
    [{ cmd: ["cat", "a\0b"] }, "it takes"],
    [{ cmd: ["yes"] }, "its output is over the limit"],
  ])("%j is an error", async (spec, cause) => {
    expect((await run(await allowing("memory_limit = 2 ^ 20, timeout = false"), spec)).error).toContain(
      cause,
    );
  });

  test.each([
    ["is cancelled", (editor) => editor.lua("handle:cancel()")],
    ["is unloaded", (editor) => editor.lua("wasm.unload('m')")],
    ["ends with the editor", (editor) => editor.nvim.notify("nvim_command", ["qall!"])],
  ])("the process goes when its call %s", async (_, end) => {
    const editor = await allowing();
    await editor.lua("wasm.m.echo(1)");
    const host = hostOf(editor);
    await editor.lua("handle = wasm.async.m.run({ cmd = { 'sleep', '600' } }, note(1))");
    const sleeper = () => childrenOf(host).find((child) => commandOf(child).endsWith("sleep 600"));
    await expect.poll(sleeper, { timeout: 30_000 }).toBeDefined();
    const pid = sleeper();
    await end(editor);
    await expect.poll(() => isRunning(pid), { timeout: 30_000 }).toBe(false);
  });

  test("its time counts", async () => {
    const editor = await allowing("timeout = 500");
    expect(await editor.error("wasm.m.run({ cmd = { 'sleep', '600' } })")).toContain(
      "timed out after 500 ms",
    );
  });
});

test("a project grant follows :cd, and the guest keeps its state", async () => {
  const looker = wat(`(module
    (import "wasi_snapshot_preview1" "path_filestat_get" (func $stat (param i32 i32 i32 i32 i32) (result i32)))
    (memory (export "memory") 1) (data (i32.const 0) ${literal("file")}) (global $n (mut i32) (i32.const 0))
    (func (export "size") (result i32 i32)
      (i32.store (i32.const 96) (i32.const -1))
      (drop (call $stat (i32.const 3) (i32.const 0) (i32.const 0) (i32.const 4) (i32.const 64)))
      (global.set $n (i32.add (global.get $n) (i32.const 1))) (i32.load (i32.const 96)) (global.get $n)))`);
  const editor = await startActor({
    modules: { looker },
    files: { file: "1", "other/file": "123" },
    setup: "{ modules = { looker = { permissions = { fs = { ['/project'] = { project = true } } } } } }",
  });
  const size = (folder) => editor.lua("vim.cmd('cd ' .. ...); return { wasm.looker.size() }", folder);
  expect([await size("."), await size("other"), await size("../wasm")]).toEqual([
    [1, 1],
    [3, 2],
    [-1, 3],
  ]);
});

describe("deinit", () => {
  const leaver = (ending = "") =>
    actorWith(({ text }) => ({
      leave: {
        deinit: true,
        params: "void",
        returns: "void",
        body: `(call $lua_exec ${text("vim.fn.writefile({ 'bye' }, 'left', 'a')")}) ${ending}`,
      },
    }));
  const left = (editor) => readFileSync(join(editor.site, "left"), "utf8");

  test("it runs before an unload and before a quit", async () => {
    const editor = await startActor({ modules: { m: leaver() } });
    await editor.lua("wasm.m.echo(1); wasm.unload('m'); wasm.unload('m'); wasm.m.echo(1)");
    expect(left(editor)).toBe("bye\n");
    editor.nvim.notify("nvim_command", ["qall!"]);
    await editor.exited;
    expect(left(editor)).toBe("bye\nbye\n");
  });

  test("one that does not end cannot hold up the quit", async () => {
    const editor = await startActor({
      modules: { m: leaver(FOREVER) },
      setup: "{ defaults = { timeout = false } }",
    });
    await editor.lua("wasm.m.echo(1)");
    editor.nvim.notify("nvim_command", ["3cquit"]);
    expect([(await editor.exited)[0], left(editor)]).toEqual([3, "bye\n"]);
  });
});

test(":Wasm profile parts the guest's time from the editor's", async () => {
  const p = actorWith(() => ({ doze: `${nap(100)} ${ARGUMENT}` }));
  const editor = await startActor({ modules: { p } });
  await editor.lua("wasm.p.doze(1); wasm.p.doze(1); wasm.p.invoke({ function() vim.loop.sleep(200) end })");
  const rows = (await editor.command("Wasm profile p")).split("\n").map((line) => line.split(/ +/));
  const row = (label) => rows.find(([name]) => name === label).map(Number);
  const [[, calls, , guest, served], [, , , otherGuest, otherServed]] = [row("p.doze"), row("p.invoke")];
  expect([calls, guest >= 199, served, otherServed >= 199, otherGuest < otherServed]).toEqual([
    2,
    true,
    0,
    true,
    true,
  ]);
});
