// Real components, put together by wasm-tools from WIT and WebAssembly text.
import * as tools from "@bytecodealliance/jco-transpile/wasm-tools";

/** A memory with an allocator that never frees. Addresses below 1024 are for the test. */
export const ALLOCATOR = `
  (memory (export "memory") 1)
  (global $top (mut i32) (i32.const 1024))
  (func $realloc (export "cabi_realloc") (param i32 i32) (param $align i32) (param $size i32) (result i32)
    (local $at i32)
    (local.set $at (i32.and (i32.add (global.get $top) (i32.sub (local.get $align) (i32.const 1)))
      (i32.sub (i32.const 0) (local.get $align))))
    (global.set $top (i32.add (local.get $at) (local.get $size)))
    (drop (memory.grow (i32.sub (i32.add (i32.shr_u (global.get $top) (i32.const 16)) (i32.const 1)) (memory.size))))
    (local.get $at))
  (func $pair (param i32 i32) (result i32)
    (i32.store (i32.const 0) (local.get 0)) (i32.store (i32.const 4) (local.get 1)) (i32.const 0))`;

export const assemble = async (text) => Buffer.from(await tools.parse(text));

export async function component(witSource, core, options = {}) {
  const binary = await tools.parse(`(module ${core})`);
  return Buffer.from(await tools.componentNew(await tools.componentEmbed({ binary, witSource, ...options })));
}

/** The text of a core module with all the imports and exports of a world, whose functions trap. */
export const skeleton = async (witSource) =>
  tools.print(await tools.componentEmbed({ witSource, dummy: true }));

/** A component that exports the interfaces which it imports, so that Lua can make each call that a guest could. */
export async function mirror(witSource) {
  const text = await tools.print(
    await tools.componentNew(await tools.componentEmbed({ witSource, dummy: true })),
  );
  const imports = [...text.matchAll(/^ {2}\(import "\w+:([\w/-]+)@[\d.]+" \(instance/gm)];
  const exports = imports.map(([, name], index) => `(export "mirror:${name}" (instance ${index}))`);
  return assemble(`${text.trimEnd().slice(0, -1)} ${exports.join(" ")})`);
}
