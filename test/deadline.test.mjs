// What a call's timeout covers. Each guest would return by itself, so only the timeout can make a call fail.
import { expect, test } from "vitest";
import { actorWith, nap, repeating, startActor } from "./support/actor.mjs";
import { command } from "./support/commands.mjs";
import { ARGUMENT } from "./support/guests.mjs";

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
