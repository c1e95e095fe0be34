-- Decides whether a call may run now. A blocking call runs on its caller's stack, after the background calls
-- that came before it. A background call is a coroutine, and is served from the main loop.
local Call = require("wasm_nvim.calls.call")
local Place = require("wasm_nvim.editor.place")
local Progress = require("wasm_nvim.calls.progress")
local failure = require("wasm_nvim.report.failure")
local host = require("wasm_nvim.host")
local limits = require("wasm_nvim.config.limits")
local uv = require("wasm_nvim.platform.compat").uv
local wait = require("wasm_nvim.editor.wait")

local M = {}

--- Background calls get the editor for this long (ns), and then keys and redrawing get their turn.
local BUDGET = 4e6
--- How often the timeouts and the progress of background calls are looked at, in ms.
local TICK = 50
--- Where a blocking call may not wait, it still gives a background call this long (ns) to end by itself.
local GRACE = 10e6
local TOO_DEEP = "calls may nest %d deep, and no deeper; look for endless recursion"

--- The innermost call on Lua's stack.
---@type wasm_nvim.Call?
local current
--- The queues that have background calls, and the one that has gone longest without a turn first.
---@type wasm_nvim.Queue[]
local busy = {}
local woken, timer = false, nil

--- The innermost call on Lua's stack that is of this module.
---@param queue wasm_nvim.Queue
---@return wasm_nvim.Call?
function M.holder(queue)
  local call = current
  while call and call.queue ~= queue do
    call = call.parent
  end
  return call
end

--- Runs a method of a background call, which is on Lua's stack meanwhile.
---@param call wasm_nvim.Call
---@param method fun(call: wasm_nvim.Call, ...)
---@param ... any
local function enter(call, method, ...)
  call.parent, current = current, call
  local ok, problem = pcall(method, call, ...)
  current, call.parent = call.parent, nil
  if not ok and call.open then
    call.guest:discard(wait.noted(problem), true)
  end
end

---@param call wasm_nvim.Call
---@param ok boolean
---@param ... any
local function complete(call, ok, ...)
  local callback, outer = assert(call.callback), call.outer
  local results = ok and { n = select("#", ...) + 1, nil, ... }
    or { n = 1, failure.message(call.label, (...)) }
  call.done, call.work = true, nil
  if call.queue.running == call then
    call.queue.running = outer
  end
  if outer then
    call:close()
    outer:served()
    return callback(unpack(results, 1, results.n))
  end
  vim.schedule(function()
    call:close()
    if call.progress then
      call.progress:finish(ok)
    end
    callback(unpack(results, 1, results.n))
  end)
end

--- Runs a background call's own code, up to the point where it waits for its guest.
---@param call wasm_nvim.Call
local function resume(call)
  local function resumed(...)
    if coroutine.status(assert(call.thread)) == "dead" then
      complete(call, ...)
    end
  end
  if not call.thread then
    call.queue:remove(call)
    call.queue.running, call.thread, call.progress =
      call, coroutine.create(assert(call.work)), Progress.new(call.label)
  end
  resumed(coroutine.resume(call.thread, call))
end

--- Safe in a vim.loop callback. Only a call that has reached the guest costs it its state.
---@param call wasm_nvim.Call
---@param cause string
function M.cancel(call, cause)
  if call.done then
    return
  elseif not call.thread then
    call.queue:remove(call)
    complete(call, false, cause)
  elseif vim.in_fast_event() then
    vim.schedule(function()
      M.cancel(call, cause)
    end)
  else
    call:cancel(cause)
  end
end

---@param queue wasm_nvim.Queue
---@param cause string
function M.cancel_all(queue, cause)
  for _, call in ipairs(queue:all()) do
    M.cancel(call, cause)
  end
end

