// spawn, yield, and callbacks that run in the background.
import { expect, test } from "vitest";
import { actorWith, startActor } from "../support/actor.mjs";
import { ARGUMENT, FOREVER } from "../support/guests.mjs";
import { withManifest } from "../support/wat.mjs";

const tasks = {
  start: { returns: "void", body: `(call $spawn ${ARGUMENT})` },
  // Hands its argument to the Lua function `heard`.
  tell: ({ json }) => `(global.set $kept ${ARGUMENT}) (call $call ${json(["heard"])})`,
  kept: "(global.get $kept)",
};
const common = (constants) => ({ ...tasks, tell: tasks.tell(constants) });
const m = actorWith((constants) => ({
  ...common(constants),
  toil: `(loop $again (br_if $again (i32.eqz (call $yield)))) (call $call ${constants.json(["stopped"])})`,
  deaf: `(drop (call $yield)) ${FOREVER}`,
  ask: "(call $number (call $yield))",
}));

async function start(options) {
  const editor = await startActor({ modules: { m, plain: actorWith(common) }, ...options });
  await editor.lua(`told, stops, notices = {}, 0, {}
    function heard() told[#told + 1] = wasm.m.kept() end
    function stopped() stops = stops + 1 end
    function vim.notify(text) notices[#notices + 1] = text end`);
  editor.drained = async () => {
    await editor.lua("outcomes.last = nil; wasm.async.m.echo(1, note('last'))");
    await editor.outcome("last");
    return editor.lua("return told");
  };
  return editor;
}

test("a task gets its data, after the call that spawned it, in that call's buffer", async () => {
  const editor = await start();
  const code = `wasm.m.start({ name = "invoke", data = { "nvim_set_current_line", "task" } })
    local before = lines(); vim.cmd("new"); return before`;
  expect(await editor.lua(code)).toEqual([""]);
  await editor.drained();
  expect(await editor.lua("return { lines(1), lines() }")).toEqual([["task"], [""]]);
});

test("with a key the latest wins, and a delay lets others go first", async () => {
  const editor = await start();
  await editor.lua(`for n = 1, 3 do wasm.m.start({ name = "tell", data = "late " .. n, key = "a", delay = 500 }) end
    wasm.m.start({ name = "tell", data = "other", key = "b" })`);
  expect(await editor.until("told[2] and told")).toEqual(["other", "late 3"]);
  expect([(await editor.drained()).length, await editor.lua("return notices")]).toEqual([2, []]);
});

test("a task that is replaced is no longer charged for", async () => {
  const editor = await start({ setup: "{ defaults = { memory_limit = 2 ^ 25 } }" });
  await editor.lua(
    "for n = 1, 40 do wasm.m.start({ name = 'tell', data = n .. (' '):rep(2 ^ 20), key = 'k' }) end",
  );
  expect((await editor.drained()).map(Number)).toEqual([40]);
});

test("a later task asks a running one of its key to stop, and the guest keeps its state", async () => {
  const editor = await start();
  await editor.lua("wasm.m.count(); wasm.m.start({ name = 'toil', key = 'k' })");
  await editor.running("m.toil");
  await editor.lua("wasm.m.start({ name = 'tell', data = 'next', key = 'k' })");
  expect(await editor.drained()).toEqual(["next"]);
  expect(await editor.lua("return { stops, wasm.m.count(), wasm.m.ask(), notices }")).toEqual([1, 2, 0, []]);
});

test("blocking calls and callbacks go in at a yield, under textlock and from a timer too", async () => {
  const editor = await start();
  await editor.lua("tell = wasm.m.make_callback({ name = 'tell' }); handle = wasm.async.m.toil(note(1))");
  await editor.running("m.toil");
  expect(await editor.lua("return { wasm.m.count(), textlocked(wasm.m.count), wasm.m.ask() }")).toEqual([
    1,
    [true, 2],
    0,
  ]);
  await editor.lua("vim.loop.new_timer():start(0, 0, function() tell('timer') end)");
  expect((await editor.until("told[1]")).args).toEqual(["timer"]);
  await editor.lua("assert(outcomes[1] == nil); handle:cancel()");
  expect(await editor.outcome(1)).toBe("wasm_nvim: m.toil: cancelled");
  expect(await editor.lua("return { stops, wasm.m.count() }")).toEqual([1, 3]);
});

test.each(["m.deaf", "plain.spin"])(
  "%s does not stop when it is cancelled, so the guest is reset",
  async (label) => {
    const editor = await start();
    const [name] = label.split(".");
    await editor.lua(`wasm.${name}.count(); handle = wasm.async.${label}(note(1))`);
    await editor.running(label);
    await editor.lua("handle:cancel()");
    expect(await editor.outcome(1)).toContain("cancelled\nThe module's state was reset");
    expect(await editor.lua(`return wasm.${name}.count()`)).toBe(1);
  },
);

test("a background callback gives nil at once", async () => {
  const editor = await start();
  const code = `local tell = wasm.m.make_callback({ name = "tell", data = 7, background = true, key = "k" })
    return { tell(1) == nil, tell(2) == nil, #told }`;
  expect(await editor.lua(code)).toEqual([true, true, 0]);
  expect(await editor.drained()).toEqual([{ args: [2], data: 7 }]);
});

test("so does a declared one, while the user types on", async () => {
  const autocmds = [{ event: "TextChangedI", call: "toil", background: true, key: "k" }];
  const editor = await start({ modules: {}, files: { "plugin/m.wasm": withManifest(m, { autocmds }) } });
  await editor.type("ia");
  await editor.until("vim.fn.execute('Wasm list'):find('m +loaded.*running m.toil')");
  await editor.type("b");
  expect(await editor.until("stops > 0 and { stops, lines() }")).toEqual([1, ["ab"]]);
});

test("a task's error is shown, and tasks go with their guest in silence", async () => {
  const editor = await start();
  await editor.lua("wasm.m.start({ name = 'refuse', data = 'no' })");
  expect(await editor.until("notices[1]")).toBe("wasm_nvim: m.refuse: no");
  await editor.lua(`wasm.m.start({ name = "toil" }); wasm.m.start({ name = "tell", delay = 1e6 })`);
  await editor.running("m.toil");
  await editor.lua("wasm.m.start({ name = 'tell' }); wasm.reload('m')");
  expect([await editor.drained(), await editor.lua("return #notices")]).toEqual([[], 1]);
});

test.each([
  ["{ name = 'nope' }", 'exports no function "nope"'],
  ["{ name = 'tell', delay = -1 }", '"delay" must be a number of milliseconds'],
  ["{ name = 'tell', key = 3 }", '"key" must be a string'],
  ["{ name = 'tell', data = vim.fn.range(3e6) }", "its tasks that wait would be over the 32 MiB"],
])("spawn refuses %s", async (spec, cause) => {
  const editor = await start({ setup: "{ defaults = { memory_limit = 2 ^ 25, timeout = false } }" });
  expect(await editor.error(`wasm.m.start(${spec})`)).toContain(cause);
});
