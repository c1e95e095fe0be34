import { expect, test } from "vitest";
import { startEditor } from "../support/editor.mjs";
import { ARGUMENT, basics, guest, lua, puppet } from "../support/guests.mjs";

// Values are made and compared in Lua, since msgpack-RPC would blur just what is being tested.
const PROPERTY = `
  local state = ...
  local function random(n) state = (state * 48271) % 2147483647; return state % n end
  local function text()
    local pieces = { "", "a", "é", "😀", "\\0", "\\255", "\\192", '"', "\\\\", "/", "\\\\/", "\\n", "\\127", "-0,", "$ref", "1e999", "\\\\u0041" }
    local parts = {}
    for i = 1, random(6) do parts[i] = random(4) == 0 and string.char(random(256)) or pieces[random(#pieces) + 1] end
    return table.concat(parts)
  end
  local function number()
    local sign, mantissa = random(2) * 2 - 1, random(2 ^ 26) * 2 ^ 27 + random(2 ^ 27)
    local kinds = { random(100), mantissa, 2 ^ 53, 0.1 + 0.2, 5e-324, 1.7976931348623157e308, 2 ^ 63, 1e14, 0,
      math.ldexp(mantissa, random(2046) - 1075) }
    return sign * kinds[math.min(random(16) + 1, #kinds)]
  end
  local function value(depth)
    local kind = random(depth > 3 and 5 or 8)
    if kind < 2 then return text() elseif kind == 2 then return number() elseif kind == 3 then return vim.NIL
    elseif kind == 4 then return random(2) == 0 end
    local made = kind == 5 and vim.empty_dict() or {}
    for i = 1, random(5) do made[kind == 5 and text() or i] = value(depth + 1) end
    return made
  end
  local function same(a, b)
    if type(a) == "number" then return a == b and 1 / a == 1 / b end
    if type(a) ~= "table" or type(b) ~= "table" then return a == b end
    if next(a) == nil then return next(b) == nil and getmetatable(a) == getmetatable(b) end
    for key, item in pairs(a) do if not same(item, b[key]) then return false end end
    return vim.tbl_count(a) == vim.tbl_count(b)
  end
  local wrong, identity = {}, function(...) return ... end
  for _ = 1, 2000 do
    given = value(0)
    local ways = { wasm.p.echo(given), wasm.p.eval("given"), wasm.p.invoke({ identity, { given } }).ok[1] }
    for _, got in ipairs(ways) do
      if not same(given, got) then wrong[#wrong + 1] = vim.inspect({ given, got }) end
    end
    local bytes = text()
    if wasm.p.bytes(bytes) ~= bytes then wrong[#wrong + 1] = vim.inspect(bytes) end
  end
  return vim.list_slice(wrong, 1, 3)`;

test.each([1, 20_261_221])("values come back exactly (seed %i)", async (seed) => {
  const editor = await startEditor({ modules: { p: puppet } });
  expect(await editor.lua(PROPERTY, seed)).toEqual([]);
});

test("a guest sees plain JSON", async () => {
  const editor = await startEditor({ modules: { p: puppet } });
  const cases = {
    "0.1 + 0.2": "0.30000000000000004",
    "{ 2 ^ 53, -(2 ^ 53 - 1), 1e15 }": "[9007199254740992,-9007199254740991,1000000000000000]",
    "{ {}, vim.empty_dict(), vim.NIL, false }": "[[],{},null,false]",
    "{ path = 'é/\\\\/\\0' }": '{"path":"é/\\\\/\\u0000"}',
    "vim.api.nvim_eval('[1.0, {}]')": "[1,{}]",
  };
  for (const [value, json] of Object.entries(cases))
    expect(await editor.lua(`return wasm.p.encode(${value})`)).toBe(json);
});

test("numbers that other languages write in full are read exactly", async () => {
  const editor = await startEditor({ modules: { p: puppet } });
  const code = `local list = wasm.p.decode([=[[100000000000000000000, -0, "1 \\" -0 ", 1e-07, -9223372036854775809000]]=])
    return { list[1] == 1e20, 1 / list[2] == -math.huge, list[3], list[4] == 1e-7, list[5] == -9223372036854775809000 }`;
  expect(await editor.lua(code)).toEqual([true, true, '1 " -0 ', true, true]);
});

