// What the component model asks of linking, types and resources.
import { expect, test } from "vitest";
import { ALLOCATOR, assemble } from "../support/components.mjs";
import { startEditor } from "../support/editor.mjs";

const CORE = `(core module $m ${ALLOCATOR}
    (func (export "id") (param i32) (result i32) (local.get 0))
    (func (export "pair") (param i32 i32) (result i32) (call $pair (local.get 0) (local.get 1)))
    (func (export "keep") (param i32)))
  (core instance $i (instantiate $m))`;
const MEMORY = '(memory (core memory $i "memory"))';
const OPTIONS = `${MEMORY} (realloc (core func $i "cabi_realloc"))`;
const lift = (type, core, options = "") => `(func ${type} (canon lift (core func $i "${core}") ${options}))`;

async function startWith(components) {
  const files = {};
  for (const [name, text] of Object.entries(components))
    files[`${name}.wasm`] = await assemble(`(component ${text})`);
  return startEditor({ files });
}

test("a component that could give a wrong value, or take one resource for another, does not load", async () => {
  const two = `(type $t (instance (export "r" (type (sub resource)))))
    (import "a" (instance $a (type $t))) (import "b" (instance $b (type $t)))`;
  const cases = [
    [`${CORE} ${lift('(param "a" f32) (result u32)', "id")}`, "a lifted function must be (f32) -> i32"],
    [`${CORE} ${lift('(param "a" string) (result string)', "pair", MEMORY)}`, "needs a realloc"],
    [`${CORE} ${lift('(param "a" u8) (result string)', "id")}`, "needs a memory"],
    [`${CORE} ${lift('(param "a" u8) (result u8)', "id", `${MEMORY} ${MEMORY}`)}`, "the option memory twice"],
    [
      `${CORE} ${lift('(param "a" u8) (result u8)', "id", '(post-return (core func $i "id"))')}`,
      "a post-return must be (i32), but",
    ],
    [`${CORE} (type (resource (rep i32) (dtor (core func $i "id"))))`, "a destructor must be (i32), but"],
    [
      `(import "f" (func $f (param "a" u64))) (core func $low (canon lower (func $f)))
      (core module $n (import "" "f" (func (param i32))))
      (core instance (instantiate $n (with "" (instance (export "f" (func $low))))))`,
      'the core import "f" must be (i32), but is (i64)',
    ],
    [
      `(import "f" (func $f (result s32))) (component $c (import "g" (func (result u32))))
      (instance (instantiate $c (with "g" (func $f))))`,
      "g is not of the type",
    ],
    [
      `${two} (component $c (import "x" (type $x (sub resource))) (import "y" (type (eq $x))))
      (instance (instantiate $c (with "x" (type $a "r")) (with "y" (type $b "r"))))`,
      "y is not of the type",
    ],
    [
      "(type $r (resource (rep i32))) (component (alias outer 1 $r (type)))",
      "uses a resource without importing it",
    ],
    [
      "(type $r (resource (rep i32))) (component (component (alias outer 2 $r (type))))",
      "uses a resource without importing it",
    ],
    [
      `(component (import "c" (component $c (export "x" (type (sub resource))) (export "y" (type (sub resource)))))
        (instance $i (instantiate $c)) (component $same (import "x" (type $x (sub resource))) (import "y" (type (eq $x))))
        (instance (instantiate $same (with "x" (type $i "x")) (with "y" (type $i "y")))))`,
      "y is not of the type",
    ],
    ["(type $r (resource (rep i32))) (type (func (result (borrow $r))))", "returns a borrow"],
    ['(type (record (field "a" u8) (field "A" u8)))', 'the name "a" twice'],
    ['(import "f" (func)) (export "g" (func 0)) (export "g" (func 0))', 'the name "g" twice'],
  ];
  const editor = await startWith(cases.map(([text]) => text));
  for (const [index, [, cause]] of cases.entries()) {
    const error = await editor.error(`wasm.load("${index}.wasm")`);
    expect(error).toContain("is not a valid component");
    expect(error).toContain(cause);
  }
});

