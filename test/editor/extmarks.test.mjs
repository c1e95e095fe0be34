import fc from "fast-check";
import { expect, test } from "vitest";
import { parseWithMarks } from "../../src/abi/original/mark-numbers.ts";
import { startWaiter } from "../support/waiter.mjs";

async function start(permissions) {
  const editor = await startWaiter(permissions);
  await editor.lua(`fill({ "one two", "three", "four" })
    ns = api.nvim_create_namespace("marks")
    function set(request) return wasm.m.marks(vim.tbl_extend("keep", request, { buffer = 0, namespace = ns })) end
    function marks() return api.nvim_buf_get_extmarks(0, ns, 0, -1, { details = true }) end`);
  editor.set = (request) => editor.lua("return set(...)", request);
  return editor;
}

test("set_extmarks gives what single calls give, in any number, and can clear first", async () => {
  const editor = await start();
  const styles = [{ hl_group: "Search", priority: null }, { virt_text: [["é", "Comment"]] }];
  const direct =
    await editor.lua(`api.nvim_buf_set_extmark(0, ns, 0, 4, { hl_group = "Search", end_row = 1, end_col = 2 })
    api.nvim_buf_set_extmark(0, ns, 2, 0, { virt_text = { { "é", "Comment" } } })
    return marks()`);
  const { ok } = await editor.set({
    styles,
    marks: [0, 4, 1, 2, 0, 2, 0, -1, -1, 1],
    clear: [0, -1],
    ids: true,
  });
  expect(await editor.lua("return marks()")).toEqual(
    direct.map(([, ...rest], index) => [ok[index], ...rest]),
  );

  expect(await editor.set({ styles: [], marks: [], clear: [2, 3] })).toEqual({ ok: null });
  expect(await editor.lua("return #marks()")).toBe(1);
  const many = `local list = {}
    for index = 0, 19999 do vim.list_extend(list, { 0, index % 7, 0, 7, index % 300 }) end
    local styles = {}
    for index = 1, 300 do styles[index] = { hl_group = "Search", priority = index - 1 } end
    local ids = set({ styles = styles, marks = list, ids = true, clear = { 0, -1 } }).ok
    local last = api.nvim_buf_get_extmark_by_id(0, ns, ids[#ids], { details = true })
    list[#list - 4] = 99
    return { #ids, #marks(), last[2], last[3].priority, set({ styles = styles, marks = list }).error }`;
  expect(await editor.lua(many)).toEqual([
    20000,
    20000,
    19999 % 7,
    19999 % 300,
    expect.stringContaining("mark 19999: "),
  ]);
});

test("a bad request is an error that keeps the guest, and the limits of single marks apply", async () => {
  const editor = await start();
  const one = { styles: [{ hl_group: "Search" }], marks: [0, 0, 0, 2, 0] };
  await editor.lua("wasm.m.count()");
  await editor.set(one);
  for (const [request, cause] of [
    [{ marks: [0, 0, 0, 2] }, "5 numbers for each mark"],
    [{ marks: [0, 0.5, 0, 2, 0] }, "mark 0 must have whole numbers"],
    [{ marks: [0, 0, 0, 2, 1] }, "mark 0 names style 1, but there are 1"],
    [{ styles: [{ id: 1 }] }, 'style 0 has "id"'],
    [{ styles: [{ url: "\x1b" }], clear: [0, -1] }, 'needs the editor permission "full"'],
    [{ styles: [{ sign_text: "\x1b" }] }, "printable"],
    [{ unchanged: [0, 1], clear: [0, -1] }, "the buffer has changed"],
    [{ buffer: 99 }, "Invalid buffer"],
    [{ style: [] }, 'there is no key "style"'],
  ]) {
    expect((await editor.set({ ...one, ...request })).error).toContain(cause);
  }
  const tick = await editor.lua("return vim.b.changedtick");
  expect(await editor.set({ ...one, unchanged: [0, tick] })).toEqual({ ok: null });
  expect(await editor.lua("return { #marks(), wasm.m.count() }")).toEqual([2, 2]);
  expect(await editor.error("configure({ permissions = { editor = 'read' } }); set({})")).toMatch(
    /set_extmarks.*"edit"/s,
  );
});

test("the fast reader of a request's numbers agrees with JSON.parse", () => {
  const number = fc.oneof(
    fc.integer({ min: -2, max: 300 }),
    fc.integer(),
    fc.constantFrom(0.5, 2 ** 40, "1", null),
  );
  const marks = fc.array(number, { maxLength: 6 });
  const request = fc.record(
    { styles: fc.array(fc.record({ marks })), 'x"marks': marks, marks },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(request, fc.boolean(), (value, spaced) => {
      const json = JSON.stringify(value).replace(/[,:]/g, spaced ? "$& " : "$&");
      const parsed = parseWithMarks(Buffer.from(json)).value;
      expect({ ...parsed, marks: parsed.marks && [...parsed.marks] }).toEqual(JSON.parse(json));
    }),
    { seed: 1, numRuns: 1000 },
  );
  expect(parseWithMarks(Buffer.from('{"marks":[0,-1]}')).value.marks).toEqual(Int32Array.of(0, -1));
});
