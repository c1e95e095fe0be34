// Packages of JavaScript, in the sandbox and on Node's own engine. test/toolchains/javascript.test.mjs has real ones.
import { existsSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { startEditor, writeFiles } from "../support/editor.mjs";
import { startServer } from "../support/server.mjs";
import { wat } from "../support/wat.mjs";

const EVALUATING = {
  "pkg/package.json": JSON.stringify({
    name: "pkg",
    exports: { ".": "./main.cjs", "./self": "./own.json" },
    imports: { "#own": { require: "./own.json", default: "./missing.js" } },
  }),
  "pkg/main.cjs": "exports.evaluate = (code) => eval(code);",
  "pkg/own.json": '{ "own": 1 }',
};

/** In its Lua, `boxed` is the package in the sandbox and `bare` the same on Node's engine. */
async function start(files, { options = "", ...more } = {}) {
  const editor = await startEditor({ files: { ...EVALUATING, ...files }, ...more });
  const load = (name, own = "") =>
    editor.lua(`${name} = wasm.load("pkg/package.json", { name = "${name}", ${own} ${options} })`);
  await load("boxed");
  const loadBare = () => load("bare", "sandbox = false,");
  const inside = (code, name = "boxed") => editor.lua(`return ${name}.evaluate(...)`, code);
  const refusal = (code, name = "boxed") => editor.error(`${name}.evaluate(...)`, code);
  return Object.assign(editor, { loadBare, inside, refusal });
}

test("modules resolve, and the globals behave, as in Node", async () => {
  const editor = await start({
    "pkg/node_modules/dual/package.json": JSON.stringify({
      exports: { browser: "./no.js", node: { import: "./a.mjs", require: "./a.cjs" } },
    }),
    "pkg/node_modules/dual/a.mjs": `import all, { b } from "./a.cjs"; import { basename } from "node:path";
      export const kind = await Promise.resolve([all.kind, b, basename(import.meta.url), "\0".length]);`,
    "pkg/node_modules/dual/a.cjs": 'exports.kind = "required"; exports.b = require("old");',
    "pkg/node_modules/old/package.json": '{ "main": "lib" }',
    "pkg/node_modules/old/lib/index.js": "exports.early = 1; exports.late = require('./circle');",
    "pkg/node_modules/old/lib/circle.js": "module.exports = Object.keys(require('.'));",
    "pkg/add.wasm": wat(`(module (import "a" "twice" (func $twice (param i64) (result i64)))
      (memory (export "memory") 1) (data (i32.const 8) "h\\c3\\a9")
      (func (export "run") (param i64) (result i64) (call $twice (i64.add (local.get 0) (i64.load (i32.const 0))))))`),
  });
  await editor.loadBare();
  for (const code of [
    'import("dual").then(({ kind }) => kind)',
    '[require("dual").kind, require("#own"), require("pkg/self")]',
    '["dual/a.cjs", "nope"].map((name) => { try { require(name) } catch (error) { return error.code } })',
    'require("fs").promises.readFile(__dirname + "/own.json", "utf8")',
    '[Buffer.from("é😀").toString("base64"), Buffer.from("0001", "hex").readUInt16BE(), atob("YQ==")]',
    'require("crypto").createHash("sha256").update("é").digest("hex")',
    'const url = new URL("../b?c=1", "https://a.test/x/y"); url.searchParams.append("d", "e f"); url.href',
    '["b", "A", "é", "a"].sort((a, b) => a.localeCompare(b))',
    'Array.from(new Intl.Segmenter().segment("a👩‍👧é"), ({ segment }) => segment)',
    "const a = { b: new Set([1]) }; a.a = a; const c = structuredClone(a); [c.a === c, c.b.has(1), c === a]",
    "new Promise((end) => { const seen = []; setTimeout(() => end(seen), 2); queueMicrotask(() => seen.push(1)) })",
    "Error.prepareStackTrace = (_, sites) => sites; const { stack } = new Error(); Error.prepareStackTrace = undefined; stack.some((site) => site.getFileName() === __filename)",
    'require("vm").runInThisContext("(a) => a + 1")(1)',
    "const down = (n) => (n ? 1 + down(n - 1) : 0); down(8000)",
    // Another build of QuickJS gave this array an element at 0, from memory that it had not cleared.
    'Array.from({ length: 200 }, () => { [[1, 2, 3], ["a"]].flat(); const a = new Array(1); a.push("x"); return 0 in a }).includes(true)',
    `WebAssembly.instantiate(require("fs").readFileSync(__dirname + "/add.wasm"), { a: { twice: (n) => n * 2n } })
      .then(({ instance: { exports: { memory, run } } }) => {
        new DataView(memory.buffer).setUint32(0, 20, true);
        return [run(1n), memory.grow(1), new TextDecoder().decode(new Uint8Array(memory.buffer, 8, 3))];
      })`,
  ])
    expect(await editor.inside(code), code).toEqual(await editor.inside(code, "bare"));

  const made = `local object = boxed.evaluate("new (class { n = 1; add(m) { return this.n += m } })()")
    object.n = 5
    return { object:add(2), object.n, boxed.evaluate("(a, b) => a + b")("x", "y") }`;
  expect(await editor.lua(made)).toEqual([7, 7, "xy"]);
});

test("a package reads only what it is granted, and cannot write, start a program or reach a server", async () => {
  const server = await startServer((_, response) => response.end("answer"));
  const editor = await start(
    { "secret.json": '"secret"', "granted/a.txt": "granted" },
    { options: 'permissions = { fs = { ["/data"] = "granted" } }', env: { SECRET: "secret" } },
  );
  const [secret, marker] = ["secret.json", "pkg/marker"].map((name) => join(editor.site, name));
  for (const folder of ["pkg", "granted"]) symlinkSync(secret, join(editor.site, folder, "link.json"));
  const [SECRET, MARKER, URL] = [secret, marker, server.url].map((text) => JSON.stringify(text));
  const attempts = [
    [`require("fs").readFileSync(${SECRET}, "utf8")`, "outside what the sandbox may read"],
    ['require("fs").readFileSync(__dirname + "/link.json", "utf8")', "outside what the sandbox may read"],
    ['require("../secret.json")', "among the files that the sandbox may read"],
    [`require("fs").writeFileSync(${MARKER}, "")`, "fs.writeFileSync is not available"],
    [`require("fs").openSync(${MARKER}, "w")`, "cannot write files"],
    [`require("child_process").execFileSync("/bin/sh", ["-c", ": > $0", ${MARKER}])`, "not available"],
    [`fetch(${URL}).then((response) => response.text())`, "no network"],
    [`new Promise((end) => require("http").get(${URL}, () => end()))`, "http.get is not available"],
    [`void require("net").connect(${server.port}, "127.0.0.1").end()`, "net.connect is not available"],
  ];
  for (const [code, cause] of attempts) expect(await editor.refusal(code)).toContain(cause);
  for (const path of ["/data/link.json", "/data/../secret.json"])
    expect(await editor.refusal(`require("fs").readFileSync("${path}")`)).toContain("ENOENT");
  expect(await editor.inside('require("fs").readFileSync("/data/a.txt", "utf8")')).toBe("granted");
  expect(await editor.inside("Object.keys(process.env)")).toEqual([]);
  expect([existsSync(marker), server.seen]).toEqual([false, []]);

  // The same code does all of that with `sandbox = false`, as the docs warn.
  await editor.loadBare();
  for (const [code] of attempts) await editor.inside(code, "bare");
  expect([existsSync(marker), server.seen.length]).toEqual([true, 2]);
});

test("the timeout and the memory limit cover the JavaScript and its wasm, in both modes", async () => {
  const editor = await start(
    {
      "pkg/greedy.wasm": wat(`(module (memory (export "memory") 1) (func (export "run") (result i32)
        (loop (br_if 0 (i32.ne (memory.grow (i32.const 16)) (i32.const -1)))) (memory.size)))`),
    },
    { options: "memory_limit = 32 * 1024 * 1024", setup: "{ defaults = { timeout = 100000 } }" },
  );
  await editor.loadBare();
  const pages = await editor.inside(
    'new WebAssembly.Instance(new WebAssembly.Module(require("fs").readFileSync(__dirname + "/greedy.wasm"))).exports.run()',
  );
  expect(pages).toSatisfy((count) => count > 16 && count < 256);
  for (const name of ["boxed", "bare"]) {
    const hoard = "const all = []; for (;;) try { all.push(new Array(5e5).fill(0)) } catch {}";
    expect(await editor.refusal(hoard, name)).toContain("memory_limit of 32 MiB");
    expect(await editor.inside("1 + 1", name)).toBe(2);
  }
  expect(await editor.refusal("new Promise(() => {})")).toContain("never settles");
  await editor.lua("wasm.setup({ defaults = { timeout = 100 } })");
  for (const name of ["boxed", "bare"])
    expect(await editor.refusal("for (;;);", name)).toContain("timed out after 100 ms");
});

test("a formatter that is too slow for a save leaves the file alone, and names the option", async () => {
  const editor = await startEditor({
    files: {
      "slow/package.json": "{}",
      "slow/index.js": "exports.format = (text) => { for (;;); };",
      "a.txt": "a \n",
    },
  });
  await editor.lua(`vim.notify = function(text) notice = text end
    wasm.load("slow/package.json", { name = "slow", filetypes = { "text" } })
    wasm.setup({ format_on_save = true, defaults = { timeout = 300 } })`);
  await editor.command("edit a.txt | normal ib");
  await editor.command("write");
  expect(await editor.until("notice")).toMatch(/slow: timed out.*sandbox = false/s);
  expect(readFileSync(join(editor.site, "a.txt"), "utf8")).toBe("ba \n");
});

test("a large package starts from its image, until a file changes or the image is damaged", async () => {
  const main = (word) =>
    `const id = crypto.randomUUID(); exports.evaluate = () => ["${word}", id]; // ${"x".repeat(200_000)}`;
  const editor = await start({ "pkg/main.cjs": main("one") });
  const reloaded = () => editor.lua('wasm.reload("boxed"); return wasm.boxed.evaluate()');
  const first = await editor.inside("");
  expect(await reloaded()).toEqual(first);

  const folder = join(editor.home, ".cache/nvim/wasm_nvim/javascript");
  const [image] = readdirSync(folder).map((name) => join(folder, name));
  expect([image.slice(-8), statSync(image).mode & 0o77]).toEqual([".1.image", 0]);
  writeFileSync(image, readFileSync(image).subarray(0, -1));
  const second = await reloaded();
  expect([second[0], second[1] === first[1]]).toEqual(["one", false]);

  writeFiles(editor.site, { "pkg/main.cjs": main("three") });
  expect((await reloaded())[0]).toBe("three");
});

test("what cannot run is named", async () => {
  const editor = await startEditor({
    files: {
      "native/package.json": "{}",
      "native/index.js": 'require("./addon.node")',
      "native/addon.node": "",
      "broken/package.json": "{}",
      "broken/index.js": "let = ;",
      ...EVALUATING,
    },
    modules: { plain: wat("(module)") },
  });
  const refusal = (path, options = "") => editor.error(`wasm.load("${path}", { name = "m", ${options} })`);
  expect(await refusal("native/package.json")).toContain("is a native Node-API (napi) addon");
  expect(await refusal("broken/package.json")).toMatch(/did not start: .*index\.js:1/);
  expect(await refusal("wasm/plain.wasm", "sandbox = false")).toContain("take the option out");
  expect(
    await refusal("pkg/package.json", 'permissions = { fs = { ["/a"] = { path = "pkg", write = true } } }'),
  ).toContain("cannot write files");
});
