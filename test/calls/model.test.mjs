// Seeded runs of all that can happen to calls, against what must hold whatever the order.
import { expect, test } from "vitest";
import { actorWith, startActor } from "../support/actor.mjs";
import { ARGUMENT } from "../support/guests.mjs";

const module = actorWith(({ json }) => ({
  // A few requests, so that other things can happen in the middle of it.
  append: `${`(drop (call $call ${json(["nvim_get_mode"])}))`.repeat(3)} (call $call ${ARGUMENT})`,
}));

const RUN = `local state, steps = ...
  local function random(n) state = (state * 48271) % 2147483647; return state % n + 1 end
  vim.o.hidden = true
  local buffers, made, handles, wrong = {}, {}, {}, {}
  for index = 1, 4 do buffers[index] = api.nvim_create_buf(true, false) end
  api.nvim_set_current_buf(buffers[1])

  local function new_call(name, kind)
    local call = { module = name, kind = kind, buffer = api.nvim_get_current_buf(), fired = 0 }
    made[#made + 1] = call
    return call, { "nvim_buf_set_lines", 0, -1, -1, true, { tostring(#made) } }
  end
  local function settle(call)
    return function(err, result) call.fired, call.ok = call.fired + 1, not err and not result.error end
  end
  local function background(name)
    local call, request = new_call(name, "background")
    handles[#handles + 1] = wasm.async[name].append(request, settle(call))
  end
  local function blocking(name)
    local call, request = new_call(name, "blocking")
    local ok, result = pcall(function() return wasm[name].append(request) end)
    settle(call)(not ok and result or nil, result)
    if not call.ok then wrong[#wrong + 1] = "a blocking call failed: " .. vim.inspect(result) end
  end
  local ACTIONS = {
    { 30, background },
    { 8, blocking },
    { 8, function() return handles[1] and handles[math.max(#handles + 1 - random(4), 1)]:cancel() end },
    { 1, function(name) wasm.reload(name) end },
    { 1, function(name) wasm.async[name].trap(function() end) end },
    { 1, function(name) pcall(function() wasm[name].trap() end) end },
    { 12, function() api.nvim_set_current_buf(buffers[random(4)]) end },
    { 6, function() vim.cmd(({ "split", "wincmd w", "silent only", "tab split", "silent tabonly" })[random(5)]) end },
    { 5, function(name) api.nvim_buf_call(buffers[random(4)], function() pcall(function() wasm[name].echo(1) end) end) end },
    { 5, function(name) textlocked(function() wasm[name].echo(1) end) end },
    { 23, function() local turned; vim.schedule(function() turned = true end); vim.wait(60000, function() return turned end, 0) end },
  }
  for _ = 1, steps do
    local roll = random(100)
    for _, action in ipairs(ACTIONS) do
      roll = roll - action[1]
      if roll <= 0 then action[2](({ "a", "b" })[random(2)]); break end
    end
  end
  for _, name in ipairs({ "a", "b" }) do wasm.async[name].echo(1, note(name)) end
  assert(vim.wait(60000, function() return outcomes.a and outcomes.b end, 1))

  local landed, succeeded = {}, 0
  for _, buffer in ipairs(buffers) do
    local last = {}
    for _, line in ipairs(vim.list_slice(lines(buffer), 2)) do
      local id = tonumber(line)
      local call = made[id]
      if call.buffer ~= buffer then wrong[#wrong + 1] = id .. " landed in another buffer" end
      if landed[id] then wrong[#wrong + 1] = id .. " ran twice" end
      if id < (last[call.module] or 0) then wrong[#wrong + 1] = id .. " ran out of order" end
      landed[id], last[call.module] = true, id
    end
  end
  for id, call in ipairs(made) do
    if call.fired ~= 1 then wrong[#wrong + 1] = ("%d was answered %d times"):format(id, call.fired) end
    if call.ok and not landed[id] then wrong[#wrong + 1] = id .. " succeeded without running" end
    succeeded = succeeded + (call.ok and 1 or 0)
  end
  return { wrong = wrong, succeeded = succeeded, failed = #made - succeeded, errmsg = vim.v.errmsg }`;

test.each([1, 2, 3])("each callback fires once, in order, in its own buffer (seed %i)", async (seed) => {
  const editor = await startActor({ modules: { a: module, b: module } });
  const { wrong, errmsg, succeeded, failed } = await editor.lua(RUN, seed * 7919, 500);
  expect([wrong, errmsg]).toEqual([[], ""]);
  expect([succeeded > 100, failed > 5]).toEqual([true, true]);
});
