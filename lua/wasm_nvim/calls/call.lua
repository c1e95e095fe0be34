-- One call: whose it is, where it began, how long it may take, and its exchanges with a guest.
local Guest = require("wasm_nvim.guest")
local Place = require("wasm_nvim.editor.place")
local constants = require("wasm_nvim.config.constants")
local failure = require("wasm_nvim.report.failure")
local limits = require("wasm_nvim.config.limits")
local log = require("wasm_nvim.report.log")
local requests = require("wasm_nvim.editor.requests")
local wait = require("wasm_nvim.editor.wait")

local hrtime, kinds = require("wasm_nvim.platform.compat").uv.hrtime, constants.kinds

--- A short timeout is meant for the guest, so this much of a worker's start is free, in ns.
local FREE_START = 2e9
--- A batch of queued calls pauses after this long, in ns.
local BATCH_SLICE = 4e6
local TIMED_OUT = "timed out after %s ms; if it needs longer, raise its timeout option"
local STALLED = "it held up the editor for %s ms from inside its own background call; call it with wasm.async"

---@alias wasm_nvim.Callback fun(err?: string, ...)

--- What a call does. It raises its cause, or gives its results.
---@alias wasm_nvim.Work fun(call: wasm_nvim.Call, ...): any...

---@class wasm_nvim.Call
---@field queue wasm_nvim.Queue
---@field label string module and function, for errors
---@field parent? wasm_nvim.Call the call that is below it on Lua's stack
---@field outer? wasm_nvim.Call the call of the same module that it is nested in
---@field depth integer
---@field loading? boolean it is starting a guest
---@field timeout number|false milliseconds, as the user gave it
---@field private budget number the ns that it may spend
---@field private origin number when it began, plus the time that was free
---@field private since number when its guest last got something to do
---@field private paused? number since when its time has been free
---@field private stalls? boolean the budget is what it may hold up the main loop for
---
--- The exchange that is under way, or else the last one.
---@field guest wasm_nvim.Guest
---@field open boolean the guest has yet to answer
---@field request? wasm_nvim.Request one that has come, and is not yet answered
---@field serving? number since when the editor has been running a request, in which calls may nest
---@field failure? string
---@field queue_failure? string of a queued editor call; it drops all the later ones
---@field private payload string
---@field private meta string
---
--- Of a background call.
---@field callback? wasm_nvim.Callback
---@field work? wasm_nvim.Work
---@field thread? thread once it has started
---@field place? wasm_nvim.Place
---@field roams? boolean nobody made it, so it has no place to keep but where it is first served
---@field serial? integer
---@field bytes? integer that it holds while it waits
---@field progress? wasm_nvim.Progress
---@field resting? boolean
---@field cancelled? string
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
    timeout = timeout,
    budget = timeout and timeout * 1e6 or math.huge,
    origin = now,
    since = now,
    guest = nil,
    open = false,
    payload = "",
    meta = "",
  }, Call)
end

--- When its time is up, unless more of it turns out to be free.
---@return number
function Call:deadline()
  return self.origin + self.budget
end

--- What a guest does in a nested call counts toward the outer one too.
---@param outer wasm_nvim.Call
function Call:nest_in(outer)
  self.outer = outer
  local left = outer:deadline() - (outer.paused or self.origin)
  if left < self.budget then
    self.budget, self.timeout, self.stalls = left, outer.timeout, outer.stalls
  end
  if outer.callback and outer.serving and not self.callback and not outer.guest.trusted then
    left = outer.serving + limits.stall * 1e6 - self.origin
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
    outer.origin = outer.origin - (hrtime() - self.origin)
  end
  if self.place and not outer then
    self.place:release()
  end
end

--- Ends a call that has started.
---@param cause string
function Call:cancel(cause)
  self.cancelled = cause
  if self.open then
    self.guest:discard(cause)
  end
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
  self.timeout, self.budget = timeout, hrtime() - self.origin + timeout * 1e6
  local result = work(self, ...)
  self.timeout, self.budget = false, math.huge
  return result
end

