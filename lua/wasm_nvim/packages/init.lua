-- Adds packages to this session. Only one that is not installed yet starts the host.
local lockfile = require("wasm_nvim.packages.lockfile")
local session = require("wasm_nvim.packages.session")
local spec = require("wasm_nvim.packages.spec")

local M = {}

--- Raises once all that could be added have been.
---@param packages wasm_nvim.Package[]
function M.add(packages)
  for _, package in ipairs(packages) do
    local earlier = (session.active[package.name] or {}).package
    if
      earlier
      and earlier.source.origin ~= package.source.origin
      and (package.by_command or not earlier.by_command)
    then
      spec.clash(earlier, package)
    end
  end
  local missing = session.activate_ready(packages)
  if missing[1] then
    require("wasm_nvim.packages.manage").install(missing)
  end
end

--- Brings back what :Wasm add installed in earlier sessions. It is called at start-up, and shows its errors.
---@return boolean any
function M.restore()
  local text, packages = lockfile.text(), {}
  if not text:find('"by_command"', 1, true) then
    return false
  end
  local ok, problem = pcall(function()
    for name, pin in pairs(lockfile.read(text) or require("wasm_nvim.packages.requests").pins()) do
      if pin.by_command and not session.active[name] then
        packages[#packages + 1] = session.package_of(name, pin)
      end
    end
    return packages[1] and M.add(packages)
  end)
  if not ok then
    require("wasm_nvim.report.failure").show(tostring(problem))
  end
  return true
end

return M
