import { expect, test } from "vitest";
import { startWaiter } from "../support/waiter.mjs";

/** `held` waits until `release` gives its result. `stuck` waits for a timer that never ends. */
const SCRIPTS = `function scripts.soon() local call = G.defer(); G.after(1, function() G.resolve(call, "soon") end) end
  function scripts.held() held = G.defer() end
  function scripts.release() G.resolve(held, "released") end
  function scripts.stuck()
    G.defer()
    G.after(1e9, function(event, bytes) table.insert(heard, event .. " " .. vim.json.decode(bytes).code) end)
    waiting = true
  end`;

async function start(permissions) {
  const editor = await startWaiter(permissions);
  await editor.lua(SCRIPTS);
  editor.heard = async (count) => editor.until("#heard >= ... and vim.deepcopy(heard)", count);
  return editor;
}

test("a call gives its result or its error later, and the module answers others meanwhile", async () => {
  const editor = await start();
  await editor.lua(`function scripts.bad() local call = G.defer(); G.after(0, function() G.reject(call, "no good") end) end
    function scripts.empty() G.resolve(G.defer()) end
    function scripts.twice() local call = G.defer(); G.resolve(call, 1); G.resolve(call, 2) end
    wasm.async.m.play("held", note("held"))
    wasm.async.m.play("soon", note("soon"))`);
  expect(await editor.outcome("soon")).toBe("soon");
  expect(
    await editor.lua(
      "return { wasm.m.play('soon'), wasm.m.play('empty'), wasm.m.play('twice'), outcomes.held }",
    ),
  ).toEqual(["soon", null, 1]);
  expect(await editor.error("wasm.m.play('bad')")).toBe("wasm_nvim: m.play: no good");
  expect(await editor.lua("return wasm.m.play('release')")).toBe("at once");
  expect(await editor.outcome("held")).toBe("released");

  // A blocking call may depend on an event of another call.
  await editor.lua(`function scripts.relay()
      G.after(1, function() if blocked then G.resolve(blocked, "relayed") else scripts.relay() end end)
    end
    function scripts.blocked() blocked = G.defer() end`);
  expect(await editor.lua("wasm.m.play('relay'); return wasm.m.play('blocked')")).toBe("relayed");
  expect(await editor.lua("return textlocked(function() return wasm.m.play('soon') end)")).toEqual([
    true,
    "soon",
  ]);

  // From inside a call of the same module, and as the init function.
  await editor.lua(`function nested() return wasm.m.play("soon") end
    configure({ config = "soon", permissions = { editor = "full" } })
    wasm.unload("m")
    wasm.async.m.invoke({ "nested" }, note("nested"))`);
  expect(await editor.outcome("nested")).toEqual({ ok: "soon" });
  await editor.lua("configure({ config = 'bad' }); wasm.unload('m')");
  expect(await editor.error("wasm.m.count()")).toContain("its init function init failed: no good");
});

test("a timeout, CTRL-C, cancel() and a later task each cancel a waiting call, and keep the guest", async () => {
  const editor = await start();
  const cancelled = async () => {
    expect(await editor.heard(2)).toEqual(["cancel", "error cancelled"]);
    await editor.lua("heard, waiting = {}, false");
  };
  await editor.lua("wasm.m.count(); call = wasm.async.m.play('stuck', note('stuck'))");
  await editor.until("waiting");
  await editor.lua("call:cancel()");
  expect(await editor.outcome("stuck")).toContain("cancelled");
  await cancelled();

  await editor.lua("wasm.m.task({ name = 'play', data = 'stuck', key = 'k' })");
  await editor.until("waiting");
  await editor.lua("wasm.m.task({ name = 'play', data = 'soon', key = 'k' })");
  await cancelled();

  await editor.lua(`function scripts.interrupted()
    scripts.stuck()
    vim.loop.new_timer():start(0, 10, function()
      -- The worker's part is over once nothing runs in the guest.
      if not require("wasm_nvim.modules.registry").get("m").guest.calls[1] and not typed then
        typed = vim.api.nvim_input("<C-c>")
      end
    end)
  end`);
  expect(await editor.error("wasm.m.play('interrupted')")).toBe("wasm_nvim: m.play: interrupted by CTRL-C");
  await cancelled();
  expect(await editor.lua("return { wasm.m.count(), shown }")).toEqual([2, []]);

  await editor.lua(`function scripts.long() local call = G.defer(); G.after(1300, function() G.resolve(call, "long") end) end
    configure({ timeout = 1000 })
    wasm.m.count()
    wasm.async.m.play("long", note("long"))`);
  const count = await editor.lua("return wasm.m.count()");
  expect(await editor.error("wasm.m.play('stuck')")).toContain("timed out after 1000 ms while it waited");
  await cancelled();
  expect(await editor.outcome("long")).toBe("long");
  expect(await editor.lua("return wasm.m.count()")).toBe(count + 1);
});

