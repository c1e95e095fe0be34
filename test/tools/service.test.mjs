// Formatting in the service, with no editor.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ALLOCATOR, component } from "../support/components.mjs";
import { ROOT, writeFiles } from "../support/editor.mjs";
import { dprintPlugin, wasiFilter, wasmFmt } from "../support/formatters.mjs";
import { ARGUMENT, FOREVER, guest } from "../support/guests.mjs";
import { linterCode } from "../support/linter.mjs";
import { startServer } from "../support/server.mjs";
import { startService } from "../support/service.mjs";
import { wat } from "../support/wat.mjs";

const MiB = 2 ** 20;

/** Each function is a formatter of its own. `request` fails with what it was asked. */
const declared = guest(({ json }) => ({
  first: json("first\n"),
  second: json("second\n"),
  crlf: json("one\r\ntwo\r\n"),
  digit: json(1),
  request: `(call $fail ${ARGUMENT}) (i32.const 0)`,
  spin: FOREVER,
  reach: `(call $nvim_get_current_line ${ARGUMENT})`,
}));
const addDeclared = (service, formatter, more) =>
  service.add(formatter, declared, { declared: { formatter }, ...more });
const requestOf = async (...args) => JSON.parse((await args[0].format(...args.slice(1))).failure.cause);

describe("a tool's worker", () => {
  test("is replaced between queued formats when it leaks, and after a trap", async () => {
    const service = await startService();
    const tool = service.add("leaky", wasmFmt, { settings: { memoryLimit: 16 * MiB } });
    const results = await Promise.all(Array.from({ length: 30 }, () => service.format("a", "+a", { tool })));
    expect(results.map(({ text }) => text)).toEqual(Array(30).fill("+A"));

    const plugin = service.add("four", dprintPlugin(4, "a"), { claims: true });
    const [trapped, after] = await Promise.all(
      ["~", "a"].map((text) => service.format("f.a", text, { tool: plugin })),
    );
    expect([trapped.failure, after.text]).toEqual([
      expect.objectContaining({ code: "trap", subject: "four" }),
      "A",
    ]);
  });

  test("is ended by a timeout, a cancel and an unload, and holds up no other tool", async () => {
    const service = await startService();
    const [spin, other] = [
      addDeclared(service, "spin", { settings: { timeout: false } }),
      addDeclared(service, "first"),
    ];
    const running = service.about("format", "a", "x", { tool: spin });
    expect((await service.format("a", "x", { tool: other })).text).toBe("first\n");
    running.cancel();
    expect((await running).failure.code).toBe("cancelled");

    const again = service.format("a", "x", { tool: spin });
    await service.format("a", "x", { tool: other });
    await service.request("retire", { name: "spin", path: spin.settings.path, cause: "it was unloaded" });
    expect((await again).failure.cause).toBe("it was unloaded");

    const hasty = { ...spin, settings: { ...spin.settings, timeout: 100 } };
    expect((await service.format("a", "x", { tool: hasty })).failure).toMatchObject({
      code: "timeout",
      cause: "timed out after 100 ms",
    });
  });
});

test("a WASI 0.2 command is a formatter, as a preview 1 command is", async () => {
  const world =
    "world guest { import wasi:cli/stdin@0.2.0; import wasi:cli/stdout@0.2.0; export wasi:cli/run@0.2.0; }";
  // It drops the first byte, and fails if nothing is left.
  const tail = await component(
    readFileSync(join(ROOT, "test/support/wasi-0.2.wit"), "utf8").replace(/world guest \{.*?\}/s, world),
    `(import "wasi:cli/stdin@0.2.0" "get-stdin" (func $stdin (result i32)))
    (import "wasi:cli/stdout@0.2.0" "get-stdout" (func $stdout (result i32)))
    (import "wasi:io/streams@0.2.3" "[method]input-stream.blocking-read" (func $read (param i32 i64 i32)))
    (import "wasi:io/streams@0.2.3" "[method]output-stream.blocking-write-and-flush" (func $write (param i32 i32 i32 i32)))
    ${ALLOCATOR}
    (func (export "wasi:cli/run@0.2.0#run") (result i32)
      (call $read (call $stdin) (i64.const 1) (i32.const 0)) (call $read (call $stdin) (i64.const 99) (i32.const 0))
      (if (i32.load8_u (i32.const 0)) (then (return (i32.const 1))))
      (call $write (call $stdout) (i32.load (i32.const 4)) (i32.load (i32.const 8)) (i32.const 16)) (i32.const 0))`,
  );
  const service = await startService();
  const tool = service.add("tail", tail);
  const results = await Promise.all(["abc", "d", "ef"].map((text) => service.format("a", text, { tool })));
  expect(results.map(({ text, failure }) => text ?? failure.cause)).toEqual([
    "bc",
    "it exited with code 1",
    "f",
  ]);
});

