// The line tables of real compilers.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { startEditor, tempFolder } from "../support/editor.mjs";

// Each traps on line 3, in a function that line 6 calls. The linker drops `unused`.
const SOURCES = {
  "src/trap.c": `int unused(int a) { return a * a + a / 3; }
    __attribute__((noinline)) int inner(volatile int by) {
      return 100 / by;
    }
    __attribute__((export_name("outer"))) int outer(int by) {
      return inner(by) + 1;
    }`,
  "src/trap.rs": `#[inline(never)]
    fn inner(by: i32) -> i32 {
      100 / by
    }
    #[no_mangle] pub extern "C" fn outer(by: i32) -> i32 {
      inner(by) + 1
    }`,
  "src/trap.zig": `pub const panic = @import("std").debug.no_panic;
    noinline fn inner(by: u32) u32 {
      return 100 / by;
    }
    export fn outer(by: u32) u32 {
      return inner(by) + 1;
    }`,
};
const CLANG = "clang --target=wasm32 -nostdlib -Wl,--no-entry src/trap.c -o trap.wasm";
const ZIG = "zig build-exe -target wasm32-freestanding -fno-entry -rdynamic src/trap.zig";

test.each([
  `${CLANG} -O0 -gdwarf-4`,
  `${CLANG} -O0 -gdwarf-5`,
  // With a plain -O2, clang also runs the wasm-opt that npm puts on the PATH, which inlines `inner`.
  `${CLANG} -Xclang -O2 -gdwarf-5`,
  "rustc --target wasm32-wasip1 --crate-type cdylib -g src/trap.rs",
  `${ZIG} -fllvm`,
])("a trap shows its source lines after %s", async (command) => {
  const [program, ...words] = command.split(" ");
  const cwd = tempFolder(SOURCES);
  execFileSync(program, words, { cwd });
  const editor = await startEditor({ modules: { trap: readFileSync(join(cwd, "trap.wasm")) } });
  expect(await editor.lua("return wasm.trap.outer(50)")).toBe(3);
  expect(await editor.error("wasm.trap.outer(0)")).toMatch(
    /inner \(.*trap\.\w+:3:\d+\)\n {2}at .*outer \(.*trap\.\w+:6:\d+\)/,
  );
});
