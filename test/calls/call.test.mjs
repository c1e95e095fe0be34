import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { startEditor, tempFolder, writeFiles } from "../support/editor.mjs";
import { ARGUMENT, basics, guest, puppet } from "../support/guests.mjs";

const saying = (word) => guest(({ json }) => ({ say: json(word), [word]: json(word) }));
const states = (editor) =>
  editor.lua("local all = {}; for _, m in ipairs(wasm.list()) do all[m.name] = m.state end; return all");

describe("finding modules", () => {
  test("a module on runtimepath loads at first use, and list() loads nothing", async () => {
    const editor = await startEditor({ modules: { p: puppet } });
    expect(await editor.lua("return wasm.list()")).toContainEqual({
      name: "p",
      path: join(editor.site, "wasm/p.wasm"),
      state: "unloaded",
    });
    expect(await editor.lua("return wasm.p.echo({ 1, 'two', { three = true } })")).toEqual([
      1,
      "two",
      { three: true },
    ]);
    expect(await states(editor)).toMatchObject({ p: "loaded", hello: "unloaded" });
  });

  test("an unknown name is nil, and an error that helps in the explicit form", async () => {
    const editor = await startEditor({ modules: { p: puppet }, files: { "x.wasm": puppet } });
    expect(
      await editor.lua(
        "return wasm.nope == nil and wasm['../x'] == nil and wasm['*'] == nil and wasm[1] == nil",
      ),
    ).toBe(true);
    expect(await editor.error("wasm.module('nope')")).toMatch(
      /nope: there is no such module.*wasm\/ folder.*Found: .*hello, p/,
    );
    expect(await editor.lua("return wasm.p.nope == nil")).toBe(true);
  });

  test("module() reaches names that are taken or are no identifiers", async () => {
    const names = ["list", "my-mod.v2", "é 'x' [1]%"];
    const editor = await startEditor({
      modules: Object.fromEntries(names.map((name) => [name, saying("hi")])),
    });
    for (const name of names) expect(await editor.lua("return wasm.module(...).say()", name)).toBe("hi");
  });

  test("pairs gives a module's functions", async () => {
    const editor = await startEditor({ modules: { m: saying("hi") } });
    const code = "local all = {}; for name, f in pairs(wasm.m) do all[name] = type(f) end; return all";
    expect(await editor.lua(code)).toEqual({ say: "function", hi: "function" });
  });

  test("the first on runtimepath wins, and a folder that joins later is found", async () => {
    const editor = await startEditor({ modules: { m: saying("first") } });
    const later = tempFolder({ "wasm/m.wasm": saying("second"), "wasm/late.wasm": saying("late") });
    expect(await editor.lua("return wasm.late == nil")).toBe(true);
    await editor.lua("vim.opt.runtimepath:append(...)", later);
    expect(await editor.lua("return { wasm.m.say(), wasm.late.say() }")).toEqual(["first", "late"]);
  });

  test("a broken file, a stray file and a folder affect no other module", async () => {
    const editor = await startEditor({
      modules: { bad: "junk", good: saying("ok") },
      files: { "wasm/README": "" },
    });
    mkdirSync(join(editor.site, "wasm/folder.wasm"));
    expect(await editor.error("return wasm.bad")).toMatch(
      /^wasm_nvim: bad: .*bad\.wasm is not a WebAssembly module/,
    );
    expect(await editor.lua("return wasm.good.say()")).toBe("ok");
    expect(await states(editor)).toEqual({
      bad: "failed",
      good: "loaded",
      hello: "unloaded",
      fuzzy: "unloaded",
    });
  });
});

