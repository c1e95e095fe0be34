-- One exchange of a call with a guest: a frame out, the guest's requests served, its answer in, and the clock.
local Guest = require("wasm_nvim.guest")
local Place = require("wasm_nvim.editor.place")
local failure = require("wasm_nvim.report.failure")
local faults = require("wasm_nvim.config.constants").faults
local host = require("wasm_nvim.host")
local kinds = require("wasm_nvim.config.constants").kinds
local limits = require("wasm_nvim.config.limits")
local log = require("wasm_nvim.report.log")
local profile = require("wasm_nvim.calls.profile")
local prompts = require("wasm_nvim.editor.prompts")
local requests = require("wasm_nvim.editor.requests")
local wait = require("wasm_nvim.lane.wait")

local hrtime = require("wasm_nvim.platform.compat").uv.hrtime

local M = {}

--- A short timeout is meant for the guest, so this much of a worker's start is free, in ns.
local FREE_START = 2e9
--- A batch of queued calls pauses after this long, in ns.
local BATCH_SLICE = 4e6
--- The most of a call's timeout that one prompt takes. If it were free, a guest could prompt without end.
local PROMPT_SHARE = 0.1
local TIMED_OUT = "timed out after %s ms; if it needs longer, raise its timeout option"
local STALLED = "it held up the editor for %s ms from inside its own background call; call it with wasm.async"

--- Ends the guest for a fault of its own. A queued call that failed first may be what led to it.
---@param call wasm_nvim.Call
---@param cause string
---@param is_queued? boolean the cause is that queued call's failure itself
local function fault(call, cause, is_queued)
  local dropped = not is_queued and call.queue_failure
  call.guest:discard(dropped and dropped .. "\nAfter that: " .. cause or cause, true)
end

