// What a guest must do, whichever SDK it was written with. The guests are guest.* and reader.* here.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { ROOT, startEditor } from "../support/editor.mjs";

const STRAY = String.raw`"caf\233 \255\254 \226\130 \237\160\128 é \"q\" \\ \0"`;

async function startServer() {
  const server = createServer(async (request, response) => {
    const body = await buffer(request);
    response
      .writeHead(201, { "X-Answer": `${request.method}-${request.headers["x-asked"]}` })
      .end(body.reverse());
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  return `127.0.0.1:${server.address().port}`;
}

/** @param modules filled with the bytes of `guest` and `reader` before the first test runs */
export function conformanceCases(language, modules) {
  async function start(options = "{}", home = undefined) {
    const editor = await startEditor({ modules, home, setup: `{ defaults = ${options} }` });
    await editor.lua("guest = wasm.guest");
    return editor;
  }

  test("lists its functions, with their docs and none of the SDK's", async () => {
    const editor = await start();
    const names = await editor.lua(
      "local names = {} for name in pairs(guest) do names[#names + 1] = name end return names",
    );
    expect(names).toEqual(expect.arrayContaining(["greet", "count", "reverse_lines"]));
    expect(names.filter((name) => /alloc|functionality|callback/.test(name))).toEqual([]);
    const types = execFileSync(process.execPath, [join(ROOT, "dist/cli.js"), "types", "wasm/guest.wasm"], {
      cwd: editor.site,
    });
    expect(types.toString()).toMatch(/Greets someone\.\n(---.*\n)*.*greet\(/);
  });

  test("keeps state, and gives init its configuration or an empty one", async () => {
    const editor = await start();
    expect(await editor.lua("return { guest.count(), guest.count(), guest.configured() }")).toEqual([
      1,
      2,
      "unset",
    ]);
    const configured = await start('{ config = { word = "set" } }');
    expect(await configured.lua("return guest.configured()")).toBe("set");
  });

  test("strings arrive exactly", async () => {
    const editor = await start();
    const random = fc.sample(fc.string({ unit: "binary" }), { seed: 7, numRuns: 200 });
    for (const name of ["", '\0\n\t\r\b\f"\\/\x7f', "é😀\u2028", "\\u0041", "x\n".repeat(5000), ...random]) {
      expect(await editor.lua("return guest.greet(...)", name)).toBe(`Hello, ${name}!`);
    }
  });

  test("every finite double arrives exactly", async () => {
    const editor = await start();
    const edges = [
      0.1 + 0.2,
      5e-324,
      2.2250738585072014e-308,
      Number.MAX_VALUE,
      2 ** 53,
      1e21,
      1e23,
      1e-7,
      42,
    ];
    const random = fc.sample(fc.double({ noNaN: true, noDefaultInfinity: true }), { seed: 7, numRuns: 1000 });
    const wrong = await editor.lua(
      `return vim.tbl_filter(function(text) return guest.negate(tonumber(text)) ~= -tonumber(text) end, ...)`,
      [...edges, ...random].map(String),
    );
    expect(wrong).toEqual([]);
  });

  test("tables become typed structures, and an empty one passes for an object", async () => {
    const editor = await start();
    const full = { name: "a", size: 2 ** 53 - 2, tags: ["x", "[]"], limits: { depth: 9 }, note: "n" };
    expect(await editor.lua("return guest.grow(...)", full)).toEqual({ ...full, size: 2 ** 53 - 1 });
    expect(
      await editor.lua(
        'return guest.grow({ name = "b", size = -5, tags = {}, limits = {}, spare = { { "}" } } })',
      ),
    ).toEqual({ name: "b", size: -4, tags: [], limits: { depth: 3 } });
  });

  test("a value of any type comes back unchanged", async () => {
    const editor = await start();
    const value = '{ 1, -2.5, false, vim.NIL, "s", {}, vim.empty_dict(), { ["a,\\"]"] = { b = { "c" } } } }';
    expect(await editor.lua(`return vim.inspect(guest.echo(${value}))`)).toBe(
      await editor.lua(`return vim.inspect(${value})`),
    );
    expect(await editor.lua("return guest.echo(nil) == vim.NIL")).toBe(true);
  });

  test("bytes and lines cross untouched", async () => {
    const editor = await start();
    expect(
      await editor.lua(`local stray = ${STRAY}
        return {
          guest.reverse_bytes(stray) == stray:reverse(),
          guest.reverse_bytes("") == "",
          vim.deep_equal(guest.reverse_lines({ "", stray, "b\\r", "" }), { "", "b\\r", stray, "" }),
          vim.deep_equal(guest.reverse_lines({}), {}),
        }`),
    ).toEqual([true, true, true, true]);
  });

  test("buffer text that is not UTF-8 survives the editor API", async () => {
    const editor = await start();
    await editor.lua(`vim.api.nvim_buf_set_lines(0, 0, -1, true, { ${STRAY}, "" }) guest.duplicate()`);
    expect(
      await editor.lua(
        `return vim.deep_equal(vim.api.nvim_buf_get_lines(0, 0, -1, true), { ${STRAY}, "", ${STRAY}, "" })`,
      ),
    ).toBe(true);
  });

  test("a wrong argument or a returned error is a Lua error that keeps the guest", async () => {
    const editor = await start();
    await editor.lua("guest.count()");
    for (const call of [
      "greet(5)",
      "greet({})",
      "line_count('1')",
      "line_count(1.5)",
      "negate(true)",
      "grow(1)",
    ]) {
      expect(await editor.error(`guest.${call}`), call).toContain("bad argument");
    }
    expect(await editor.error('guest.grow({ name = "a", limits = {}, size = "big" })')).toContain(
      "bad argument",
    );
    expect(await editor.error("guest.refuse(...)", '"no thanks"')).toMatch(/guest\.refuse.*"no thanks"/s);
    expect(await editor.lua("return guest.count()")).toBe(2);
  });

  test("a panic is a Lua error with its message", async () => {
    const editor = await start();
    await editor.lua("guest.count()");
    expect(await editor.error('guest.crash("out of cheese")')).toContain("out of cheese");
    // Only Go can unwind.
    expect(await editor.lua("return guest.count()")).toBe(language === "go" ? 2 : 1);
  });

  test("printed lines reach the log", async () => {
    const editor = await start();
    await editor.lua('guest.say("first line") guest.say("second line")');
    expect(await editor.command("Wasm log")).toMatch(/first line.*second line/s);
  });

  test("the typed API takes and gives handles and positions", async () => {
    const editor = await start();
    await editor.lua(
      'vim.api.nvim_buf_set_lines(0, 0, -1, true, { "one", "two" }) vim.api.nvim_win_set_cursor(0, { 1, 2 })',
    );
    expect(await editor.lua("return { guest.line_count(0), guest.cursor_down() }")).toEqual([2, [2, 2]]);
  });

  test("a failed editor call can be handled, and discards the guest if it is not", async () => {
    const editor = await start();
    await editor.lua("guest.count()");
    expect(await editor.lua("return guest.try_line_count(0)")).toBe("1 lines");
    expect(await editor.lua("return guest.try_line_count(99)")).toMatch(/^failed: .*Invalid buffer/);
    expect(await editor.lua("return guest.count()")).toBe(2);
    expect(await editor.error("guest.line_count(99)")).toContain("Invalid buffer");
    expect(await editor.lua("return guest.count()")).toBe(1);
  });

  test("results are waited for only when they are read", async () => {
    const editor = await start();
    await editor.lua('vim.api.nvim_set_current_line("text")');
    expect(await editor.lua("return guest.mark(10000)")).toBe(10000);
    const marks =
      'vim.api.nvim_buf_get_extmarks(0, vim.api.nvim_create_namespace("guest"), 0, -1, { details = true })';
    expect(
      await editor.lua(`return #vim.tbl_filter(function(m) return m[4].end_col == 1 end, ${marks})`),
    ).toBe(9999);
    // Had it waited, the failure would have come before the counter went up, and discarded the guest.
    expect(await editor.error("guest.mark_missing_line()")).toContain("nvim_buf_set_extmark");
    expect(await editor.lua("return guest.count()")).toBe(2);
  });

  test("pending results can be kept, and read after later calls", async () => {
    const editor = await start();
    const ids = Array.from({ length: 1000 }, (_, index) => index + 1);
    expect(await editor.lua("return guest.mark_ids(1000)")).toEqual(ids);
  });

  test("calls leave no memory behind", async () => {
    const editor = await start("{ memory_limit = 48 * 2 ^ 20 }");
    const sizes = await editor.lua(`local text, total = ("x"):rep(500000), 0
      for _ = 1, 120 do total = total + #guest.greet(text) end
      return total`);
    expect(sizes).toBe(120 * 500008);
  });

  test("calls Lua by path, runs it and evaluates it", async () => {
    const editor = await start();
    expect(await editor.lua('return guest.call_twice("vim.fn.repeat")')).toBe("abab");
    expect(await editor.lua('return guest.call_twice("vim.nothing.here")')).toMatch(
      /^failed: .*vim\.nothing/,
    );
    await editor.lua(`guest.run('vim.g.ran = "é"')`);
    expect(await editor.lua('return guest.evaluate("{ vim.g.ran, 1 + 1 }")')).toEqual(["é", 2]);
  });

  test("calls Lua's functions, and is called again meanwhile, 50 deep", async () => {
    const editor = await start();
    const sum = await editor.lua(`local function down(n)
        return n == 0 and 0 or guest.apply({ value = n, fn = function(m) return down(m - 1) end })
      end
      return down(50)`);
    expect(sum).toBe(1275);
    await editor.lua("guest.count()");
    expect(await editor.error('guest.apply({ value = 1, fn = function() error("from Lua") end })')).toContain(
      "from Lua",
    );
    expect(await editor.lua("return guest.count()")).toBe(2);
  });

  test("callbacks keep their own data until they are released", async () => {
    const editor = await start();
    await editor.lua("two, five = guest.adder(2), guest.adder(5)");
    expect(await editor.lua('return { two(1), five(1, "spare"), two(10) }')).toEqual([3, 6, 12]);
    expect(await editor.error('two("one")')).toMatch(/expected|bad argument/);
    await editor.lua("guest.drop_adder()");
    expect(await editor.lua("return five(1) == nil")).toBe(true);
  });

  test("a callback serves a user command", async () => {
    const editor = await start();
    await editor.lua('guest.define_command("Append")');
    await editor.command('Append some "text"');
    expect(await editor.lines()).toEqual(["", 'some "text"']);
  });

  test("stored values outlive the editor", async () => {
    const first = await start();
    await first.lua(`guest.remember({ key = 'a "key"', value = { n = 1, list = { "é" } } })`);
    await first.kill();
    const second = await start("{}", first.home);
    expect(await second.lua(`return guest.recall('a "key"')`)).toEqual({ n: 1, list: ["é"] });
    expect(await second.lua(`guest.forget('a "key"') return guest.recall('a "key"')`)).toBe("absent");
  });

  test("makes HTTP requests, and handles a refusal", async () => {
    const [allowed, other] = [await startServer(), await startServer()];
    const editor = await start(`{ permissions = { http = { "${allowed}" } } }`);
    const post = 'guest.post({ url = "http://" .. ..., body = "\\255\\n\\"a" })';
    expect(await editor.lua(`return ${post} == '201 POST-yes a"\\n\\255'`, allowed)).toBe(true);
    expect(await editor.lua(`return ${post}`, other)).toMatch(/^failed: .*permissions/);
  });

  test('imports only what it uses, so that it runs under "read" and "edit"', async () => {
    const imports = WebAssembly.Module.imports(new WebAssembly.Module(modules.reader)).map(
      ({ name }) => name,
    );
    expect(imports.filter((name) => /^(nvim_|lua_|store_|http)/.test(name))).toEqual(["nvim_buf_line_count"]);
    const editor = await start();
    await editor.lua('vim.api.nvim_buf_set_lines(0, 0, -1, true, { "one", "two" })');
    const under = `local reader = wasm.load("wasm/reader.wasm", { name = ..., permissions = { editor = ... } })
      return { reader.try_clear(), reader.line_count() }`;
    expect(await editor.lua(under, "read")).toEqual([false, 2]);
    expect(await editor.lua(under, "edit")).toEqual([true, 1]);
  });
}
