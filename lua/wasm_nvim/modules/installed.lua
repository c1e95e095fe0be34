-- The packages of this session. Reading this list starts no process, and does not load the registry.
local M = {}

---@class wasm_nvim.Installed
---@field path string absolute
---@field options wasm_nvim.ModuleOptions those of its spec
---@field origin string its source less the version, so the same after an update
---@field npm? string its name on npm
---@field version? string on npm

--- By the name of the module. Only `set` changes it.
---@type table<string, wasm_nvim.Installed?>
M.all = {}

--- The names that setup() has given an editor permission, whether or not a package has them yet.
---@type table<string, true?>
M.granted_editor = {}

---@alias wasm_nvim.Follower fun(name: string, package?: wasm_nvim.Installed, before?: wasm_nvim.Installed)

---@type wasm_nvim.Follower[]
local followers = {}

---@param name string
---@param package? wasm_nvim.Installed none takes it away
function M.set(name, package)
  local before = M.all[name]
  if not vim.deep_equal(before, package) then
    M.all[name] = package
    for _, follower in ipairs({ unpack(followers) }) do
      follower(name, package, before)
    end
  end
end

--- Tells `follower` of each package so far, and of each later change.
---@param follower wasm_nvim.Follower
function M.follow(follower)
  followers[#followers + 1] = follower
  for name, package in pairs(M.all) do
    follower(name, package)
  end
end

return M
