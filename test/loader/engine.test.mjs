// What the host asks of V8.
import { Worker } from "node:worker_threads";
import { expect, test } from "vitest";
import { startEditor } from "../support/editor.mjs";
import { puppet } from "../support/guests.mjs";

// Written as bytes, since wabt has no wasm GC. Every section is shorter than 128 bytes.
const sized = (bytes) => [bytes.length, ...bytes];
const module = (sections) =>
  Buffer.from([0, 97, 115, 109, 1, 0, 0, 0, ...sections.flatMap(([id, ...body]) => [id, ...sized(body)])]);
const exportAs = (name) => [7, 1, ...sized([...Buffer.from(name)]), 0, 0];
const I32 = 0x7f;

/** (global i32 (i32.mul (i32.const 6) (i32.const 7))), and `answer`, which reads it. */
const extended = module([
  [1, 1, 0x60, 0, 1, I32],
  [3, 1, 0],
  [6, 1, I32, 0, 0x41, 6, 0x41, 7, 0x6c, 0x0b],
  exportAs("answer"),
  [10, 1, ...sized([0, 0x23, 0, 0x0b])],
]);

/** `hoard(bytes, count, slots)` makes that many arrays, and keeps the last `slots` of them in a table. */
// biome-ignore format: an instruction or two a row
const hoarder = module([
  [1, 2, 0x5e, 0x78, 1, 0x60, 3, I32, I32, I32, 0],
  [3, 1, 1],
  [4, 1, 0x6e, 0, 0x80, 0x20],
  exportAs("hoard"),
  [10, 1, ...sized([
    0, 0x03, 0x40, // loop
    0x20, 1, 0x20, 2, 0x70, // count % slots
    0x20, 0, 0xfb, 7, 0, 0x26, 0, // array.new_default, table.set
    0x20, 1, 0x41, 1, 0x6b, 0x22, 1, 0x0d, 0, // again while --count
    0x0b, 0x0b,
  ])],
]);

test("extended constants work on every Node", async () => {
  const editor = await startEditor({ modules: { extended, p: puppet } });
  expect(await editor.lua("return { wasm.p.count(), wasm.extended.answer() }")).toEqual([1, 42]);
});

test.runIf("getHeapStatistics" in Worker.prototype)(
  "large wasm-GC arrays end their guest and no other, and garbage does not count",
  async () => {
    const editor = await startEditor({
      modules: { hoarder, p: puppet },
      setup: "{ defaults = { timeout = false } }",
    });
    await editor.lua("wasm.p.count(); wasm.hoarder.hoard(2 ^ 20, 1500, 400)");
    expect(await editor.error("wasm.hoarder.hoard(600 * 2 ^ 20, 1000, 1000)")).toContain("see :Wasm log");
    expect(await editor.command("Wasm log")).toContain("its heap passed the limit of 1024 MiB");
    expect(await editor.lua("wasm.hoarder.hoard(1, 1, 1); return wasm.p.count()")).toBe(2);
  },
);
