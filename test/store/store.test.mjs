import { createHash } from "node:crypto";
import { readdirSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { startEditor, writeFiles } from "../support/editor.mjs";
import { sandboxed } from "../support/guests.mjs";
import { hostOf } from "../support/processes.mjs";

const sha256 = (text) => createHash("sha256").update(text).digest("hex");
const folderOf = (editor) => join(editor.home, ".local/share/nvim/wasm_nvim/store/by-name/m");
const fileOf = (editor, key) => join(folderOf(editor), `${sha256(key)}.record`);

async function start(options) {
  const editor = await startEditor({ modules: { m: sandboxed, other: sandboxed }, ...options });
  await editor.lua("function put(m, key, value) m.key(key); m.put(value) end");
  return editor;
}

test("values of any kind are kept under any key, and null removes one", async () => {
  const editor = await start();
  const code = `local keys, wrong = { "", "../../x", "é", "\\255", "\\254", "a\\0b", "A", "a", ("k"):rep(4096) }, {}
    for index, key in ipairs(keys) do put(wasm.m, key, { index, 0.1 + 0.2, "\\255", false }) end
    wasm.reload("m")
    for index, key in ipairs(keys) do
      if not vim.deep_equal(wasm.m.get(key), { index, 0.1 + 0.2, "\\255", false }) then wrong[#wrong + 1] = index end
    end
    put(wasm.m, "a", vim.NIL)
    return { wrong, wasm.m.get("a"), wasm.m.get("never"), wasm.other.get("A") }`;
  expect(await editor.lua(code)).toEqual([[], null, null, null]);
  expect(readdirSync(folderOf(editor))).toHaveLength(8);
});

test("an acknowledged write survives kill -9", async () => {
  const editor = await start();
  await editor.lua("put(wasm.m, 'k', 'kept')");
  process.kill(hostOf(editor), "SIGKILL");
  await editor.kill();
  expect(await (await start({ home: editor.home })).lua("return wasm.m.get('k')")).toBe("kept");
});

test("two editors that write different keys at once lose nothing", async () => {
  const first = await start();
  const second = await start({ home: first.home });
  const write = "for i = 1, 100 do put(wasm.m, ... .. i, i) end";
  await Promise.all([first.lua(write, "a"), second.lua(write, "b")]);
  const sum =
    "local sum = 0; for i = 1, 100 do sum = sum + wasm.m.get('a' .. i) + wasm.m.get('b' .. i) end; return sum";
  expect([await first.lua(sum), await second.lua(sum)]).toEqual([10_100, 10_100]);
});

test("a file in format 1 opens", async () => {
  const editor = await start();
  const record = `{"format":1,"key":"k","sha256":"${sha256('{"n":1}')}"}\n{"n":1}`;
  writeFiles(folderOf(editor), { [`${sha256("k")}.record`]: record });
  expect(await editor.lua("return wasm.m.get('k')")).toEqual({ n: 1 });
  await editor.lua("put(wasm.m, 'k', { n = 1 })");
  expect(readFileSync(fileOf(editor, "k"), "utf8")).toBe(record);
});

test.each([
  ["a read", "return wasm.m.get('k')", null, (text) => text.replace("old", "odd")],
  ["a write", "put(wasm.m, 'k', 'new'); return wasm.m.get('k')", "new", (text) => text.slice(0, 20)],
  ["a removal", "put(wasm.m, 'k', vim.NIL)", null, () => ""],
])("a damaged file is set aside and reported by %s", async (_, action, result, damage) => {
  const editor = await start();
  await editor.lua("put(wasm.m, 'k', 'old'); vim.notify = function(text) notice = text end");
  const damaged = damage(readFileSync(fileOf(editor, "k"), "utf8"));
  writeFileSync(fileOf(editor, "k"), damaged);
  expect(await editor.lua(action)).toBe(result);
  const [, aside] = /m: a stored value was damaged.* kept as (.*)/.exec(await editor.until("notice"));
  expect(readFileSync(aside, "utf8")).toBe(damaged);
});

test("a file of a newer format is neither read nor overwritten", async () => {
  const editor = await start();
  writeFiles(folderOf(editor), { [`${sha256("k")}.record`]: '{"format":2}\n?' });
  for (const action of ["wasm.m.get('k')", "put(wasm.m, 'k', 1)"]) {
    expect(await editor.error(action)).toContain("stored by a newer wasm_nvim; update the plugin");
  }
  expect(readFileSync(fileOf(editor, "k"), "utf8")).toBe('{"format":2}\n?');
});

test("the quota refuses growth, and leaves what is there", async () => {
  const editor = await start({ setup: "{ defaults = { store_limit = 3 * 4096 } }" });
  await editor.lua("put(wasm.m, 'a', ('x'):rep(5000)); put(wasm.m, 'b', 1); put(wasm.m, 'b', 2)");
  expect(await editor.error("put(wasm.m, 'c', 1)")).toMatch(
    /the store is full.*quota of 12 KiB.*store_limit/,
  );
  expect(
    await editor.lua("put(wasm.m, 'a', 0); put(wasm.m, 'c', 3); return { wasm.m.get('b'), wasm.m.get('c') }"),
  ).toEqual([2, 3]);
});

test("what killed writers left counts toward the quota, until it is old enough to remove", async () => {
  const editor = await start({ setup: "{ defaults = { store_limit = 3 * 4096 } }" });
  await editor.lua("put(wasm.m, 'a', 1); wasm.reload('m')");
  const left = `${fileOf(editor, "a")}.1-2-x.tmp`;
  writeFileSync(left, "x".repeat(9000));
  for (const key of ["a", "b"]) {
    expect(await editor.error("put(wasm.m, ..., 2)", key)).toMatch(
      /store is full.*12 KiB of it for unfinished/,
    );
  }
  utimesSync(left, 0, Date.now() / 1000 - 61);
  expect(await editor.lua("put(wasm.m, 'b', 2); return { wasm.m.get('a'), wasm.m.get('b') }")).toEqual([
    1, 2,
  ]);
  expect(readdirSync(folderOf(editor))).toHaveLength(2);
});

test("a module loaded by path has a store of its own, whatever name it takes", async () => {
  const editor = await start({ files: { "got/m.wasm": sandboxed, "else/m.wasm": sandboxed } });
  const code = `put(wasm.m, "k", "mine")
    local real = wasm.m
    local impostor = wasm.load("got/m.wasm", { name = "m" })
    local seen = impostor.get("k")
    put(impostor, "k", "theirs")
    return { seen, real.get("k"), wasm.load("else/m.wasm").get("k"), wasm.load("got/m.wasm").get("k") }`;
  expect(await editor.lua(code)).toEqual([null, "mine", null, "theirs"]);
});
