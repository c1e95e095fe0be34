-- One running instance, as the editor sees it: a lane, a stack of calls and the clock of their timeouts.
local Worker = require("wasm_nvim.host.worker")
local Output = require("wasm_nvim.guest.output")
local References = require("wasm_nvim.guest.references")
local kinds = require("wasm_nvim.config.constants").kinds
local limits = require("wasm_nvim.config.limits")
local requests = require("wasm_nvim.editor.requests")

local hrtime = require("wasm_nvim.platform.compat").uv.hrtime

--- A short timeout is meant for the guest, so it leaves its worker this long to start.
local LEAST_PATIENCE = 2e9
local HOST_GONE = "the host process died, or ended this module's worker (see :Wasm log)"

---@class wasm_nvim.Call
---@field label string module and function, for errors
---@field timeout number|false
---@field limit number the guest's clock at which it times out
---@field done? boolean
---@field failure? string
---@field payload? string
---@field meta? string
---@field queue_failure? string of a queued editor call; it drops all the later ones
---@field undelivered? boolean the guest was gone before it got the call

---@class wasm_nvim.Guest
---@field owner wasm_nvim.Module
---@field options wasm_nvim.Resolved those that it started under
---@field lane wasm_nvim.Lane
---@field references wasm_nvim.References
---@field output wasm_nvim.Output
---@field api wasm_nvim.ApiFunction[]
---@field imports wasm_nvim.LuaImport[]
---@field functions? table<string, wasm_nvim.Function> once it is loaded
---@field any_function? wasm_nvim.Function stands for every name, in a module that lists none
---@field is_command? boolean
---@field memory integer bytes in use when its last call returned
---@field dead? boolean
---@field calls wasm_nvim.Call[] innermost last
---@field serving integer how many of the calls wait for the editor
---@field in_batch? boolean
---@field private process wasm_nvim.Process
---@field private asked? number when a worker was asked for, until it has connected
---@field private clock number ns spent other than by the editor serving it
---@field private since number when the clock last started
local Guest = {}
Guest.__index = Guest

---@param owner wasm_nvim.Module
---@return wasm_nvim.Guest?
---@return string? error
function Guest.start(owner)
  local self = setmetatable({
    owner = owner,
    options = owner.options,
    output = Output.new(owner.name),
    api = {},
    imports = {},
    memory = 0,
    calls = {},
    serving = 0,
    clock = 0,
    since = 0,
  }, Guest)
  self.references = References.new()
  local ok, worker = pcall(Worker.start, function()
    owner.turns:notice(self)
  end)
  if not ok then
    return nil, worker
  end
  self.worker, self.lane = worker, worker.lane
  return self
end

