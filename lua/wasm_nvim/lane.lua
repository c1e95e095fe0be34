-- The editor's end of the socket to one worker. Nothing here blocks.
local compat = require("wasm_nvim.compat")
local frames = require("wasm_nvim.frames")

local uv = compat.uv

local CHUNK = 65536
--- A socket's path may have 104 bytes on macOS, and 108 on Linux.
local LONGEST_TMPDIR = 70

---@class wasm_nvim.Lane
---@field address string
---@field decoder wasm_nvim.Decoder
---@field connected boolean
---@field ended boolean the worker has gone, or the lane was closed
---@field arrived number when the event loop last brought bytes, in ns
---@field private folder? string
---@field private server? userdata
---@field private pipe? userdata
---@field private fd? integer
---@field private backlog string[] what was sent before the worker connected
---@field private on_activity fun()
local Lane = {}
Lane.__index = Lane

---@return string? address
---@return string? folder_or_error
local function new_address()
  if compat.is_windows then
    return [[\\.\pipe\wasm_nvim-]] .. vim.fn.sha256(tostring(uv.hrtime()) .. vim.fn.tempname())
  end
  local tmpdir = uv.os_tmpdir()
  local folder = #tmpdir <= LONGEST_TMPDIR and uv.fs_mkdtemp(tmpdir .. "/wasm_nvim.XXXXXX")
  local problem
  if not folder then
    folder, problem = uv.fs_mkdtemp("/tmp/wasm_nvim.XXXXXX")
  end
  return folder and folder .. "/lane", folder or problem
end

---@param on_activity fun() called from the event loop, where most of the API is off limits
---@return wasm_nvim.Lane?
---@return string? error
function Lane.listen(on_activity)
  local address, folder = new_address()
  if not address then
    return nil, "no temporary folder could be made (" .. folder .. "); check $TMPDIR"
  end
  local self = setmetatable({
    address = address,
    folder = folder,
    decoder = frames.decoder(),
    connected = false,
    ended = false,
    arrived = 0,
    backlog = {},
    on_activity = on_activity,
    server = uv.new_pipe(false),
  }, Lane)
  local ok, problem = self.server:bind(address)
  if ok then
    ok, problem = self.server:listen(1, function()
      self:accept()
    end)
  end
  if not ok then
    self:close()
    return nil, "no socket could be made at " .. address .. " (" .. problem .. "); check $TMPDIR"
  end
  return self
end

--- The address exists only until its one worker has connected.
---@private
function Lane:stop_listening()
  if self.server then
    self.server:close()
    self.server = nil
  end
  if self.folder then
    uv.fs_unlink(self.address)
    uv.fs_rmdir(self.folder)
    self.folder = nil
  end
end

---@private
function Lane:accept()
  local pipe = uv.new_pipe(false)
  if not self.server or not self.server:accept(pipe) then
    return pipe:close()
  end
  self:stop_listening()
  self.pipe, self.connected = pipe, true
  self.fd = not compat.is_windows and pipe:fileno() or nil
  pipe:read_start(function(_, chunk)
    self.arrived = uv.hrtime()
    self:receive(chunk)
    self.on_activity()
  end)
  pipe:write(self.backlog)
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
---@return boolean progressed
function Lane:poll()
  local chunk = self.fd and uv.fs_read(self.fd, CHUNK, -1)
  if chunk then
    self:receive(chunk)
  end
  return chunk ~= nil
end

--- Whether there is something for the guest to act on.
---@return boolean
function Lane:is_ready()
  return self.ended or self.decoder:has_more()
end

---@param kind wasm_nvim.Kind
---@param word integer
---@param payload string
---@param meta? any
---@return boolean delivered false if the worker was gone already
function Lane:send(kind, word, payload, meta)
  local packed = meta ~= nil and vim.mpack.encode(meta) or ""
  local header = frames.header(kind, word, #packed, #payload)
  local pipe = self.pipe
  if self.ended then
    return false
  elseif not pipe then
    vim.list_extend(self.backlog, { header, packed, payload })
  elseif #payload > CHUNK then
    pipe:write({ header, packed, payload })
  else
    local frame = header .. packed .. payload
    local sent, _, code = pipe:try_write(frame)
    if not sent and code ~= "EAGAIN" then
      self.ended = true
      return false
    elseif sent ~= #frame then
      pipe:write(frame:sub((sent or 0) + 1))
    end
  end
  return true
end

function Lane:close()
  self:stop_listening()
  if self.pipe then
    self.pipe:close()
  end
  self.pipe, self.fd, self.ended, self.decoder, self.backlog = nil, nil, true, frames.decoder(), {}
end

return Lane
