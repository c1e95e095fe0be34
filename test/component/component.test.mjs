import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ALLOCATOR, assemble, component, skeleton } from "../support/components.mjs";
import { ROOT, startEditor, tempFolder } from "../support/editor.mjs";
import { literal } from "../support/wat.mjs";

const WIT = `package test:shapes@1.0.0;
interface plane {
  record point { x-pos: s32, label: option<string> }
  enum fill-rule { even-odd, non-zero }
  variant fault { too-big(u32), empty }
  flags style { bold, strike-out }
  resource counter {
    constructor(start: u32);
    add-to: func(step: u32) -> u32;
    consume: static func(it: counter) -> u32;
    both: static func(one: counter, other: borrow<counter>);
  }
  draw: func(points: list<point>, rule: fill-rule, style: style);
  check: func(size: u32) -> result<u32, fault>;
}
world shapes {
  export plane;
  export add-up: func(a: u8, b: s16) -> s32;
  export wide: func(a: u64) -> u64;
  export parse: func(text: string) -> result<_, string>;
  export layout: func(items: list<tuple<u8, u64, option<u16>, char>>) -> list<u8>;
  export dropped: func() -> u32;
  export cleaned: func() -> u32;
  export grow: func(pages: u32) -> s32;
  export text-at: func(pointer: u32, length: u32) -> string;
  export spin: func();
  export crash: func();
}`;
const PLANE = "test:shapes/plane@1.0.0";
const shapes = await component(
  WIT,
  `(import "[export]${PLANE}" "[resource-new]counter" (func $new (param i32) (result i32)))
  (import "[export]${PLANE}" "[resource-rep]counter" (func $rep (param i32) (result i32)))
  (import "[export]${PLANE}" "[resource-drop]counter" (func $drop (param i32)))
  ${ALLOCATOR}
  (data (i32.const 100) "\\ff")
  (global $dropped (mut i32) (i32.const 0))
  (global $cleaned (mut i32) (i32.const 0))
  (func (export "add-up") (param i32 i32) (result i32) (i32.add (local.get 0) (local.get 1)))
  (func (export "wide") (param i64) (result i64) (local.get 0))
  (func (export "parse") (param i32 i32) (result i32)
    (i32.store (i32.const 0) (i32.ne (local.get 1) (i32.const 0)))
    (i32.store (i32.const 4) (local.get 0)) (i32.store (i32.const 8) (local.get 1)) (i32.const 0))
  (func (export "cabi_post_parse") (param i32) (i32.store8 (i32.load (i32.const 4)) (i32.const 0))
    (global.set $cleaned (i32.add (global.get $cleaned) (i32.const 1))))
  (func (export "layout") (param i32 i32) (result i32) (call $pair (local.get 0) (i32.mul (local.get 1) (i32.const 24))))
  (func (export "dropped") (result i32) (global.get $dropped))
  (func (export "cleaned") (result i32) (global.get $cleaned))
  (func (export "grow") (param i32) (result i32) (memory.grow (local.get 0)))
  (func (export "text-at") (param i32 i32) (result i32) (call $pair (local.get 0) (local.get 1)))
  (func (export "spin") (loop (br 0)))
  (func $crash (export "crash") unreachable)
  (func (export "${PLANE}#draw") (param i32 i32 i32 i32))
  (func (export "${PLANE}#check") (param i32) (result i32)
    (i32.store (i32.const 0) (i32.gt_u (local.get 0) (i32.const 9)))
    (i32.store (i32.const 4) (select (i32.const 0) (local.get 0) (i32.load (i32.const 0))))
    (i32.store (i32.const 8) (local.get 0)) (i32.const 0))
  (func (export "${PLANE}#[constructor]counter") (param i32) (result i32) (local $at i32)
    (local.set $at (call $realloc (i32.const 0) (i32.const 0) (i32.const 4) (i32.const 4)))
    (i32.store (local.get $at) (local.get 0)) (call $new (local.get $at)))
  (func (export "${PLANE}#[method]counter.add-to") (param i32 i32) (result i32)
    (i32.store (local.get 0) (i32.add (i32.load (local.get 0)) (local.get 1))) (i32.load (local.get 0)))
  (func (export "${PLANE}#[static]counter.consume") (param i32) (result i32)
    (i32.load (call $rep (local.get 0))) (call $drop (local.get 0)))
  (func (export "${PLANE}#[static]counter.both") (param i32 i32))
  (func (export "${PLANE}#[dtor]counter") (param i32) (global.set $dropped (i32.add (global.get $dropped) (i32.const 1))))`,
);

