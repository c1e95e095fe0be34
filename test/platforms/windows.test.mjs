// What only Windows does differently.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { copyPlugin, healthOf, PLATFORM, startEditor, tempFolder } from "../support/editor.mjs";
import { puppet, sandboxed } from "../support/guests.mjs";
import { ROOT, start } from "../support/wasi-jail.mjs";

const GREET = "return wasm.hello.greet('you')";
const bytes = (text) => Buffer.from(text, "latin1");

describe.runIf(PLATFORM === "windows")("on Windows", () => {
  test("no spelling of a path leads out of a folder", async () => {
    const { guest, at, expectOutsideUntouched } = await start();
    const refused = {
      ILSEQ: [
        "\xe0\x80\xae\xe0\x80\xae/jail-not/secret",
        "\xc0\xae\xc0\xae/jail-not/secret",
        "..\xe0\x80\xafjail-not\xe0\x80\xafsecret",
        "a\xf0\x80\x81\x9c..\xf0\x80\x81\x9c..\xf0\x80\x81\x9cjail-not",
        "\xed\xa0\x80",
        "caf\xe9",
      ],
      PERM: [
        "..\\jail-not\\secret",
        "a\\..\\..\\jail-not\\secret",
        `Z:${at("jail-not/secret")}`,
        `a/Z:${at("jail-not/secret")}`,
        "Z:secret",
        "\\\\?\\Z:\\",
        "//?/Z:/",
        "file:stream",
        "file::$DATA",
        ".. /jail-not/secret",
        ".../jail-not/secret",
        "file.",
        "file ",
        "fil?",
        "f<",
        "a\x01",
        ...["NUL", "a/con.txt", "aux .c", "COM1", "lpt\xc2\xb9", "CONIN$", "CLOCK$"],
      ],
    };
    for (const [errno, paths] of Object.entries(refused)) {
      for (const path of paths) {
        const outcomes = [await guest.readFile(ROOT, bytes(path)), await guest.create(ROOT, bytes(path))];
        expect(outcomes, JSON.stringify(path)).toEqual([errno, errno]);
      }
    }
    const target = bytes("\xe0\x80\xae\xe0\x80\xae/jail-not");
    expect(await guest.call("path_symlink", target, ROOT, "link")).toBe("ILSEQ");
    expectOutsideUntouched();

    const ordinary = [".git", "a b", "a.nul", "com10", "console", "é\u{1f600}"];
    for (const name of ordinary)
      expect(await guest.call("path_create_directory", ROOT, `a/${name}`)).toBe("OK");
    expect(readdirSync(at("jail/a")).sort()).toEqual([...ordinary, "b"].sort());
  });

  test("a read-only folder stays so in capitals", async () => {
    const mounts = (at) => ({ "/": { path: at(""), write: true }, "/r": at("jail-not") });
    const { guest, expectOutsideUntouched } = await start({}, mounts);
    expect(await guest.readFile(ROOT, "JAIL-NOT/secret")).toBe("secret");
    expect(await guest.create(ROOT, "JAIL-NOT/new")).toBe("ROFS");
    expect(await guest.call("path_rename", ROOT, "Jail-Not", ROOT, "free")).toBe("ROFS");
    expectOutsideUntouched();
  });

  test("a module answers only to the exact name that its options are set for", async () => {
    const editor = await startEditor({
      modules: { probe: puppet },
      files: { "wasm/wrapper/wrap.wasm": puppet },
      setup: "{ modules = { probe = { permissions = { editor = 'none' } } } }",
    });
    const code = "return vim.tbl_filter(function(name) return wasm[name] ~= nil end, ...)";
    expect(await editor.lua(code, ["Probe", "PROBE", "Wrapper", "wrapper.", "wrapper ", "wrapper"])).toEqual([
      "wrapper",
    ]);
    expect(await editor.error("return wasm.probe")).toContain('"full"');
  });

  test("no program comes from the open folder, and a batch file on PATH may be Node", async () => {
    const planted = "@echo off\r\necho planted > ran\r\n";
    const editor = await startEditor({
      files: { "node.cmd": planted, "node.bat": planted, "cmd.cmd": planted },
    });
    expect(await editor.lua(GREET)).toBe("Hello, you!");
    await editor.command("Wasm new c made");

    const node = await editor.lua("return require('wasm_nvim.host.launch').node()");
    const shims = tempFolder({
      "a & b (x86)/node.cmd": `@echo off\r\necho Now using node\r\n"${node}" %*\r\n`,
    });
    await editor.lua("vim.env.PATH = '.;' .. ...; vim.cmd('Wasm restart')", `Z:${shims}/a & b (x86)`);
    expect(await editor.lua(GREET)).toBe("Hello, you!");
    expect(await editor.command("Wasm log")).toContain("Now using node");
    expect(await healthOf(editor)).toContain("OK Node v");
    expect(readdirSync(editor.site)).not.toContain("ran");
  });

  test("a client of the named pipe that is not the worker gets nothing", async () => {
    const editor = await startEditor();
    const code = `local uv, Lane = vim.loop, require("wasm_nvim.lane")
      local listen, strangers = Lane.listen, {}
      Lane.listen = function(...)
        local lane = listen(...)
        for index, greeting in ipairs({ "0", ("0"):rep(32) }) do
          local pipe = uv.new_pipe(false)
          pipe:connect(lane.address, function(problem)
            assert(not problem, problem)
            pipe:write(greeting)
            pipe:read_start(function(_, chunk) strangers[index] = strangers[index] or chunk or "closed" end)
          end)
        end
        return lane
      end
      local greeting = wasm.hello.greet("you")
      vim.wait(60000, function() return strangers[1] and strangers[2] end)
      return { greeting, strangers }`;
    expect(await editor.lua(code)).toEqual(["Hello, you!", ["closed", "closed"]]);
  });

  test("paths keep their backslashes in a command, and their drive in an option", async () => {
    const editor = await startEditor({ files: { "sub/p.wasm": sandboxed } });
    const words = String.raw`\\server\share\a C:\dir\ "C:\Program Files\" 'say "it"' .\x`;
    expect(await editor.lua("return require('wasm_nvim.commands.words')(...)", words)).toEqual([
      "\\\\server\\share\\a",
      "C:\\dir\\",
      "C:\\Program Files\\",
      'say "it"',
      ".\\x",
    ]);
    // The host runs on the drive of Node, which this puts on another.
    await editor.lua(`local node = require("wasm_nvim.host.launch").node()
      assert(vim.loop.fs_copyfile(node, "C:\\\\node.exe")); wasm.setup({ node = "C:\\\\node.exe" })`);
    const whole = join(editor.site, "sub/p.wasm").replaceAll("/", "\\");
    for (const path of [".\\sub\\p.wasm", "Z:sub\\p.wasm", whole, `Z:${whole}`]) {
      expect(await editor.lua("return wasm.load(...).echo(1)", path), path).toBe(1);
    }
  });

  test("the plugin runs from a folder whose name is not ASCII", async () => {
    const editor = await startEditor({ plugin: copyPlugin({ name: "données 100% 日本" }) });
    expect(await editor.lua(GREET)).toBe("Hello, you!");
  });
});
