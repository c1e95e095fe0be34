-- A lane's fast path, for LuaJIT on Linux: system calls without luv, and a counter that the worker can watch.
-- All bytes still cross the socket, so nothing depends on the counter but how soon the worker reads them.
local has_ffi, ffi = pcall(require, "ffi")
if not has_ffi or ffi.os ~= "Linux" or not (ffi.arch == "x64" or ffi.arch == "arm64") then
  return false
end

-- Under names of our own, since declarations are shared with every other plugin.
pcall(
  ffi.cdef,
  [[
  long wasm_nvim_recv(int, void *, size_t, int) asm("recv");
  long wasm_nvim_send(int, const void *, size_t, int) asm("send");
  int wasm_nvim_poll(void *, unsigned long, int) asm("poll");
  int wasm_nvim_memfd_create(const char *, unsigned) asm("memfd_create");
  int wasm_nvim_ftruncate(int, long) asm("ftruncate");
  void *wasm_nvim_mmap(void *, size_t, int, int, int, long) asm("mmap");
  int wasm_nvim_madvise(void *, size_t, int) asm("madvise");
  int wasm_nvim_munmap(void *, size_t) asm("munmap");
  int wasm_nvim_close(int) asm("close");
]]
)
local C = ffi.C
if not pcall(function()
  return C.wasm_nvim_memfd_create
end) then
  return false
end

local EINTR, EAGAIN = 4, 11
local MSG_NOSIGNAL, MFD_CLOEXEC, POLLIN = 0x4000, 1, 1
local PROT_READ_WRITE, MAP_SHARED, MAP_PRIVATE_ANONYMOUS, MADV_HUGEPAGE = 3, 1, 0x22, 14
local HEADER, CAPACITY, COUNTER = require("wasm_nvim.config.constants").frame.header, 256 * 1024, 4

local buffer = ffi.new("uint8_t[?]", CAPACITY)
local words = ffi.cast("uint32_t *", buffer)
local watched = ffi.new("struct { int fd; short events, revents; }[1]")

---@param size integer
---@param flags integer
---@param fd integer
---@return ffi.cdata*?
local function map(size, flags, fd)
  local mapped = C.wasm_nvim_mmap(nil, size, PROT_READ_WRITE, flags, fd, 0)
  return ffi.cast("intptr_t", mapped) ~= -1 and ffi.cast("uint8_t *", mapped) or nil
end

---@class wasm_nvim.Direct
---@field counter_path string where the worker opens the counter
---@field private fd integer
---@field private counter_fd integer
---@field private counter table<0, integer> the bytes sent, modulo 2^32
local Direct = {}
Direct.__index = Direct

---@param fd integer a socket that does not block
---@param pid integer
---@return wasm_nvim.Direct?
function Direct.new(fd, pid)
  local counter_fd = C.wasm_nvim_memfd_create("wasm_nvim", MFD_CLOEXEC)
  local mapped = counter_fd >= 0
    and C.wasm_nvim_ftruncate(counter_fd, COUNTER) == 0
    and map(COUNTER, MAP_SHARED, counter_fd)
  if not mapped then
    C.wasm_nvim_close(counter_fd)
    return nil
  end
  return setmetatable({
    fd = fd,
    counter_fd = counter_fd,
    counter = ffi.cast("uint32_t *", mapped),
    counter_path = ("/proc/%d/fd/%d"):format(pid, counter_fd),
  }, Direct)
end

--- Gives "" at the end of the stream, and nil if nothing has come.
---@return string?
function Direct:read()
  local count = tonumber(C.wasm_nvim_recv(self.fd, buffer, CAPACITY, 0))
  if count >= 0 then
    return ffi.string(buffer, count)
  end
  local errno = ffi.errno()
  return errno ~= EAGAIN and errno ~= EINTR and "" or nil
end

---@param ms integer
function Direct:await(ms)
  watched[0].fd, watched[0].events = self.fd, POLLIN
  C.wasm_nvim_poll(watched, 1, ms)
end

--- Fresh pages cost more than copying into them, so this much room is kept from one large frame to the next.
local KEPT = 16 * 1024 * 1024
local kept

--- Outside Lua's heap, so that it brings no collection nearer.
---@param length integer
---@return ffi.cdata*? to be unmapped, unless it is `kept`
local function room_for(length)
  if length <= KEPT then
    kept = kept or map(KEPT, MAP_PRIVATE_ANONYMOUS, -1)
    return kept
  end
  local room = map(length, MAP_PRIVATE_ANONYMOUS, -1)
  if room then
    C.wasm_nvim_madvise(room, length, MADV_HUGEPAGE)
  end
  return room
end

--- Reads the rest of a large frame for as long as it keeps coming.
---@param start string what has come of it
---@param payload_at integer
---@param length integer
---@return string head
---@return string payload as much as there is
function Direct:gather(start, payload_at, length)
  local gathered = room_for(length)
  if not gathered then
    return start, ""
  end
  ffi.copy(gathered, start, #start)
  local have, stalled = #start, false
  while have < length do
    local count = tonumber(C.wasm_nvim_recv(self.fd, gathered + have, length - have, 0)) --[[@as integer]]
    if count <= 0 and stalled then
      break
    elseif count <= 0 then
      self:await(2)
    end
    have, stalled = have + math.max(count, 0), count <= 0
  end
  payload_at = math.min(payload_at, have)
  local head, payload = ffi.string(gathered, payload_at), ffi.string(gathered + payload_at, have - payload_at)
  if length > KEPT then
    C.wasm_nvim_munmap(gathered, length)
  end
  return head, payload
end

--- Tries to send a frame without meta, of 64 KiB at most.
---@param kind integer
---@param word integer
---@param payload string
---@return string? unsent
function Direct:write(kind, word, payload)
  local size = HEADER + #payload
  words[0], words[1], words[2] = kind, word, #payload
  ffi.copy(buffer + HEADER, payload, #payload)
  local sent = tonumber(C.wasm_nvim_send(self.fd, buffer, size, MSG_NOSIGNAL)) --[[@as integer]]
  if sent > 0 then
    self:count(sent)
  end
  if sent ~= size then
    sent = math.max(sent, 0)
    return ffi.string(buffer + sent, size - sent)
  end
end

---@param bytes integer that have just been sent
function Direct:count(bytes)
  self.counter[0] = (self.counter[0] + bytes) % 0x100000000
end

function Direct:close()
  C.wasm_nvim_munmap(self.counter, COUNTER)
  C.wasm_nvim_close(self.counter_fd)
end

return Direct