describe("load, reload and unload", () => {
  test("load takes any file, and names it after the file or opts.name", async () => {
    const editor = await startEditor({ files: { "else where/thing.wasm": saying("hi") } });
    expect(await editor.lua("return wasm.load('else where/thing.wasm').say()")).toBe("hi");
    await editor.lua("wasm.load('else where/thing.wasm', { name = 'other' })");
    expect(await editor.lua("return { wasm.thing.say(), wasm.other.say() }")).toEqual(["hi", "hi"]);
    await editor.lua("wasm.unload('thing')");
    expect(await editor.command("Wasm list")).toMatch(/^thing +unloaded/m);
    expect(await editor.lua("return wasm.thing.say()")).toBe("hi");
    expect(await editor.error("wasm.load('missing.wasm')")).toMatch(/missing\.wasm does not exist/);
    expect(await states(editor)).not.toHaveProperty("missing");
  });

  test("a loaded file does not take over a name on runtimepath by accident", async () => {
    const editor = await startEditor({
      modules: { m: saying("mine") },
      files: { "got/m.wasm": saying("theirs") },
    });
    expect(await editor.lua("return { wasm.load('got/m.wasm').say(), wasm.m.say() }")).toEqual([
      "theirs",
      "mine",
    ]);
  });

  test("it gives way to a plugin of its name that comes onto runtimepath later, unless it was named", async () => {
    const editor = await startEditor({
      files: {
        "got/m.wasm": saying("theirs"),
        "late/wasm/m.wasm": saying("plugin"),
        "late/wasm/n.wasm": saying("plugin"),
      },
    });
    await editor.lua("held = wasm.load('got/m.wasm'); wasm.load('got/m.wasm', { name = 'n' })");
    const said = "return { wasm.m.say(), held.say(), wasm.n.say() }";
    expect(await editor.lua(said)).toEqual(["theirs", "theirs", "theirs"]);
    await editor.command("set runtimepath+=late");
    expect(await editor.lua(said)).toEqual(["plugin", "theirs", "theirs"]);
    expect(await editor.lua("wasm.unload('n'); return wasm.n.say()")).toBe("plugin");
  });

  test("reload reads the file again, and functions that Lua kept follow it", async () => {
    const editor = await startEditor({ modules: { m: saying("old") } });
    await editor.lua("M, say = wasm.m, wasm.m.say");
    writeFiles(editor.site, { "wasm/m.wasm": saying("new") });
    expect(await editor.lua("return say()")).toBe("old");
    expect(await editor.lua("wasm.reload('m'); return { say(), M.new(), M.old == nil }")).toEqual([
      "new",
      "new",
      true,
    ]);
  });

  test("a reload that fails keeps the guest", async () => {
    const editor = await startEditor({ modules: { p: puppet } });
    await editor.lua("wasm.p.count()");
    writeFiles(editor.site, { "wasm/p.wasm": "" });
    expect(await editor.error("wasm.reload('p')")).toMatch(/is empty.*\nThe earlier build keeps running/);
    expect(await editor.lua("return wasm.p.count()")).toBe(2);
  });

  test("unload drops the guest's state", async () => {
    const editor = await startEditor({ modules: { p: puppet } });
    await editor.lua("count = wasm.p.count; count(); wasm.unload('p')");
    expect(await states(editor)).toMatchObject({ p: "unloaded" });
    expect(await editor.lua("return count()")).toBe(1);
  });
});

