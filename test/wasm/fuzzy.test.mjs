import { describe, expect, test } from "vitest";
import { startEditor } from "../support/editor.mjs";

const match = (editor, items, query) =>
  editor.lua(
    "local items, query = ...; wasm.fuzzy.set_items(items); return wasm.fuzzy.match({ query = query })",
    items,
    query,
  );

async function ranking(editor, items, query) {
  return (await match(editor, items, query)).matches.map(({ index }) => items[index - 1]);
}

/** Lua that defines `paths(count, mark)`, of about 70 bytes each. */
const PATHS = `local function paths(count, mark)
  local items = {}
  for i = 1, count do
    items[i] = ("projects/area_%d/source/module_%d/component/%s_file_%d.lua"):format(i / 5000, i / 20, mark, i)
  end
  return items
end`;

describe("matching", () => {
  test("gives 1-based indices and 0-based byte positions, best first", async () => {
    const editor = await startEditor();
    expect(await match(editor, ["über/final.txt", "none", "src/init.lua"], "in")).toEqual({
      total: 2,
      matches: [
        { index: 3, score: 60, positions: [4, 5] },
        { index: 1, score: 37, positions: [7, 8] },
      ],
    });
  });

  test("ranks as people expect", async () => {
    const editor = await startEditor();
    const cases = [
      ["init", "lua/init.lua", "init/other.lua", "lua/re_init.lua", "src/definition.c", "lib/ninja/list.c"],
      ["main", "main.c", "src/main.c", "src/domain.c"],
      ["fb", "fooBar.c", "src/foo_bar.c", "fabric.c"],
      ["amu", "app/models/user.rb", "app/helpers/formula.rb"],
      ["uc", "src/UserController.java", "src/Product.java"],
      ["readme", "README.md", "docs/README.md", "src/read_stream_file.c"],
      ["test js", "test/a.js", "lib/latest/a.js", "templates/list/objects.c"],
      ["lua lsp", "lua/vim/lsp.lua", "lua/vim/lsp/buf.lua", "lua/tools/inspect.lua"],
      ["conf", "nginx.conf", "src/deconflict.c", "doc/notes/info.txt"],
      ["v2", "api/v2/a.go", "api/dev/12.go"],
      ["src/ma", "src/main.rs", "src/bin/main.rs", "src/format.rs"],
      ["file", "Open file", "Find in long text", "Open profile"],
      ["util", "src\\util.c", "src\\my-util.c", "src\\futile.c"],
    ];
    for (const [query, ...expected] of cases) {
      expect(await ranking(editor, expected.toReversed(), query), query).toEqual(expected);
    }
  });

  test("highlights the best place, not the first", async () => {
    const editor = await startEditor();
    const positions = async (item, query) => (await match(editor, [item], query)).matches[0].positions;
    expect(await positions("lib/uvula/lua.c", "lua")).toEqual([10, 11, 12]);
    expect(await positions("test/test.c", "test")).toEqual([5, 6, 7, 8]);
    expect(await positions("ab/cd", "cd ab b")).toEqual([0, 1, 3, 4]);
    expect(await positions("日本語😀.txt", "語😀t")).toEqual([6, 9, 14]);
  });

  test("ignores case in each term that has no capital, in any script", async () => {
    const editor = await startEditor();
    const cases = [
      ["make", ["make", "Make", "MAKE"], []],
      ["Make", ["Make"], ["make", "MAKE"]],
      ["Make file", ["Make FILE"], ["make file"]],
      ["привет", ["привет", "ПРИВЕТ"], ["привёт"]],
      ["Привет", ["Привет"], ["привет", "ПРИВЕТ"]],
      ["οδος", ["οδος", "οδοσ", "ΟΔΟΣ"], []],
      ["éc", ["école", "École"], ["ecole", "ècole"]],
      ["Éc", ["École"], ["école", "Ecole"]],
      ["ecole", ["école", "ÉCOLE", "e\u0301cole"], []],
      ["Lodz", ["Łódź"], ["łódź"]],
      ["istanbul", ["İstanbul", "ıstanbul"], []],
      ["𐐨", ["𐐨", "𐐀"], ["𐐩"]],
    ];
    for (const [query, found, others] of cases) {
      expect((await ranking(editor, [...others, ...found], query)).sort(), query).toEqual(found.sort());
    }
  });

  test("gives each printable character, and no other, for itself", async () => {
    const editor = await startEditor();
    const items = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));
    for (const query of items.filter((item) => item !== " ")) {
      expect(await ranking(editor, items, query)).toEqual(
        /[a-z]/.test(query) ? [query.toUpperCase(), query] : [query],
      );
    }
  });

  test("an empty query lists the items in order, and limit 0 only counts", async () => {
    const editor = await startEditor();
    await editor.lua(`wasm.fuzzy.set_items({ "long b", "", "a" })`);
    const unranked = (index) => ({ index, score: 0, positions: [] });
    const ask = (request) => editor.lua("return wasm.fuzzy.match(...)", request);
    expect(await ask({ query: "" })).toEqual({ total: 3, matches: [1, 2, 3].map(unranked) });
    expect(await ask({ query: "  ", limit: 2 })).toEqual({ total: 3, matches: [1, 2].map(unranked) });
    expect(await ask({ query: "", limit: 0 })).toEqual({ total: 3, matches: [] });
    expect(await ask({ query: "b", limit: 0 })).toEqual({ total: 1, matches: [] });
    expect((await ask({ query: "b", limit: 2 ** 53 })).matches).toHaveLength(1);
    expect(await match(editor, [], "a")).toEqual({ total: 0, matches: [] });
    expect(await match(editor, ["", ""], "a")).toEqual({ total: 0, matches: [] });
  });

  test("takes an item of 20 MB, and a query of 1,024 characters", async () => {
    const editor = await startEditor();
    const [long, typed] = await editor.lua(`
      wasm.fuzzy.set_items({ "n_e_e_d_l_e", "ne" .. ("x"):rep(2e7) .. " needle", ("ab"):rep(600), ("ab"):rep(500) })
      return { wasm.fuzzy.match({ query = "needle" }), wasm.fuzzy.match({ query = ("ab"):rep(512) }) }`);
    expect(long.matches.map(({ index }) => index)).toEqual([2, 1]);
    expect(long.matches[0].positions).toEqual([3, 4, 5, 6, 7, 8].map((offset) => 2e7 + offset));
    expect(typed).toEqual({
      total: 1,
      matches: [{ index: 3, score: 25_610, positions: [...Array(1024).keys()] }],
    });
    expect((await editor.lua(`return wasm.fuzzy.match({ query = ("a "):rep(512) })`)).total).toBe(2);
  });

  test("the top of a list of several segments is the head of its whole ranking", async () => {
    const editor = await startEditor();
    const results = await editor.lua(`${PATHS}
      wasm.fuzzy.set_items(paths(70000, "x"))
      return vim.tbl_map(function(query)
        local all = wasm.fuzzy.match({ query = query })
        local head = { total = #all.matches, matches = vim.list_slice(all.matches, 1, 50) }
        return { head, wasm.fuzzy.match({ query = query, limit = 50 }) }
      end, { "e", "a13m", "f 69", "mod77lua" })`);
    for (const [head, top] of results) expect(top).toEqual(head);
    expect(results[0][1].total).toBe(70_000);
    for (const [, top] of results) expect(top.matches).toHaveLength(50);
  });
});

