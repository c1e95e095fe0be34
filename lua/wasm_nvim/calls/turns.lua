-- The order of one module's calls. Background jobs queue here, and a blocking call waits for those before it.
local Progress = require("wasm_nvim.calls.progress")
local limits = require("wasm_nvim.config.limits")
local failure = require("wasm_nvim.report.failure")
local uv = require("wasm_nvim.platform.compat").uv
local wait = require("wasm_nvim.calls.wait")

--- A chatty background guest gets the editor for this long (ns), and then keys and redrawing get their turn.
local BUDGET = 4e6
--- How often a running job's timeout and progress are looked at, in ms.
local TICK = 50

--- Waits for a call: by blocking, or in a job by yielding. The same code thus serves both.
---@alias wasm_nvim.Await fun(guest: wasm_nvim.Guest, call: wasm_nvim.Call)

--- Gives true and the results, or false and an error. It must not raise.
---@alias wasm_nvim.Work fun(await: wasm_nvim.Await): boolean, ...

---@class wasm_nvim.Job
---@field label string
---@field work wasm_nvim.Work
---@field callback fun(err?: string, ...)
---@field serial? integer
---@field done? boolean
---@field progress? wasm_nvim.Progress
---@field thread? thread
---@field guest? wasm_nvim.Guest
---@field call? wasm_nvim.Call

---@class wasm_nvim.Turns
---@field running? wasm_nvim.Job
---@field waiting integer
---@field holders integer blocking calls that have the turn, or wait for it
---@field private owner wasm_nvim.Module
---@field private queue table<integer, wasm_nvim.Job> by serial
---@field private first integer
---@field private last integer
---@field private timer? userdata
---@field private woken? boolean
local Turns = {}
Turns.__index = Turns

---@param owner wasm_nvim.Module
---@return wasm_nvim.Turns
function Turns.new(owner)
  return setmetatable({ owner = owner, queue = {}, first = 1, last = 0, waiting = 0, holders = 0 }, Turns)
end

---@param job wasm_nvim.Job
---@param ok boolean
---@param ... any
local function complete(job, ok, ...)
  local results = { n = select("#", ...), ... }
  local callback = job.callback
  job.done, job.work, job.thread = true, nil, nil
  vim.schedule(function()
    if job.progress then
      job.progress:finish(ok)
    end
    if ok then
      callback(nil, unpack(results, 1, results.n))
    else
      callback(results[1])
    end
  end)
end

--- Safe in a vim.loop callback.
---@param job wasm_nvim.Job
function Turns:add(job)
  if self.waiting >= limits.queued_jobs then
    local text = ("%d background calls are waiting already, which is the limit"):format(self.waiting)
    return complete(job, false, failure.message(job.label, text))
  end
  self.last, self.waiting = self.last + 1, self.waiting + 1
  job.serial, self.queue[self.last] = self.last, job
  self:wake()
end

--- Safe in a vim.loop callback. Only a job that has started costs the guest its state.
---@param job wasm_nvim.Job
---@param cause string
function Turns:cancel(job, cause)
  if job.done then
    return
  elseif job ~= self.running then
    self.queue[job.serial], self.waiting = nil, self.waiting - 1
    complete(job, false, failure.message(job.label, cause))
  elseif vim.in_fast_event() then
    vim.schedule(function()
      self:cancel(job, cause)
    end)
  elseif job.call and not job.call.done then
    job.guest:discard(cause)
  end
end

---@param cause string
function Turns:cancel_all(cause)
  for serial = self.first, self.last do
    if self.queue[serial] then
      self:cancel(self.queue[serial], cause)
    end
  end
  if self.running then
    self:cancel(self.running, cause)
  end
end

---@private
---@param resumed boolean
---@param ... any
function Turns:resumed(resumed, ...)
  local job = self.running
  if coroutine.status(job.thread) ~= "dead" then
    job.guest, job.call = ...
    return
  end
  self.running = nil
  if resumed then
    complete(job, ...)
  else
    complete(job, false, failure.message(job.label, (...)))
  end
end

--- Starts the next job or goes on with the running one, up to the point where it waits for its guest.
---@private
---@param last integer the last serial that may start
---@return wasm_nvim.Job? waiting
function Turns:proceed(last)
  while true do
    local job = self.running
    if job and not job.call.done then
      return job
    elseif job then
      self:resumed(coroutine.resume(job.thread))
    elseif self.first > last then
      return nil
    else
      job = self.queue[self.first]
      self.queue[self.first], self.first = nil, self.first + 1
      if job then
        self.running, self.waiting = job, self.waiting - 1
        job.thread, job.progress = coroutine.create(job.work), Progress.new(job.label)
        self:resumed(coroutine.resume(job.thread, coroutine.yield))
      end
    end
  end
end

--- Has the editor call `pump` soon. Safe in a vim.loop callback.
function Turns:wake()
  if not self.woken then
    self.woken = true
    vim.schedule(function()
      self:pump()
    end)
  end
end

--- Something came on a guest's lane. A blocking call looks for itself.
---@param guest wasm_nvim.Guest
function Turns:notice(guest)
  if self.running or guest.lane.ended then
    self:wake()
  end
end

---@private
---@param ms? integer none stops the timer
function Turns:pump_after(ms)
  if ms then
    self.timer = self.timer or uv.new_timer()
    -- The loop's idea of now is as old as the work that was just done.
    uv.update_time()
    self.timer:start(ms, 0, function()
      self.woken = false
      self:wake()
    end)
  elseif self.timer then
    self.timer:close()
    self.timer = nil
  end
end

--- Serves the running job on the main loop.
---@private
function Turns:pump()
  self.woken = false
  -- A prompt inside a call lets scheduled callbacks run; the call's end wakes this again.
  if self.holders > 0 or self.owner.served then
    return
  end
  local idle = not self.running and self.owner.guest
  if idle then
    idle:step()
  end
  local started = uv.hrtime()
  local job = self:proceed(self.last)
  while job do
    local guest, now = job.guest, uv.hrtime()
    if now - started > BUDGET then
      -- Scheduled callbacks that keep coming would put off redrawing; a timer leaves a gap.
      self.woken = true
      return self:pump_after(1)
    end
    guest:check_time(now)
    job.progress:update(now)
    if not job.call.done and not guest:step() and not guest.lane:poll() then
      return self:pump_after(TICK)
    end
    job = self:proceed(self.last)
  end
  self:pump_after(nil)
end

--- Blocks until the jobs that came earlier are done, serving them meanwhile. `release` must follow.
---@param timeout number|false
---@return string? error
function Turns:acquire(timeout)
  self.holders = self.holders + 1
  if self.owner.served or not (self.running or self.waiting > 0) then
    return nil
  end
  local last, interrupts = self.last, wait.interrupts
  local deadline = timeout and uv.hrtime() + timeout * 1e6 or math.huge
  local job = self:proceed(last)
  while job do
    if interrupts ~= wait.interrupts then
      return wait.INTERRUPTED .. " while it waited for the background call of " .. job.label
    elseif uv.hrtime() > deadline then
      local text =
        "timed out after %s ms while it waited for the background call of %s; use wasm.async, or cancel that"
      return text:format(timeout, job.label)
    end
    wait.advance(job.guest, job.call)
    job = self:proceed(last)
  end
end

function Turns:release()
  self.holders = self.holders - 1
  if self.running or self.waiting > 0 then
    self:wake()
  end
end

return Turns
