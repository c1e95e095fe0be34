-- Whether dist/ was built from the checkout as it is now. scripts/stamp.mjs writes what this reads.
local paths = require("wasm_nvim.platform.paths")
local uv = require("wasm_nvim.platform.compat").uv

local M = {}

---@alias wasm_nvim.BuiltFrom { size: integer, modified: number, sha256: string }

--- A copy or a checkout changes a file's time and not its text, so a new time is only a reason to look.
---@param path string
---@param built wasm_nvim.BuiltFrom
---@return boolean
local function has_changed(path, built)
  local stat = uv.fs_stat(paths.root .. "/" .. path)
  if not stat or stat.size ~= built.size then
    return true
  elseif
    math.abs(stat.mtime.sec * 1e3 + stat.mtime.nsec / 1e6 - built.modified) < 2 or vim.in_fast_event()
  then
    return false
  end
  return vim.fn.sha256(paths.read_own(path) or "") ~= built.sha256
end

---@return boolean
local function is_stale()
  -- A packed release has no sources.
  if not uv.fs_stat(paths.root .. "/src") then
    return false
  end
  local ok, sources = pcall(vim.json.decode, paths.read_own("dist/sources.json") or "")
  if not ok or type(sources) ~= "table" then
    return true
  end
  for path, built in pairs(sources) do
    if has_changed(path, built) then
      return true
    end
  end
  return false
end

--- The shell line that builds the plugin.
---@return string
function M.command()
  local script = paths.root .. "/scripts/install.mjs"
  if package.config:sub(1, 1) == "\\" then
    return ('node "%s"'):format(script)
  end
  return ("node '%s'"):format((script:gsub("'", [['\'']])))
end

---@return string? cause
function M.problem()
  if not (uv.fs_stat(paths.root .. "/dist/host.js") and uv.fs_stat(paths.root .. "/dist/worker.js")) then
    return "the plugin has not been built; run: " .. M.command()
  elseif is_stale() then
    return "the plugin's build is older than its sources, as after an update; run: " .. M.command()
  end
  return nil
end

return M
