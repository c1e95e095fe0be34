-- Gives a process the folders that its caller has named, beside those of its permissions.
local uv = require("wasm_nvim.platform.compat").uv

local M = {}

---@param path string
---@return string
local function canonical(path)
  return ((uv.fs_realpath(path) or path):gsub("\\", "/"):gsub("/*$", "/", 1))
end

--- Whether the innermost grant that holds this folder is writable.
---@param grants table<string, wasm_nvim.Mount>
---@param folder string
---@return boolean
local function is_writable(grants, folder)
  local longest, write = 0, false
  for _, grant in pairs(grants) do
    local path = canonical(grant.path or uv.cwd() or "")
    if vim.startswith(canonical(folder), path) and #path > longest then
      longest, write = #path, grant.write == true
    end
  end
  return write
end

--- A path in the guest that a grant has taken already stays that grant's.
---@param options wasm_nvim.Resolved is changed
---@param guest_path string
---@param folder string
---@param write? boolean whatever the grants say
---@return string? other the folder that is there instead
function M.add(options, guest_path, folder, write)
  local grants = options.permissions.fs or {}
  for taken, grant in pairs(grants) do
    if ("/" .. taken .. "/"):gsub("/%.?/+", "/") == ("/" .. guest_path .. "/"):gsub("/%.?/+", "/") then
      local other = grant.path or uv.cwd() or ""
      return canonical(other) ~= canonical(folder) and other or nil
    end
  end
  local mount = { path = folder, write = write or is_writable(grants, folder) }
  options.permissions.fs = vim.tbl_extend("error", grants, { [guest_path] = mount })
end

return M