--- Sends a call. Its outcome arrives through `step`.
---@param label string
---@param timeout number|false
---@param kind integer
---@param word integer
---@param payload string
---@param meta? any
---@return wasm_nvim.Call
function Guest:begin(label, timeout, kind, word, payload, meta)
  local calls = self.calls
  local depth = #calls
  local call =
    { label = label, timeout = timeout, limit = timeout and self.clock + timeout * 1e6 or math.huge }
  meta = meta and vim.mpack.encode(meta)
  if meta and #meta >= limits.options then
    call.failure =
      "its options and arguments are over the limit of 16 MiB; pass large data in a call, or as stdin"
  elseif #payload > limits.payload then
    local text = "the argument has %d bytes, over the limit of %d MiB; send it in parts"
    call.failure = text:format(#payload, limits.payload / 2 ^ 20)
  elseif depth ~= self.serving or self.in_batch then
    call.failure = "the module is in the middle of other work; call it later, with vim.schedule or wasm.async"
  elseif not self.lane:send(kind, word, payload, meta) then
    self:discard(HOST_GONE, true)
    call.failure, call.undelivered = HOST_GONE, depth == 0
  else
    -- What a guest does in a nested call counts toward the outer one too.
    local outer = calls[depth]
    if outer and outer.limit < call.limit then
      call.limit, call.timeout = outer.limit, outer.timeout
    end
    calls[depth + 1] = call
    self.since = hrtime()
    return call
  end
  call.done = true
  return call
end

---@private
---@param kind integer
---@param word integer
---@param payload string
---@param meta string
function Guest:finish(kind, word, payload, meta)
  local calls = self.calls
  local call = calls[#calls]
  if kind == kinds.faulted then
    local cause = payload .. self.output:last_words()
    if call.queue_failure and not payload:find(call.queue_failure, 1, true) then
      cause = call.queue_failure .. "\nAfter that: " .. cause
    end
    return self:discard(cause, true)
  end
  calls[#calls] = nil
  call.done, call.payload, call.meta = true, payload, meta
  call.failure = call.queue_failure or kind == kinds.refused and payload or nil
  if kind == kinds.returned then
    self.memory = word * require("wasm_nvim.config.constants").page
  end
  if not calls[1] and self.output.used then
    self.output:finish()
  end
end

--- Handles one frame, if there is one.
---@return boolean progressed
function Guest:step()
  local lane = self.lane
  if self.worker.asked and lane.connected then
    self.since = hrtime()
    self.worker:attend(self.since)
  end
  local kind, word, payload, meta = lane.decoder:next()
  if not kind or not self.calls[1] then
    local broken = not self.dead and (kind ~= nil or lane.ended)
    if broken then
      self:discard(kind == nil and HOST_GONE or "its lane carried a malformed frame", true)
    end
    return broken
  end

  -- A frame may have lain here while the editor was busy with other things.
  local now = hrtime()
  local waited = (lane.arrived > self.since and lane.arrived or now) - self.since
  -- A guest goes on while its batches are served, and each says how long it took to fill.
  self.clock = self.clock + (kind == kinds.batch and math.max(waited, word * 1000) or waited)
  if kind <= kinds.faulted then
    self.since = now
    self:finish(kind, word, payload, meta)
    return true
  end

  local owner = self.owner
  local served = owner.served
  owner.served, self.serving = self, self.serving + 1
  requests.serve(self, kind, word, payload, meta)
  owner.served, self.serving = served, self.serving - 1
  -- Printing is the guest's own doing, so a flood of it runs into the timeout.
  self.since = kind == kinds.output and now or hrtime()
  return true
end

--- Ends the guest if its call is out of time, or its worker never came.
---@param now number
function Guest:check_time(now)
  local call = self.calls[#self.calls]
  if not call then
    return
  end
  local spent = self.clock + (self.lane:is_ready() and 0 or now - self.since)
  if self.worker.asked then
    local ok, problem = true, nil
    if not self.lane.connected then
      ok, problem = pcall(self.worker.attend, self.worker, now)
    end
    if not ok then
      return self:discard(problem, true)
    end
    spent = now - self.worker.asked
    if self.lane.connected or spent < LEAST_PATIENCE or not self.worker.process.proven then
      return
    end
  end
  if spent > call.limit then
    self.worker:suspect()
    self:discard(
      ("timed out after %s ms; if it needs longer, raise its timeout option"):format(call.timeout),
      true
    )
  end
end

--- Ends the guest, fails its calls and takes back what it registered.
---@param cause string
---@param crashed? boolean as opposed to ended on purpose
function Guest:discard(cause, crashed)
  if self.dead then
    return
  end
  self.dead = true
  self.worker:stop()

  local calls, innermost = self.calls, self.calls[#self.calls]
  local reset = self.functions and "\nThe module's state was reset; the next call starts it afresh." or ""
  self.calls = {}
  for _, call in ipairs(calls) do
    local where = call.label ~= innermost.label and "in the nested call of " .. innermost.label .. ": " or ""
    call.done, call.failure = true, where .. cause .. reset
  end
  self.output:finish()
  self.references:release()
  self.owner:lost(self, cause, crashed == true)
end

return Guest