--- Takes a module's background calls as far as they go without waiting.
---@param queue wasm_nvim.Queue
---@param stop_at number
---@return boolean unfinished it stopped for lack of time
local function serve(queue, stop_at)
  for _, call in ipairs(queue:overdue(uv.hrtime())) do
    M.cancel(call, ("timed out after %s ms while it waited for its turn"):format(call.timeout))
  end
  local call, cleared = queue.running or queue:head(), nil
  while call do
    local quiet = false
    if not call.open then
      enter(call, resume)
    elseif call.request then
      -- Scheduled callbacks also run inside a vim.wait() or a prompt, whatever is waiting there.
      if cleared ~= call and call:needs_place() then
        if Place.confinement(call.place) then
          return false
        end
        cleared = call
      end
      enter(call, call.serve)
    else
      quiet = not call:receive() and not call.guest.lane:poll()
    end
    local now = uv.hrtime()
    call:check_time(now)
    if call.progress and not call.done then
      call.progress:update(now)
    end
    if quiet and call.open then
      return false
    elseif now > stop_at then
      return true
    end
    call = queue.running or queue:head()
  end
  return false
end

local function pump()
  woken = false
  local stop_at, hurried = uv.hrtime() + BUDGET, false
  for _ = 1, #busy do
    local queue = busy[1]
    if not queue or hurried then
      break
    end
    table.insert(busy, table.remove(busy, 1))
    -- The host goes as the editor quits, and background work must not start another.
    if vim.v.exiting ~= vim.NIL and not host.pid() then
      M.cancel_all(queue, "the editor is quitting")
    end
    hurried = not M.holder(queue) and serve(queue, stop_at)
  end
  busy = vim.tbl_filter(function(queue)
    return queue:is_busy()
  end, busy)
  timer = timer or assert(uv.new_timer())
  timer:stop()
  if busy[1] then
    -- Scheduled callbacks that keep coming would put off redrawing; a timer leaves a gap.
    woken = woken or hurried
    -- The loop's idea of now is as old as the work that was just done.
    uv.update_time()
    timer:start(hurried and 1 or TICK, 0, function()
      woken = false
      M.wake()
    end)
  end
end

--- Has the main loop serve the background calls soon. Safe in a vim.loop callback.
function M.wake()
  if not woken and busy[1] then
    woken = true
    vim.schedule(pump)
  end
end

--- Something came on a guest's lane. A blocking call looks for itself.
---@param guest wasm_nvim.Guest
function M.notice(guest)
  if guest.queue.running then
    M.wake()
  end
  if guest.lane.ended and not guest.dead then
    vim.schedule(function()
      if not guest.calls[1] then
        guest:discard(guest.HOST_GONE, true)
      end
    end)
  end
end

