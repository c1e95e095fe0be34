// Whether long use leaves both processes as it found them. It reads /proc, so it needs Linux.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { hostOf } from "./processes.mjs";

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

export async function expectFlat(editor, warmUp, work, workers = 0) {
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
