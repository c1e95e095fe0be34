// Long use of calls, reloads and commands.
import { test } from "vitest";
import { expectFlat } from "../support/census.mjs";
import { startEditor } from "../support/editor.mjs";
import { ARGUMENT, basics, guest, lua } from "../support/guests.mjs";
import { wat } from "../support/wat.mjs";

const module = guest(({ json }) => ({
  ...basics,
  ...lua,
  // It leaves its argument and an editor call's result unread, as guests of the original do.
  careless: { returns: "void", body: `(drop (call $nvim_buf_line_count ${json([0])}))` },
  on: `(call $nvim_create_autocmd ${ARGUMENT})`,
}));

test("a million calls", async () => {
  const editor = await startEditor({ modules: { m: module } });
  const calls = (count) =>
    editor.lua("for i = 1, ... / 2 do assert(wasm.m.echo({ i })[1] == i); wasm.m.careless(i) end", count);
  await expectFlat(
    editor,
    () => calls(300_000),
    () => calls(1_000_000),
  );
});

test("500 rounds of load, trap and reload", async () => {
  const editor = await startEditor({ files: { "m.wasm": module } });
  async function rounds(count) {
    for (let round = 0; round < count; round++) {
      await editor.lua(`local m = wasm.load("m.wasm", { permissions = { editor = "full" }, watch = true })
        m.on({ "BufEnter", { callback = m.make_callback({ name = "count" }) } })
        assert(not pcall(m.trap))
        assert(wasm.reload("m").count() == 1)`);
    }
  }
  await expectFlat(
    editor,
    () => rounds(30),
    () => rounds(500),
    1000,
  );
});

test("200 runs of a command that fills 32 MiB", async () => {
  const filler = wat(
    '(module (memory (export "memory") 512) (func (export "_start") (memory.fill (i32.const 0) (i32.const 1) (i32.const 33554432))))',
  );
  const editor = await startEditor({ modules: { filler } });
  const runs = (count) => editor.lua("for _ = 1, ... do assert(wasm.run('filler').code == 0) end", count);
  await expectFlat(
    editor,
    () => runs(3),
    () => runs(200),
  );
});
