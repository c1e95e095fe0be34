-- One call: whose it is, where it began, how long it may take, and whether it was cancelled.
local exchange = require("wasm_nvim.calls.exchange")
local failure = require("wasm_nvim.report.failure")
local limits = require("wasm_nvim.config.limits")
local wait = require("wasm_nvim.lane.wait")

local hrtime, kinds =
  require("wasm_nvim.platform.compat").uv.hrtime, require("wasm_nvim.config.constants").kinds

---@alias wasm_nvim.Callback fun(err?: string, ...)

--- What a call does. It raises its cause, or gives its results.
---@alias wasm_nvim.Work fun(call: wasm_nvim.Call, ...): any...

---@class wasm_nvim.Call
---@field queue wasm_nvim.Queue
---@field label string module and function, for errors
---@field parent? wasm_nvim.Call the call that is below it on Lua's stack
---@field outer? wasm_nvim.Call the call of the same module that it is nested in
---@field depth integer
---@field heard integer the count of CTRL-C when it began, or the blocking call that it is part of did
---@field trapped? boolean a trap has ended it
---@field loading? boolean it is starting a guest
---@field timeout number|false milliseconds, as the user gave it
---@field budget number the ns that it may spend
---@field clock_start number when it began, plus the time that was free
---@field since number when its guest last got something to do
---@field paused? number since when its time has been free
---@field skipped_message? boolean the user has broken off one of its messages
---@field stalls? boolean the budget is what it may hold up the main loop for
---
--- The exchange that is under way, or else the last one.
---@field guest wasm_nvim.Guest
---@field open boolean the guest has yet to answer
---@field request? wasm_nvim.Request one that has come, and is not yet answered
---@field serving? number since when the editor has been running a request, in which calls may nest
---@field failure? string
---@field queue_failure? string of a queued editor call; it drops all the later ones
---@field stream? wasm_nvim.Stream of the command that it runs
---@field on_sent? fun() once its frame is on the lane
---@field wait? wasm_nvim.Wait if it has used a handle, or has deferred its result
---@field kind integer
---@field sent number
---@field in_editor number ns
---@field payload string
---@field meta string
---
--- Of a background call.
---@field callback? wasm_nvim.Callback
---@field work? wasm_nvim.Work
---@field thread? thread once it has started, unless it is parked
---@field parked? thread while it waits for an event, and then for its turn
---@field place? wasm_nvim.Place
---@field follows_user? boolean nobody made it, so it has no place to keep but where it is first served
---@field serial? integer
---@field bytes? integer that it holds while it waits
---@field progress? wasm_nvim.Progress
---@field resting? boolean
---@field cancelled? string
---@field stop_deadline? number when it must have returned, once it was asked to stop
---@field owner? wasm_nvim.Guest the one that it goes with
---@field timer? uv.uv_timer_t while it is delayed
---@field interrupts? wasm_nvim.Call the one at whose `yield` it went in
---@field quiet? boolean it may last as long as the editor, so it shows no progress
---@field results? table the arguments of `callback`, once it is done
---@field done? boolean
local Call = {}
Call.__index = Call

---@param queue wasm_nvim.Queue
---@param label string
---@param timeout number|false
---@param parent? wasm_nvim.Call
---@return wasm_nvim.Call
function Call.new(queue, label, timeout, parent)
  local now = hrtime()
  -- With the fields of an exchange, so that the table need not grow.
  return setmetatable({
    queue = queue,
    label = label,
    parent = parent,
    depth = parent and parent.depth + 1 or 1,
    heard = parent and not parent.callback and parent.heard or wait.interrupts,
    timeout = timeout,
    budget = timeout and timeout * 1e6 or math.huge,
    clock_start = now,
    since = now,
    guest = false,
    kind = 0,
    sent = 0,
    in_editor = 0,
    open = false,
    payload = "",
    meta = "",
  }, Call)
end

--- When its time is up, unless more of it turns out to be free.
---@return number
function Call:deadline()
  return self.clock_start + self.budget
end

--- Whether CTRL-C has come during this blocking call.
---@return boolean
function Call:is_interrupted()
  return self.heard ~= wait.interrupts and not self.callback
end

--- What a guest does in a nested call counts toward the outer one too.
---@param outer wasm_nvim.Call
function Call:nest_in(outer)
  self.outer = outer
  local left = outer:deadline() - (outer.paused or self.clock_start)
  if left < self.budget then
    self.budget, self.timeout, self.stalls = left, outer.timeout, outer.stalls
  end
  if outer.callback and outer.serving and not self.callback and not outer.guest.trusted then
    left = outer.serving + limits.stall * 1e6 - self.clock_start
    if left < self.budget then
      self.budget, self.timeout, self.stalls = left, limits.stall, true
    end
  end
end

--- The call is over.
function Call:close()
  local outer = self.outer
  if self.open then
    -- The editor raised where nothing should (no memory, or CTRL-C inside vim.fn), so the lane is out of step.
    self.guest:discard("a call of it was cut short", true)
  elseif outer and outer.paused then
    outer.clock_start = outer.clock_start - (hrtime() - self.clock_start)
  end
  if self.wait then
    self.wait:outlive(self)
  end
  if self.place and not outer then
    self.place:release()
  end
end

--- Ends a call that has started. A guest that can be asked to stop gets a while to do so, and keeps its state.
---@param cause string
---@param gently? boolean ask, even if the guest cannot hear it
function Call:cancel(cause, gently)
  self.cancelled = cause
  if self.open and self.callback and (gently or self.guest.yields and not self.loading) then
    self.stop_deadline = not self.loading and (self.stop_deadline or hrtime() + limits.stop * 1e6) or nil
    -- Not only for `yield`: a blocking `exec` looks up too.
    self.guest.worker:nudge()
  elseif self.open then
    self.guest:discard(cause)
  end
end

--- When it must have returned, if it or a call that it is part of was asked to stop.
---@return number?
---@return string? cause
function Call:stop_by()
  if self.stop_deadline or not self.outer then
    return self.stop_deadline, self.cancelled
  end
  return self.outer:stop_by()
end

--- Whether its guest is waiting in `yield`, where other calls may go in.
---@return boolean
function Call:is_yielding()
  return self.request ~= nil and self.request.kind == kinds.yield
end

--- Starts its clock anew, after a delay.
function Call:restart()
  self.clock_start = hrtime()
end

--- Marks a point of a background call at which a blocking one may go first.
function Call:rest()
  if self.callback then
    self.resting = true
    coroutine.yield()
    self.resting = false
  end
  if self.cancelled then
    failure.raise(self.cancelled)
  end
end

--- Runs `work` under a timeout, if the call has none of its own.
---@param timeout number|false
---@param work wasm_nvim.Work
---@param ... any
---@return any
function Call:bounded(timeout, work, ...)
  if self.timeout or not timeout then
    return work(self, ...)
  end
  self.timeout, self.budget = timeout, hrtime() - self.clock_start + timeout * 1e6
  local result = work(self, ...)
  self.timeout, self.budget = false, math.huge
  return result
end

Call.try_exchange = exchange.try_exchange

--- Sends a frame to a guest, and gives its answer.
---@param guest wasm_nvim.Guest
---@param ... any
---@return string payload
---@return string meta
function Call:exchange(guest, ...)
  local payload, meta = self:try_exchange(guest, ...)
  return payload or failure.raise(assert(guest.dead)), meta
end

return Call
