-- A guest's calls of `vim.api`, one at a time.
local access = require("wasm_nvim.editor.access")
local json = require("wasm_nvim.codecs.json")
local limits = require("wasm_nvim.config.limits")

local M = {}

---@class wasm_nvim.ApiFunction
---@field name string
---@field run? function none for one that is offered over RPC only
---@field arity? integer

---@type table<string, integer>?
local arities

---@return table<string, integer>
local function known_arities()
  if not arities then
    arities = {}
    for _, entry in ipairs(vim.fn.api_info().functions) do
      arities[entry.name] = #entry.parameters
    end
  end
  return arities
end

--- Notes the functions that a guest imports, and gives those that this Neovim does not know.
---@param guest wasm_nvim.Guest
---@param names string[]
---@return string[]
function M.bind(guest, names)
  local lacking = {}
  for index, name in ipairs(names) do
    guest.api[index] = { name = name, run = vim.api[name], arity = known_arities()[name] }
    if not guest.api[index].arity and not vim.api[name] then
      lacking[#lacking + 1] = name
    end
  end
  return lacking
end

--- Calls an editor function for a guest, within its permission.
---@param guest wasm_nvim.Guest
---@param name string
---@param run function
---@param args any[]
---@param count integer
---@return any
function M.apply(guest, name, run, args, count)
  if guest.options.permissions.editor ~= "full" then
    return access.apply(guest, name, run, args, count)
  end
  local registrations = guest.references.registrations
  if registrations then
    return registrations:call(name, run, args, count)
  end
  return run(unpack(args, 1, count))
end

--- As in the original, arguments past the function's last are ignored, and missing ones are nil.
---@param guest wasm_nvim.Guest
---@param entry wasm_nvim.ApiFunction
---@param text string
---@return any
function M.call(guest, entry, text)
  if not entry.run then
    error("Neovim offers this function over RPC only; use its successor in vim.api, or lua_eval", 0)
  end
  local ok, args = pcall(json.decode, text, guest.references)
  if not ok or type(args) ~= "table" or (args[1] == nil and next(args) ~= nil) then
    error(ok and "its arguments must be a JSON array" or "the value of its arguments " .. args, 0)
  end
  return (M.apply(guest, entry.name, entry.run, args, entry.arity or #args))
end

---@param guest wasm_nvim.Guest
---@param value any
---@return string
function M.encode(guest, value)
  local ok, text = pcall(json.encode, value, guest.references)
  if ok and #text > limits.payload then
    ok, text = false, ("is over the limit of %d MiB; ask for it in parts"):format(limits.payload / 2 ^ 20)
  end
  return ok and text or error("its result " .. text, 0)
end

return M
