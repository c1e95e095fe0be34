// What only the AssemblyScript SDK has: its own JSON code and its compiler transform.
import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { Plugin } from "../conformance/plugin.mjs";
import { startEditor } from "../support/editor.mjs";

const SOURCE = `import { backgroundWith, Bytes, fromBytes, Kind, now, nvim, Ref, spawn, toBytes, Value, yieldNow } from "../sdk";

enum Color { Red, Green }
class Base { id: u8 = 0; }
class Box<T> { item!: T; }
class Shape extends Base {
  color: Color = Color.Red;
  filled: bool = false;
  scale: f32 = 1;
  points: Map<string, i32[]> = new Map<string, i32[]>();
  label: Box<string> | null = null;
  private secret: i32 = 7;
  static made: i32 = 0;
}
class Local {
  constructor(public action: () => void, public seen: Set<i32>) {}
}

export function shapes(list: Shape[]): Shape[] { new Local(() => {}, new Set<i32>()); return list; }
export function repeat(times: i32 = 2): string { return "ab".repeat(times); }
export function maybe(text: string | null): string | null { return text; }
export function recode(bytes: Bytes): Bytes { return toBytes(fromBytes(bytes)); }
export function units(bytes: Bytes): i32 { return fromBytes(bytes).length; }
export function kinds(value: Value): Kind[] { return value.as<Value[]>().map<Kind>((item: Value) => item.kind); }
export function dig(value: Value): i32 { return value.get("a").at(1).or(-1); }
export function system(): f64[] { return [now(), Math.random()]; }
export function divide(by: f64): f64 { return 1 / by; }
export function hoard(): void { const all: Bytes[] = []; while (true) all.push(new Uint8Array(1 << 20)); }
export function late(): i32 {
  const first = nvim.buf_set_extmark(0, nvim.create_namespace("n"), 0, 0);
  nvim.buf_set_extmark(0, nvim.create_namespace("n"), 0, 0);
  return first.get();
}
let held = 0;
export function holding(): i32 { return held; }
export function hold(): void {
  spawn((): void => {
    const mark = nvim.buf_set_extmark(0, nvim.create_namespace("n"), 0, 0);
    for (held = -1; held === -1; ) yieldNow();
    held = mark.get();
  });
}
export function setter(): Ref { return backgroundWith(7, (value: i32, _: Value): void => { held = value; }); }
export function release(): void { held = 0; }`;

let plugin;
let guest;

beforeAll(async () => {
  plugin = new Plugin("assemblyscript", { offline: true });
  guest = await plugin.build(SOURCE);
  return () => plugin.remove();
});

async function start() {
  const editor = await startEditor({ modules: { guest }, setup: "{ defaults = { memory_limit = 2 ^ 25 } }" });
  await editor.lua("guest = wasm.guest");
  return editor;
}

test("classes cross with their inherited, generic and map fields, and without private ones", async () => {
  const editor = await start();
  const full = { id: 255, color: 1, filled: true, scale: 0.5, points: { a: [1, -2] }, label: { item: "x" } };
  expect(await editor.lua("return guest.shapes({ ..., { secret = 1 } })", full)).toEqual([
    full,
    { id: 0, color: 0, filled: false, scale: 1, points: {} },
  ]);
});

test.each([
  ["{ id = 256 }", "id: expected an integer (u8), got 256"],
  ["{ id = -1 }", "id: expected an integer (u8), got -1"],
  ["{ filled = 1 }", "filled: expected a boolean, got 1"],
  ['{ points = { a = { 1, "2" } } }', 'points: a: expected an integer (i32), got "2"'],
  ["{ points = { 1 } }", "points: expected a table with string keys, got [1]"],
  ["{ label = {} }", "label: the field item is missing"],
])("%s is refused by its path", async (shape, message) => {
  const editor = await start();
  expect(await editor.error(`guest.shapes({ ${shape} })`)).toContain(`bad argument: ${message}`);
});

test("nil takes a parameter's default, or is null", async () => {
  const editor = await start();
  const results = "{ guest['repeat'](), guest['repeat'](1), guest.maybe() == vim.NIL, guest.maybe('x') }";
  expect(await editor.lua(`return ${results}`)).toEqual(["abab", "ab", true, "x"]);
});

test("any bytes survive as a string, and UTF-8 is decoded", async () => {
  const editor = await start();
  // The bytes at which UTF-8's rules change.
  const byte = fc.constantFrom(
    0,
    65,
    127,
    128,
    143,
    144,
    159,
    160,
    191,
    192,
    194,
    223,
    224,
    237,
    239,
    240,
    244,
    245,
  );
  const samples = fc.sample(fc.array(byte), { seed: 7, numRuns: 3000 });
  const changed = `vim.tbl_filter(function(bytes)
    return guest.recode(string.char(unpack(bytes))) ~= string.char(unpack(bytes)) end, ...)`;
  expect(await editor.lua(`return ${changed}`, samples)).toEqual([]);
  expect(await editor.lua('return guest.units("aé€😀")')).toBe(5);
});

test("a Value can be looked into without knowing its shape", async () => {
  const editor = await start();
  expect(await editor.lua('return guest.kinds({ vim.NIL, true, -1, "s", { 1 }, { a = 1 } })')).toEqual([
    0, 1, 2, 3, 4, 5,
  ]);
  const values = [{ b: { a: [0, 0] }, a: ["]", 9] }, { a: [1] }, { a: [1, "2"] }, "a"];
  expect(await editor.lua("return vim.tbl_map(guest.dig, ...)", values)).toEqual([9, -1, -1, -1]);
});

test("the clock and random numbers need no JavaScript", async () => {
  const editor = await start();
  const before = Date.now();
  const [time, random] = await editor.lua("return guest.system()");
  expect(time).toBeGreaterThan(before - 60_000);
  expect(await editor.lua('wasm.reload("guest") return wasm.guest.system()[2]')).not.toBe(random);
});

test("a pending result outlives the calls that run inside yieldNow", async () => {
  const editor = await start();
  await editor.lua("guest.hold()");
  await editor.until("guest.holding() == -1");
  await editor.lua("guest.release()");
  await editor.until("guest.holding() == 1");
});

test("a background callback keeps its state", async () => {
  const editor = await start();
  expect(await editor.lua("return guest.setter()() == nil")).toBe(true);
  await editor.until("guest.holding() == 7");
});

test("what cannot be done is an error that says so", async () => {
  const editor = await start();
  expect(await editor.error("guest.divide(0)")).toContain("JSON cannot hold NaN or an infinite number");
  expect(await editor.error("guest.late()")).toContain("call get() once, right after the editor call");
  expect(await editor.error("guest.hoard()")).toContain("memory");
});

test.each([
  ["export function alloc(): void {}", 'src/index.ts:1: the SDK exports "alloc" itself'],
  [
    "\nexport function same<T>(value: T): T { return value; }",
    "src/index.ts:2: same is exported, so it cannot be generic",
  ],
  ["export const manifest = { command: {} };", 'a manifest has no key "command"'],
  [
    'export const manifest = {\nname: "a" + "b" };',
    "src/index.ts:2: the manifest is read without running code",
  ],
  ["function f(): void {}\nexport { f };", 'write "export function"'],
])("the build refuses %s", async (source, message) => {
  await expect(plugin.build(source)).rejects.toThrow(message);
});
