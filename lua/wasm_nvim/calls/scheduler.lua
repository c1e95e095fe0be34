-- Decides whether a call may run now. A blocking call runs on its caller's stack, after the background calls
-- that came before it. A background call is a coroutine, and is served from the main loop.
local Call = require("wasm_nvim.calls.call")
local Place = require("wasm_nvim.editor.place")
local exchange = require("wasm_nvim.calls.exchange")
local failure = require("wasm_nvim.report.failure")
local limits = require("wasm_nvim.config.limits")
local stack = require("wasm_nvim.calls.stack")
local uv = require("wasm_nvim.platform.compat").uv
local wait = require("wasm_nvim.lane.wait")

local complete, enter, resume = stack.complete, stack.enter, stack.resume

local M = { holder = stack.holder }

--- Background calls get the editor for this long (ns), and then keys and redrawing get their turn.
local BUDGET = 4e6
--- How often the timeouts and the progress of background calls are looked at, in ms.
local TICK = 50
--- Where a blocking call may not wait, it still gives a background call this long (ns) to end by itself.
local GRACE = 10e6
local TOO_DEEP = "calls may nest %d deep, and no deeper; look for endless recursion"

--- The queues that have background calls, and the one that has gone longest without a turn first.
---@type wasm_nvim.Queue[]
local busy = {}
local woken, timer = false, nil

---@param call wasm_nvim.Call
local function stop_timer(call)
  if call.timer then
    call.timer:close()
    call.timer = nil
  end
end

--- Safe in a vim.loop callback. Only a call that has reached the guest can cost it its state.
---@param call wasm_nvim.Call
---@param cause string
---@param gently? boolean see Call:cancel
function M.cancel(call, cause, gently)
  if call.done then
    return
  elseif not call.thread then
    stop_timer(call)
    call.queue:remove(call)
    call.cancelled = cause
    complete(call, false, cause)
  elseif vim.in_fast_event() then
    vim.schedule(function()
      M.cancel(call, cause, gently)
    end)
  else
    call:cancel(cause, gently)
    M.wake()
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
    queue:remove(call)
    complete(call, false, ("timed out after %s ms while it waited for its turn"):format(call.timeout))
  end
  local call, cleared = queue.running or queue:head(), nil
  while call do
    local quiet = false
    local urgent = call.open and not call.interrupts and queue:first_urgent()
    if not call.open then
      enter(call, resume)
    elseif urgent and call:is_yielding() then
      urgent.interrupts = call
      enter(urgent, resume)
    elseif call.request then
      -- Scheduled callbacks also run inside a vim.wait() or a prompt, whatever is waiting there.
      if cleared ~= call and exchange.needs_place(call) then
        if Place.confinement(call.place) then
          return false
        end
        cleared = call
      end
      enter(call, exchange.serve)
    else
      if urgent then
        call.guest:nudge()
      end
      quiet = not exchange.receive(call) and (call.quiet or not call.guest.lane:poll())
    end
    local now = uv.hrtime()
    exchange.check_time(call, now)
    if call.progress and not (call.done or call.quiet) then
      call.progress:update(now)
    end
    if quiet and call.open then
      return false
    elseif now > stop_at and (call.open or call.done) then
      return true
    end
    call = queue.running or queue:head()
  end
  return false
end

--- A process that is waiting for input costs the editor nothing.
---@param queue wasm_nvim.Queue
---@return boolean
local function needs_ticks(queue)
  local call = queue.running
  local idle = call
    and call.quiet
    and call.open
    and not (call.request or call.guest.worker.asked or call.guest.lane:is_ready())
  return not idle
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
    hurried = not M.holder(queue) and serve(queue, stop_at)
  end
  busy = vim.tbl_filter(function(queue)
    return queue:is_busy()
  end, busy)
  timer = timer or assert(uv.new_timer())
  timer:stop()
  if vim.tbl_filter(needs_ticks, busy)[1] then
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
  local stream = guest.calls[1] and guest.calls[1].stream
  if stream and stream.eager then
    stream:drain(guest.lane, math.huge)
  end
  if
    guest.queue.running and (not stream or stream.overflow or guest.lane:is_ready() or guest.worker.asked)
  then
    M.wake()
  end
  if guest.dead then
    for _, call in ipairs(guest.queue:all()) do
      if call.owner == guest and not call.thread then
        M.cancel(call, guest.dead)
      end
    end
  elseif guest.lane.ended then
    vim.schedule(function()
      if not guest.calls[1] then
        guest:discard(guest.HOST_GONE, true)
      end
    end)
  end
end