---@param call wasm_nvim.Call
---@param kind integer
---@param word integer
---@param payload string
---@param meta string
function M.answered(call, kind, word, payload, meta)
  local guest, dropped = call.guest, call.queue_failure
  if kind == kinds.faulted then
    local cause = log.shorten(payload, limits.cause_bytes) .. guest.output:last_words()
    call.trapped = word == faults.trap
    return fault(call, cause, word == faults.queued)
  end
  guest.calls[#guest.calls] = nil
  call.open, call.payload, call.meta = false, payload, meta
  call.failure = dropped or kind == kinds.refused and log.shorten(payload, limits.cause_bytes) or nil
  guest.memory = meta ~= ""
      and (call.kind == kinds.call or call.kind == kinds.wake)
      and vim.mpack.decode(meta)
    or guest.memory
  host.in_use(call.since)
  profile.add(call.label, call.since - call.sent, word * 1000, call.in_editor)
  if not guest.calls[1] and guest.output.used then
    guest.output:finish()
  end
end

--- Takes the next frame from the lane, unless a request is still waiting.
---@param call wasm_nvim.Call
---@return boolean progressed
function M.receive(call)
  if call.request then
    return false
  end
  local guest = call.guest
  local lane = guest.lane
  if guest.worker.asked and lane.connected then
    M.attend(call, hrtime())
  end
  local stream = call.stream
  if stream and (stream:drain(lane, 1) or stream.overflow) then
    call.since = hrtime()
    if stream.overflow then
      guest:discard(stream.overflow, true)
    end
    return true
  end
  local kind, word, payload, meta = lane.decoder:next()
  if not kind then
    if kind == false or lane.ended then
      guest:discard(kind == false and "its lane carried a malformed frame" or Guest.HOST_GONE, true)
    end
    return not call.open
  end
  -- A frame may have lain here while the editor was busy with other things.
  local now = hrtime()
  local arrived = lane.arrived > call.since and lane.arrived or now
  -- A guest goes on while its batches are served, and each says how long it took to fill.
  local unseen = kind == kinds.batch and guest.trusted and math.max(word * 1000 - (arrived - call.since), 0)
    or 0
  call.clock_start, call.since = call.clock_start + (now - arrived) - unseen, now
  if kind <= kinds.faulted then
    M.answered(call, kind, word, payload, meta)
  elseif kind == kinds.waited then
    assert(guest.waits):hear(word, payload)
  else
    call.request = { kind = kind, word = word, payload = payload, meta = meta }
    guest.nudged = guest.nudged and kind ~= kinds.yield
  end
  return true
end

---@param call wasm_nvim.Call
---@return boolean
function M.needs_place(call)
  return call.request ~= nil and requests.needs_place(call.request)
end

--- Runs the request where the call began.
---@param call wasm_nvim.Call
---@param request wasm_nvim.Request
---@param now number
---@return boolean finished
function M.run_request(call, request, now)
  local guest, place = call.guest, call.place
  if not (call.callback and requests.needs_place(request)) then
    return requests.serve(guest, call, request, now + BATCH_SLICE)
  end
  if not place or call.follows_user and place:is_gone() then
    place = Place.here()
    call.place = place
  end
  local finished = false
  local function serve()
    finished = requests.serve(guest, call, request, now + BATCH_SLICE)
  end
  guest.lost_place = place:is_gone()
  if guest.lost_place then
    serve()
  else
    place:visit(serve)
  end
  return finished
end

--- The user has answered a prompt. Breaking off a message must not cost the guest its state, but doing so again
--- is the way out of a flood.
---@param call wasm_nvim.Call
---@param reading number ns
local function prompted(call, reading)
  if not call.paused then
    call.clock_start = call.clock_start + math.max(reading - call.budget * PROMPT_SHARE, 0)
  end
  if prompts.take_interrupt() then
    wait.interrupts, call.skipped_message = wait.interrupts + (call.skipped_message and 1 or 0), true
  end
end

--- Serves the request that has come. It never raises.
---@param call wasm_nvim.Call
function M.serve(call)
  local guest, request, now = call.guest, call.request, hrtime()
  if not request then
    return
  end
  local lost_place = guest.lost_place
  -- Printing is the guest's own doing, so a flood of it runs into the timeout at any level.
  call.paused = guest.trusted and request.kind ~= kinds.output and now or nil
  call.clock_start = call.clock_start + (call.callback and now - call.since or 0)
  call.request, call.serving, guest.lost_place = nil, request.kind ~= kinds.batch and now or nil, nil
  local mark = prompts.enter()
  local ok, finished = pcall(M.run_request, call, request, now)
  local reading = prompts.leave(mark)
  if reading > 0 then
    prompted(call, reading)
  end
  guest.lost_place, call.in_editor = lost_place, call.in_editor + hrtime() - now
  if not ok then
    guest:discard(wait.noted(finished), true)
  elseif not finished and call.open then
    call.request = request
  end
  -- A nested background call answers when it ends.
  if not (call.queue.running and call.queue.running.outer == call) then
    M.served(call)
  end
end

---@param call wasm_nvim.Call
function M.served(call)
  call.since = hrtime()
  call.clock_start, call.paused, call.serving =
    call.clock_start + call.since - (call.paused or call.since), nil, nil
end

--- Frees the time that has just gone into waiting for a worker.
---@param call wasm_nvim.Call
---@param asked? number when that was asked for, unless it has connected
---@param now number
function M.excuse_start(call, asked, now)
  local excused = asked and math.min(now, asked + FREE_START) - call.since or 0
  call.clock_start, call.since = call.clock_start + math.max(excused, 0), now
end

--- Looks after a worker that has yet to connect.
---@param call wasm_nvim.Call
---@param now number
function M.attend(call, now)
  local worker = call.guest.worker
  M.excuse_start(call, worker.asked, now)
  local ok, problem = pcall(worker.attend, worker, now)
  if not ok then
    call.guest:discard(tostring(problem), true)
  end
end

--- Ends the guest if the call is out of time, or its worker never came.
---@param call wasm_nvim.Call
---@param now number
function M.check_time(call, now)
  local guest = call.guest
  if call.open and guest.worker.asked then
    M.attend(call, now)
  end
  local stop_by, cause = call:stop_by()
  now = call.open and (call.request or guest.lane:is_ready()) and call.since or now
  if call.open and stop_by and now > stop_by then
    guest:discard(tostring(cause))
  elseif call.open and stop_by and not call.request then
    guest:nudge()
  end
  if call.open and now > call:deadline() then
    guest.worker:suspect()
    fault(call, (call.stalls and STALLED or TIMED_OUT):format(call.timeout))
  end
end

--- Takes the exchange one step further, waiting for at most one slice.
---@param call wasm_nvim.Call
---@param confined? boolean a request that needs a place stays waiting
---@param awaited? boolean so does a `yield`, as another call is to go in there
function M.advance(call, confined, awaited)
  local lane = call.guest.lane
  if not call.request then
    wait.for_frame(lane)
    M.receive(call)
  end
  if call.request and not (confined and M.needs_place(call) or awaited and call:is_yielding()) then
    M.serve(call)
  end
  if call.open then
    local now = hrtime()
    M.check_time(call, now)
    wait.listen(now)
  end
end

--- Sends a frame to a guest, and serves its requests until it has answered.
---@param call wasm_nvim.Call
---@param guest wasm_nvim.Guest
---@param kind integer
---@param word integer
---@param payload string
---@param meta? any
---@return string? payload none if the guest turns out to have been gone, with its host
---@return string meta
function M.try_exchange(call, guest, kind, word, payload, meta)
  local calls = guest.calls
  local inner = calls[#calls]
  meta = meta and vim.mpack.encode(meta)
  if call.cancelled and not call.loading then
    failure.raise(call.cancelled)
  elseif call:is_interrupted() then
    failure.raise(wait.INTERRUPTED)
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
  elseif inner and not (inner.serving or inner:is_yielding()) then
    failure.raise("the module is in the middle of other work; call it later, with vim.schedule or wasm.async")
  elseif guest.project and kind ~= kinds.load then
    guest:follow_project()
  end
  if not guest.lane:send(kind, word, payload, meta) then
    guest:discard(Guest.HOST_GONE, true)
    return inner and failure.raise(Guest.HOST_GONE), ""
  end
  calls[#calls + 1], call.guest, call.kind, call.open, call.since = call, guest, kind, true, hrtime()
  call.failure, call.queue_failure, call.sent, call.in_editor = nil, nil, call.since, 0
  if call.on_sent then
    call.on_sent()
  end
  if call.callback then
    coroutine.yield()
  end
  while call.open do
    M.advance(call)
    if call.open and call:is_interrupted() then
      guest:discard(wait.INTERRUPTED, true)
    end
  end
  if call.failure then
    failure.raise(call.failure)
  elseif call:is_interrupted() then
    -- The wait has taken a CTRL-C that came with the answer, so nothing else would act on it.
    failure.raise(wait.INTERRUPTED)
  end
  return call.payload, call.meta
end

return M
