-- Tells when a file has changed.
local paths = require("wasm_nvim.platform.paths")
local uv = require("wasm_nvim.platform.compat").uv

--- The file must have been quiet for this long, in ms, as a linker writes it in pieces.
local QUIET = 100

---@class wasm_nvim.Watcher
---@field private path string
---@field private on_change fun()
---@field private handles uv.uv_fs_event_t[]
---@field private timer uv.uv_timer_t
---@field private stamp? string of the file that was last tried
---@field private stopped? boolean
local Watcher = {}
Watcher.__index = Watcher

---@param path string
---@return string?
local function stamp_of(path)
  local stat = uv.fs_stat(path)
  return stat and table.concat({ stat.ino, stat.size, stat.ctime.sec, stat.ctime.nsec, stat.mtime.nsec }, " ")
end

---@private
function Watcher:close_handles()
  for _, handle in ipairs(self.handles) do
    handle:close()
  end
  self.handles = {}
end

--- Watches folders, since builds replace the file; and their parents, since a clean removes them too.
---@private
function Watcher:arm()
  self:close_handles()
  local path = self.path
  local target = uv.fs_readlink(path)
  if target and not target:find("^[/\\]") then
    target = paths.split(path) .. "/" .. target
  end
  for _, file in ipairs({ path, target }) do
    local watched, below = 0, file
    while watched < 2 and paths.split(below) ~= below do
      local folder, name = paths.split(below)
      local handle = assert(uv.new_fs_event())
      self.handles[#self.handles + 1] = handle
      local started = handle:start(folder, {}, function(_, changed)
        if not self.stopped and (not changed or changed == name) then
          self:check_soon()
        end
      end)
      watched, below = watched + (started and 1 or 0), folder
    end
  end
end

---@private
function Watcher:check_soon()
  self.timer:start(QUIET, 0, function()
    self:arm()
    local stamp = stamp_of(self.path)
    if stamp and stamp ~= self.stamp then
      self.stamp = stamp
      self.on_change()
    end
  end)
end

---@param path string
---@param on_change fun() called from the event loop
---@return wasm_nvim.Watcher
function Watcher.start(path, on_change)
  local self =
    setmetatable({ path = path, on_change = on_change, handles = {}, timer = uv.new_timer() }, Watcher)
  self:arm()
  self.stamp = stamp_of(path)
  return self
end

function Watcher:stop()
  self.stopped = true
  self:close_handles()
  self.timer:close()
end

return Watcher