test("modules and components pass through imports, and maps and fixed lists cross", async () => {
  const editor = await startWith({
    kit: `(core module $code (func (export "n") (result i32) (i32.const 7)))
      (component $maker
        (import "kit" (instance $kit (export "code" (core module (export "n" (func (result i32)))))))
        (core instance $i (instantiate (module $kit "code")))
        ${lift('(export "seven") (result u8)', "n")})
      (component $user
        (import "maker" (component $maker
          (import "kit" (instance (export "code" (core module (export "n" (func (result i32)))))))
          (export "seven" (func (result u8)))))
        (alias outer 1 $code (core module $code))
        (instance $made (instantiate $maker (with "kit" (instance (export "code" (core module $code))))))
        (export "seven" (func $made "seven")))
      (instance $used (instantiate $user (with "maker" (component $maker))))
      (export "seven" (func $used "seven"))`,
    lists: `${CORE} ${lift('(export "same") (param "a" (map string u8)) (result (map string u8))', "pair", OPTIONS)}
      ${lift('(export "both") (param "a" (list u32 2)) (result (list u32 2))', "pair", OPTIONS)}`,
  });
  expect(await editor.lua("return wasm.load('kit.wasm').seven()")).toBe(7);
  expect(
    await editor.lua("m = wasm.load('lists.wasm'); return { m.same({ { 'a', 1 } }), m.both({ 3, 4 }) }"),
  ).toEqual([[["a", 1]], [3, 4]]);
  expect(await editor.error("m.both({ 1, 2, 3 })")).toContain("must be list<u32, 2>");
});

test("Lua hears when its resource is dropped, and a lent one is neither given away nor kept", async () => {
  const editor = await startWith({
    disk: `(import "disk" (instance $d (export "file" (type $f (sub resource)))
        (export "[constructor]file" (func (result (own $f))))
        (export "both" (func (param "a" (borrow $f)) (param "b" (own $f))))))
      (alias export $d "file" (type $f))
      (core func $new (canon lower (func $d "[constructor]file")))
      (core func $both (canon lower (func $d "both")))
      (core func $drop (canon resource.drop $f))
      (core module $m (import "" "new" (func $new (result i32))) (import "" "drop" (func $drop (param i32)))
        (import "" "both" (func $both (param i32 i32))) (export "drop" (func $drop))
        (func (export "use") (local i32) (call $both (local.tee 0 (call $new)) (call $new)) (call $drop (local.get 0)))
        (func (export "lend-and-give") (local i32) (call $both (local.tee 0 (call $new)) (local.get 0)))
        (func (export "keep") (param i32)))
      (core instance $i (instantiate $m (with "" (instance
        (export "new" (func $new)) (export "drop" (func $drop)) (export "both" (func $both))))))
      ${lift('(export "use")', "use")} ${lift('(export "lend-and-give")', "lend-and-give")}
      ${lift('(export "look") (param "a" (borrow $f))', "drop")} ${lift('(export "keep") (param "a" (borrow $f))', "keep")}`,
  });
  await editor.lua(`made, dropped = 0, {}
    disk = { ["file.new"] = function() made = made + 1; return made end, both = function() end }
    wasm.load("disk.wasm", { imports = { disk = disk } }).use()
    disk = vim.tbl_extend("error", disk, { ["file.drop"] = function(id) table.insert(dropped, id) end })
    m = wasm.load("disk.wasm", { imports = { disk = disk } })`);
  expect(await editor.lua("m.use(); m.look(9); return dropped")).toEqual([3]);
  expect(await editor.error("m.lend_and_give()")).toContain("gave up a file while it was lent");
  expect(await editor.error("m.keep(9)")).toContain("kept a resource that it had only borrowed");
});

test("an object that Lua drops during a call that borrows it ends after that call", async () => {
  const editor = await startWith({
    box: `(import "note" (func $note (param "n" u32))) (core func $note (canon lower (func $note)))
      (core module $m (import "" "note" (func $note (param i32)))
        (func (export "end") (param i32) (call $note (i32.const 3)))
        (func (export "use") (param i32) (call $note (i32.const 1)) (call $note (i32.const 2))))
      (core instance $i (instantiate $m (with "" (instance (export "note" (func $note))))))
      (type $r (resource (rep i32) (dtor (core func $i "end")))) (export $box "box" (type $r))
      (core func $new (canon resource.new $r))
      (func (export "make") (param "n" u32) (result (own $box)) (canon lift (core func $new)))
      ${lift('(export "use") (param "a" (borrow $box))', "use")}`,
  });
  const code = `local notes, box = {}, nil
    local function note(n) table.insert(notes, n); if n == 1 then box:drop() end end
    local m = wasm.load("box.wasm", { imports = { ["$root"] = { note = note } } })
    box = m.make(5); m.use(box); return notes`;
  expect(await editor.lua(code)).toEqual([1, 2, 3]);
});
