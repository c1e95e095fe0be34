// An install is whole or absent, whatever goes wrong.
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { existsSync, mkdirSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { unpack } from "../../src/pack/archive";
import { chooseModule } from "../../src/pack/choose";
import { tempFolder } from "../support/editor.mjs";
import { sandboxed } from "../support/guests.mjs";
import { startRegistry, tarball } from "../support/registry.mjs";

test("CTRL-C and a kill half-way end the download and leave nothing that the next add minds", async () => {
  const registry = await startRegistry({ npm: false });
  const url = `${registry.url}/slow.wasm`;
  const editor = await registry.editor();
  await editor.lua("shown = {}; vim.api.nvim_echo = function(chunks) shown[#shown + 1] = chunks[1][1] end");
  let asked = registry.stall("slow.wasm");
  const refusal = editor.refusal(url);
  let closed = once(await asked, "close");
  await editor.type("<C-c>");
  expect(await refusal).toContain("slow.wasm: interrupted by CTRL-C");
  await closed;
  expect(await editor.lua("return shown[1]")).toContain("installing 0/1, 0 s: slow");
  await editor.until("#vim.fn.readdir(...) == 0", editor.packageRoot);

  asked = registry.stall("slow.wasm");
  editor.add(url).catch(() => {});
  closed = once(await asked, "close");
  await editor.kill();
  await closed;
  expect([editor.onDisk(), editor.pins()]).toEqual([[expect.stringMatching(/^\.scratch-/)], {}]);

  // As if it had been killed while it wrote the lockfile.
  mkdirSync(join(editor.packageRoot, ".turn"));
  utimesSync(join(editor.packageRoot, ".turn"), 0, 0);
  registry.files["slow.wasm"] = sandboxed;
  const next = await registry.editor({ home: editor.home });
  await next.add(url);
  expect([await next.lua("return wasm.slow.echo(1)"), next.onDisk()]).toEqual([1, ["slow"]]);
});

test("editors that add at once all get their packages into the lockfile", async () => {
  const registry = await startRegistry({ npm: false });
  const held = [];
  registry.gate = (_, response) => {
    if (held.push(response) === 4) for (const each of held) each.end(sandboxed);
    return true;
  };
  const first = await registry.editor();
  const editors = [first, await registry.editor({ home: first.home })];
  const url = (name) => `${registry.url}/${name}.wasm`;
  await Promise.all(editors.map((editor, index) => editor.add(url("shared"), url(`own${index}`))));
  const all = ["own0", "own1", "shared"];
  expect([Object.keys(first.pins()), first.onDisk()]).toEqual([all, all]);
  for (const editor of editors) expect(await editor.lua("return wasm.shared.echo(1)")).toBe(1);
});

test("a write that finds no room is an error, and the lockfile stays as it was", async () => {
  const registry = await startRegistry({ npm: false });
  Object.assign(registry.files, {
    "small.wasm": sandboxed,
    "large.wasm": Buffer.concat([sandboxed, randomBytes(100_000)]),
  });
  const pin = { src: `${registry.url}/other.wasm`, file: "module.wasm", sha256: "0".repeat(64) };
  const packages = Object.fromEntries(Array.from({ length: 300 }, (_, index) => [`other${index}`, pin]));
  const lock = JSON.stringify({ format: 1, packages });
  const editor = await registry.editor({ lock, shell: "trap '' XFSZ; ulimit -f 32" });
  expect(await editor.refusal(`${registry.url}/large.wasm`)).toContain("large.wasm: the disk is full");
  expect(editor.onDisk()).toEqual([]);
  expect(await editor.refusal(`${registry.url}/small.wasm`)).toContain(
    "wasm_nvim-lock.json: the disk is full",
  );
  expect(editor.lock()).toBe(lock);
});

test("a lockfile that cannot be read is named with the cause, and never written over", async () => {
  const registry = await startRegistry();
  const editor = await registry.editor({ lock: " " });
  const pin = {
    src: "npm:a",
    version: "1.0.0",
    archive: "0".repeat(64),
    file: "a.wasm",
    sha256: "0".repeat(64),
  };
  const withPin = (change) => JSON.stringify({ format: 1, packages: { a: { ...pin, ...change } } });
  for (const [text, cause] of [
    [
      '{\r\n"format": 1,\r\n<<<<<<< HEAD\r\n=======\r\n>>>>>>> other\r\n}',
      "it has merge markers from line 3 on",
    ],
    ['{ "format": 1, "pack', "it is not valid JSON"],
    ["", "it is empty"],
    ['{ "format": 3 }', "it has the newer format 3"],
    ["[]", 'it lacks "format": 1'],
    [Buffer.from("\ufeff{}", "utf16le"), "it is saved as UTF-16"],
    [withPin({ file: "../../x.wasm" }), 'the file of "a" is missing or wrong'],
    [withPin({ version: "git+ssh://x" }), 'the version of "a"'],
    [withPin({ archive: "../x" }), 'the archive of "a"'],
    [withPin({ sha256: null }), 'the sha256 of "a"'],
  ]) {
    writeFileSync(editor.lockfile, text);
    for (const call of ["pack.add({ 'npm:a' })", "pack.del({ 'a' })", "pack.update()"])
      expect(await editor.error(call)).toContain(`${editor.lockfile}: ${cause}`);
    expect(editor.lock()).toBe(String(text));
  }
  expect(registry.seen).toEqual([]);
});

test("an archive cannot write outside its folder or unpack past the limit", async () => {
  const whole = tarball({ "package/a.wasm": randomBytes(5000) });
  for (const [bytes, cause] of [
    [tarball({ "package/../../out": "x" }), "would lie outside the package's folder"],
    [tarball({ "package/..\\..\\out": "x" }), "would lie outside the package's folder"],
    [tarball({ "/out": "x" }), "would lie outside the package's folder"],
    [tarball({ "package/big": { size: 2 ** 29 + 1 } }), "unpacks to more than the limit of 512 MiB"],
    [whole.subarray(0, 3000), "its archive is damaged"],
    [gzipSync(gunzipSync(whole).subarray(0, 3000)), "its archive is damaged"],
  ]) {
    const folder = tempFolder({ "a.tgz": bytes });
    await expect(unpack(join(folder, "a.tgz"), join(folder, "in/package"))).rejects.toThrow(cause);
    expect(existsSync(join(folder, "out"))).toBe(false);
  }
  const padded = tempFolder({
    "a.tgz": Buffer.concat([whole, ...Array(100).fill(gzipSync(Buffer.alloc(2 ** 24)))]),
  });
  expect(await unpack(join(padded, "a.tgz"), padded)).toEqual(["a.wasm"]);
});

test("of several builds of one module, the plainest is chosen", () => {
  const choose = (paths, ...wishes) =>
    chooseModule(
      tempFolder(Object.fromEntries(paths.map((path) => [path, path.includes("copy") ? "" : path]))),
      paths,
      ...wishes,
    );
  expect(choose(["x.node/x_bg.wasm", "x.web/x_bg.wasm", "x.bundler/x_bg.wasm"])).toBe("x.bundler/x_bg.wasm");
  expect(choose(["pkg-nodejs/x_bg.wasm", "pkg/x_bg.wasm"])).toBe("pkg/x_bg.wasm");
  expect(choose(["dist/x_slim_bg.wasm", "dist/x_bg.wasm", "dist/x_bg.js"])).toBe("dist/x_bg.wasm");
  expect(choose(["test/other.wasm", "x.wasm"])).toBe("x.wasm");
  expect(choose(["a/copy.wasm", "b/copy.wasm"])).toBe("a/copy.wasm");
  expect(() => choose(["c/parser.wasm", "go/parser.wasm"])).toThrow("holds several modules");
  expect(choose(["c/parser.wasm", "go/parser.wasm"], undefined, ["go/parser.wasm"])).toBe("go/parser.wasm");
  expect(() => choose(["ab.wasm"], "b.wasm")).toThrow('has no file "b.wasm"; it has "ab.wasm"');
});