describe("setup", () => {
  test("it may be called again, and dir adds a folder", async () => {
    const editor = await startEditor({ modules: { p: puppet }, files: { "extra/more.wasm": saying("hi") } });
    await editor.lua("wasm.setup(); wasm.p.count(); wasm.setup({ debug = true, dir = 'extra/' })");
    expect(await editor.lua("return { wasm.more.say(), wasm.p.count() }")).toEqual(["hi", 2]);
    expect(await editor.command("messages")).toMatch(/more: loaded from .*extra\/more\.wasm, with hi, say/);
  });

  test.each([
    ["5", "setup() must be a table, not 5"],
    ["{ debug = 'yes' }", 'setup().debug must be a boolean, not "yes"'],
    ["{ host = 'x' }", 'setup().host must be one of "job", "provider"'],
    ["{ defaults = { timeout = -1 } }", "setup().defaults.timeout must be a positive number"],
    [
      "{ defaults = { memory_limit = 512 } }",
      "setup().defaults.memory_limit must be a whole number of bytes",
    ],
    [
      "{ modules = { ['a-b'] = { sha256 = 'abc' } } }",
      'setup().modules["a-b"].sha256 must be 64 hexadecimal',
    ],
    [
      "{ modules = { a = { permissions = { editor = true } } } }",
      "modules.a.permissions.editor must be one of",
    ],
    ["{ defaults = { permissions = { http = 'a.com' } } }", "permissions.http must be a list"],
    [
      "{ defaults = { permissions = { http = { 'https://a.com/' } } } }",
      "permissions.http[1] must be a host",
    ],
    [
      "{ defaults = { permissions = { fs = { '/tmp' } } } }",
      "each key of setup().defaults.permissions.fs must be",
    ],
    [
      "{ defaults = { permissions = { fs = { ['/a'] = { write = true } } } } }",
      'fs["/a"].path must be a path',
    ],
    ["{ defaults = { permissions = { env = { A = 1 } } } }", "permissions.env.A must be a string"],
    ["{ defaults = { imports = { env = { f = 1 } } } }", "imports.env.f must be a function"],
  ])("%s is refused by its field", async (options, message) => {
    const editor = await startEditor();
    expect(await editor.error(`wasm.setup(${options})`)).toContain(message);
  });

  test("an unknown option is a warning", async () => {
    const editor = await startEditor();
    await editor.lua(
      "vim.notify = function(text) warned = text end; wasm.setup({ defaults = { timout = 5 } })",
    );
    expect(await editor.until("warned")).toMatch(/unknown option setup\(\)\.defaults\.timout.*timeout/);
  });
});

describe("where calls work", () => {
  test("Lua and guests call each other 90 deep, in one module and between two", async () => {
    const editor = await startEditor({ modules: { a: puppet, b: puppet } });
    await editor.lua(`function down(n, pair)
      if n == 0 then return 0 end
      local m = (pair and n % 2 == 0) and wasm.b or wasm.a
      return m.eval(("down(%d, %s)"):format(n - 1, pair)) + 1
    end`);
    expect(await editor.lua("return { down(90, false), down(90, true) }")).toEqual([90, 90]);
    expect(await editor.error("down(500, true)")).toContain("calls may nest 100 deep");
    expect(await editor.lua("return down(3, true)")).toBe(3);
  });

  test("in mappings, autocommands, the statusline and coroutines, each as the first use", async () => {
    const names = ["map", "expr", "auto", "status", "co"];
    const editor = await startEditor({ modules: Object.fromEntries(names.map((name) => [name, puppet])) });
    await editor.lua(`
      vim.keymap.set("i", "<F3>", function() return wasm.expr.echo("typed") end, { expr = true })
      vim.keymap.set("n", "<F2>", function() wasm.map.exec("vim.api.nvim_buf_set_lines(0, -1, -1, true, { 'mapped' })") end)
      vim.api.nvim_create_autocmd("User", { pattern = "Go", callback = function() auto = wasm.auto.echo(1) end })
      function status() return wasm.status.eval("'in ' .. vim.fn.line('$')") end`);
    await editor.type("i<F3><Esc><F2>");
    await editor.command("doautocmd User Go");
    expect(await editor.lines()).toEqual(["typed", "mapped"]);
    expect(await editor.lua("return auto")).toBe(1);
    expect(await editor.lua("return vim.api.nvim_eval_statusline('%{v:lua.status()}', {}).str")).toBe("in 2");
    expect(await editor.lua("return coroutine.wrap(function() return wasm.co.eval('1 + 1') end)()")).toBe(2);
  });

  test("the guest is served on the caller's stack: textlock and nvim_buf_call hold", async () => {
    const editor = await startEditor({ modules: { p: puppet } });
    const buffers = await editor.lua(`local other = vim.api.nvim_create_buf(false, true)
      return { other, vim.api.nvim_buf_call(other, function() return wasm.p.invoke({ "nvim_get_current_buf" }).ok end) }`);
    expect(buffers[1]).toBe(buffers[0]);
    await editor.lua(`vim.keymap.set("n", "<F2>", function()
      locked = wasm.p.invoke({ "nvim_buf_set_lines", 0, 0, -1, true, { "x" } }).error
      return ""
    end, { expr = true })`);
    await editor.type("<F2>");
    expect(await editor.until("locked")).toMatch(/E565|E523/);
  });

  test("no scheduled callback runs in the middle of a call", async () => {
    const editor = await startEditor({ modules: { p: puppet } });
    const code = "vim.schedule(function() ran = true end); return wasm.p.eval('ran == true')";
    expect(await editor.lua(code)).toBe(false);
  });

  test("Lua that a guest runs cannot yield and leave it waiting", async () => {
    const editor = await startEditor({ modules: { p: puppet } });
    expect(await editor.error("coroutine.wrap(function() wasm.p.exec('coroutine.yield()') end)()")).toMatch(
      /yield across/,
    );
    expect(await editor.lua("return wasm.p.echo(1)")).toBe(1);
  });

  test("a vim.loop callback gets a clear error, loaded or not", async () => {
    const editor = await startEditor({ modules: { a: puppet, b: puppet } });
    await editor.lua(`local echo = wasm.a.echo
      vim.loop.new_timer():start(0, 0, function()
        errors = { select(2, pcall(echo, 1)), select(2, pcall(function() return wasm.b.echo(1) end)) }
      end)`);
    const errors = await editor.until("errors");
    expect(errors).toEqual(Array(2).fill(expect.stringContaining("in a vim.loop callback; use wasm.async")));
  });
});