const start = (setup) => startEditor({ modules: { s: shapes }, setup });
const cli = (command, bytes) =>
  spawnSync(
    process.execPath,
    [join(ROOT, "dist/cli.js"), command, join(tempFolder({ "s.wasm": bytes }), "s.wasm")],
    {
      encoding: "utf8",
    },
  );

test("a component's exports are a table, laid out as the canonical ABI says", async () => {
  const editor = await start();
  expect(await editor.lua("return wasm.s.add_up(255, -32768)")).toBe(-32513);
  expect(await editor.lua("return { wasm.s.wide(2^53), wasm.s.wide('18446744073709551615') }")).toEqual([
    2 ** 53,
    "18446744073709551615",
  ]);
  const hex = await editor.lua(`return (wasm.s.layout({ { 1, 258, 772, "€" }, { 2, "3", nil, "a" } })
    :gsub(".", function(byte) return ("%02x"):format(byte:byte()) end))`);
  expect(hex.match(/.{16}/g).join(" ")).toBe(
    "0100000000000000 0201000000000000 01000403ac200000 0200000000000000 0300000000000000 0000000061000000",
  );
});

test("a result gives its value or raises its error, and the guest is kept", async () => {
  const editor = await start();
  expect(await editor.lua("return wasm.s.plane.check(9)")).toBe(9);
  expect(await editor.error("wasm.s.plane.check(10)")).toMatch(/s\.plane\.check: too_big: 10$/);
  expect(await editor.error("wasm.s.parse('no good')")).toMatch(/s\.parse: no good$/);
  expect(await editor.lua("return { wasm.s.parse('') == nil, wasm.s.cleaned() }")).toEqual([true, 2]);
});

test("a wrong argument shows the signature, and no guest code runs", async () => {
  const editor = await start();
  await editor.lua("wasm.s.parse('')");
  expect(await editor.error("wasm.s.add_up(256, 0)")).toBe(
    "wasm_nvim: s.add_up: argument 1, a, must be u8 (0 to 255), but is 256; the signature is func(a: u8, b: s16) -> s32",
  );
  for (const [call, text] of [
    ["add_up(-1, 0)", "but is -1"],
    ["add_up(1, 32768)", "(-32768 to 32767)"],
    ["add_up(1.5, 0)", "but is 1.5"],
    ["add_up(0/0, 0)", "but is NaN"],
    ["add_up('1', 0)", 'but is "1"'],
    ["add_up(1)", "argument 2, b, must be s16, but is nil"],
    ["add_up(1, 2, 3)", "expected 2 arguments, got 3"],
    ["add_up(print, 1)", "but is a function"],
    ["wide(2^53 + 2)", "past 2^53, a decimal string"],
    ["wide('18446744073709551616')", "0 to 18446744073709551615"],
    ["wide('-1')", "0 to 18446744073709551615"],
    ["parse('\\255')", "but is not UTF-8"],
    ["layout({ { 1, 1, 1, 'ab' } })", "items[1][4], must be char"],
    ["layout({ { 1, 1, 1, 'a', 1 } })", "the key 5"],
    ["layout({ nil, {} })", "vim.NIL for a hole"],
    ["plane.draw({ { x_pos = 1 }, {} }, 'even_odd', {})", "points[2].x_pos, must be s32, but is nil"],
    [
      "plane.draw({ { x_pos = 1, lable = '' } }, 'even_odd', {})",
      "({ x_pos, label }), but is a table with the key lable",
    ],
    ["plane.draw({}, 'even-odd', {})", "fill-rule (one of even_odd, non_zero)"],
    ["plane.draw({}, 'even_odd', { bold = 1 })", "whose bold is 1"],
    ["plane.counter.add_to(1024, 1)", "must be borrow<counter>, but is 1024"],
  ]) {
    const message = await editor.error(`wasm.s.${call}`);
    expect(message).toContain(text);
    expect(message).toContain("; the signature is func(");
  }
  expect(await editor.error("local t = {} t[1] = t wasm.s.layout(t)")).toContain("holds itself");
  expect(await editor.lua("return wasm.s.cleaned()")).toBe(1);
});

