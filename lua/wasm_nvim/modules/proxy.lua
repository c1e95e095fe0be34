-- The table that Lua sees as a module. Its functions go by name, so those that Lua has kept outlive a reload.
local invoke = require("wasm_nvim.calls.invoke")

local M = {}

--- The module behind each table.
---@type table<any, wasm_nvim.Module?>
M.owners = setmetatable({}, { __mode = "kv" })

--- Gives a module's table the functions of this guest.
---@param module wasm_nvim.Module
---@param guest wasm_nvim.Guest
function M.publish(module, guest)
  local proxy, earlier = module.proxy, {}
  setmetatable(proxy, nil)
  for name, callable in pairs(proxy) do
    earlier[name], proxy[name] = callable, nil
  end
  for _, name in ipairs(invoke.names(guest)) do
    local entry = assert(guest.functions)[name]
    local value = entry.constant
    if value == nil then
      value = type(earlier[name]) == "function" and earlier[name] or module:callable(name)
    end
    local holder = proxy
    for key in (entry.owner or ""):gmatch("[^.]+") do
      holder[key] = type(holder[key]) == "table" and holder[key] or {}
      holder = holder[key]
    end
    holder[entry.owner and name:sub(#entry.owner + 2) or name] = value
  end
  local function any(_, name)
    return type(name) == "string" and module:callable(name) or nil
  end
  setmetatable(proxy, guest.any_function and { __index = any } or nil)
end

return M
