-- Finds modules on runtimepath, afresh each time. It is safe in a vim.loop callback.
local config = require("wasm_nvim.config")
local paths = require("wasm_nvim.platform.paths")
local uv = require("wasm_nvim.platform.compat").uv

local M = {}

---@class wasm_nvim.Found
---@field name string
---@field path string
---@field startup boolean it lies in plugin/

--- The folders to look in, first to last.
---@return { path: string, startup: boolean }[]
local function folders()
  local all = {}
  for _, root in ipairs(vim.api.nvim_get_runtime_file("", true)) do
    root = paths.absolute(root):gsub("[/\\]+$", "")
    all[#all + 1] = { path = root .. "/plugin", startup = true }
    all[#all + 1] = { path = root .. "/wasm", startup = false }
  end
  for _, path in ipairs(config.options.dir or {}) do
    all[#all + 1] = { path = (path:gsub("[/\\]+$", "")), startup = false }
  end
  return all
end

---@param path string
---@return table<string, true> names
local function entries_of(path)
  local names, listing = {}, uv.fs_scandir(path)
  if listing then
    for name in uv.fs_scandir_next, listing do
      names[name] = true
    end
  end
  return names
end

--- Windows and macOS find a file under other spellings too, for which the user has set no options.
---@param folder { path: string, startup: boolean }
---@param name string
---@param entries? table<string, true> of the folder, if they are at hand
---@return wasm_nvim.Found?
local function look(folder, name, entries)
  for _, suffix in ipairs({ ".wasm", not folder.startup and "/wrap.wasm" or nil }) do
    local path = folder.path .. "/" .. name .. suffix
    local stat = uv.fs_lstat(path)
    local entry = suffix == ".wasm" and name .. suffix or name
    if stat and stat.type ~= "directory" and (entries or entries_of(folder.path))[entry] then
      return { name = name, path = path, startup = folder.startup }
    end
  end
  return nil
end

---@param name string
---@return wasm_nvim.Found?
function M.find(name)
  -- Names also come from guests' imports, and must not lead to another folder. Dot files are not modules.
  if name == "" or name:find("[/\\%z]") or name:sub(1, 1) == "." then
    return nil
  end
  for _, folder in ipairs(folders()) do
    local found = look(folder, name)
    if found then
      return found
    end
  end
  return nil
end

--- The modules that win, by name, and those that they shadow.
---@return wasm_nvim.Found[] modules
---@return wasm_nvim.Found[] shadowed
function M.all()
  local modules, shadowed, taken, seen = {}, {}, {}, {}
  for _, folder in ipairs(folders()) do
    local entries = entries_of(folder.path)
    for file in pairs(entries) do
      local name = file:match("^(.+)%.wasm$") or not folder.startup and file
      local found = name and name:sub(1, 1) ~= "." and look(folder, name, entries)
      local real = found and (uv.fs_realpath(found.path) or found.path) .. "\0" .. name
      if found and not seen[real] then
        table.insert(taken[name] and shadowed or modules, found)
        taken[name], seen[real] = true, true
      end
    end
  end
  table.sort(modules, function(a, b)
    return a.name < b.name
  end)
  return modules, shadowed
end

return M