test("a resource is an object, which is dropped once: when told, given away or collected", async () => {
  const editor = await start();
  await editor.lua("counter = wasm.s.plane.counter; one, two = counter.new(5), counter.new(50)");
  expect(await editor.lua("return { one:add_to(1), two:add_to(1), one:add_to(1), tostring(one) }")).toEqual([
    6,
    51,
    7,
    "counter 1",
  ]);
  expect(await editor.error("counter.both(one, one)")).toContain("this call also gives away");
  expect(
    await editor.lua("two:drop(); two:drop(); return { counter.consume(one), wasm.s.dropped() }"),
  ).toEqual([7, 2]);
  for (const name of ["one", "two"])
    expect(await editor.error(`${name}:add_to(1)`)).toContain("dropped or given away");
  await editor.lua("one, two = nil; for _ = 1, 10 do counter.new(0) end");
  expect(await editor.lua("collectgarbage(); collectgarbage(); return wasm.s.dropped()")).toBe(12);
  await editor.lua("old = counter.new(1); wasm.reload('s'); counter.new(2)");
  expect(await editor.error("counter.add_to(old, 1)")).toContain("from before this one was reset");
});

test("it is called in the background, limited, reset and reloaded as any module is", async () => {
  const editor = await start("{ modules = { s = { timeout = 1000, memory_limit = 4 * 2^20 } } }");
  await editor.lua(`coroutine.wrap(function()
    local sum, counter = wasm.async.s.add_up(1, 2), wasm.async.s.plane.counter
    got = { sum, counter.add_to(counter.new(4), 4) }
  end)()`);
  expect(await editor.until("got")).toEqual([3, 8]);
  expect(await editor.lua("return { wasm.s.grow(63), wasm.s.grow(1) }")).toEqual([1, -1]);
  expect(await editor.command("Wasm info s")).toContain("4 MiB in use");
  expect(await editor.error("wasm.s.spin()")).toContain("timed out after 1000 ms");
  expect(await editor.error("wasm.s.crash()")).toMatch(/trap: unreachable\n {2}at .*crash.*state was reset/s);
  expect(await editor.error("wasm.s.text_at(65535, 2)")).toMatch(
    /bad pointer: 2 bytes at 65535.*state was reset/s,
  );
  expect(await editor.error("wasm.s.text_at(100, 1)")).toContain("a string is not UTF-8");
  const next = await component(
    "package a:b; world w { export add-up: func() -> u8; }",
    '(func (export "add-up") (result i32) (i32.const 257))',
  );
  writeFileSync(join(editor.site, "wasm/s.wasm"), next);
  expect(await editor.lua("wasm.reload('s'); return { wasm.s.add_up(), wasm.s.plane == nil }")).toEqual([
    1,
    true,
  ]);
});

test("the memories of all its core instances count toward the limit", async () => {
  const twice = await assemble(
    `(component (core module $m (memory 40)) ${"(core instance (instantiate $m))".repeat(2)})`,
  );
  const editor = await startEditor({
    modules: { twice },
    setup: "{ modules = { twice = { memory_limit = 4 * 2^20 } } }",
  });
  expect(await editor.error("return wasm.twice")).toContain("it starts with 5 MiB of memory");
});

test(":Wasm info shows the WIT, and `types` writes LuaCATS that Lua can load", async () => {
  const editor = await start();
  const info = await editor.command("Wasm info s");
  for (const line of [
    "export add-up: func(a: u8, b: s16) -> s32;",
    "export test:shapes/plane@1.0.0 {",
    "record point { x-pos: s32, label: option<string> }",
    "variant fault { too-big(u32), empty }",
    "resource counter {\n      constructor(start: u32);\n      add-to: func(step: u32) -> u32;",
    "draw: func(points: list<point>, rule: fill-rule, style: style);",
  ])
    expect(info).toContain(line);
  const { stdout } = cli("types", shapes);
  for (const line of [
    "---@class wasm_nvim.modules.s.point\n---@field x_pos integer\n---@field label string?",
    '---@alias wasm_nvim.modules.s.fill_rule "even_odd"|"non_zero"',
    "---@field add_to fun(self: wasm_nvim.modules.s.counter, step: integer): integer",
    "---@param size integer\n---@return integer\nfunction M.plane.check(size) end",
  ])
    expect(stdout).toContain(line);
  expect(await editor.lua("return type(assert(loadstring(...))().plane.counter.new)", stdout)).toBe(
    "function",
  );
});

