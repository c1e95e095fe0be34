// What a call's timeout covers. Each guest would return by itself, so only the timeout can make a call fail.
import { expect, test } from "vitest";
import { actorWith, nap, repeating, startActor } from "../support/actor.mjs";
import { command } from "../support/commands.mjs";
import { ARGUMENT } from "../support/guests.mjs";

const within = (timeout, editor = "full") =>
  `{ modules = { m = { timeout = ${timeout}, permissions = { editor = "${editor}" } } } }`;
const TIMED_OUT = /^wasm_nvim: m\.\w+: .*timed out after 500 ms/;

test("the wait behind a background call", async () => {
  const editor = await startActor();
  const code = `wasm.m.echo(1); wasm.async.m.nap(1, note(1)); wasm.setup(${within(500)}); wasm.m.nap(2)`;
  expect(await editor.error(code)).toMatch(TIMED_OUT);
});

test("the wait in the queue, which costs the guest nothing", async () => {
  const editor = await startActor();
  await editor.lua(`wasm.m.count(); wasm.async.m.invoke_later({ "nvim_get_mode" }, note("first"))
    wasm.setup(${within(500)}); wasm.async.m.count(note("queued")); wasm.setup()`);
  expect(await editor.outcome("queued")).toBe(
    "wasm_nvim: m.count: timed out after 500 ms while it waited for its turn",
  );
  expect(await editor.lua("fill({ 'a', 'b' }); return wasm.m.count()")).toBe(2);
});

test("the load that a call causes, with its init function", async () => {
  const m = actorWith(() => ({ start: { init: true, returns: "void", body: nap(300) } }));
  const editor = await startActor({ modules: { m } });
  await editor.lua(
    `nap = wasm.m.nap; wasm.unload("m"); wasm.setup(${within(500)}); wasm.async.m.nap(1, note(1))`,
  );
  expect(await editor.outcome(1)).toMatch(TIMED_OUT);
  expect(await editor.error("nap(1)")).toMatch(TIMED_OUT);
});

const thrice = actorWith(() => ({
  thrice: repeating("(call $drop_value (call $call (call $again)))", 3),
  link: `(call $call ${ARGUMENT})`,
}));

test.each([
  ["called by the guest", 'wasm.m.make_callback({ name = "nap" })'],
  ["called through Lua", "function() wasm.m.nap(1) end"],
])("the time in a guest's own callbacks, %s", async (_, target) => {
  const editor = await startActor({ modules: { m: thrice } });
  await editor.lua(`wasm.m.echo(1); wasm.setup(${within(500)})`);
  expect(await editor.error(`wasm.m.thrice({ ${target} })`)).toMatch(TIMED_OUT);
  await editor.lua(`wasm.async.m.thrice({ ${target} }, note(1))`);
  expect(await editor.outcome(1)).toMatch(TIMED_OUT);
});

test('printing, even with "full"', async () => {
  const printer = command("(call $write (i32.const 1) (i32.const 1024) (i32.const 6))", "a\nb\nc\n", "print");
  const editor = await startActor({ modules: { m: printer }, setup: within(500) });
  await editor.lua("function api.nvim_echo() vim.loop.sleep(200) end");
  expect(await editor.error("wasm.m.print()")).toMatch(TIMED_OUT);
});

test('the editor\'s time, below "full" alone', async () => {
  const editor = await startActor({ modules: { m: thrice } });
  const slow = "{ function() vim.wait(300, nil, 300, true) end }";
  await editor.lua(`wasm.setup(${within(500)}); wasm.m.thrice(${slow})`);
  await editor.lua(`wasm.setup(${within(500, "none")})`);
  expect(await editor.error(`wasm.m.thrice(${slow})`)).toMatch(TIMED_OUT);
  await editor.lua(`wasm.async.m.thrice(${slow}, note(1))`);
  expect(await editor.outcome(1)).toMatch(TIMED_OUT);
});

test('what a guest computes while its queued calls are served, even with "full"', async () => {
  // Two reads fill a batch, and take longer than the computing: the editor never waits for the guest.
  const reads = "(call $drop_value (call $nvim_buf_get_lines (call $again)))".repeat(2);
  // A nap would not do, since a WASI call waits for the queue.
  const compute = `(global.set $count (i32.const 30000000))
    (loop $step
      (global.set $kept (i32.add (i32.mul (global.get $kept) (global.get $kept)) (global.get $count)))
      (global.set $count (i32.sub (global.get $count) (i32.const 1)))
      (br_if $step (global.get $count)))`;
  const work = (body, times) => ({ params_as: "bytes", returns_as: "bytes", body: repeating(body, times) });
  const m = actorWith(() => ({ idle: work(reads, 6), busy: work(reads + compute, 50) }));
  const editor = await startActor({ modules: { m } });
  await editor.lua(`function api.nvim_buf_get_lines() vim.loop.sleep(60); return {} end
    padded = "[0, 0, -1, true" .. (" "):rep(17000) .. "]"
    wasm.m.echo(1); wasm.setup(${within(500)})`);
  expect(await editor.lua("return wasm.m.idle(padded) == padded")).toBe(true);
  expect(await editor.error("wasm.m.busy(padded)")).toMatch(TIMED_OUT);
});
