-- The packages of this session. The registry follows this list once it is loaded, which at start-up it is not.
local M = {}

---@class wasm_nvim.Installed
---@field path string absolute
---@field options wasm_nvim.LoadOptions
---@field origin string its source less the version, so the same after an update

---@type table<string, wasm_nvim.Installed?>
local packages = {}
---@type fun(name: string, package?: wasm_nvim.Installed)?
local follower

---@param name string
---@param package? wasm_nvim.Installed none takes it away
function M.set(name, package)
  packages[name] = package
  if follower then
    follower(name, package)
  end
end

--- Tells `follow` of each package so far, and of each later change.
---@param follow fun(name: string, package?: wasm_nvim.Installed)
function M.follow(follow)
  follower = follow
  for name, package in pairs(packages) do
    follow(name, package)
  end
end

return M
