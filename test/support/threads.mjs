// WASI commands with threads, written in WebAssembly text.
import { literal, wat } from "./wat.mjs";

const IMPORTS = { fd_read: 4, fd_write: 4, poll_oneoff: 4, random_get: 2, path_rename: 6, fd_close: 1 };

export const SPAWN = '(import "wasi" "thread-spawn" (func $thread_spawn (param i32) (result i32)))';
export const i32 = (...numbers) => numbers.map((number) => `(i32.const ${number})`).join(" ");

/** `$signal` adds one to the counter at an address, and `$await` blocks until that has reached a number. */
export const COUNTERS = `
  (func $signal (param $at i32)
    (drop (i32.atomic.rmw.add (local.get $at) (i32.const 1))) (drop (memory.atomic.notify (local.get $at) (i32.const -1))))
  (func $await (param $at i32) (param $goal i32) (local $seen i32)
    (loop $again (if (i32.lt_u (local.tee $seen (i32.atomic.load (local.get $at))) (local.get $goal))
      (then (drop (memory.atomic.wait32 (local.get $at) (local.get $seen) (i64.const -1))) (br $again)))))`;

/**
 * `main` is the body of `_start`, and `thread` that of each thread, which has `$tid` and `$argument`. `data` lies at
 * 1024. `$read` and `$write` take a descriptor, an address and a count, and use the 12 bytes before that address.
 */
export function threaded({ main, thread, data = "", more = "", pages = "1 1" }) {
  const imports = Object.entries(IMPORTS).map(
    ([name, count]) =>
      `(import "wasi_snapshot_preview1" "${name}" (func $${name} (param ${"i32 ".repeat(count)}) (result i32)))`,
  );
  const transfer = (verb) => `(func $${verb} (param $fd i32) (param $at i32) (param $count i32) (result i32)
    (local $iovec i32) (local.set $iovec (i32.sub (local.get $at) (i32.const 12)))
    (i32.store (local.get $iovec) (local.get $at)) (i32.store offset=4 (local.get $iovec) (local.get $count))
    (if (call $fd_${verb} (local.get $fd) (local.get $iovec) (i32.const 1) (i32.add (local.get $iovec) (i32.const 8))) (then unreachable))
    (i32.load offset=8 (local.get $iovec)))`;
  return wat(`(module ${SPAWN} ${imports.join("")}
    (import "wasi_snapshot_preview1" "proc_exit" (func $exit (param i32)))
    (import "wasi_snapshot_preview1" "path_open" (func $path_open (param i32 i32 i32 i32 i32 i64 i64 i32 i32) (result i32)))
    (import "any" "name" (memory ${pages} shared))
    (data $data ${literal(data)}) ${COUNTERS} ${transfer("read")} ${transfer("write")} ${more}
    (func $thread (export "wasi_thread_start") (param $tid i32) (param $argument i32) (local $n i32) ${thread})
    (func (export "_start") (local $n i32) (memory.init $data ${i32(1024, 0, data.length)}) ${main}))`);
}
