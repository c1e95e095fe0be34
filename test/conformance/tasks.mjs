// The manifest, tasks, objects and programs, whichever SDK the guest was written with. It is tasks.* here.
import { expect, test } from "vitest";
import { Cursor } from "../../src/binary/cursor.ts";
import { sectionsOf } from "../../src/binary/sections.ts";
import { startEditor, tempFolder } from "../support/editor.mjs";

const FULL = '{ permissions = { editor = "full" } }';
const onWindows = process.platform === "win32";

/** The `wasm_nvim` section's lines, merged as the ABI says. */
export function manifestOf(bytes) {
  const merge = (old, added) => {
    if (Array.isArray(old)) return [...old, ...added];
    if (typeof old !== "object") return added;
    const merged = Object.entries(added).map(([key, value]) => [key, merge(old[key], value)]);
    return { ...old, ...Object.fromEntries(merged) };
  };
  return [...sectionsOf(new Cursor(bytes))]
    .filter(({ name }) => name === "wasm_nvim")
    .flatMap(({ body }) => body.rest().toString().split("\n"))
    .filter((line) => line.trim())
    .reduce((all, line) => merge(all, JSON.parse(line)), {});
}

/** @param modules filled with the bytes of `tasks` and `reader` before the first test runs */
export function taskCases(modules) {
  async function start(options = "{}", home = undefined) {
    const files = { "plugin/tasks.wasm": modules.tasks };
    const editor = await startEditor({ files, home, setup: `{ modules = { tasks = ${options} } }` });
    await editor.lua("tasks = wasm.tasks");
    return editor;
  }

  /** Waits for an event, and gives all of them. */
  async function eventsUpTo(editor, last) {
    await editor.until("vim.tbl_contains(tasks.events(), ...)", last);
    return editor.lua("return tasks.events()");
  }

  test("the manifest is written from the source, and only if it has one", () => {
    expect(manifestOf(modules.tasks)).toMatchObject({
      requires: "0.2.0",
      description: 'Tries "tasks" \\ é',
      permissions: { editor: "edit", exec: ["cat", ["sh", "-c"]] },
      commands: {
        Note: { call: "note", nargs: "*", complete: "names" },
        Later: { call: "note", nargs: 1, background: true, key: "later", delay: 20 },
      },
      autocmds: [{ event: "User", pattern: "Ping", call: "pinged" }],
      keymaps: [{ mode: "n", lhs: "<Plug>(note)", call: "pressed" }],
    });
    expect(manifestOf(modules.reader)).toEqual({});
  });

  test("a module that uses no task or program imports none", () => {
    const imports = WebAssembly.Module.imports(new WebAssembly.Module(modules.reader));
    expect(imports.filter(({ name }) => ["spawn", "yield", "exec"].includes(name))).toEqual([]);
  });

  test("declared commands, autocommands and keymaps reach their functions", async () => {
    const editor = await start();
    expect(await editor.lua("return vim.v.errmsg")).toBe("");
    await editor.command('Note a "b"');
    await editor.command("doautocmd User Ping");
    await editor.command('execute "normal \\<Plug>(note)"');
    expect(await editor.lua('return vim.fn.getcompletion("Note x", "cmdline")')).toEqual(["x1", "x2"]);
    await editor.lua('vim.cmd("Later one") vim.cmd("Later two")');
    expect(await eventsUpTo(editor, "note two")).toEqual([
      'note a "b"',
      "pinged Ping",
      "pressed",
      "note two",
    ]);
  });

  test("a task runs later with its own data, and the latest of a key wins", async () => {
    const editor = await start();
    const early = await editor.lua(`tasks.start({ text = "plain é" })
      tasks.start({ text = "stale", key = "k", delay = 60000 })
      tasks.start({ text = "last", key = "k", delay = 200 })
      tasks.start({ text = "other", key = "j", delay = 100 })
      return tasks.events()`);
    expect(early).not.toContain("ran last");
    await eventsUpTo(editor, "ran other");
    expect((await eventsUpTo(editor, "ran last")).sort()).toEqual(["ran last", "ran other", "ran plain é"]);
  });

  test("a task leaves no memory behind, whether it runs or is replaced", async () => {
    const editor = await start("{ memory_limit = 48 * 2 ^ 20 }");
    await editor.lua(`local ballast = ("x"):rep(1000000)
      for _ = 1, 60 do tasks.start({ text = "stale", ballast = ballast, key = "k", delay = 60000 }) end
      for i = 1, 60 do
        tasks.start({ text = tostring(i), ballast = ballast, key = i % 2 == 0 and "key " .. i or nil })
        assert(vim.wait(60000, function() return #tasks.events() == i end, 1))
      end`);
    expect(await editor.lua("return #tasks.events()")).toBe(60);
  });

  test("a task's error is shown, and keeps the guest", async () => {
    const editor = await start();
    await editor.lua(`shown = ""
      vim.notify = function(text) shown = shown .. text end
      tasks.pressed()
      tasks.start_failing("no luck")`);
    await editor.until('shown:find("no luck")');
    expect(await editor.lua("return tasks.events()")).toEqual(["pressed"]);
  });

  test("calls run inside yield, and a task that is replaced stops with its data whole", async () => {
    const editor = await start();
    await editor.lua('tasks.start_spinning("first")');
    await eventsUpTo(editor, "began first");
    const nested = await editor.lua(`local lead = ("y"):rep(100000)
      for _ = 1, 20 do assert(tasks.names({ lead, "", 0 })[2] == lead .. "2") end
      vim.cmd("Note nested")
      return tasks.events()`);
    expect(nested).toEqual(["began first", "note nested"]);
    await editor.lua('tasks.start({ text = "second", key = "spin" })');
    expect(await eventsUpTo(editor, "ran second")).toEqual([...nested, "stopped first", "ran second"]);
  });

  test("a cancelled call that yields keeps the guest", async () => {
    const editor = await start();
    await editor.lua('job = wasm.async.tasks.spin("job", function() end)');
    await eventsUpTo(editor, "began job");
    await editor.lua("job:cancel()");
    expect(await eventsUpTo(editor, "stopped job")).toEqual(["began job", "stopped job"]);
  });

  test("a background callback gives nil at once, and the latest call wins", async () => {
    const editor = await start();
    expect(await editor.lua('hear = tasks.debounced(50) return hear("a") == nil and hear("b") == nil')).toBe(
      true,
    );
    expect(await eventsUpTo(editor, "heard b")).toEqual(["heard b"]);
    await editor.lua('hear("c")');
    expect(await eventsUpTo(editor, "heard c")).toEqual(["heard b", "heard c"]);
  });

  test("a timer is an object with methods, which can be handed back", async () => {
    const editor = await start(FULL);
    expect(await editor.lua("timer = tasks.ring(1) return type(timer)")).toBe("userdata");
    expect(await eventsUpTo(editor, "rang")).toEqual(["rang"]);
  });

  test("a table with methods is an object with fields", async () => {
    const editor = await start(FULL);
    const described = await editor.lua(`local Account = {}
      account = setmetatable({ name = "é", total = 40 }, { __index = Account })
      function Account:add(amount) self.total = self.total + amount return self.total end
      function open() return account end
      return { tasks.describe("open"), account.total }`);
    expect(described).toEqual(["é 42", 42]);
  });

  test("a call gives all of its results, or none", async () => {
    const editor = await start(FULL);
    await editor.lua(`function both(text, number) return number, text, false end
      function unsendable() calls = (calls or 0) + 1 return 0 / 0 end`);
    expect(await editor.lua('return tasks.all("both")')).toEqual([2, "ab", false]);
    expect(await editor.lua('return { tasks.discard("unsendable"), calls }')).toEqual(["done", 1]);
    expect(await editor.lua('return tasks.discard("vim.nothing.here")')).toMatch(/^failed: .*vim\.nothing/);
  });

  test('Lua source takes arguments, and needs "full"', async () => {
    const call = "return tasks.lua({ source = ..., text = ']]\"' })";
    const editor = await start(FULL);
    expect(await editor.lua(call, "return string.rep(...)")).toBe(']]"]]"');
    expect(await editor.lua(call, 'error("from Lua")')).toMatch(/^failed: .*from Lua/);
    expect(await (await start()).lua(call, 'return "ran"')).toMatch(/^failed: .*full/s);
  });

  test("a call can depend on the buffer being unchanged", async () => {
    const editor = await start();
    const results = await editor.lua(`local buffer = vim.api.nvim_get_current_buf()
      local tick = vim.api.nvim_buf_get_changedtick(buffer)
      local function append(text) return tasks.append_if({ buffer = buffer, tick = tick, text = text }) end
      return { append("fresh"), append("stale") }`);
    expect(results).toEqual([true, false]);
    expect(await editor.lines()).toEqual(["", "fresh"]);
  });

  test.skipIf(onWindows)("runs the programs that it declares, and handles a refusal", async () => {
    const [editor, cwd] = [await start(), tempFolder()];
    const run = (request) => editor.lua("return tasks.program(...)", request);
    expect(await run({ cmd: ["cat"], stdin: 'é "in"\n' })).toBe('0|é "in"\n|');
    expect(await run({ cmd: ["sh", "-c", "pwd; echo bad >&2; exit 3"], cwd })).toBe(`3|${cwd}\n|bad\n`);
    expect(await run({ cmd: ["echo", "no"] })).toMatch(/^failed: .*exec/s);
  });

  test("deinit runs before an unload", async () => {
    const editor = await start();
    await editor.lua('tasks.pressed() wasm.unload("tasks")');
    expect(await editor.lines()).toEqual(["", "goodbye after 1"]);
  });
}
