-- The editor's end of the socket to one worker. Nothing here blocks.
local Backoff = require("wasm_nvim.lane.backoff")
local Direct = require("wasm_nvim.lane.direct")
local Listener = require("wasm_nvim.lane.listener")
local compat = require("wasm_nvim.platform.compat")
local constants = require("wasm_nvim.config.constants")
local frames = require("wasm_nvim.lane.frames")

local uv = compat.uv

local CHUNK = 65536
--- How long to doze, in ms.
local DOZE = 1

---@class wasm_nvim.Lane
---@field address string
---@field secret string
---@field decoder wasm_nvim.Decoder
---@field connected boolean
---@field ended boolean the worker has gone, or the lane was closed
---@field arrived number when the event loop last brought bytes, in ns
---@field private listener wasm_nvim.Listener
---@field private pipe? userdata
---@field private fd? integer
---@field private mode "direct"|"portable"|"blocking"
---@field private direct? wasm_nvim.Direct
---@field private backoff wasm_nvim.Backoff
---@field private writes integer those that the event loop has yet to finish
---@field private backlog string[] what was sent before the worker connected
---@field private on_activity fun()
local Lane = {}
Lane.__index = Lane

---@param on_activity fun() called from the event loop, where most of the API is off limits
---@return wasm_nvim.Lane
function Lane.listen(on_activity)
  local self = setmetatable({
    decoder = frames.decoder(),
    connected = false,
    ended = false,
    arrived = 0,
    backlog = {},
    -- The tests and the benchmark choose the slower ways by this variable.
    mode = os.getenv("WASM_NVIM_LANE") or "direct",
    backoff = Backoff.new(),
    writes = 0,
    on_activity = on_activity,
  }, Lane)
  self.listener = Listener.open(function(pipe, early)
    self:adopt(pipe, early)
  end)
  self.address, self.secret = self.listener.address, self.listener.secret
  return self
end

---@private
---@param pipe userdata to the worker
---@param early string what it has sent already
function Lane:adopt(pipe, early)
  self.pipe, self.connected = pipe, true
  self.fd = not compat.is_windows and pipe:fileno() or nil
  self.direct = self.mode == "direct" and Direct and self.fd and Direct.new(self.fd, uv.os_getpid()) or nil
  self.decoder:push(early)
  -- A large payload then crosses in few writes. The system lowers it to what it allows.
  pcall(pipe.send_buffer_size, pipe, 4 * 1024 * 1024)
  pipe:read_start(function(_, chunk)
    self.arrived = uv.hrtime()
    self:receive(chunk)
    self.on_activity()
  end)
  if self.direct then
    self:send(constants.kinds.counter, 0, self.direct.counter_path)
  end
  for _, bytes in ipairs(self.backlog) do
    self:write(bytes)
  end
  self.backlog = {}
  self.on_activity()
end

---@private
---@param chunk? string
function Lane:receive(chunk)
  if chunk and chunk ~= "" then
    self.decoder:push(chunk)
  else
    self.ended = true
  end
end

--- Reads without the event loop, whose round costs more than a small call does.
---@private
---@return boolean progressed
function Lane:read()
  local direct, decoder = self.direct, self.decoder
  local chunk = direct and direct:read() or not direct and uv.fs_read(self.fd --[[@as integer]], CHUNK, -1)
  if not chunk then
    return false
  end
  self:receive(chunk)
  if direct and not self.ended then
    local start, payload_at, length = decoder:withdraw(CHUNK, 16 * CHUNK)
    if start and payload_at and length then
      local head, payload = direct:gather(start, payload_at, length)
      decoder:push(head)
      decoder:push(payload)
    end
  end
  return true
end

--- Watches the socket for a moment, unless that has not been paying.
---@return boolean progressed
function Lane:poll()
  if not self.fd or self.writes > 0 or self.mode == "blocking" or not self.backoff:should_poll() then
    return false
  elseif self:read() then
    return true
  end
  local deadline = uv.hrtime() + self.backoff:poll_time()
  repeat
    if self:read() then
      self.backoff:hit()
      return true
    end
  until uv.hrtime() > deadline
  self.backoff:miss()
  return false
end

--- Sleeps on this socket alone for a moment, where that is possible: it wakes sooner than the event loop.
---@return boolean progressed
function Lane:doze()
  if not self.direct or self.writes > 0 then
    return false
  end
  self.direct:await(DOZE)
  return self:read()
end

---@return integer bytes that wait for the worker to read
function Lane:unsent()
  return self.writes > 0 and self.pipe and self.pipe:get_write_queue_size() or 0
end

--- Whether there is something for the guest to act on.
---@return boolean
function Lane:is_ready()
  return self.ended or self.decoder:has_more()
end

--- What the socket cannot take now is left to the event loop.
---@private
---@param bytes string
function Lane:write(bytes)
  if not self.pipe then
    self.backlog[#self.backlog + 1] = bytes
    return
  end
  local sent, _, code = 0, nil, nil
  if #bytes <= CHUNK then
    sent, _, code = self.pipe:try_write(bytes)
  end
  if not sent and code ~= "EAGAIN" then
    self.ended = true
  elseif sent ~= #bytes then
    self.writes = self.writes + 1
    self.pipe:write(sent and sent > 0 and bytes:sub(sent + 1) or bytes, function()
      self.writes = self.writes - 1
    end)
  end
  if self.direct then
    self.direct:count(#bytes)
  end
end

---@param kind integer
---@param word integer
---@param payload string
---@param meta? string msgpack
---@return boolean delivered false if the worker was gone already
function Lane:send(kind, word, payload, meta)
  if self.ended then
    return false
  elseif self.direct and self.writes == 0 and meta == nil and #payload <= CHUNK then
    local unsent = self.direct:write(kind, word, payload)
    if unsent then
      self:write(unsent)
    end
  else
    meta = meta or ""
    local small = #payload <= CHUNK
    self:write(frames.header(kind, word, #meta, #payload) .. meta .. (small and payload or ""))
    if not small then
      self:write(payload)
    end
  end
  return not self.ended
end

function Lane:close()
  self.listener:close()
  if self.pipe then
    self.pipe:close()
  end
  if self.direct then
    self.direct:close()
  end
  self.pipe, self.fd, self.direct = nil, nil, nil
  self.ended, self.decoder, self.backlog = true, frames.decoder(), {}
end

return Lane
