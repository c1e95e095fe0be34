-- What each level of the `editor` permission lets a guest call. The host checks imports by the same lists.
local paths = require("wasm_nvim.platform.paths")

local M = {}

---@type table<wasm_nvim.Level, integer>
local RANK = {}
for rank, level in ipairs(require("wasm_nvim.config.constants").levels) do
  RANK[level] = rank
end

---@type table<string, wasm_nvim.Level>?
local needed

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

---@param args any[]
---@return string?
local function loads_a_file(args)
  local ok, loaded = pcall(vim.api.nvim_buf_is_loaded, args[1])
  if not (ok and loaded) then
    return "changing a buffer that is not loaded, which would read its file,"
  end
end

--- Uses of a listed function that reach further than its level. Each says what it found.
---@type table<string, fun(args: any[]): string?>
local OVERREACH = {
  nvim_buf_set_lines = loads_a_file,
  nvim_buf_set_text = loads_a_file,
  -- A URL goes to the terminal as it is.
  nvim_buf_set_extmark = function(args)
    local url = type(args[5]) == "table" and args[5].url
    if type(url) == "string" and url:find("[^ -~]") then
      return "a url with other than printable ASCII"
    end
  end,
}

--- Raises unless the guest may make this call.
---@param guest wasm_nvim.Guest
---@param name string an API function, a dotted path or a host import
---@param args? any[]
function M.check(guest, name, args)
  local granted = guest.options.permissions.editor
  if granted == "full" then
    return
  end
  local level, what = level_of(name), "it"
  local overreach = args and RANK[granted] >= RANK[level] and OVERREACH[name] and OVERREACH[name](args)
  if overreach then
    level, what = "full", overreach
  end
  if RANK[granted] < RANK[level] then
    local option = ('permissions = { editor = "%s" }'):format(level)
    local grant = guest.owner.by_path
        and ("{ %s } as the options of wasm.load() or wasm.run()"):format(option)
      or ('require("wasm_nvim").setup({ modules = { [%q] = { %s } } })'):format(guest.owner.name, option)
    error(
      ('%s needs the editor permission "%s", but the module has "%s". If you trust it, use %s'):format(
        what,
        level,
        granted,
        grant
      ),
      0
    )
  end
end

--- Calls an editor function for a guest below "full", within its permission.
---@param guest wasm_nvim.Guest
---@param name string
---@param run function
---@param args any[]
---@param count integer
---@return any
function M.apply(guest, name, run, args, count)
  M.check(guest, name, args)
  return run(unpack(args, 1, count))
end

return M