test("the imports option supplies its imports, and a raised error is an import's result", async () => {
  const asker = await component(
    `package a:b@0.1.0; interface look-up { find-word: func(word: string) -> result<string, string>; }
    world w { import look-up; import tick: func() -> u8; export ask: func(word: string) -> result<string, string>; export time: func() -> u8; }`,
    `(import "a:b/look-up@0.1.0" "find-word" (func $find (param i32 i32 i32)))
    (import "$root" "tick" (func $tick (result i32))) ${ALLOCATOR} (export "time" (func $tick))
    (func (export "ask") (param i32 i32) (result i32) (call $find (local.get 0) (local.get 1) (i32.const 0)) (i32.const 0))`,
  );
  const editor = await startEditor({ files: { "a.wasm": asker } });
  expect(await editor.error("wasm.load('a.wasm')")).toMatch(
    /2 imports are unresolved.*a:b\/look-up\.find_word\(word: string\)/s,
  );
  await editor.lua(`m = wasm.load("a.wasm", { imports = { ["$root"] = { tick = function() return now end },
    ["a:b/look-up"] = { find_word = function(word) return word == "x" and error("no such word", 0) or word .. m.time() end } } })`);
  expect(await editor.lua("now = 7; return m.ask('é')")).toBe("é7");
  expect(await editor.error("m.ask('x')")).toMatch(/a\.ask: no such word$/);
  expect(await editor.error("now = 256; m.time()")).toContain(
    "the Lua import $root.tick: its result must be u8 (0 to 255), but is 256",
  );
  await editor.lua("_, stubs = assert(loadstring(...))()", cli("types", asker).stdout);
  expect(await editor.error("wasm.load('a.wasm', { imports = stubs }).ask('')")).toContain(
    "a:b/look-up.find_word is not written yet",
  );
});

test("composed components call each other, across string encodings", async () => {
  const inner = (name, encoding, body, imports = "") => `(component ${name} ${imports}
    (core module $m ${ALLOCATOR} (func (export "f") (param i32 i32) (result i32) ${body}))
    (core instance $i (instantiate $m))
    (func (export "f") (param "text" string) (result string) (canon lift (core func $i "f") string-encoding=${encoding}
      (memory (core memory $i "memory")) (realloc (core func $i "cabi_realloc")))))`;
  const composed = await assemble(`(component
    ${inner("$cut", "utf16", "(call $pair (i32.add (local.get 0) (i32.const 2)) (i32.sub (local.get 1) (i32.const 1)))")}
    (instance $a (instantiate $cut))
    (component $pass (import "f" (func $f (param "text" string) (result string)))
      (core module $m ${ALLOCATOR}) (core instance $i (instantiate $m))
      (core func $low (canon lower (func $f) string-encoding=latin1+utf16 (memory (core memory $i "memory")) (realloc (core func $i "cabi_realloc"))))
      (core module $n (import "" "f" (func $f (param i32 i32 i32)))
        (func (export "f") (param i32 i32) (result i32) (call $f (local.get 0) (local.get 1) (i32.const 0)) (i32.const 0)))
      (core instance $j (instantiate $n (with "" (instance (export "f" (func $low))))))
      (func (export "f") (param "text" string) (result string) (canon lift (core func $j "f") string-encoding=latin1+utf16
        (memory (core memory $i "memory")) (realloc (core func $i "cabi_realloc")))))
    (instance $b (instantiate $pass (with "f" (func $a "f"))))
    (export "a:x/text" (instance $b)) (export "b:x/text" (instance $a)))`);
  const editor = await startEditor({ modules: { c: composed } });
  expect(
    await editor.lua(
      "return { wasm.c.a_x_text.f('€éa'), wasm.c.a_x_text.f('é😀'), wasm.c.b_x_text.f('ab') }",
    ),
  ).toEqual(["éa", "😀", "b"]);
  expect(await editor.error("wasm.c.a_x_text.f('😀')")).toContain("a string is not UTF-16");
});

