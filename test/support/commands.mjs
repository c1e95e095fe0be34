// WASI commands, written in WebAssembly text.
import { literal, wat } from "./wat.mjs";

const IMPORTS = {
  fd_read: 4,
  fd_write: 4,
  poll_oneoff: 4,
  fd_fdstat_get: 2,
  fd_fdstat_set_flags: 2,
  environ_get: 2,
  environ_sizes_get: 2,
};

/** In `body`, `$read` fills the buffer and gives the count, and `$write` takes a descriptor, an address and a count. */
export function command(body, data = "", entry = "_start") {
  const imports = Object.entries(IMPORTS).map(
    ([name, count]) =>
      `(import "wasi_snapshot_preview1" "${name}" (func $${name} (param ${"i32 ".repeat(count)}) (result i32)))`,
  );
  return wat(`(module ${imports.join("")}
    (import "wasi_snapshot_preview1" "proc_exit" (func $exit (param i32)))
    (import "wasi_snapshot_preview1" "path_open" (func $path_open (param i32 i32 i32 i32 i32 i64 i64 i32 i32) (result i32)))
    (memory (export "memory") 5) (data (i32.const 1024) ${literal(data)})
    (func $read (param $fd i32) (result i32)
      (i64.store (i32.const 0) (i64.const ${((2n ** 18n) << 32n) + 65536n})) (i32.store (i32.const 8) (i32.const 0))
      (drop (call $fd_read (local.get $fd) (i32.const 0) (i32.const 1) (i32.const 8))) (i32.load (i32.const 8)))
    (func $write (param $fd i32) (param $at i32) (param $count i32)
      (i32.store (i32.const 0) (local.get $at)) (i32.store (i32.const 4) (local.get $count))
      (drop (call $fd_write (local.get $fd) (i32.const 0) (i32.const 1) (i32.const 8))))
    (func $copy (param $fd i32) (local $n i32)
      (loop $more (if (local.tee $n (call $read (local.get $fd)))
        (then (call $write (i32.const 1) (i32.const 65536) (local.get $n)) (br $more)))))
    (func (export "${entry}") (local $n i32) ${body}))`);
}

export const cat = command("(call $copy (i32.const 0))");
