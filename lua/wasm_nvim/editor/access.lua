-- What each level of the `editor` permission lets a guest call. The host checks imports by the same lists.
local failure = require("wasm_nvim.report.failure")
local paths = require("wasm_nvim.platform.paths")
local settings = require("wasm_nvim.guest.settings")

local M = {}

---@type table<wasm_nvim.Level, integer>
local RANK = {}
for rank, level in ipairs(require("wasm_nvim.config.constants").levels) do
  RANK[level] = rank
end

---@type table<string, wasm_nvim.Level>?
local needed
---@type (fun(listed: string, args: any[]): string?, boolean?)?
local check_arguments

---@param name string
---@return wasm_nvim.Level
local function level_of(name)
  if not needed then
    local lists = paths.read_json("editor/levels.json")
    needed = {}
    for _, level in ipairs({ "read", "edit" }) do
      for _, listed in ipairs(lists[level]) do
        needed[listed] = level
      end
    end
  end
  return needed[name] or "full"
end

---@param guest wasm_nvim.Guest
---@param what string
---@param level wasm_nvim.Level
---@return any never
local function refuse(guest, what, level)
  local grant = settings.grant_line(guest.owner, ('permissions = { editor = "%s" }'):format(level))
  local cause = '%s needs the editor permission "%s", but the module has "%s". If you trust it, use %s'
  failure.raise(cause, what, level, guest.options.permissions.editor, grant)
end

--- Raises unless the guest may call this.
---@param guest wasm_nvim.Guest
---@param name string an API function, a dotted path or a host import
function M.check(guest, name)
  local granted = guest.options.permissions.editor
  if granted ~= "full" and RANK[granted] < RANK[level_of(name)] then
    refuse(guest, "it", level_of(name))
  end
end

--- Raises unless a guest below "full" may call this with these arguments.
---@param guest wasm_nvim.Guest
---@param name string
---@param args any[]
function M.check_call(guest, name, args)
  M.check(guest, name)
  -- Most guests have "full" or never call the editor, and do not pay for loading the checks.
  check_arguments = check_arguments or require("wasm_nvim.editor.checks")
  local overreach = check_arguments(name, args)
  if overreach then
    refuse(guest, overreach, "full")
  end
end

return M
