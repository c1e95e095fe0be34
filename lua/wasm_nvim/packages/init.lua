-- The packages of this session. One that is pinned and on disk costs a single stat.
local failure = require("wasm_nvim.report.failure")
local folders = require("wasm_nvim.packages.folders")
local lockfile = require("wasm_nvim.packages.lockfile")
local session = require("wasm_nvim.packages.session")
local spec = require("wasm_nvim.packages.spec")

local uv = vim.uv or vim.loop

local M = {}

--- Raises once all that could be added have been.
---@param packages wasm_nvim.Package[]
function M.add(packages)
  for _, package in ipairs(packages) do
    local earlier = session.active[package.name]
    if
      earlier
      and earlier.source.origin ~= package.source.origin
      and (package.by_command or not earlier.by_command)
    then
      spec.clash(earlier, package)
    end
  end
  local pins, missing = lockfile.read(), {}
  for _, package in ipairs(packages) do
    local pin = pins[package.name]
    local filetypes = package.by_command and package.options.filetypes
    local recorded = pin and pin.by_command == package.by_command and vim.deep_equal(pin.filetypes, filetypes)
    local ready = pin and recorded and session.satisfies(pin, package)
    if pin and ready and uv.fs_stat(folders.module(package.name, pin)) then
      session.activate(package, pin)
    else
      missing[#missing + 1] = package
    end
  end
  if missing[1] then
    require("wasm_nvim.packages.install")(missing, pins)
  end
end

--- Brings back what :Wasm add installed in earlier sessions. It is called at start-up, and shows its errors.
function M.restore()
  local ok, problem = pcall(function()
    local text, packages = lockfile.text(), {}
    for name, pin in pairs(text:find('"by_command"', 1, true) and lockfile.read(text) or {}) do
      if pin.by_command and not session.active[name] then
        packages[#packages + 1] = session.package_of(name, pin)
      end
    end
    return packages[1] and M.add(packages)
  end)
  failure.show(not ok and tostring(problem) or nil)
end

return M
