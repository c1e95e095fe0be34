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

---@param folder { path: string, startup: boolean }
---@param name string
---@return wasm_nvim.Found?
local function look(folder, name)
  for _, suffix in ipairs({ ".wasm", not folder.startup and "/wrap.wasm" or nil }) do
    local path = folder.path .. "/" .. name .. suffix
    local stat = uv.fs_lstat(path)
    if stat and stat.type ~= "directory" then
      return { name = name, path = path, startup = folder.startup }
    end
  end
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
end

--- The modules that win, by name, and those that they shadow.
---@return wasm_nvim.Found[] modules
---@return wasm_nvim.Found[] shadowed
function M.all()
  local modules, shadowed, taken, seen = {}, {}, {}, {}
  for _, folder in ipairs(folders()) do
    local listing = uv.fs_scandir(folder.path)
    local file = listing and uv.fs_scandir_next(listing)
    while file do
      local name = file:match("^(.+)%.wasm$") or not folder.startup and file
      local found = name and name:sub(1, 1) ~= "." and look(folder, name)
      local real = found and (uv.fs_realpath(found.path) or found.path) .. "\0" .. name
      if found and not seen[real] then
        table.insert(taken[name] and shadowed or modules, found)
        taken[name], seen[real] = true, true
      end
      file = uv.fs_scandir_next(listing)
    end
  end
  table.sort(modules, function(a, b)
    return a.name < b.name
  end)
  return modules, shadowed
end

return M
