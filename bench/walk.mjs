// Walking a tree of files through WASI, beside find.
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { wat } from "../test/support/wat.mjs";
import { interleave, printTable, ratio, time } from "./measure.mjs";

/** Exits with the number of entries below its first mount. Each level has 64 KiB for its listing. */
const WALKER = wat(`(module
  (import "wasi_snapshot_preview1" "fd_readdir" (func $list (param i32 i32 i32 i64 i32) (result i32)))
  (import "wasi_snapshot_preview1" "path_open" (func $open (param i32 i32 i32 i32 i32 i64 i64 i32 i32) (result i32)))
  (import "wasi_snapshot_preview1" "fd_close" (func $close (param i32) (result i32)))
  (import "wasi_snapshot_preview1" "proc_exit" (func $exit (param i32)))
  (memory (export "memory") 8)
  (func $walk (param $fd i32) (param $start i32) (result i32) (local $at i32) (local $end i32) (local $count i32) (local $inner i32)
    (drop (call $list (local.get $fd) (local.tee $at (local.get $start)) (i32.const 65536) (i64.const 0) (i32.const 0)))
    (local.set $end (i32.add (local.get $start) (i32.load (i32.const 0))))
    (loop $each
      (if (i32.ne (i32.load8_u offset=24 (local.get $at)) (i32.const 46)) (then
        (local.set $count (i32.add (local.get $count) (i32.const 1)))
        (if (i32.eq (i32.load8_u offset=20 (local.get $at)) (i32.const 3)) (then
          (drop (call $open (local.get $fd) (i32.const 0) (i32.add (local.get $at) (i32.const 24)) (i32.load offset=16 (local.get $at))
            (i32.const 2) (i64.const 24576) (i64.const 24576) (i32.const 0) (i32.const 0)))
          (local.set $count (i32.add (local.get $count)
            (call $walk (local.tee $inner (i32.load (i32.const 0))) (i32.add (local.get $start) (i32.const 65536)))))
          (drop (call $close (local.get $inner)))))))
      (br_if $each (i32.lt_u
        (local.tee $at (i32.add (local.get $at) (i32.add (i32.const 24) (i32.load offset=16 (local.get $at))))) (local.get $end))))
    (local.get $count))
  (func (export "_start") (call $exit (call $walk (i32.const 3) (i32.const 65536)))))`);

function plant(folder, depth) {
  mkdirSync(folder);
  for (let index = 0; index < 12; index++) writeFileSync(join(folder, `file-${index}.txt`), "");
  for (let index = 0; depth > 0 && index < 6; index++) plant(join(folder, `folder-${index}`), depth - 1);
}

export function benchWalk(rig) {
  const [tree, module] = [join(rig.folder, "tree"), join(rig.folder, "walker.wasm")];
  plant(tree, 4);
  writeFileSync(module, WALKER);
  const walk = `local module, tree = ...
    local began = vim.loop.hrtime()
    local count = require("wasm_nvim").run(module, { permissions = { fs = { ["/"] = tree } } }).code
    return { (vim.loop.hrtime() - began) / 1e6, count }`;
  function find() {
    const began = performance.now();
    const { length } = execFileSync("find", [tree, "-mindepth", "1", "-printf", "."]);
    return [performance.now() - began, length];
  }
  return rig.using([{}], async (editor) => {
    const { ours, theirs } = await interleave(
      { ours: () => editor.lua(walk, module, tree), theirs: find },
      15,
      4,
    );
    const row = [
      `Listing ${find()[1].toLocaleString("en")} files and folders`,
      time(ours),
      time(theirs),
      ratio(ours, theirs),
    ];
    printTable("Files", ["Work", "Through WASI", "`find`", "Ratio"], [row]);
  });
}
