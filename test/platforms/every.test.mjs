// The main job, on whichever platform scripts/platform runs it. Editors are slow to start there, so they are few.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { healthOf, PLATFORM, startEditor } from "../support/editor.mjs";
import { apiGuest, puppet, sandboxed } from "../support/guests.mjs";
import { isRunning, nodesOf } from "../support/processes.mjs";
import { copier } from "../support/wasi.mjs";

test("it is the platform that was asked for, and the plugin is healthy", async () => {
  const editor = await startEditor();
  const facts = await editor.lua("return jit and jit.os .. ' ' .. jit.arch or _VERSION");
  expect(facts).toBe({ windows: "Windows x64", arm64: "Linux arm64", puc: "Lua 5.1" }[PLATFORM]);
  const health = await healthOf(editor);
  expect(health).toMatch(/OK Node v\d+.*OK hello .* loads/s);
  expect(health).not.toContain("ERROR");
});

test("calls, and requests of the editor", async () => {
  const api = apiGuest(["nvim_buf_set_lines", "nvim_buf_get_lines"]);
  const editor = await startEditor({
    modules: { p: puppet, api },
  });
  const value = { text: "é\r\n\u{1f600}", numbers: [0.1 + 0.2, -(2 ** 53), 1e300], none: false };
  expect(await editor.lua("return wasm.p.echo(...)", value)).toEqual(value);
  const large = `local bytes = ("\\0\\255\\r\\n\\26"):rep(2 ^ 20); return wasm.p.bytes(bytes) == bytes`;
  expect(await editor.lua(large)).toBe(true);
  expect(await editor.lua("return wasm.p.eval([[require('wasm_nvim').p.echo(7) + 1]])")).toBe(8);

  await editor.lua("wasm.api.buf_set_lines({ 0, 0, -1, true, { 'one', 'two' } })");
  await editor.command("%WasmCall! hello.shout");
  expect(await editor.lines()).toEqual(["ONE", "TWO"]);
  await editor.lua(
    "wasm.async.api.buf_get_lines({ 0, 0, 1, true }, function(err, got) first = err or got end)",
  );
  expect(await editor.until("first")).toEqual(["ONE"]);
  await editor.lua("wasm.async.p.trap(function(err) trapped = err end)");
  expect(await editor.until("trapped")).toContain("unreachable");
});

test("timeouts, CTRL-C and a killed host leave the editor and its modules usable", async () => {
  const editor = await startEditor({ modules: { p: puppet, q: puppet } });
  await editor.lua("wasm.q.count(); wasm.p.count(); wasm.setup({ modules = { p = { timeout = 300 } } })");
  expect(await editor.error("wasm.p.spin()")).toContain("timed out after 300 ms");
  expect(await editor.lua("wasm.setup(); return { wasm.p.count(), wasm.q.count() }")).toEqual([1, 2]);

  const interrupt = `vim.loop.new_timer():start(0, 0, function() vim.api.nvim_input("<C-c>") end); wasm.p.spin()`;
  expect(await editor.error(interrupt)).toContain("interrupted by CTRL-C");

  await editor.lua("wasm.async.q.spin(function(err) died = err end)");
  await editor.lua("wasm.p.count(); vim.loop.kill(require('wasm_nvim.host').pid(), 'sigkill')");
  expect(await editor.until("died")).toContain("the host process died");
  expect(await editor.lua("return wasm.q.count()")).toBe(1);
});

test("a WASI command reads and writes its folders, and no others", async () => {
  const files = { "données/in": "é\r\n\x1a", "out/keep": "", secret: "secret" };
  const editor = await startEditor({
    modules: { copier },
    files,
  });
  const copy = (from, to) =>
    editor.lua(
      `local fs = { ["/a"] = "données", ["/b"] = { path = "out", write = true } }
      return wasm.run("copier", { args = { ... }, permissions = { fs = fs } }).code`,
      from,
      to,
    );
  expect(await copy("a/in", "b/é")).toBe(0);
  expect(readFileSync(join(editor.site, "out/é"), "utf8")).toBe(files["données/in"]);
  const [PERM, ROFS] = [63, 69];
  expect([await copy("a/../secret", "b/x"), await copy("a/in", "a/x")]).toEqual([PERM, ROFS]);
});

test("the store takes every write while another editor reads the key, and keeps the last", async () => {
  const writer = await startEditor({ modules: { m: sandboxed } });
  const reader = await startEditor({ home: writer.home });
  await Promise.all([writer.lua("wasm.m.key('k'); wasm.m.put(0)"), reader.lua("wasm.m.count()")]);
  const reading = reader.lua(`local last = 0
    while last < 100 and not vim.loop.fs_stat("written") do
      local value = wasm.m.get("k")
      assert(value >= last, "a value went back")
      last = value
    end
    return wasm.m.get("k")`);
  const writing = writer.lua(`local ok, problem = pcall(function()
      for value = 1, 100 do wasm.m.key("k"); wasm.m.put(value) end
    end)
    vim.fn.writefile({}, "written")
    return ok or problem`);
  expect(await Promise.all([writing, reading])).toEqual([true, 100]);
});

test.each([
  ["a start", "wasm.async.p.spin(function() end)"],
  ["a call", "wasm.p.count(); wasm.async.p.spin(function() end)"],
])("a quit during %s keeps its exit code, and ends the host", async (_, work) => {
  const editor = await startEditor({ modules: { p: puppet } });
  await editor.lua(work);
  await expect.poll(() => nodesOf(editor), { timeout: 60_000 }).toHaveLength(1);
  const [host] = nodesOf(editor);
  void editor.type(":cquit 3<CR>");
  expect(await editor.exited).toEqual([3, null]);
  await expect.poll(() => isRunning(host), { timeout: 60_000 }).toBe(false);
});