describe("which tool takes a file", () => {
  /** An entry as a user's spec can write it. */
  const reading = (file) => ({
    package: file,
    tool: file,
    project: { files: [file], ignore: [`${file}ignore`] },
  });

  test("the nearest config wins, then a tool that is missing, and ignored files are left alone", async () => {
    const service = await startService({
      "p/second.json": "{}",
      "p/second.jsonignore": "gen/\n",
      "p/inner/first.json": "{}",
      "p/lua/stylua.toml": "",
      "deno/deno.json": "{}",
      "p/deno/deno.json": "{}",
      "p/fmt/deno.json": '{ "fmt": {} }',
      "black/pyproject.toml": "[tool.black]\n",
      "emmy/.editorconfig": "[*.lua]\nquote_style = single\n",
    });
    const formats = ["lua", "python", "typescript"];
    addDeclared(service, "first", { formats, entry: reading("first.json") });
    const second = addDeclared(service, "second", { formats, entry: reading("second.json") });
    const outcomeFor = async (path) => {
      const { tools, skipped } = await service.format(path, "x\n");
      return tools[0] ?? skipped;
    };
    expect(await outcomeFor("a.lua")).toBe("first");
    expect(await outcomeFor("p/a.lua")).toBe("second");
    expect(await outcomeFor("p/inner/a.lua")).toBe("first");
    expect(await outcomeFor("p/gen/a.lua")).toMatchObject({ code: "ignored", subject: "second" });
    expect(await outcomeFor("p/lua/a.lua")).toMatchObject({
      code: "missing",
      hint: 'add it with require("wasm_nvim.pack").add({ "stylua" })',
    });
    expect(await outcomeFor("black/a.py")).toMatchObject({
      code: "missing",
      cause: expect.stringContaining("black"),
    });
    expect((await outcomeFor("emmy/a.lua")).cause).toContain("EmmyLuaCodeStyle");
    expect(await outcomeFor("p/deno/a.ts")).toBe("second");
    for (const path of ["deno/a.ts", "p/fmt/a.ts"])
      expect((await outcomeFor(path)).cause).toContain("deno fmt");
    expect(await outcomeFor("a.rb")).toMatchObject({ code: "none" });

    second.projectConfig = false;
    expect(await outcomeFor("p/gen/a.lua")).toBe("first");
    writeFiles(service.folder, { "p/inner/first.json": "{\n,," });
    expect((await service.format("p/inner/a.lua", "x")).failure.cause).toContain("first.json:2");
  });

  test("the filetype stands in for an extension, matches by its parts, and vetoes a template", async () => {
    const service = await startService();
    service.add("yaml", dprintPlugin(4, "yaml"), { claims: true });
    service.add("aaa", wat('(module (func (export "f")))'), { formats: ["python"], explicit: true });
    service.add("filter", wasiFilter, { formats: ["python"], explicit: true });
    for (const [path, filetype, tool] of [
      ["f.yaml", "yaml", "yaml"],
      ["f.yaml", "", "yaml"],
      ["play", "yaml.ansible", "yaml"],
      ["f.conf", "yaml", "yaml"],
      ["f.yaml", "helm", undefined],
      ["f.yaml", "yaml.jinja", undefined],
      ["f.yaml", "python", "filter"],
      ["f.py", "", "filter"],
    ])
      expect([path, filetype, (await service.format(path, "x", { filetype })).tools[0]]).toEqual([
        path,
        filetype,
        tool,
      ]);
  });

  test("a git plugin's buffer stands for its file, also in a worktree and a submodule", async () => {
    const service = await startService({
      "r/.git/config": "[core]\n",
      "r/.git/worktrees/w/gitdir": "../../../../w/.git\n",
      "r/.git/modules/m/config": "[core]\n\tworktree = ../../../lib/m\n",
    });
    const tool = addDeclared(service, "request");
    const git = join(service.folder, "r/.git");
    for (const [path, real] of [
      [`fugitive://${git}//0/src/a.lua`, "r/src/a.lua"],
      [`fugitive://${git}//0123abcd/a b.lua`, "r/a b.lua"],
      [`fugitive://${git}/worktrees/w//0/src/a.lua`, "w/src/a.lua"],
      [`fugitive://${git}/modules/m//2/a.lua`, "r/lib/m/a.lua"],
      [`gitsigns://${git}//:0:src/a.lua`, "r/src/a.lua"],
      [`diffview://${git}/:0:/src/a.lua`, "r/src/a.lua"],
      ["scp://host/etc/a.lua", "a.lua"],
    ])
      expect((await requestOf(service, undefined, "x", { tool, path })).path).toBe(
        join(service.folder, real),
      );
  });

  test("a chain runs in order, and gives way to the tool that the project uses", async () => {
    const service = await startService({ "p/second.json": "{}" });
    addDeclared(service, "first", { formats: ["lua"], entry: reading("first.json") });
    addDeclared(service, "second", { formats: ["lua"], entry: reading("second.json") });
    service.add("upper", wasmFmt);
    const textOf = async (path, chain) => (await service.format(path, "x\n", { chain })).text;
    expect(await textOf("a.lua", { names: ["absent", "second", "upper"] })).toBe("SECOND\n");
    expect(await textOf("a.lua", { names: ["absent", "first", "second"], stopAfterFirst: true })).toBe(
      "first\n",
    );
    expect(await textOf("a.lua", { last: ["upper"] })).toBe("FIRST\n");
    expect(await textOf("a.lua", { names: [] })).toBe("x\n");
    expect(await textOf("p/a.lua", { names: ["first", "second"], stopAfterFirst: true })).toBe("second\n");
    expect(await textOf("p/a.lua", { names: ["first", "upper"] })).toBe("SECOND\n");
  });

  test("embedded code goes to no tool that the project's own command would not run", async () => {
    const service = await startService({ "p/dprint.json": "{}" });
    const tool = service.add("outer", dprintPlugin(4, "a"), { claims: true });
    const inner = service.add("inner", wasmFmt, { formats: ["b"], explicit: true });
    const textOf = async (path) => (await service.format(path, "<part", { tool, tools: undefined })).text;
    expect([await textOf("f.a"), await textOf("p/f.a")]).toEqual(["PART", "<part"]);
    inner.entry.package = "shfmt";
    expect(await textOf("f.a")).toBe("<part");
  });
});