describe("lists", () => {
  test("live side by side, and can be extended, replaced and freed", async () => {
    const editor = await startEditor();
    const call = (name, value) =>
      editor.lua("local name, value = ...; return wasm.fuzzy[name](value)", name, value);
    const found = async (list) =>
      (await call("match", { query: "a", list })).matches.map(({ index }) => index);
    const first = await call("set_items", ["a", "b"]);
    const second = await call("set_items", ["b", "a"]);
    expect([await found(first), await found(second), await found(null)]).toEqual([[1], [2], [2]]);

    expect(await call("add_items", { list: first, items: ["ab"] })).toBe(3);
    expect(await call("add_items", ["c", "ac"])).toBe(4);
    expect([await found(first), await found(null)]).toEqual([
      [1, 3],
      [2, 4],
    ]);

    expect(await call("set_items", { list: first, items: ["x", "y", "z", "a"] })).toBe(first);
    expect(await found(null)).toEqual([4]);

    expect([await call("free", first), await call("free", first)]).toEqual([true, false]);
    await expect(found(first)).rejects.toThrow(`there is no list ${first}`);
    await expect(found(null)).rejects.toThrow(`there is no list ${first}`);
    expect(await found(second)).toEqual([2, 4]);
    expect(await call("set_items", { list: first, items: ["a"] })).toBe(first);
    expect(await found(first)).toEqual([1]);
  });

  test("an id from before a reload names no other list", async () => {
    const editor = await startEditor();
    const message = await editor.error(`local list = wasm.fuzzy.set_items({ "a" })
      wasm.reload("fuzzy")
      wasm.fuzzy.set_items({ "b" })
      wasm.fuzzy.match({ query = "b", list = list })`);
    expect(message).toContain("there is no list");
  });

  test("old large lists that nobody frees are dropped, while small and used ones stay", async () => {
    const editor = await startEditor();
    const alive = await editor.lua(`${PATHS}
      local items, large, small = paths(50000, "x"), {}, {}
      for i = 1, 50 do small[i] = wasm.fuzzy.set_items({ "a" }) end
      local smallAlive = #vim.tbl_filter(function(list)
        return wasm.fuzzy.match({ query = "a", list = list }).total == 1
      end, small)
      for i = 1, 20 do
        large[i] = wasm.fuzzy.set_items(items)
        wasm.fuzzy.match({ query = "", limit = 0, list = large[1] })
      end
      return { small = smallAlive, large = vim.tbl_map(wasm.fuzzy.free, large) }`);
    expect(alive.small).toBe(50);
    expect(alive.large.slice(0, 6)).toEqual([true, false, false, false, false, false]);
    expect(alive.large.slice(-7)).toEqual(Array(7).fill(true));
  });

  test("a picker that never frees goes on working when memory is short", async () => {
    const editor = await startEditor({ setup: "{ modules = { fuzzy = { memory_limit = 24 * 2 ^ 20 } } }" });
    const sizes = Array.from({ length: 40 }, (_, round) => 1 + ((round * round * 7919) % 60_000));
    const totals = await editor.lua(
      `${PATHS}
      return vim.tbl_map(function(size)
        wasm.fuzzy.set_items(paths(size, "x"))
        return wasm.fuzzy.match({ query = "xfile", limit = 50 }).total
      end, ...)`,
      sizes,
    );
    expect(totals).toEqual(sizes);
  });

  test("matches that cannot fit are refused, and their list stays", async () => {
    const editor = await startEditor({ setup: "{ modules = { fuzzy = { memory_limit = 16 * 2 ^ 20 } } }" });
    await editor.lua(`wasm.fuzzy.set_items(vim.fn["repeat"]({ ("a"):rep(100) }, 30000))`);
    expect(await editor.error(`wasm.fuzzy.match({ query = ("a"):rep(100) })`)).toContain(
      "give a lower limit",
    );
    expect(await editor.lua(`return wasm.fuzzy.match({ query = ("a"):rep(100), limit = 1 }).total`)).toBe(
      30_000,
    );
  });

  test("items that cannot fit are refused, and their list stays as it was", async () => {
    const editor = await startEditor({ setup: "{ modules = { fuzzy = { memory_limit = 16 * 2 ^ 20 } } }" });
    await editor.lua(`wasm.fuzzy.set_items({ "kept" })`);
    expect(await editor.error(`${PATHS} wasm.fuzzy.add_items(paths(100000, "x"))`)).toMatch(
      /out of memory.*memory_limit/,
    );
    expect(await editor.lua(`return wasm.fuzzy.match({ query = "" }).total`)).toBe(1);
    expect(await editor.error(`wasm.fuzzy.set_items({ ("x"):rep(2e7) })`)).toContain("memory_limit");
    expect((await match(editor, ["a"], "a")).total).toBe(1);
  });
});

