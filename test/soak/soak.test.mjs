// Long use leaves both processes as it found them. It reads /proc, so it needs Linux.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { startEditor } from "../support/editor.mjs";
import { ARGUMENT, basics, guest, lua } from "../support/guests.mjs";
import { hostOf } from "../support/processes.mjs";
import { wat } from "../support/wat.mjs";

const module = guest(({ json }) => ({
  ...basics,
  ...lua,
  // It leaves its argument and an editor call's result unread, as guests of the original do.
  careless: { returns: "void", body: `(drop (call $nvim_buf_line_count ${json([0])}))` },
  on: `(call $nvim_create_autocmd ${ARGUMENT})`,
}));

function usage(pid) {
  const status = readFileSync(`/proc/${pid}/status`, "utf8");
  return {
    megabytes: Number(/VmRSS:\s+(\d+)/.exec(status)[1]) / 1024,
    handles: {
      threads: Number(/Threads:\s+(\d+)/.exec(status)[1]),
      descriptors: readdirSync(`/proc/${pid}/fd`).length,
    },
  };
}

async function census(editor) {
  const luaMegabytes = await editor.lua(
    "collectgarbage(); collectgarbage(); return collectgarbage('count') / 1024",
  );
  const files = readdirSync(join(editor.home, "tmp"), { recursive: true }).length;
  return { luaMegabytes, files, editor: usage(editor.child.pid), host: usage(hostOf(editor)) };
}

/** Node 20 itself keeps about 40 KB for each ended worker that ran wasm; a worker that stayed would be 9 MB. */
const LEFT_BY_A_WORKER = 0.04;

async function expectFlat(editor, warmUp, work, workers = 0) {
  await warmUp();
  const before = await census(editor);
  await work();
  // A stopped worker's thread ends a moment after its call has failed.
  await expect
    .poll(() => usage(hostOf(editor)).handles.threads, { timeout: 30_000 })
    .toBeLessThanOrEqual(before.host.handles.threads);
  const after = await census(editor);
  console.log(JSON.stringify({ before, after }));
  expect(after.files).toBe(before.files);
  expect(after.luaMegabytes - before.luaMegabytes).toBeLessThan(1.5);
  for (const side of ["editor", "host"]) {
    expect(after[side].handles.descriptors).toBeLessThanOrEqual(before[side].handles.descriptors);
    expect(after[side].handles.threads).toBeLessThanOrEqual(before[side].handles.threads);
    expect(after[side].megabytes - before[side].megabytes).toBeLessThan(
      side === "host" ? 40 + workers * LEFT_BY_A_WORKER : 10,
    );
  }
}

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