test("names must be WIT names, and those that JavaScript gives a meaning stay names", async () => {
  const odd = await component(
    "package a:b; world w { record r { %constructor: u8 } export %constructor: func(a: r) -> r; }",
    '(func (export "constructor") (param i32) (result i32) (local.get 0))',
  );
  const editor = await startEditor({ modules: { odd } });
  expect(await editor.lua("return wasm.odd.constructor({ constructor = 3 }).constructor")).toBe(3);
  expect(await editor.error("wasm.odd.constructor({})")).toContain("a.constructor, must be u8, but is nil");
  const text = shapes.toString("latin1");
  for (const [name, forged] of [
    ["x-pos", 'x":1,'],
    ["add-up", "a()--b"],
    ["strike-out", "__proto__x"],
    ["too-big", "a\nb = 1"],
  ]) {
    expect(cli("types", Buffer.from(text.replaceAll(name, forged), "latin1")).stderr).toMatch(
      /s\.wasm is not a valid component.*no WIT name/,
    );
  }
});

test("what cannot run says why", async () => {
  const doubling = Array.from({ length: 20 }, (_, index) => `(type (tuple ${index} ${index}))`).join("");
  const cases = [
    ['(import "wasi:cli/stdout@0.3.0" (instance))', /WASI 0\.3.*build it for WASI 0\.2/],
    ["(type (func async))", /async/],
    ["(type (stream u8))", /async/],
    ["(core func (canon waitable-set.new))", /async/],
    [
      '(import "m" (core module)) (core instance (instantiate 0))',
      /imports m, which is not a function or an interface/,
    ],
    [`(type u8) ${doubling}`, /over the limit of 100 levels or 100000 parts/],
    [
      `(component $a (component $b) ${"(instance (instantiate $b))".repeat(40)}) ${"(instance (instantiate $a))".repeat(40)}`,
      /more than 1000 instances/,
    ],
  ];
  const editor = await startEditor({ files: { "cut.wasm": shapes.subarray(0, 500) } });
  for (const [text, cause] of cases) {
    writeFileSync(join(editor.site, "bad.wasm"), await assemble(`(component ${text})`));
    expect(await editor.error("wasm.load('bad.wasm')")).toMatch(cause);
  }
  expect(await editor.error("wasm.load('cut.wasm')")).toContain("cut.wasm is cut off");
});

// A generated type has its WIT, and values that are Lua source in the form in which they come back.
const bytesInLua = (bytes) => `"${[...bytes].map((byte) => `\\${`${byte}`.padStart(3, "0")}`).join("")}"`;
const floatInLua = (value) =>
  ({ NaN: "0/0", Infinity: "1/0", "-Infinity": "-1/0" })[value] ??
  (Object.is(value, -0) ? "-1/(1/0)" : `${value}`);
const SCALARS = [
  ...[8, 16, 32, 64].flatMap((bits) =>
    ["s", "u"].map((sign) => {
      const min = sign === "s" ? -(2n ** BigInt(bits - 1)) : 0n;
      const values = fc.bigInt({ min, max: min + 2n ** BigInt(bits) - 1n });
      return [sign + bits, values.map((n) => (n > 2n ** 53n || n < -(2n ** 53n) ? `"${n}"` : `${n}`))];
    }),
  ),
  ["bool", fc.boolean().map(String)],
  ["f32", fc.float().map(floatInLua)],
  ["f64", fc.double().map(floatInLua)],
  [
    "char",
    fc.string({ unit: "binary", minLength: 1, maxLength: 1 }).map((text) => bytesInLua(Buffer.from(text))),
  ],
  ["string", fc.string({ unit: "binary" }).map((text) => bytesInLua(Buffer.from(text)))],
  ["list<u8>", fc.uint8Array().map(bytesInLua)],
].map(([wit, values]) => ({ wit, values }));