test("a bad argument is named, and harms no list", async () => {
  const editor = await startEditor();
  expect(await editor.error(`wasm.fuzzy.match({ query = "a" })`)).toMatch(
    /fuzzy.*no list yet; call set_items/,
  );
  await editor.lua(`List = wasm.fuzzy.set_items({ "a" })`);
  const cases = [
    ["set_items()", "expected a list of strings"],
    [`set_items("a")`, "expected a list of strings"],
    [`set_items({ "a", 2 })`, "expected a string as item 2, got 2"],
    [`set_items({ list = List, items = { "b", { text = "c" } } })`, "items: expected a string as item 2"],
    ["set_items({ list = List })", "the field items is missing"],
    [`add_items({ list = 1.5, items = {} })`, "list: expected an id from set_items, got 1.5"],
    [`add_items({ list = List + 1, items = { "b" } })`, "there is no list"],
    [`match("a")`, "expected a table such as"],
    ["match({})", "the field query is missing"],
    ["match({ query = 1 })", "query: expected a string"],
    [`match({ query = "a", limit = -1 })`, "limit: expected a whole number, 0 or more, got -1"],
    [`match({ query = "a", limit = "5" })`, "limit: expected a whole number"],
    [`match({ query = "a", id = List })`, "id: no such field; there are query, limit, list"],
    [`match({ query = "a", list = 0 })`, "list: expected an id"],
    [`match({ query = "a", list = List + 1 })`, "there is no list"],
    [`match({ query = ("a"):rep(1025) })`, "more than 1024 characters"],
    ["free()", "expected an integer"],
  ];
  for (const [call, message] of cases)
    expect(await editor.error(`wasm.fuzzy.${call}`), call).toContain(message);
  expect(await editor.lua(`return wasm.fuzzy.match({ query = "a", list = List }).total`)).toBe(1);
});