test("a call's config wins over the project's, which takes the place of the option", async () => {
  const service = await startService({ "p/own.json": '{ "a": { "x": 1, "y": 1 } }' });
  const settings = { config: '{ "a": { "x": 0 }, "b": 0 }' };
  const tool = addDeclared(service, "request", { entry: { project: { files: ["own.json"] } }, settings });
  const config = { a: { y: 2 } };
  expect(await requestOf(service, "p/f.lua", "é\n", { tool, config })).toEqual({
    path: join(service.folder, "p/f.lua"),
    filetype: "lua",
    text: "é\n",
    config: { a: { x: 1, y: 2 } },
  });
  const own = { a: { x: 0, y: 2 }, b: 0 };
  expect((await requestOf(service, "f.lua", "", { tool, config })).config).toEqual(own);
  tool.projectConfig = false;
  expect((await requestOf(service, "p/f.lua", "", { tool, config })).config).toEqual(own);
});

test("a config that extends a URL is fetched within the tool's permissions, and its size is bounded", async () => {
  const bodies = { "/base": '{ "lineWidth": 7 }', "/huge": " ".repeat(2 * MiB) };
  const server = await startServer((request, response) =>
    response.writeHead(request.url in bodies ? 200 : 404).end(bodies[request.url]),
  );
  const service = await startService();
  service.add("four", dprintPlugin(4, "a"), { claims: true, settings: { http: [server.host] } });
  const results = [];
  for (const name of ["base", "huge", "absent"]) {
    writeFiles(service.folder, {
      "dprint.json": JSON.stringify({ extends: `http://${server.host}/${name}` }),
    });
    const { text, failure } = await service.format("f.a", "?");
    results.push(text ?? failure.cause.split(": ").at(-1));
  }
  expect(results).toEqual([
    expect.stringContaining('"lineWidth":7'),
    "it is over the limit of 1 MiB",
    "the server answered with the status 404",
  ]);
});

