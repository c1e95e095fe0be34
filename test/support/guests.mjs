// Modules of the wasm_nvim ABI, written in WebAssembly text.
import { literal, wat } from "./wat.mjs";

const ID = "(param i32)";
const ID_TO_ID = "(param i32) (result i32)";
const SIGNATURES = {
  get_id: "(result i32)",
  get_addr: ID_TO_ID,
  set_value: "(param i32 i32 i32)",
  get_value_size: ID_TO_ID,
  get_value_addr: ID_TO_ID,
  drop_value: ID,
  fail: ID,
  lua_exec: ID,
  lua_eval: ID_TO_ID,
  call: ID_TO_ID,
  callback: ID_TO_ID,
  drop_ref: ID,
  store_get: ID_TO_ID,
  store_set: "(param i32 i32)",
  http: ID_TO_ID,
  spawn: ID,
  yield: "(result i32)",
  exec: ID_TO_ID,
  nvim_create_autocmd_wasm: "(param i32) (result i64)",
};
const HEAP = 32768;

// A bump allocator that starts over when all is freed. Like Zig's, it traps on an empty block and
// destroys what it frees.
const RUNTIME = `
  (global $top (mut i32) (i32.const ${HEAP}))
  (global $live (mut i32) (i32.const 0))
  (global $count (mut i32) (i32.const 0))
  (global $kept (mut i32) (i32.const 0))
  (func $alloc (export "alloc") (param $size i32) (result i32) (local $missing i32)
    (if (i32.eqz (local.get $size)) (then unreachable))
    (global.set $live (i32.add (global.get $live) (i32.const 1)))
    (global.get $top)
    (global.set $top (i32.add (global.get $top) (local.get $size)))
    (local.set $missing (i32.sub (i32.add (i32.shr_u (global.get $top) (i32.const 16)) (i32.const 1)) (memory.size)))
    (if (i32.gt_s (local.get $missing) (i32.const 0))
      (then (if (i32.lt_s (memory.grow (local.get $missing)) (i32.const 0)) (then unreachable)))))
  (func $dealloc (export "dealloc") (param $at i32) (param $size i32)
    (if (i32.eqz (local.get $size)) (then unreachable))
    (memory.fill (local.get $at) (i32.const 0xaa) (local.get $size))
    (global.set $live (i32.sub (global.get $live) (i32.const 1)))
    (if (i32.eqz (global.get $live)) (then (global.set $top (i32.const ${HEAP})))))
  (func $value (param $at i32) (param $size i32) (result i32) (local $id i32)
    (call $set_value (local.tee $id (call $get_id)) (local.get $at) (local.get $size))
    (local.get $id))
  (func $copy (param $id i32) (result i32) (local $size i32)
    (local.set $size (call $get_value_size (local.get $id)))
    (call $value (call $get_value_addr (local.get $id)) (local.get $size)))
  (func $number (param $n i32) (result i32) (local $at i32)
    (local.set $at (i32.const 64))
    (loop $digit
      (local.set $at (i32.sub (local.get $at) (i32.const 1)))
      (i32.store8 (local.get $at) (i32.add (i32.const 48) (i32.rem_u (local.get $n) (i32.const 10))))
      (br_if $digit (local.tee $n (i32.div_u (local.get $n) (i32.const 10)))))
    (call $value (local.get $at) (i32.sub (i32.const 64) (local.get $at))))`;

/**
 * `describe` gets `text(string)` and `json(value)`, which give an expression for the id of a constant, and
 * returns `{ name: body }` or `{ name: { body, ...keys of its functionality entry } }`. A body has its argument
 * in `$id`, a spare local `$n`, and leaves an id unless `returns` is "void". Host imports are declared by use;
 * `nvim_*` ones take and return an id unless `imports` says otherwise.
 */
