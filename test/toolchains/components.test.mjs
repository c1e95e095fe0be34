// The TypeScript and Python scaffolds from `new` onwards, and the host against their toolchains' own bindings.
import { appendFileSync, copyFileSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { codeBlocks, Plugin } from "../conformance/plugin.mjs";
import { startEditor, tempFolder } from "../support/editor.mjs";
import { startServer } from "../support/server.mjs";
import { sdkCases } from "./scripting/cases.mjs";
import { typescriptCases } from "./scripting/typescript-cases.mjs";

const NEOVIMS = [process.env.NVIM_BIN, ...(process.env.NVIM_OLDER?.split(delimiter) ?? [])];

// Each `more` follows the example of the language's page.
const LANGUAGES = {
  typescript: {
    tag: "ts",
    depend: (plugin) => plugin.run("npm install --ignore-scripts marked@15.0.12"),
    refused: "export function add(a: number, b: number) { return a + b; }",
    more: `import { marked } from "marked";
import { background, callMethod, exec, http, lua, release, yieldNow } from "../sdk";
export const shout_soon = shoutSoon;
let config: unknown;
export function init(given: unknown) { config = given; }
export const configured = () => config;
export const markdown = (text: string) => marked.parse(text, { async: false });
export function fail(text: string) {
  throw new RangeError(text); // here
}
export const count = (buffer: any) => nvim.buf_line_count(buffer);
export function caught() { try { nvim.buf_line_count(99); } catch (error) { return String(error); } }
export function reenter() {
  const run = () => [nvim.get_current_buf(), "é".repeat(1000)];
  const result = nvim.buf_call(nvim.create_buf(true, true), run);
  release(run);
  return [result[0], result[1].length, nvim.list_bufs(), nvim.win_get_cursor(0), lua("return ... + 1", 1)];
}
export const later = () => background((text) => nvim.set_current_line(text));
export const active = (timer: any) => callMethod(timer, "is_active");
export const run = (cmd: string[]) => exec(cmd, { stdin: "in" }).stdout;
export const get = (url: string) => http(url).body;
export function busy() { nvim.set_var("busy", 1); while (!yieldNow()); config = "stopped"; }
export const say = (text: string) => console.log(new TextDecoder().decode(new TextEncoder().encode(text)));
export const random = () => Math.random();`,
  },
  python: {
    tag: "python",
    depend: (plugin) => appendFileSync(join(plugin.folder, "requirements.txt"), "mistune==3.1.3\n"),
    refused: "from wasm_nvim import export\n@export\ndef add(a, b): pass",
    more: `import mistune, os, pathlib, random as numbers, socket, time
from wasm_nvim import Error, background, call_method, exec, http, lua, release, yield_now
config = None
@export
def init(given):
    global config
    config = given
@export
def configured(): return config
@export
def markdown(text): return mistune.html(text)
@export
def fail(text):
    raise ValueError(text)  # here
@export
def count(buffer): return nvim.buf_line_count(buffer)
@export
def caught():
    try: nvim.buf_line_count(99)
    except Error as error: return str(error)
@export
def reenter():
    run = lambda: [nvim.get_current_buf(), "é" * 1000]
    result = nvim.buf_call(nvim.create_buf(True, True), run)
    release(run)
    return [result[0], len(result[1]), nvim.list_bufs(), nvim.win_get_cursor(0), lua("return ... + 1", 1)]
@export
def later(): return background(nvim.set_current_line)
@export
def active(timer): return call_method(timer, "is_active")
@export
def run(cmd): return exec(cmd, stdin="in")["stdout"]
@export
def get(url): return http(url)["body"]
@export
def busy():
    nvim.set_var("busy", 1)
    while not yield_now(): pass
    init("stopped")
@export
def say(text): print(text)
@export
def random(): return numbers.random()
@export
def evaluate(source): return eval(source)`,
  },
};

describe.each(Object.entries(LANGUAGES))("%s", (language, { tag, depend, refused, more }) => {
  let plugin;
  beforeAll(async () => {
    plugin = new Plugin(language);
    for (const command of plugin.commands.slice(0, -2)) await plugin.run(command);
  });
  afterAll(() => plugin.remove());

  test("a new plugin builds, passes its tests, and has a command and an autocommand", async () => {
    const editor = await startEditor({ files: { "plugin/notes.wasm": await plugin.build() } });
    expect(await plugin.test()).toBe("1 passed, 0 failed\n");
    await plugin.run(plugin.toolchain.unit);
    await editor.command("edit a.txt | CafeNotes dear reader");
    await editor.lua("vim.cmd('write')");
    expect(await editor.command("messages")).toContain("3 words");
    plugin.save(plugin.source().replace("Hello", "Goodbye"));
    await expect(plugin.run(plugin.toolchain.unit)).rejects.toThrow("Goodbye, you!");
    await expect(plugin.build(refused)).rejects.toThrow("one value at most");
  });

  describe("the page's example, with a package and all of the SDK", () => {
    const source = `${codeBlocks(`languages/${language}.md`, tag)[0]}\n${more}\n`;
    let page;
    beforeAll(async () => {
      await depend(plugin);
      page = await plugin.build(source);
    });

    test.each(NEOVIMS)("works in %s", async (neovim) => {
      vi.stubEnv("NVIM_BIN", neovim);
      const { host, url } = await startServer((_, response) => response.end("served"));
      const permissions = `{ editor = "full", http = { "${host}" }, exec = { { "cat" } } }`;
      const editor = await startEditor({
        files: { "plugin/page.wasm": page },
        setup: `{ modules = { page = { config = { a = 1 }, permissions = ${permissions} } } }`,
      });
      vi.unstubAllEnvs();
      await editor.command("edit a.txt | call setline(1, 'quiet') | Remember");
      await editor.lua("wasm.page.shout_soon()");
      await editor.until("vim.api.nvim_get_current_line() == 'QUIET'");
      const results = await editor.lua(
        `local page = wasm.page
        page.later()("from a task")
        page.say("printed é")
        return { page.extension(), page.adder(2)(3), page.configured(), page.markdown("*a*"), page.reenter(),
          page.active(vim.loop.new_timer()), page.run({ "cat" }), page.get(...) }`,
        url,
      );
      expect(results).toEqual([
        "txt",
        5,
        { a: 1 },
        "<p><em>a</em></p>\n",
        [2, 1000, [1, 2], [1, 0], 2],
        false,
        "in",
        "served",
      ]);
      await editor.until("vim.api.nvim_get_current_line() == 'from a task'");
      expect(await editor.command("messages")).toContain("printed é");
      expect(await editor.lua("return wasm.page.caught()")).toContain("Invalid buffer id");
      for (const wrong of ["'0'", "0.5", "2^32"])
        expect(await editor.error(`wasm.page.count(${wrong})`)).toMatch(
          /TypeError: buf must be a 32-bit integer.*\n {2}at count /,
        );
      expect(await editor.error("wasm.page.run({ 'ls' })")).toContain("exec");

      const line = source.split("\n").findIndex((text) => text.endsWith(" here")) + 1;
      expect(await editor.error("wasm.page.fail('no good')")).toMatch(
        new RegExp(`Error: no good\n  at fail \\(${plugin.toolchain.source}:${line}\\)$`),
      );
      await editor.lua("handle = wasm.async.page.busy(function() ended = true end)");
      await editor.until("vim.g.busy");
      expect(
        await editor.lua("local before = wasm.page.configured(); handle:cancel(); return before"),
      ).toEqual({ a: 1 });
      await editor.until("ended and wasm.page.configured() == 'stopped'");
      const afresh = () => editor.lua("wasm.reload('page'); return wasm.page.random()");
      expect(await afresh()).not.toBe(await afresh());
    });

    test.runIf(language === "python")(
      "its C library has files and clocks through WASI 0.2, and no more",
      async () => {
        const folder = tempFolder({ "in/a.txt": "alpha", "secret.txt": "secret" });
        const editor = await startEditor({ files: { "page.wasm": page } });
        await editor.lua('page = wasm.load("page.wasm", ...)', {
          permissions: { fs: { "/d": { path: join(folder, "in"), write: true } } },
        });
        const evaluated = await editor.lua(
          "return page.evaluate(...)",
          `[os.mkdir("/d/x"), pathlib.Path("/d/x/b").write_text("é" * 900000), os.rename("/d/x/b", "/d/b"), os.rmdir("/d/x"),
          open("/d/a.txt", "a").write("!"), sorted(os.listdir("/d")), os.stat("/d/b").st_size, len(open("/d/b").read()),
          os.path.samefile("/d/b", "/d/a.txt"), time.sleep(0.01), time.time() > 1.7e9]`,
        );
        expect(evaluated).toEqual([
          null,
          900000,
          null,
          null,
          1,
          ["a.txt", "b"],
          1800000,
          900000,
          false,
          null,
          true,
        ]);
        expect(readFileSync(join(folder, "in/a.txt"), "utf8")).toBe("alpha!");
        for (const code of ["open('/d/../secret.txt')", "socket.socket()"])
          expect(await editor.error("page.evaluate(...)", code)).toContain("PermissionError");
      },
    );
  });

  describe("a guest that waits", () => {
    const scripting = join(import.meta.dirname, "scripting");
    const source = readFileSync(join(scripting, `guest.${language === "python" ? "py" : "ts"}`), "utf8");
    let bytes;
    beforeAll(async () => {
      copyFileSync(join(scripting, "standard.ts"), join(plugin.folder, "src/standard.ts"));
      bytes = await plugin.build(source);
    });
    const built = () => ({ bytes, source, path: plugin.toolchain.source });
    sdkCases(built);
    if (language === "typescript") typescriptCases(built);
  });

  test.runIf(language === "typescript")(
    "QuickJS's bindings read and write values as the host does",
    async () => {
      const folder = tempFolder({
        "w.wit": `package a:b; world w {
        variant mixed { small(u8), single(f32), double(f64), text(string), pair(tuple<s16, s64>), nothing }
        record all { first-one: u8, items: list<mixed>, maybe: option<u32>, letter: char, last: f64 }
        export show: func(a: mixed, b: all) -> string;
        export make: func() -> all;
      }`,
      });
      const value = `{ firstOne: 7, maybe: 9, letter: "€", last: 0.5, items: [{ tag: "single", val: 1.5 }, { tag: "text", val: "é" },
      { tag: "pair", val: [-2, -3n] }, { tag: "nothing" }] }`;
      const jsSource = `export const make = () => (${value});
      export const show = (...all) => JSON.stringify(all, (_, item) => typeof item === "bigint" ? Number(item) : item);`;
      const { componentize } = createRequire(join(plugin.folder, "package.json"))("componentize-qjs");
      const { component } = await componentize({ witPath: join(folder, "w.wit"), jsSource, sync: true });
      const editor = await startEditor({ modules: { w: component } });
      const items = (key) => [
        { tag: "single", [key]: 1.5 },
        { tag: "text", [key]: "é" },
        { tag: "pair", [key]: [-2, -3] },
        { tag: "nothing" },
      ];
      const rest = { maybe: 9, letter: "€", last: 0.5 };
      expect(await editor.lua("return wasm.w.make()")).toEqual({
        first_one: 7,
        items: items("value"),
        ...rest,
      });
      for (const { tag, value } of [
        ...items("value"),
        { tag: "double", value: -0.1 },
        { tag: "small", value: 255 },
      ]) {
        const shown = await editor.lua(
          "return wasm.w.show(..., wasm.w.make())",
          value === undefined ? { tag } : { tag, value },
        );
        expect(JSON.parse(shown)).toEqual([
          { tag, val: value },
          { firstOne: 7, items: items("val"), ...rest },
        ]);
      }
    },
  );
});