test("64 MB cross both ways, as JSON and as bytes", async () => {
  const editor = await startEditor({ modules: { p: puppet } });
  const code = `local big = ("é\\255 a line of text, a little over \\"plain\\", as buffers have them.\\n"):rep(2 ^ 20)
    return { #big >= 64e6, wasm.p.echo(big) == big, wasm.p.bytes(big) == big }`;
  expect(await editor.lua(code)).toEqual([true, true, true]);
});

test("payloads of every size come back whole, around each buffer's edge", async () => {
  const editor = await startEditor({ modules: { p: puppet } });
  const code = `local wrong = {}
    for round, power in ipairs({ 22, 16, 18, 24, 17, 22, 7, 12 }) do
      for size = 2 ^ power - 13, 2 ^ power + 1, power < 20 and 1 or 7 do
        local bytes = (round .. size .. "|"):rep(size / 4):sub(1, size)
        if wasm.p.bytes(bytes) ~= bytes then wrong[#wrong + 1] = size end
      end
    end
    return wrong`;
  expect(await editor.lua(code)).toEqual([]);
});

test("what JSON cannot hold is an error that says so, and keeps the guest", async () => {
  const editor = await startEditor({ modules: { p: puppet } });
  await editor.lua(`cycle = {}; cycle.me = { cycle }
    deep = {}; for _ = 1, 100000 do deep = { deep } end
    bomb = ("x"):rep(2 ^ 20); for _ = 1, 20 do bomb = { bomb, bomb } end
    wasm.p.count()`);
  const cases = {
    "{ a = { 1, 0 / 0 } }": "holds NaN at .a[2], which JSON cannot carry",
    "math.huge": "holds an infinite number",
    cycle: "holds a cycle at .me[1]",
    "{ 1, nil, 3 }": "a list with gaps",
    "{ 1, a = 2 }": "a list with gaps or with other keys",
    "{ coroutine.create(function() end) }": "holds a thread at [1]",
    deep: "is nested more than 900 deep",
    bomb: "is over the limit of 256 MiB",
  };
  for (const [value, cause] of Object.entries(cases)) {
    expect(await editor.error(`wasm.p.echo(${value})`)).toMatch(/^wasm_nvim: p\.echo: the argument /);
    expect(await editor.error(`wasm.p.echo(${value})`)).toContain(cause);
  }
  for (const json of ["{", "", "[NaN]", "1e999", "[".repeat(100_000)]) {
    expect(await editor.error("wasm.p.decode(...)", json)).toMatch(
      /^wasm_nvim: p\.decode: its result is not valid JSON/,
    );
  }
  expect(await editor.error("wasm.p.bytes(('x'):rep(257 * 2 ^ 20))")).toContain("over the limit of 256 MiB");
  expect(await editor.lua("return wasm.p.count()")).toBe(2);
});

const keeper = guest(() => ({
  ...basics,
  ...lua,
  keep: { returns: "void", body: `(global.set $kept ${ARGUMENT})` },
  kept: "(global.get $kept)",
  id: `(call $number ${ARGUMENT})`,
  litter: {
    returns: "void",
    body: `(loop $more (drop (call $get_id))
      (br_if $more (i32.lt_u (local.tee $n (i32.add (local.get $n) (i32.const 1))) (i32.const 70000))))`,
  },
  hoard: "(loop $more (drop (call $get_id)) (br $more)) unreachable",
  dropped: `(call $drop_value ${ARGUMENT}) (call $copy ${ARGUMENT})`,
  first: "(call $copy (i32.const 3))",
}));

test("an id may be kept between calls, until too many newer ones are left lying", async () => {
  const editor = await startEditor({ modules: { m: keeper } });
  expect(await editor.lua("wasm.m.keep('mine'); wasm.m.echo(1); return wasm.m.kept()")).toBe("mine");
  await editor.lua("wasm.m.keep('mine'); wasm.m.litter()");
  expect(await editor.error("wasm.m.kept()")).toMatch(/value \d+ was forgotten: only 65536 values/);
  expect(await editor.error("wasm.m.dropped(1)")).toContain("already used or dropped");
  expect(await editor.error("wasm.m.hoard()")).toContain("holds 2000000 values, which is the limit");
});

test("one module cannot read another's ids", async () => {
  const editor = await startEditor({ modules: { a: keeper, b: keeper } });
  expect(await editor.lua("wasm.a.keep(1); wasm.a.keep('secret'); return wasm.a.first()")).toBe("secret");
  await editor.lua("wasm.reload('a'); wasm.a.keep(1); wasm.a.keep('secret')");
  expect(await editor.error("wasm.b.first()")).toContain("bad value id 3: get_id never gave it out");
});