function generatedType(roll, declared, depth) {
  const inner = () => generatedType(roll, declared, depth - 1);
  const several = (item, most = 5) => Array.from({ length: 1 + roll(most) }, item);
  const named = (kind, parts, values) => ({
    wit: `t${declared.push(`${kind} t${declared.length + 1} { ${parts.join(", ")} }`)}`,
    values,
  });
  const table = (parts) => `{${parts.join(",")}}`;
  const field = (key, value) => (value === "vim.NIL" ? "_=nil" : `${key}=${value}`);
  const choice = (cases) =>
    fc.oneof(
      ...cases.map(([tag, type]) =>
        (type?.values ?? fc.constant("nil")).map((value) => table([`tag="${tag}"`, field("value", value)])),
      ),
    );
  const makers = [
    () => {
      const { wit, values } = inner();
      return wit === "u8"
        ? SCALARS.at(-1)
        : { wit: `list<${wit}>`, values: fc.array(values, { maxLength: 3 }).map(table) };
    },
    () => {
      const types = several(inner, 9);
      return {
        wit: `tuple<${types.map(({ wit }) => wit)}>`,
        values: fc.tuple(...types.map(({ values }) => values)).map(table),
      };
    },
    () => {
      const types = several(inner);
      const values = fc
        .tuple(...types.map(({ values }) => values))
        .map((all) => table(all.map((value, at) => field(`f_a${at}`, value))));
      return named(
        "record",
        types.map(({ wit }, at) => `f-a${at}: ${wit}`),
        values,
      );
    },
    () => {
      const types = several(() => (roll(4) ? inner() : undefined));
      return named(
        "variant",
        types.map((type, at) => `c-a${at}${type ? `(${type.wit})` : ""}`),
        choice(types.map((type, at) => [`c_a${at}`, type])),
      );
    },
    () => {
      const names = several((_, at) => `e-a${at}`, 400);
      return named(
        "enum",
        names,
        fc.constantFrom(...names).map((name) => `"${name.replace("-", "_")}"`),
      );
    },
    () => {
      const names = several((_, at) => `b${at}`, 32);
      return named(
        "flags",
        names,
        fc.tuple(...names.map((name) => fc.boolean().map((on) => `${name}=${on}`))).map(table),
      );
    },
    () => {
      const some = inner();
      const values = some.wit.startsWith("option")
        ? choice([["none"], ["some", some]])
        : fc.oneof(fc.constant("vim.NIL"), some.values);
      return { wit: `option<${some.wit}>`, values };
    },
    () => {
      const [ok, err] = [inner(), inner()];
      return {
        wit: `result<${ok.wit}, ${err.wit}>`,
        values: choice([
          ["ok", ok],
          ["err", err],
        ]),
      };
    },
  ];
  return depth === 0 || roll(4) === 0 ? SCALARS[roll(SCALARS.length)] : makers[roll(makers.length)]();
}

