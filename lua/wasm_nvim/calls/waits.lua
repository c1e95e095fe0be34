-- The calls of one guest that wait for events of its handles, or have deferred their result. The host says on a
-- second socket which of them has an event, and the editor then calls the guest for it: src/waits/handles.ts.
local Lane = require("wasm_nvim.lane")
local Place = require("wasm_nvim.editor.place")
local compat = require("wasm_nvim.platform.compat")
local constants = require("wasm_nvim.config.constants")
local exchange = require("wasm_nvim.calls.exchange")
local failure = require("wasm_nvim.report.failure")
local scheduler = require("wasm_nvim.calls.scheduler")
local stack = require("wasm_nvim.calls.stack")
local wait = require("wasm_nvim.lane.wait")

local format, kinds = constants.waits, constants.kinds

--- A number and a code share the 32 bits of a frame's word.
local LAST_NUMBER = 2 ^ 28
local TIMED_OUT = "timed out after %s ms while it waited; use wasm.async, or raise its timeout option"

---@class wasm_nvim.Waits
---@field package guest wasm_nvim.Guest
---@field package lane wasm_nvim.Lane the second socket
---@field package by_number table<integer, wasm_nvim.Wait?>
---@field package woken table<wasm_nvim.Wait, true?> those that have something to do
---@field package blocked? boolean a blocking call is watching the socket itself
---@field private last integer
local Waits = {}
Waits.__index = Waits

--- What one call of the guest's has left waiting. It may last longer than that call.
---@class wasm_nvim.Wait
---@field deferred? boolean
---@field package waits wasm_nvim.Waits
---@field package number integer
---@field package call? wasm_nvim.Call the one that takes its events
---@field package ready? integer how the guest is to be woken, once there is cause
---@field package outcome? { failed: boolean, payload: string } the deferred result
---@field package over? boolean the guest waits for nothing more
local Wait = {}
Wait.__index = Wait

--- Safe in a vim.loop callback.
---@package
function Wait:wake()
  self.waits.woken[self] = not self.over or nil
  if self.call then
    scheduler.unpark(self.call)
  end
end

--- Has the guest take its events.
---@private
---@param call wasm_nvim.Call
---@param how integer
function Wait:deliver(call, how)
  self.ready, self.waits.woken[self] = nil, nil
  call:exchange(self.waits.guest, kinds.wake, self.number * format.codes + how, "")
end

--- One step of a blocking call's wait. It may depend on what other calls wait for, so their events are served too,
--- where background calls may be.
---@private
---@param call wasm_nvim.Call
function Wait:block(call)
  local waits, queue = self.waits, call.queue
  local other = not (call.outer or queue.running) and next(waits.woken)
  if other and not Place.confinement() then
    waits.woken[other] = nil
    if other.call and other.call.serial and not other.call.done then
      stack.enter(other.call, stack.resume)
    end
    while queue.running and not call:is_interrupted() and compat.uv.hrtime() < call:deadline() do
      stack.enter(queue.running, queue.running.open and exchange.advance or stack.resume)
    end
  else
    waits.blocked = true
    wait.for_frame(waits.lane)
    waits.blocked = false
    waits:listen()
  end
  wait.listen(compat.uv.hrtime())
  if waits.lane.ended then
    waits.guest:discard(waits.guest.HOST_GONE, true)
  elseif call:is_interrupted() then
    failure.raise(wait.INTERRUPTED)
  elseif compat.uv.hrtime() > call:deadline() then
    failure.raise(TIMED_OUT, call.timeout)
  end
end

--- Waits for the deferred result, and gives it or raises.
---@param call wasm_nvim.Call
---@return string payload
function Wait:result(call)
  local guest, rested = self.waits.guest, false
  while not self.outcome do
    local cause = guest.dead or select(2, call:stop_by())
    if cause and (guest.dead or not call.loading) then
      failure.raise(cause)
    elseif call.callback and (call.loading or call.outer) then
      -- No other call can have the module's turn before this one is done, so the worker does the waiting.
      self:deliver(call, format.hold)
    elseif self.ready and (rested or not call.callback) then
      self:deliver(call, self.ready)
      rested = false
    elseif call.callback then
      scheduler.park(call, self.ready ~= nil)
      rested = true
    else
      self:block(call)
    end
  end
  local outcome = assert(self.outcome)
  return outcome.failed and failure.raise(outcome.payload) or outcome.payload
