// The TypeScript and Python scaffolds from `new` onwards, and the host against their toolchains' own bindings.
import { exec, spawnSync } from "node:child_process";
import { appendFileSync, copyFileSync, cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { codeBlocks, Plugin } from "../conformance/plugin.mjs";
import { waitCases } from "../conformance/waits.mjs";
import { ROOT, startEditor, tempFolder, writeFiles } from "../support/editor.mjs";
import { startServer } from "../support/server.mjs";
import { followAuthorsPage, publishCases } from "./publish-cases.mjs";
import { sdkCases } from "./scripting/cases.mjs";
import { chatCases } from "./scripting/chat-cases.mjs";
import { pageCases } from "./scripting/page-cases.mjs";
import { typescriptCases } from "./scripting/typescript-cases.mjs";

const NEOVIMS = [process.env.NVIM_BIN, ...(process.env.NVIM_OLDER?.split(delimiter) ?? [])];

const SCRIPTING = join(import.meta.dirname, "scripting");
/** The commit of version 0.2. A shallow clone lacks it. */
const EARLIER = "0dbc011";
const git = (...args) => spawnSync("git", args, { cwd: ROOT, encoding: "utf8" });
const hasEarlier = git("cat-file", "-e", EARLIER).status === 0;

function earlierSdk(language) {
  const tree = `${EARLIER}:wasm/sdk/${language}`;
  const paths = git("ls-tree", "-r", "--name-only", tree).stdout.trim().split("\n");
  return Object.fromEntries(paths.map((path) => [path, git("show", `${tree}/${path}`).stdout]));
}

const LANGUAGES = {
  typescript: {
    tag: "ts",
    project: "package.json",
    include: (name) => `export * from "./${name}";`,
    depend: (plugin) => plugin.run("npm install --ignore-scripts marked@15.0.12"),
    refused: "export function add(a: number, b: number) { return a + b; }",
  },
  python: {
    tag: "python",
    project: "pyproject.toml",
    include: (name) => `import ${name}`,
    depend: (plugin) => appendFileSync(join(plugin.folder, "requirements.txt"), "mistune==3.1.3\n"),
    refused: "from wasm_nvim import export\n@export\ndef add(a, b): pass",
  },
};

describe.each(Object.entries(LANGUAGES))("%s", (language, { tag, project, include, depend, refused }) => {
  let plugin;
  beforeAll(async () => {
    plugin = new Plugin(language);
    for (const command of plugin.commands.slice(0, -2)) await plugin.run(command);
  });
  afterAll(() => plugin.remove());

  publishCases(() => plugin);
  test.runIf(language === "typescript")("the authors' start page leads to a plugin in a user's editor", () =>
    followAuthorsPage(plugin),
  );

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

  describe("a plugin with a package, written for version 0.2", () => {
    const extension = language === "python" ? "py" : "ts";
    const source = readFileSync(join(SCRIPTING, `earlier.${extension}`), "utf8");
    const builds = {};
    beforeAll(async () => {
      await depend(plugin);
      const sdk = join(plugin.folder, "sdk");
      if (hasEarlier) {
        rmSync(sdk, { recursive: true });
        writeFiles(sdk, earlierSdk(language));
        builds.earlier = await plugin.build(source);
        cpSync(join(ROOT, "wasm/sdk", language), sdk, { recursive: true });
      }
      const examples = codeBlocks(`languages/${language}.md`, tag).map((block, index) => {
        writeFiles(plugin.folder, { [`src/page_${index}.${extension}`]: block });
        return include(`page_${index}`);
      });
      builds.current = await plugin.build([source, ...examples].join("\n"));
    });

    pageCases(language, () => builds.current);

    test.for([["earlier", NEOVIMS[0]], ...NEOVIMS.map((neovim) => ["current", neovim])])(
      "works when it is built with the %s SDK, in %s",
      async ([sdk, neovim], { skip }) => {
        skip(sdk === "earlier" && !hasEarlier, `this clone lacks the commit ${EARLIER}`);
        vi.stubEnv("NVIM_BIN", neovim);
        const { host, url } = await startServer((_, response) => response.end("served"));
        const permissions = `{ editor = "full", http = { "${host}" }, exec = { { "cat" } } }`;
        const editor = await startEditor({
          files: { "plugin/page.wasm": builds[sdk] },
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
      },
    );

    test.runIf(language === "python")(
      "its C library has files and clocks through WASI 0.2, and no more",
      async () => {
        const folder = tempFolder({ "in/a.txt": "alpha", "secret.txt": "secret" });
        const editor = await startEditor({ files: { "page.wasm": builds.current } });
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
    const built = {};
    beforeAll(async () => {
      const settings = join(plugin.folder, project);
      writeFileSync(settings, readFileSync(settings, "utf8").replace('"cafe_notes"', '"@me/cafe_notes"'));
      rmSync(plugin.module, { force: true });
      copyFileSync(join(SCRIPTING, "standard.ts"), join(plugin.folder, "src/standard.ts"));
      built.source = readFileSync(join(SCRIPTING, `guest.${plugin.extension}`), "utf8");
      built.path = plugin.toolchain.source;
      built.waits = await plugin.build(built.source);
    });

    test("has a scoped name, and holds no path of its author's", () => {
      expect(readFileSync(join(plugin.folder, project), "utf8")).toContain("@me/");
      const holders = [built.waits];
      // TypeScript's memory is packed, so its bundle is searched too.
      if (language === "typescript") holders.push(readFileSync(join(plugin.folder, "build/bundle.js")));
      for (const bytes of holders) expect(bytes.includes(plugin.parent.slice(-6))).toBe(false);
    });

    test.runIf(language === "typescript")("is the same bytes in another folder and time zone", async () => {
      const other = join(tempFolder(), "deeper/elsewhere");
      cpSync(plugin.folder, other, { recursive: true, filter: (path) => path !== plugin.module });
      const env = { ...process.env, TZ: "Asia/Tokyo" };
      await promisify(exec)(plugin.toolchain.dev, { cwd: other, env });
      expect(readFileSync(join(other, "plugin/cafe_notes.wasm")).equals(built.waits)).toBe(true);
    });

    waitCases(built);
    sdkCases(built);
    if (language === "typescript") typescriptCases(built);
  });

  if (language === "typescript") describe("examples/chat", () => chatCases(() => plugin));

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
