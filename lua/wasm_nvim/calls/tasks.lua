-- Background calls that nobody waits for, started by a guest or by its manifest.
local failure = require("wasm_nvim.report.failure")
local scheduler = require("wasm_nvim.calls.scheduler")

local M = {}

local LONGEST_DELAY, LONGEST_KEY = 2 ^ 31, 4096
--- About what a call holds besides its data, in bytes.
local CALL_BYTES = 1024

---@class wasm_nvim.TaskOptions
---@field key? any
---@field delay? any

--- Raises unless they are right.
---@param options wasm_nvim.TaskOptions
function M.check(options)
  local key, delay = options.key, options.delay
  if key ~= nil and key ~= vim.NIL and not (type(key) == "string" and #key <= LONGEST_KEY) then
    failure.raise('"key" must be a string of up to %d bytes', LONGEST_KEY)
  elseif
    delay ~= nil
    and delay ~= vim.NIL
    and not (type(delay) == "number" and delay >= 0 and delay < LONGEST_DELAY)
  then
    failure.raise('"delay" must be a number of milliseconds')
  end
end

--- With a key, the latest wins. Safe in a vim.loop callback.
---@param queue wasm_nvim.Queue
---@param spec wasm_nvim.CallSpec its `guest` is charged for it
---@param options wasm_nvim.TaskOptions
---@param work wasm_nvim.Work
function M.start(queue, spec, options, work)
  local key, guest, bytes =
    type(options.key) == "string" and options.key or nil, spec.guest, (spec.bytes or 0) + CALL_BYTES
  local earlier = key and queue.keyed[key]
  if earlier then
    scheduler.cancel(earlier, "a later task of its key took its place", true)
  end
  if guest then
    if bytes > guest:room() then
      guest:overdrawn("its tasks that wait", "give them a key, so that the latest wins")
    end
    guest.references.bytes = guest.references.bytes + bytes
  end
  spec.task = not spec.urgent
  spec.delay = type(options.delay) == "number" and options.delay or nil

  ---@type wasm_nvim.Call
  local call
  call = scheduler.background(queue, spec, work, function(problem)
    if key and queue.keyed[key] == call then
      queue.keyed[key] = nil
    end
    if guest then
      guest.references.bytes = guest.references.bytes - bytes
    end
    -- An unload or a reload is no failure of the task's.
    local ended = call and call.guest and call.guest.dead
    if ended and call.guest.crashed or not ended and not (call and call.cancelled) then
      failure.show(problem)
    end
  end)
  if key and not call.done then
    queue.keyed[key] = call
  end
end

return M
