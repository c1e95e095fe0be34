// Whatever a guest below "full" causes is charged to it.
import { describe, expect, test } from "vitest";
import { actorWith, repeating, startActor } from "../support/actor.mjs";
import { ARGUMENT } from "../support/guests.mjs";
import { literal, wat } from "../support/wat.mjs";

const m = actorWith(({ json }) => ({
  hoard: repeating("(call $drop_value (call $callback (call $again)))", 1000),
  read_often: repeating("(call $drop_value (call $nvim_buf_get_lines (call $again)))", 200),
  keep_reads: repeating("(drop (call $nvim_buf_get_lines (call $again)))", 200),
  raw_read: { params_as: "bytes", body: `(call $nvim_buf_get_lines ${ARGUMENT})` },
  as_lines: { params_as: "bytes", returns_as: "lines", body: ARGUMENT },
  option: `(call $nvim_buf_get_option ${json([0, "omnifunc"])})`,
}));
const start = (options = "") =>
  startActor({
    modules: { m },
    setup: `{ modules = { m = { permissions = { editor = "edit" }, ${options} } } }`,
  });

describe("time", () => {
  test("a batch of queued calls stops at the timeout", async () => {
    const editor = await start("timeout = 300");
    await editor.lua(`served = 0
      function api.nvim_buf_get_lines() served = served + 1; vim.wait(100, nil, 100, true); return {} end`);
    expect(await editor.error("wasm.m.read_often({ 0, 0, -1, true })")).toContain("timed out after 300 ms");
    expect(await editor.lua("return served")).toBeLessThanOrEqual(4);
  });

  test("the main loop gets turns in the middle of a background call's batch", async () => {
    const editor = await start();
    await editor.lua(`served, turns = 0, {}
      function api.nvim_buf_get_lines()
        served = served + 1; vim.wait(3, nil, 3, true)
        vim.schedule(function() turns[served] = true end)
        return {}
      end
      wasm.async.m.read_often({ 0, 0, -1, true }, note(1))`);
    await editor.outcome(1);
    expect(await editor.lua("return vim.tbl_count(turns)")).toBeGreaterThan(50);
  });

  test("a background call's own callback runs in the background too", async () => {
    const editor = await start();
    await editor.lua(
      'wasm.async.m.invoke({ wasm.m.make_callback({ name = "nap", data = 7 }), "x" }, note(1))',
    );
    expect(await editor.outcome(1)).toEqual({ ok: { args: ["x"], data: 7 } });
    await editor.lua('handle = wasm.async.m.invoke({ wasm.m.make_callback({ name = "spin" }) }, note(2))');
    await editor.running("m.spin");
    await editor.type("ityped<Esc>");
    await editor.until("lines()[1] == 'typed'");
    await editor.lua("handle:cancel()");
    expect(await editor.outcome(2)).toContain("cancelled");
  });

  test("one that it reaches through Lua may hold up the editor only briefly", async () => {
    const editor = await start();
    await editor.lua('wasm.async.m.invoke({ pcall, wasm.m.make_callback({ name = "nap" }) }, note(1))');
    expect(await editor.outcome(1)).toContain("it held up the editor for 200 ms");
  });

  test("looking for the modules that it imports from counts", async () => {
    const imports = Array.from({ length: 20_000 }, (_, index) => `(import "m${index}" "f" (func))`);
    const editor = await startActor({ files: { "x.wasm": wat(`(module ${imports.join("")})`) } });
    await editor.lua(`local stat = vim.loop.fs_lstat
      function vim.loop.fs_lstat(...) looked = (looked or 0) + 1; vim.loop.sleep(1); return stat(...) end`);
    expect(await editor.error("wasm.load('x.wasm', { timeout = 300 })")).toContain("timed out after 300 ms");
    expect(await editor.lua("return looked or 0")).toBeLessThan(400);
  });

  test("a value that would take long to decode is refused", async () => {
    const editor = await start();
    await editor.lua("bomb = '[' .. ('[],'):rep(1.1e6) .. '0]'");
    for (const call of ["decode(bomb)", "invoke_raw(bomb)", "raw_read(bomb)", "as_lines(('\\n'):rep(4.1e6))"])
      expect(await editor.error(`wasm.m.${call}`)).toMatch(/items is over the limit of 4000000/);
    expect(await editor.lua("return #wasm.m.decode(('\"%s\"'):format(bomb))")).toBe(3_300_003);
  });

  test("blank output is trimmed in one pass", async () => {
    const blank =
      wat(`(module (import "wasi_snapshot_preview1" "fd_write" (func $write (param i32 i32 i32 i32) (result i32)))
      (memory (export "memory") 65) (data (i32.const 0) ${literal([16, 0, 0, 0, 0, 0, 64, 0])})
      (func (export "_start") (memory.fill (i32.const 16) (i32.const 32) (i32.const 4194304))
        (drop (call $write (i32.const 2) (i32.const 0) (i32.const 1) (i32.const 8)))))`);
    const editor = await startActor({ modules: { blank } });
    // In quadratic time this would take a day.
    expect(await editor.command("Wasm run blank")).toBe("");
  });
});

describe("memory", () => {
  const HELD = "would be over the 32 MiB that the editor holds for this module";

  test("the data of callbacks, until they are dropped", async () => {
    const editor = await start("memory_limit = 2 ^ 24");
    await editor.lua(`spec = { name = "echo", data = vim.fn.range(1e5) }
      for _ = 1, 30 do wasm.m.release(wasm.m.make_callback(spec)) end`);
    expect(await editor.error("wasm.m.hoard(spec)")).toContain(`the data of its callbacks ${HELD}`);
  });

  test("results that wait to be read", async () => {
    const editor = await start("memory_limit = 2 ^ 24");
    await editor.lua("fill({ ('x'):rep(2 ^ 20) })");
    expect(await editor.error("wasm.m.keep_reads({ 0, 0, -1, true })")).toContain(
      `the unread results ${HELD}`,
    );
  });

  test("background calls that wait", async () => {
    const editor = await start();
    await editor.lua(`local large = ("x"):rep(2 ^ 27); wasm.async.m.spin(note(0))
      for index = 1, 8 do wasm.async.m.bytes(large, note(index)) end`);
    expect(await editor.outcome(8)).toMatch(
      /8 background calls of 896 MiB are waiting already; the limit is/,
    );
  });
});

test("a function in an editor's result does not cross", async () => {
  const editor = await start();
  await editor.lua(
    "function api.nvim_buf_get_option() return { os.exit } end; function vim.notify() return os.exit end",
  );
  const results =
    "return { wasm.m.option()[1] == vim.NIL, wasm.m.invoke({ 'vim.notify', 'x' }).ok == vim.NIL }";
  expect(await editor.lua(results)).toEqual([true, true]);
  expect(await editor.lua("return wasm.m.invoke({ function() return print end }).ok == print")).toBe(true);
});