--- Sends a frame to a guest, and serves its requests until it has answered.
---@param guest wasm_nvim.Guest
---@param kind integer
---@param word integer
---@param payload string
---@param meta? any
---@return string? payload none if the guest turns out to have been gone, with its host
---@return string meta
function Call:try_exchange(guest, kind, word, payload, meta)
  local calls = guest.calls
  local inner = calls[#calls]
  meta = meta and vim.mpack.encode(meta)
  if self.cancelled then
    failure.raise(self.cancelled)
  elseif meta and #meta >= limits.options then
    failure.raise(
      "its options and arguments are over the limit of 16 MiB; pass large data in a call, or as stdin"
    )
  elseif #payload > limits.payload then
    failure.raise(
      "the argument has %d bytes, over the limit of %d MiB; send it in parts",
      #payload,
      limits.payload / 2 ^ 20
    )
  elseif inner and not inner.serving then
    failure.raise("the module is in the middle of other work; call it later, with vim.schedule or wasm.async")
  elseif not guest.lane:send(kind, word, payload, meta) then
    guest:discard(Guest.HOST_GONE, true)
    return inner and failure.raise(Guest.HOST_GONE), ""
  end
  calls[#calls + 1], self.guest, self.open, self.since = self, guest, true, hrtime()
  self.failure, self.queue_failure = nil, nil
  if self.callback then
    coroutine.yield()
  end
  local interrupts = wait.interrupts
  while self.open do
    self:advance()
    if interrupts ~= wait.interrupts and self.open then
      guest:discard(wait.INTERRUPTED, true)
    end
  end
  if self.failure then
    failure.raise(self.failure)
  end
  return self.payload, self.meta
end

--- The same, where no other guest would do.
---@param guest wasm_nvim.Guest
---@param ... any
---@return string payload
---@return string meta
function Call:exchange(guest, ...)
  local payload, meta = self:try_exchange(guest, ...)
  return payload or failure.raise(assert(guest.dead)), meta
end

---@private
---@param kind integer
---@param word integer
---@param payload string
---@param meta string
function Call:answered(kind, word, payload, meta)
  local guest, dropped = self.guest, self.queue_failure
  if kind == kinds.faulted then
    local cause = log.shorten(payload, limits.cause_bytes) .. guest.output:last_words()
    local both = dropped
      and payload:sub(1, #dropped) ~= dropped
      and not cause:find(log.shorten(dropped, 200), 1, true)
    return guest:discard(both and dropped .. "\nAfter that: " .. cause or cause, true)
  end
  guest.calls[#guest.calls] = nil
  self.open, self.payload, self.meta = false, payload, meta
  self.failure = dropped or kind == kinds.refused and log.shorten(payload, limits.cause_bytes) or nil
  guest.memory = kind == kinds.returned and word * constants.page or guest.memory
  if not guest.calls[1] and guest.output.used then
    guest.output:finish()
  end
end

--- Takes the next frame from the lane, unless a request is still waiting.
---@return boolean progressed
function Call:receive()
  if self.request then
    return false
  end
  local guest = self.guest
  local lane = guest.lane
  if guest.worker.asked and lane.connected then
    self:attend(hrtime())
  end
  local kind, word, payload, meta = lane.decoder:next()
  if not kind then
    if kind == false or lane.ended then
      guest:discard(kind == false and "its lane carried a malformed frame" or Guest.HOST_GONE, true)
    end
    return not self.open
  end
  -- A frame may have lain here while the editor was busy with other things.
  local now = hrtime()
  local arrived = lane.arrived > self.since and lane.arrived or now
  -- A guest goes on while its batches are served, and each says how long it took to fill.
  local unseen = kind == kinds.batch and guest.trusted and math.max(word * 1000 - (arrived - self.since), 0)
    or 0
  self.origin, self.since = self.origin + (now - arrived) - unseen, now
  if kind <= kinds.faulted then
    self:answered(kind, word, payload, meta)
  else
    self.request = { kind = kind, word = word, payload = payload, meta = meta }
  end
  return true
end

---@return boolean
function Call:needs_place()
  return self.request ~= nil and requests.needs_place(self.request)
end

--- Runs the request where the call began.
---@private
---@param request wasm_nvim.Request
---@param now number
---@return boolean finished
function Call:run_request(request, now)
  local guest, place = self.guest, self.place
  if not (self.callback and requests.needs_place(request)) then
    return requests.serve(guest, self, request, now + BATCH_SLICE)
  end
  if not place or self.roams and place:is_gone() then
    place = Place.here()
    self.place = place
  end
  local finished = false
  local function serve()
    finished = requests.serve(guest, self, request, now + BATCH_SLICE)
  end
  guest.adrift = place:is_gone()
  if guest.adrift then
    serve()
  else
    place:visit(serve)
  end
  return finished
end

--- Serves the request that has come. It never raises.
function Call:serve()
  local guest, request, now = self.guest, self.request, hrtime()
  if not request then
    return
  end
  local adrift = guest.adrift
  -- Printing is the guest's own doing, so a flood of it runs into the timeout at any level.
  self.paused = guest.trusted and request.kind ~= kinds.output and now or nil
  self.origin = self.origin + (self.callback and now - self.since or 0)
  self.request, self.serving, guest.adrift = nil, request.kind ~= kinds.batch and now or nil, nil
  local ok, finished = pcall(self.run_request, self, request, now)
  guest.adrift = adrift
  if not ok then
    guest:discard(wait.noted(finished), true)
  elseif not finished and self.open then
    self.request = request
  end
  -- A nested background call answers when it ends.
  if not (self.queue.running and self.queue.running.outer == self) then
    self:served()
  end
end

function Call:served()
  self.since = hrtime()
  self.origin, self.paused, self.serving = self.origin + self.since - (self.paused or self.since), nil, nil
end

--- Frees the time that has just gone into waiting for a worker.
---@param asked? number when that was asked for, unless it has connected
---@param now number
function Call:excuse_start(asked, now)
  local excused = asked and math.min(now, asked + FREE_START) - self.since or 0
  self.origin, self.since = self.origin + math.max(excused, 0), now
end

--- Looks after a worker that has yet to connect.
---@private
---@param now number
function Call:attend(now)
  local worker = self.guest.worker
  self:excuse_start(worker.asked, now)
  local ok, problem = pcall(worker.attend, worker, now)
  if not ok then
    self.guest:discard(tostring(problem), true)
  end
end

--- Ends the guest if the call is out of time, or its worker never came.
---@param now number
function Call:check_time(now)
  local guest = self.guest
  if self.open and guest.worker.asked then
    self:attend(now)
  end
  if self.open and ((self.request or guest.lane:is_ready()) and self.since or now) > self:deadline() then
    guest.worker:suspect()
    guest:discard((self.stalls and STALLED or TIMED_OUT):format(self.timeout), true)
  end
end

--- Takes the exchange one step further, waiting for at most one slice.
---@param confined? boolean a request that needs a place stays waiting
function Call:advance(confined)
  local lane = self.guest.lane
  if not self.request then
    wait.for_frame(lane)
    self:receive()
  end
  if self.request and not (confined and self:needs_place()) then
    self:serve()
  end
  if self.open then
    local now = hrtime()
    self:check_time(now)
    wait.listen(now, lane)
  end
end

return Call