end

--- The work of the background call that takes the events once the first call is over.
---@private
---@param call wasm_nvim.Call
function Wait:linger(call)
  local guest = self.waits.guest
  while not (self.over or guest.dead or call.cancelled) do
    if self.ready then
      call:bounded(guest.owner.options.timeout or false, function()
        local ok, problem = compat.pcall(self.deliver, self, call, self.ready)
        -- An unload or a reload is no failure of the event's.
        failure.show(
          not ok and (guest.crashed or not guest.dead) and failure.message(call.label, problem) or nil
        )
      end)
    end
    if not (self.over or guest.dead or call.cancelled) then
      scheduler.park(call, self.ready ~= nil)
    end
  end
end

---@param place wasm_nvim.Place
---@return wasm_nvim.Place
local function copy_of(place)
  local copy = Place.nowhere()
  if not place:is_gone() then
    place:visit(function()
      copy = Place.here()
    end)
  end
  return copy
end

--- Its call is over. What still waits goes on in the background, in that call's place.
---@param call wasm_nvim.Call
function Wait:outlive(call)
  local guest = self.waits.guest
  call.wait, self.call = nil, nil
  if self.over or guest.dead then
    return
  elseif call.cancelled or self.deferred and not self.outcome then
    self.ready = format.cancel
  end
  self.deferred, self.outcome = nil, nil
  local spec = {
    label = call.label,
    guest = guest,
    task = true,
    quiet = true,
    place = call.place and copy_of(call.place),
  }
  self.call = scheduler.background(guest.queue, spec, function(next_call)
    self:linger(next_call)
  end, function() end)
  self.call.wait, self.waits.woken[self] = self, self.ready and true
end

---@param guest wasm_nvim.Guest
---@return wasm_nvim.Waits
function Waits.new(guest)
  local self = setmetatable({ guest = guest, by_number = {}, woken = {}, last = 0 }, Waits)
  self.lane = Lane.listen(function()
    if not self.blocked then
      self:listen()
    end
  end)
  return self
end

--- Gives a call its number. With the first goes the address of the second socket.
---@param call wasm_nvim.Call
---@return { number: integer, endpoint?: { address: string, secret: string } }
function Waits:add(call)
  if call.kind == kinds.run then
    failure.raise("a command cannot use handles, as it ends before their events; call it as a function")
  end
  local endpoint = self.last == 0 and { address = self.lane.address, secret = self.lane.secret } or nil
  repeat
    self.last = self.last % LAST_NUMBER + 1
  until not self.by_number[self.last]
  call.wait = setmetatable({ waits = self, number = self.last, call = call }, Wait)
  self.by_number[self.last] = call.wait
  return { number = self.last, endpoint = endpoint }
end

--- Takes what the host has said on the second socket. Safe in a vim.loop callback.
---@package
function Waits:listen()
  local kind, number = self.lane.decoder:next()
  while kind do
    local waiting = self.by_number[number]
    if waiting then
      waiting.ready = waiting.ready or format.events
      waiting:wake()
    end
    kind, number = self.lane.decoder:next()
  end
end

--- Takes what the worker says of a call.
---@param word integer
---@param payload string
function Waits:hear(word, payload)
  local news, waiting = word % format.codes, assert(self.by_number[math.floor(word / format.codes)])
  if news == format.deferred then
    waiting.deferred = true
    return
  elseif news == format.over then
    waiting.over, self.by_number[waiting.number] = true, nil
  else
    waiting.outcome = { failed = news == format.failed, payload = payload }
  end
  waiting:wake()
end

--- The guest has gone, and its calls are to notice.
function Waits:close()
  self.lane:close()
  for _, waiting in pairs(self.by_number) do
    waiting:wake()
  end
end

return Waits