describe("the forms of a function", () => {
  const forms = guest(({ json }) => ({
    ...basics,
    nothing: { params: "void", returns: "void", body: "" },
    constant: { params: "void", body: json("same") },
    same: ARGUMENT,
  }));

  test("extra arguments are ignored, nil is null, and void is no result", async () => {
    const editor = await startEditor({ modules: { m: forms } });
    expect(await editor.lua("return wasm.m.nothing(0 / 0, print) == nil")).toBe(true);
    expect(await editor.lua("return { wasm.m.echo(1, 2), wasm.m.encode(), wasm.m.same('x') }")).toEqual([
      1,
      "null",
      "x",
    ]);
    expect(await editor.lua("return wasm.m.echo(nil) == vim.NIL")).toBe(true);
  });

  test("a constant is not freed, and an empty value is neither allocated nor freed", async () => {
    const editor = await startEditor({ modules: { m: forms } });
    expect(await editor.lua("return { wasm.m.constant(), wasm.m.constant(), wasm.m.bytes('') }")).toEqual([
      "same",
      "same",
      "",
    ]);
  });

  test("lines keep empty ones, and refuse what is no list of lines", async () => {
    const editor = await startEditor({ modules: { m: forms } });
    for (const lines of [[], [""], ["a", "", "é\r", ""]]) {
      expect(await editor.lua("return wasm.m.lines(...)", lines)).toEqual(lines);
    }
    expect(await editor.error("wasm.m.lines({ 'a', 'b\\nc' })")).toMatch(
      /m\.lines: the argument .* item 2 holds a newline/,
    );
    expect(await editor.error("wasm.m.lines({ 'a', 5 })")).toContain("item 2 is of type number");
    expect(await editor.error("wasm.m.lines('a')")).toContain("must be a list of strings, not string");
    expect(await editor.error("wasm.m.bytes({})")).toContain("must be a string, not table");
  });
});