test("a buffer's line endings follow the tool only where the project has settings", async () => {
  const service = await startService({ "p/own.json": "{}" });
  const entry = { project: { files: ["own.json"] } };
  const [lf, crlf] = [addDeclared(service, "first", { entry }), addDeclared(service, "crlf")];
  const resultOf = async (path, tool, from) => {
    const { text, fileformat } = await service.format(path, "x\n", { tool, fileformat: from });
    return [text, fileformat];
  };
  expect(await resultOf("f", lf, "dos")).toEqual(["first\n", undefined]);
  expect(await resultOf("p/f", lf, "dos")).toEqual(["first\n", "unix"]);
  expect(await resultOf("f", crlf, "unix")).toEqual(["one\ntwo\n", "dos"]);
  expect(await resultOf("f", crlf)).toEqual(["one\r\ntwo\r\n", undefined]);
});

describe("a manifest's tool", () => {
  test("has its safe fixes applied before the formatter", async () => {
    const service = await startService();
    service.add("semi", linterCode, { declared: { linter: "lint" }, formats: undefined, lints: ["text"] });
    service.add("upper", wasmFmt, { formats: ["text"] });
    const text = "é😀;;\tb?\r\nc;\n";
    expect(await service.format("a.txt", text, { fix: true })).toEqual({
      text: "é😀\tB?\r\nC\n",
      tools: ["semi", "upper"],
    });
    expect((await service.format("a.txt", text, { fix: true, format: false })).text).toBe("é😀\tb?\r\nc\n");
  });

  test("that answers wrongly gets an error that names it and the entry", async () => {
    const fine = { lnum: 0, message: "m" };
    const wrong = [
      [{}, 'its linter "f0" must return a list, not {}'],
      [[fine, 5], 'entry 2 of the result of "f1" must be a table, not 5'],
      [[{ lnum: -1 }], 'entry 1 of the result of "f2" needs a whole number from 0 as its "lnum", not -1'],
      [[{ lnum: 0 }], 'needs a string as its "message", not nothing'],
      [[{ ...fine, severity: 0 }], 'needs 1, 2, 3 or 4 as its "severity"'],
      [[{ ...fine, col: 2, end_col: 1 }], "ends before it starts"],
      [
        [{ ...fine, fixes: [{ title: "t", edits: [{ lnum: 0 }] }] }],
        'edit 1 of fix 1 of entry 1 of the result of "f6"',
      ],
    ];
    const code = guest(({ json }) =>
      Object.fromEntries(wrong.map(([list], index) => [`f${index}`, json(list)])),
    );
    const service = await startService();
    for (const [index, [, cause]] of wrong.entries()) {
      const tools = [service.add("odd", code, { declared: { linter: `f${index}` }, lints: ["text"] })];
      const { failure } = await service.format("a.txt", "x", { fix: true, format: false, tools });
      expect(failure).toMatchObject({ subject: "odd", cause: expect.stringContaining(cause) });
    }
    for (const [name, cause] of [
      ["digit", "must return the text, not 1"],
      ["reach", "cannot call the editor"],
      ["absent", 'its manifest names "absent" as its formatter, but it has no such function'],
    ])
      expect((await service.format("a", "x", { tool: addDeclared(service, name) })).failure.cause).toContain(
        cause,
      );
  });
});
