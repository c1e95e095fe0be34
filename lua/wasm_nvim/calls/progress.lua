-- Shows that a background call is still running, once it has run for a while.
local compat = require("wasm_nvim.platform.compat")

---@class wasm_nvim.Progress
---@field private label string
---@field private started number
---@field private shown integer the whole seconds last shown
---@field private id? integer|string
local Progress = {}
Progress.__index = Progress

---@param label string
---@return wasm_nvim.Progress
function Progress.new(label)
  return setmetatable({ label = label, started = compat.uv.hrtime(), shown = 0 }, Progress)
end

---@param now? number
---@return number
function Progress:seconds(now)
  return ((now or compat.uv.hrtime()) - self.started) / 1e9
end

--- Leaves out time in which the call was not running.
---@param ns number
function Progress:skip(ns)
  self.started = self.started + ns
end

---@private
---@param text string
---@param status wasm_nvim.ProgressStatus
function Progress:show(text, status)
  -- A message would be written over what the user is typing there, or stop at a prompt if it were too wide.
  if self.id or not vim.api.nvim_get_mode().mode:find("^[cr]") then
    local room = math.max(vim.v.echospace - #"wasm_nvim: ", 1)
    local ok, id = pcall(compat.progress, self.id, (self.label .. " " .. text):sub(-room), status)
    self.id = ok and id or nil
  end
end

---@param now number
function Progress:update(now)
  local seconds = math.floor(self:seconds(now))
  if seconds > self.shown then
    self.shown = seconds
    self:show(("is running (%d s)"):format(seconds), "running")
  end
end

---@param ok boolean
function Progress:finish(ok)
  if self.shown > 0 then
    self:show(
      ("%s after %.1f s"):format(ok and "finished" or "stopped", self:seconds()),
      ok and "success" or "failed"
    )
  end
end

return Progress