--- Queues a call. Safe in a vim.loop callback.
---@param queue wasm_nvim.Queue
---@param spec { label: string, timeout?: number|false, bytes?: integer, roams?: boolean }
---@param work wasm_nvim.Work
---@param callback? wasm_nvim.Callback by default an error is shown
---@return wasm_nvim.Call
function M.background(queue, spec, work, callback)
  local call = Call.new(queue, spec.label, spec.timeout or false)
  call.work, call.bytes, call.roams = work, spec.bytes, spec.roams
  call.callback = callback or function(problem)
    failure.show(problem)
  end
  if queue.waiting >= limits.queued_calls or queue.bytes + (spec.bytes or 0) > limits.queued_bytes then
    local text = "%d background calls of %d MiB are waiting already; the limit is %d calls, or %d MiB"
    complete(
      call,
      false,
      text:format(queue.waiting, queue.bytes / 2 ^ 20, limits.queued_calls, limits.queued_bytes / 2 ^ 20)
    )
    return call
  end
  local function take_place()
    if not (call.roams or call.place or call.done or queue.reaches_editor == false) then
      call.place = Place.here()
    end
  end
  if vim.in_fast_event() then
    vim.schedule(take_place)
  else
    take_place()
  end
  busy[#busy + 1] = not vim.tbl_contains(busy, queue) and queue or nil
  queue:add(call)
  M.wake()
  return call
end

--- Nests a call in the background call that is being served, without blocking. Its `callback` answers.
---@param queue wasm_nvim.Queue
---@param label string
---@param work wasm_nvim.Work
---@param callback wasm_nvim.Callback
---@return boolean nested false if no background call of this module is being served
function M.nest(queue, label, work, callback)
  local outer = current
  if not (outer and outer == queue.running) then
    return false
  elseif outer.depth >= limits.call_depth then
    failure.raise(TOO_DEEP, outer.depth)
  end
  local call = Call.new(queue, label, false, outer)
  call.callback, call.thread, call.place, call.progress =
    callback, coroutine.create(work), outer.place, outer.progress
  call:nest_in(outer)
  queue.running = call
  return true
end

--- Serves the background calls that came before a blocking one. Where they may not be served, it goes first if
--- they have not begun.
---@param call wasm_nvim.Call
local function take_turn(call)
  local queue, last, interrupts = call.queue, call.queue.last, wait.interrupts
  local ahead, judged, confined, began = queue.running or queue:head(), nil, nil, uv.hrtime()
  while ahead and (ahead.serial or 0) <= last do
    if judged ~= ahead then
      judged, confined = ahead, Place.confinement(ahead.place)
    end
    -- The blocking call would have to load the module itself, so a load may go on.
    local held = confined ~= nil and not ahead.loading
    local barred = held and queue.reaches_editor
    if barred and (ahead.resting or not ahead.thread) then
      return
    elseif not ahead.open then
      enter(ahead, resume)
    elseif held and ahead:needs_place() or barred and uv.hrtime() - began > GRACE then
      local text =
        "it would have to wait for the background call of %s, which may not run %s; use wasm.async or vim.schedule"
      failure.raise(text, ahead.label, confined)
    else
      local asked = ahead.guest.worker.asked
      enter(ahead, ahead.advance, held)
      call:excuse_start(asked, uv.hrtime())
    end
    if interrupts ~= wait.interrupts then
      failure.raise("%s while it waited for the background call of %s", wait.INTERRUPTED, ahead.label)
    elseif uv.hrtime() > call:deadline() then
      local text =
        "timed out after %s ms while it waited for the background call of %s; use wasm.async, or cancel that"
      failure.raise(text, call.timeout, ahead.label)
    end
    ahead = queue.running or queue:head()
  end
end

--- Raises unless a blocking call can be made from here.
---@param label string
function M.check_blocking(label)
  if vim.in_fast_event() then
    failure.raise_about(
      label,
      "a blocking call cannot be made in a vim.loop callback; use wasm.async, or vim.schedule"
    )
  elseif current and current.depth >= limits.call_depth then
    failure.raise_about(label, TOO_DEEP, current.depth)
  end
end

---@param call wasm_nvim.Call
---@param overtakes boolean
---@param work wasm_nvim.Work
---@param ... any
---@return any ...
local function perform(call, overtakes, work, ...)
  local queue, outer = call.queue, M.holder(call.queue)
  current = call
  if outer then
    call:nest_in(outer)
  elseif queue:is_busy() and not (overtakes and not (queue.running and queue.running.loading)) then
    take_turn(call)
  end
  return work(call, ...)
end

---@param call wasm_nvim.Call
---@param ok boolean
---@param ... any
---@return any ...
local function conclude(call, ok, ...)
  current = call.parent
  call:close()
  M.wake()
  if not ok then
    failure.raise_about(call.label, tostring((...)))
  end
  return ...
end

--- Waits for the module's turn, runs `work`, and raises its error.
---@param queue wasm_nvim.Queue
---@param label string
---@param timeout number|false
---@param work wasm_nvim.Work
---@param ... any
---@return any ...
function M.blocking(queue, label, timeout, work, ...)
  M.check_blocking(label)
  local call = Call.new(queue, label, timeout, current)
  return conclude(call, pcall(perform, call, false, work, ...))
end

--- Waits for the background calls that a module has now. Their failures are their own.
---@param queue wasm_nvim.Queue
---@param label string
function M.await(queue, label)
  pcall(M.blocking, queue, label, limits.timeout, function() end)
end

--- The same for work that needs no guest of the module's: it waits only for a load.
---@param queue wasm_nvim.Queue
---@param label string
---@param timeout number|false
---@param work wasm_nvim.Work
function M.overtaking(queue, label, timeout, work)
  M.check_blocking(label)
  local call = Call.new(queue, label, timeout, current)
  conclude(call, pcall(perform, call, true, work))
end

return M