test("any value of any type comes back as it went, through memory and through core arguments", async () => {
  const dice = fc.sample(fc.noBias(fc.nat()), { seed: 7, numRuns: 20_000 });
  const declared = [];
  const types = [
    ...SCALARS,
    ...Array.from({ length: 70 }, (_, at) =>
      generatedType((sides) => dice.pop() % sides, declared, 1 + (at % 3)),
    ),
  ];
  const functions = types.map(
    ({ wit }, at) => `export stored${at}: func(a: list<tuple<${wit}>>) -> list<tuple<${wit}>>;
      import seen${at}: func(a: tuple<${wit}>); export passed${at}: func(a: tuple<${wit}>);`,
  );
  const source = `package a:b; world w { ${declared.join("\n")} ${functions.join("\n")} }`;
  // wasm-tools says which core types each takes, and the engine holds the host to them.
  const text = await skeleton(source);
  const signatures = [...text.matchAll(/\(type \(;\d+;\) \(func(.*)\)\)$/gm)].map(
    ([, signature]) => signature,
  );
  const imports = [...text.matchAll(/\(import "\S+" "seen(\d+)" \(func .*\(type (\d+)\)/g)].map(
    ([, at, type]) => `(import "$root" "seen${at}" (func $seen${at} ${signatures[type]}))`,
  );
  const exports = types.map(
    (_, at) => `(export "stored${at}" (func $pair)) (export "passed${at}" (func $seen${at}))`,
  );
  const echo = await component(source, `${imports.join("")} ${ALLOCATOR} ${exports.join("")}`);

  const editor = await startEditor({ files: { "echo.wasm": echo } });
  await editor.lua(
    `local imports = {}
    for at = 0, ... do imports["seen" .. at] = function(value) seen = value end end
    echo = wasm.load("echo.wasm", { imports = { ["$root"] = imports } })
    function same(one, other)
      if type(one) ~= "table" or type(other) ~= "table" then
        return one == other and (one ~= 0 or 1 / one == 1 / other) or one ~= one and other ~= other
      end
      for key in pairs(vim.tbl_extend("keep", one, other)) do
        if not same(one[key], other[key]) then return false end
      end
      return true
    end`,
    types.length,
  );
  for (const [at, { wit, values }] of types.entries()) {
    const samples = fc.sample(values, { seed: at, numRuns: 15 }).map((value) => `{${value}}`);
    const wrong = await editor.lua(`local all = {${samples}}
      if not same(echo.stored${at}(all), all) then return vim.inspect({ all, echo.stored${at}(all) }) end
      for _, value in ipairs(all) do
        echo.passed${at}(value)
        if not same(seen, value) then return vim.inspect({ value, seen }) end
      end`);
    expect(wrong, wit).toBeNull();
  }
});

test("a plugin has a manifest, the typed API and storage, under its permissions", async () => {
  const sources = ["plugin.wit", "nvim.wit"].map((name) =>
    readFileSync(join(ROOT, "wasm/wit", name), "utf8"),
  );
  const entry = (name, more) => ({ name, params: "x", returns: "x", ...more });
  // Its functions are told apart by the length of their names.
  const list = JSON.stringify([
    entry("go"),
    entry("put"),
    entry("line"),
    entry("keeps"),
    entry("hidden", { hidden: true }),
  ]);
  const core = await component(
    // As a plugin has it that was built before there were events.
    sources.join("\n").replace(/^ {2}event: .*/m, ""),
    `(import "wasm-nvim:plugin/host@0.2.0" "call" (func $call (param i32 i32 i32)))
    (import "wasm-nvim:plugin/host@0.2.0" "store-get" (func $get (param i32 i32 i32)))
    (import "wasm-nvim:plugin/host@0.2.0" "store-set" (func $set (param i32 i32 i32 i32)))
    (import "wasm-nvim:plugin/nvim@0.2.0" "set-current-line" (func $put (param i32 i32 i32)))
    (import "wasm-nvim:plugin/nvim@0.2.0" "get-current-line" (func $line (param i32)))
    ${ALLOCATOR} (data (i32.const 100) ${literal(list)}) (data (i32.const 90) "\\"k\\"")
    (func (export "wasm-nvim:plugin/guest@0.2.0#functionality") (result i32) (call $pair (i32.const 100) (i32.const ${list.length})))
    (func (export "wasm-nvim:plugin/guest@0.2.0#invoke") (param i32) (param $which i32) (param $at i32) (param $size i32) (result i32)
      (i32.store (i32.const 0) (i32.const 0)) (i32.store (i32.const 4) (local.get $at)) (i32.store (i32.const 8) (local.get $size))
      (if (i32.eq (local.get $which) (i32.const 2)) (then (call $call (local.get $at) (local.get $size) (i32.const 4))))
      (if (i32.eq (local.get $which) (i32.const 3)) (then (call $put (local.get $at) (local.get $size) (i32.const 0))))
      (if (i32.eq (local.get $which) (i32.const 4)) (then (call $line (i32.const 0))))
      (if (i32.eq (local.get $which) (i32.const 5)) (then (call $get (i32.const 90) (i32.const 3) (i32.const 4))
        (call $set (i32.const 90) (i32.const 3) (local.get $at) (local.get $size))))
      (i32.const 0))`,
  );
  const manifest = JSON.stringify({ permissions: { editor: "edit" }, commands: { Put: { call: "put" } } });
  const plugin = Buffer.concat([
    core,
    Buffer.of(0, 10 + manifest.length, 9),
    Buffer.from(`wasm_nvim${manifest}`),
  ]);
  const editor = await startEditor({ files: { "plugin/p.wasm": plugin } });
  await editor.command("Put");
  expect(await editor.lua("return wasm.p.line().bang")).toBe(false);
  expect(await editor.lua("wasm.p.put({ 'é' }); return { wasm.p.line(), wasm.p.hidden == nil }")).toEqual([
    ["é"],
    true,
  ]);
  expect(await editor.lua("wasm.p.keeps(1); wasm.reload('p'); return wasm.p.keeps(2)")).toBe(1);
  expect((await editor.lua("return wasm.p.go({ 'nvim_command', 'quit' })")).error).toContain('"full"');
  expect(
    await editor.error("wasm.load('plugin/p.wasm', { permissions = { editor = 'read' } }).put(1)"),
  ).toMatch(/nvim_set_current_line.*"edit"/);
  expect(await editor.error("vim.api.nvim_set_current_line('\\255'); wasm.p.line()")).toMatch(
    /its result is not UTF-8[^\n]*$/,
  );
  expect(cli("types", plugin).stdout).toContain("function M.keeps(value) end");
});