---@param call wasm_nvim.Call
---@param spec { task?: boolean, urgent?: boolean }
local function enter_line(call, spec)
  local queue = call.queue
  busy[#busy + 1] = not vim.tbl_contains(busy, queue) and queue or nil
  queue:enter(call, spec)
  M.wake()
end

--- Puts a parked call in line again, as a task. Safe in a vim.loop callback.
---@param call wasm_nvim.Call
function M.unpark(call)
  if call.parked and not (call.serial or call.done) then
    enter_line(call, { task = true })
  end
end

--- From inside the running background call: gives up the module's turn until `unpark`, and stops the call's clock.
---@param call wasm_nvim.Call
---@param briefly? boolean it only goes to the end of the line
function M.park(call, briefly)
  local queue, began, clock_start = call.queue, uv.hrtime(), call.clock_start
  queue.running, call.interrupts, call.serial = call.interrupts, nil, nil
  call.parked, call.thread, call.clock_start = call.thread, nil, math.huge
  queue:add(call)
  if briefly then
    M.unpark(call)
  end
  coroutine.yield()
  local waited = uv.hrtime() - began
  call.clock_start = clock_start + waited
  assert(call.progress):skip(waited)
end

---@class wasm_nvim.CallSpec
---@field label string
---@field timeout? number|false
---@field bytes? integer that it holds while it waits
---@field delay? number milliseconds before it gets in line
---@field place? wasm_nvim.Place the current one by default
---@field follows_user? boolean see wasm_nvim.Call
---@field quiet? boolean see wasm_nvim.Call
---@field task? boolean a blocking call need not wait for it to start
---@field urgent? boolean it may go in at a running call's `yield`
---@field guest? wasm_nvim.Guest the one that it goes with

--- Queues a call. Safe in a vim.loop callback.
---@param queue wasm_nvim.Queue
---@param spec wasm_nvim.CallSpec
---@param work wasm_nvim.Work
---@param callback? wasm_nvim.Callback by default an error is shown
---@return wasm_nvim.Call
function M.background(queue, spec, work, callback)
  local call = Call.new(queue, spec.label, spec.timeout or false)
  call.work, call.bytes, call.follows_user, call.owner, call.place =
    work, spec.bytes, spec.follows_user, spec.guest, spec.place
  call.quiet = spec.quiet
  call.callback = callback or function(problem)
    failure.show(problem)
  end
  if queue.count >= limits.queued_calls or queue.bytes + (spec.bytes or 0) > limits.queued_bytes then
    local text = "%d background calls of %d MiB are waiting already; the limit is %d calls, or %d MiB"
    complete(
      call,
      false,
      text:format(queue.count, queue.bytes / 2 ^ 20, limits.queued_calls, limits.queued_bytes / 2 ^ 20)
    )
    return call
  end
  local function take_place()
    if not (call.follows_user or call.place or call.done or queue.reaches_editor == false) then
      call.place = Place.here()
    end
  end
  if vim.in_fast_event() then
    vim.schedule(take_place)
  else
    take_place()
  end
  queue:add(call)
  if (spec.delay or 0) > 0 then
    call.timer = assert(uv.new_timer())
    call.timer:start(math.ceil(spec.delay or 0), 0, function()
      stop_timer(call)
      call:restart()
      enter_line(call, spec)
    end)
  else
    enter_line(call, spec)
  end
  return call
end

--- Nests a call in the background call that is being served, without blocking. Its `callback` answers.
---@param queue wasm_nvim.Queue
---@param label string
---@param work wasm_nvim.Work
---@param callback wasm_nvim.Callback
---@return boolean nested false if no background call of this module is being served
function M.nest(queue, label, work, callback)
  local outer = stack.current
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
--- they have not begun. It also goes in where one yields.
---@param call wasm_nvim.Call
---@param is_over? fun(): any
local function take_turn(call, is_over)
  local queue, last = call.queue, call.queue.last
  local ahead, judged, confined, began = queue.running or queue:head(), nil, nil, uv.hrtime()
  while ahead and (ahead.serial or 0) <= last and not (is_over and is_over()) do
    if judged ~= ahead then
      judged, confined = ahead, Place.confinement(ahead.place)
    end
    -- The blocking call would have to load the module itself, so a load may go on.
    local held = confined ~= nil and not ahead.loading
    local barred = held and queue.reaches_editor
    local only_tasks = not ahead.thread and queue.ordered < (ahead.serial or 0)
    if only_tasks or ahead:is_yielding() or barred and (ahead.resting or not ahead.thread) then
      return
    elseif not ahead.open then
      enter(ahead, resume)
    elseif
      held and exchange.needs_place(ahead)
      or barred and not ahead.guest.yields and uv.hrtime() - began > GRACE
    then
      local text =
        "it would have to wait for the background call of %s, which may not run %s; use wasm.async or vim.schedule"
      failure.raise(text, ahead.label, confined)
    else
      local asked = ahead.guest.worker.asked
      ahead.guest:nudge()
      enter(ahead, exchange.advance, held, true)
      exchange.excuse_start(call, asked, uv.hrtime())
    end
    if call:is_interrupted() then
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
  elseif stack.current and stack.current.depth >= limits.call_depth then
    failure.raise_about(label, TOO_DEEP, stack.current.depth)
  end
end

---@param call wasm_nvim.Call
---@param overtakes boolean
---@param work wasm_nvim.Work
---@param ... any
---@return any ...
local function perform(call, overtakes, work, ...)
  local queue, outer = call.queue, M.holder(call.queue)
  stack.current = call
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
  stack.current = call.parent
  call:close()
  if call.queue:is_busy() then
    M.wake()
  end
  if not ok then
    -- What is not the guest's failure may be a CTRL-C that one of Neovim's functions has taken.
    failure.raise_about(call.label, call.failure and tostring((...)) or wait.noted((...)))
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
  local call = Call.new(queue, label, timeout, stack.current)
  return conclude(call, pcall(perform, call, false, work, ...))
end

--- Serves the background calls that a module has now, until they are done. Their failures are their own.
---@param queue wasm_nvim.Queue
---@param label string
---@param timeout number|false
---@param is_over? fun(): any ends the wait sooner
---@return boolean patient false after the timeout, or CTRL-C
function M.await(queue, label, timeout, is_over)
  local call, nested = Call.new(queue, label, timeout, stack.current), M.holder(queue)
  stack.current = call
  local ok = not nested and pcall(take_turn, call, is_over)
  conclude(call, true)
  return ok
end

--- The same for work that needs no guest of the module's: it waits only for a load.
---@param queue wasm_nvim.Queue
---@param label string
---@param timeout number|false
---@param work wasm_nvim.Work
function M.overtaking(queue, label, timeout, work)
  M.check_blocking(label)
  local call = Call.new(queue, label, timeout, stack.current)
  conclude(call, pcall(perform, call, true, work))
end

return M