test("an event runs in the place of the call that asked for it, also after that call's result", async () => {
  const editor = await start();
  await editor.lua(`fill({ "one", "two" }); api.nvim_win_set_cursor(0, { 2, 0 })
    local function poll(tag, call)
      G.after(1, function()
        if not moved then return poll(tag, call) end
        heard[tag] = { api.nvim_get_current_buf(), api.nvim_get_current_line() }
        G.resolve(call or 0)
      end)
    end
    function scripts.deferred() poll(1, G.defer()); began = true end
    function scripts.over() poll(2) end
    wasm.m.play("over")
    wasm.async.m.play("deferred", note("deferred"))`);
  await editor.until("began");
  await editor.lua(`api.nvim_buf_set_lines(0, 0, 0, true, { "zero" }); vim.cmd("1 | new"); moved = true`);
  expect(await editor.until("heard[1] and heard[2] and heard")).toEqual([
    [1, "two"],
    [1, "two"],
  ]);
  // Nothing is left of either place.
  await editor.until(
    `outcomes.deferred ~= nil and require("wasm_nvim.modules.registry").get("m").queue.count == 0`,
  );
});

test("an event that fails is its call's error, or is shown; a trap and a reload end all that waits", async () => {
  const editor = await start();
  await editor.lua(`function scripts.failing() G.defer(); G.after(0, function() G.fail("late") end) end
    function scripts.queued() G.defer(); G.after(0, function() G.queue({ 99, 1, 0, 0, {} }) end) end
    function scripts.unheard() G.after(0, function() G.fail("unheard") end) end
    function scripts.trapping() G.after(0, function() G.trap() end) end
    wasm.m.count()`);
  expect(await editor.error("wasm.m.play('failing')")).toBe("wasm_nvim: m.play: late");
  expect(await editor.error("wasm.m.play('queued')")).toContain("nvim_buf_set_extmark: Invalid buffer");
  await editor.lua("wasm.m.play('unheard')");
  expect(await editor.until("shown[1]")).toBe("wasm_nvim: m.play: unheard");
  expect(await editor.lua("return { wasm.m.count(), heard }")).toEqual([2, ["cancel", "cancel"]]);

  await editor.lua("wasm.async.m.play('stuck', note('trapped')); wasm.m.play('trapping')");
  expect(await editor.outcome("trapped")).toContain("unreachable");
  expect(await editor.until("shown[2]")).toContain("unreachable");
  await editor.lua("wasm.async.m.play('stuck', note('reloaded')); wasm.m.count(); wasm.reload('m')");
  expect(await editor.outcome("reloaded")).toContain("the module was reloaded");
  expect(await editor.lua("return { wasm.m.play('soon'), #shown }")).toEqual(["soon", 2]);
});

test("a queued call that fails inside an event discards the guest, and is named once", async () => {
  const editor = await start();
  await editor.lua(`function scripts.bad()
    G.defer()
    G.after(0, function() G.queue_and_go_on({ 99, 1, 0, 0, {} }) end)
  end`);
  expect((await editor.error("wasm.m.play('bad')")).match(/Invalid buffer/g)).toHaveLength(1);
  expect(await editor.lua("return wasm.m.count()")).toBe(1);
});