export function guest(describe, { imports = {}, head = "", tail = "", memory = "1", functionality } = {}) {
  // The digits of $number lie in a segment too, so that they are not freed.
  const data = [`(data (i32.const 48) "0000000000000000")`];
  let end = 1024;
  const text = (string) => {
    const size = Buffer.from(string).length;
    data.push(`(data (i32.const ${end}) ${literal(string)})`);
    end += size;
    return `(call $value (i32.const ${end - size}) (i32.const ${size}))`;
  };
  const json = (value) => text(JSON.stringify(value));

  const entries = Object.entries(describe({ text, json })).map(([name, entry]) => ({
    name,
    params: "u32",
    returns: "u32",
    ...(typeof entry === "string" ? { body: entry } : entry),
  }));
  const functions = entries
    .filter(({ body }) => body !== undefined)
    .map(({ name, params, returns, body }) => {
      const shape = `${params === "void" ? "" : "(param $id i32)"} ${returns === "void" ? "" : "(result i32)"}`;
      return `(func $${name} (export "${name}") ${shape} (local $n i32) ${body})`;
    });
  const listed = entries.filter(({ unlisted }) => !unlisted).map(({ body, ...entry }) => entry);
  const list = functionality?.({ text, json }) ?? json(listed);
  const code = `${RUNTIME} ${functions.join("\n")} (func $functionality (export "functionality") (result i32) ${list}) ${tail}`;

  const used = new Set([...code.matchAll(/call \$(\w+)/g)].map((match) => match[1]));
  const declarations = [...used]
    .filter((name) => name in SIGNATURES || name in imports || name.startsWith("nvim_"))
    .map(
      (name) => `(import "host" "${name}" (func $${name} ${imports[name] ?? SIGNATURES[name] ?? ID_TO_ID}))`,
    );
  return wat(
    `(module ${declarations.join("\n")} ${head} (memory (export "memory") ${memory}) ${data.join("\n")} ${code})`,
  );
}

export const ARGUMENT = "(local.get $id)";
export const FOREVER = "(loop $forever (br $forever)) unreachable";
const COUNT =
  "(global.set $count (i32.add (global.get $count) (i32.const 1))) (call $number (global.get $count))";

/** Functions that need no permission. `count` shows whether the guest has kept its state. */
export const basics = {
  echo: `(call $copy ${ARGUMENT})`,
  bytes: { params_as: "bytes", returns_as: "bytes", body: `(call $copy ${ARGUMENT})` },
  lines: { params_as: "lines", returns_as: "lines", body: `(call $copy ${ARGUMENT})` },
  encode: { returns_as: "bytes", body: `(call $copy ${ARGUMENT})` },
  decode: { params_as: "bytes", body: `(call $copy ${ARGUMENT})` },
  count: COUNT,
  trap: "unreachable",
  spin: FOREVER,
  refuse: { params_as: "bytes", returns: "void", body: `(call $fail ${ARGUMENT})` },
  invoke: `(call $call ${ARGUMENT})`,
  invoke_raw: { params_as: "bytes", returns_as: "bytes", body: `(call $call ${ARGUMENT})` },
  make_callback: `(call $callback ${ARGUMENT})`,
  release: { returns: "void", body: `(call $drop_ref ${ARGUMENT})` },
  fetch: `(call $http ${ARGUMENT})`,
  get: `(call $store_get ${ARGUMENT})`,
  key: { returns: "void", body: `(global.set $kept ${ARGUMENT})` },
  put: { returns: "void", body: `(call $store_set (global.get $kept) ${ARGUMENT})` },
};

export const lua = {
  exec: { params_as: "bytes", returns: "void", body: `(call $lua_exec ${ARGUMENT})` },
  eval: { params_as: "bytes", body: `(call $lua_eval ${ARGUMENT})` },
};

export const sandboxed = guest(() => basics);
export const puppet = guest(() => ({ ...basics, ...lua }));

/** A module whose functions each hand their argument to the API function of the same name. */
export function apiGuest(names, more = {}) {
  const forwards = names.map((name) => [name.replace(/^nvim_/, ""), `(call $${name} ${ARGUMENT})`]);
  return guest(() => ({ ...basics, ...Object.fromEntries(forwards), ...more }));
}
