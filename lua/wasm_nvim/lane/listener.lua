-- Where a lane's worker connects. Any user can open a named pipe on Windows, so the worker first sends one half
-- of a secret, and gets the other half back. The twin is in src/lane/socket.ts.
local compat = require("wasm_nvim.platform.compat")
local failure = require("wasm_nvim.report.failure")

local uv = compat.uv

--- A socket's path may have 104 bytes on macOS, and 108 on Linux.
local LONGEST_FOLDER = 70
--- Past this many clients that have proved nothing, the oldest is dropped.
local STRANGERS = 16
--- Of the secret, in hexadecimal digits.
local HALF = 32

---@class wasm_nvim.Listener
---@field address string
---@field secret string
---@field private folder? string
---@field private server? any
---@field private strangers any[]
---@field private on_worker fun(pipe: any, early: string)
local Listener = {}
Listener.__index = Listener

---@type table<wasm_nvim.Listener, true>
local open = {}

---@param bytes integer
---@return string
local function random_hex(bytes)
  return ("%02x"):rep(bytes):format(assert(uv.random(bytes)):byte(1, bytes))
end

--- The host has another working directory, and takes only UTF-8 names.
---@return string[]
local function temporary_folders()
  local wanted = { uv.os_tmpdir() or "", "/tmp", os.getenv("XDG_RUNTIME_DIR") or "", "/var/tmp", "/dev/shm" }
  return vim.tbl_filter(function(folder)
    return #folder <= LONGEST_FOLDER and folder:find("^/[ -~]*$") ~= nil
  end, wanted)
end

---@private
---@param address string
function Listener:listen(address)
  local server = assert(uv.new_pipe(false))
  self.address, self.server = address, server
  assert(server:bind(address))
  assert(server:listen(STRANGERS, function()
    self:accept()
  end))
end

--- Only the user can enter the folder. Some file systems can hold one, but no socket.
---@private
---@param parent string
function Listener:listen_below(parent)
  self.folder = assert(uv.fs_mkdtemp(parent .. "/wasm_nvim.XXXXXX"))
  self:listen(self.folder .. "/lane")
end

---@param on_worker fun(pipe: any, early: string) gets the worker's pipe, and what followed its proof
---@return wasm_nvim.Listener
function Listener.open(on_worker)
  local self = setmetatable({ secret = random_hex(HALF), strangers = {}, on_worker = on_worker }, Listener)
  local listen, places = Listener.listen_below, temporary_folders()
  if compat.is_windows then
    listen, places = Listener.listen, { [[\\.\pipe\wasm_nvim-]] .. random_hex(16) }
  end
  local problems = {}
  for index, place in ipairs(places) do
    local listening, problem = pcall(listen, self, place)
    if listening then
      open[self] = true
      return self
    end
    self:close()
    problems[index] = ("%s (%s)"):format(place, tostring(problem):match("E[%u_]+") or problem)
  end
  return failure.raise("no socket could be made at %s; check $TMPDIR", table.concat(problems, ", "))
end

---@private
---@param pipe any
function Listener:forget(pipe)
  self.strangers = vim.tbl_filter(function(other)
    return other ~= pipe
  end, self.strangers)
end

---@private
function Listener:accept()
  local pipe = assert(uv.new_pipe(false))
  if not self.server or not self.server:accept(pipe) then
    pipe:close()
    return
  end
  table.insert(self.strangers, pipe)
  if #self.strangers > STRANGERS then
    table.remove(self.strangers, 1):close()
  end

  local heard = ""
  pipe:read_start(function(_, chunk)
    heard = heard .. (chunk or "")
    if chunk and #heard < HALF then
      return
    end
    self:forget(pipe)
    if heard:sub(1, HALF) ~= self.secret:sub(1, HALF) then
      pipe:close()
      return
    end
    self:close()
    pipe:read_stop()
    pipe:write(self.secret:sub(HALF + 1))
    self.on_worker(pipe, heard:sub(HALF + 1))
  end)
end

--- The address exists only until its one worker has connected.
function Listener:close()
  for _, stranger in ipairs(self.strangers) do
    stranger:close()
  end
  if self.server then
    self.server:close()
  end
  if self.folder then
    uv.fs_unlink(self.folder .. "/lane")
    uv.fs_rmdir(self.folder)
  end
  self.strangers, self.server, self.folder, open[self] = {}, nil, nil, nil
end

--- For a quit, which would leave their folders behind.
function Listener.close_all()
  for listener in pairs(open) do
    listener:close()
  end
end

return Listener
