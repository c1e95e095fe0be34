-- The calls that are running Lua right now, and how a background call gets on and off that stack.
local Progress = require("wasm_nvim.calls.progress")
local exchange = require("wasm_nvim.calls.exchange")
local failure = require("wasm_nvim.report.failure")
local host = require("wasm_nvim.host")
local wait = require("wasm_nvim.lane.wait")

local M = {}

--- The innermost call.
---@type wasm_nvim.Call?
M.current = nil

--- The innermost call on Lua's stack that is of this module.
---@param queue wasm_nvim.Queue
---@return wasm_nvim.Call?
function M.holder(queue)
  local call = M.current
  while call and call.queue ~= queue do
    call = call.parent
  end
  return call
end

--- Runs a method of a background call, which is on Lua's stack meanwhile.
---@param call wasm_nvim.Call
---@param method fun(call: wasm_nvim.Call, ...)
---@param ... any
function M.enter(call, method, ...)
  call.parent, M.current = M.current, call
  local ok, problem = pcall(method, call, ...)
  M.current, call.parent = call.parent, nil
  if not ok and call.open then
    call.guest:discard(wait.noted(problem), true)
  end
end

---@param call wasm_nvim.Call
---@param ok boolean
---@param ... any
function M.complete(call, ok, ...)
  if ok and call.cancelled then
    return M.complete(call, false, call.cancelled)
  end
  local callback, outer = assert(call.callback), call.outer
  local results = ok and { n = select("#", ...) + 1, nil, ... }
    or { n = 1, failure.message(call.label, (...)) }
  call.done, call.work, call.results = true, nil, results
  if call.queue.running == call then
    call.queue.running = outer or call.interrupts
  end
  if outer then
    call:close()
    exchange.served(outer)
    return callback(unpack(results, 1, results.n))
  end
  local function deliver()
    call:close()
    if call.progress then
      call.progress:finish(ok)
    end
    if ok or not host.dismissed then
      callback(unpack(results, 1, results.n))
    end
  end
  -- A guest may get through any number of its own tasks before the main loop has a turn.
  if call.owner and not vim.in_fast_event() then
    return deliver()
  end
  vim.schedule(deliver)
end

--- Runs a background call's own code, up to the point where it waits for its guest.
---@param call wasm_nvim.Call
function M.resume(call)
  local thread = call.thread or call.parked or coroutine.create(assert(call.work))
  local function resumed(...)
    if coroutine.status(thread) == "dead" then
      M.complete(call, ...)
    end
  end
  if not call.thread then
    call.queue:remove(call)
    call.queue.running, call.thread, call.parked = call, thread, nil
    call.progress = call.progress or Progress.new(call.label)
  end
  resumed(coroutine.resume(thread, call))
end

return M
