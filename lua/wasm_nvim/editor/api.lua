-- A guest's calls of editor functions, one at a time.
local Messages = require("wasm_nvim.guest.messages")
local access = require("wasm_nvim.editor.access")
local arguments = require("wasm_nvim.editor.arguments")
local failure = require("wasm_nvim.report.failure")
local json = require("wasm_nvim.codecs.json")
local limits = require("wasm_nvim.config.limits")

local M = {}

---@class wasm_nvim.ApiFunction
---@field name string
---@field run? function none for one that is offered over RPC only
---@field arity? integer

--- Notes the functions that a guest imports, and gives those that this Neovim does not know.
---@param guest wasm_nvim.Guest
---@param names string[]
---@return string[]
function M.bind(guest, names)
  local lacking = {}
  for index, name in ipairs(names) do
    local types = arguments.types_of(name)
    guest.api[index] = { name = name, run = vim.api[name], arity = types and #types }
    lacking[#lacking + 1] = not types and not vim.api[name] and name or nil
  end
  return lacking
end

--- Raises if the request being served has lost its place.
---@param guest wasm_nvim.Guest
function M.check_place(guest)
  if guest.lost_place then
    failure.raise("the buffer that this background call began in is gone; name a buffer by its number")
  end
end

--- Calls an editor function for a guest, within its permission.
---@param guest wasm_nvim.Guest
---@param name string
---@param run function
---@param args any[]
---@param count integer
---@param nulls boolean the arguments may hold one
---@return any ...
function M.apply(guest, name, run, args, count, nulls)
  if guest.lost_place and arguments.need_place(name, args) then
    M.check_place(guest)
  end
  if nulls then
    arguments.drop_nulls(name, args)
  end
  if not guest.trusted then
    access.check_call(guest, name, args)
  end
  if Messages.SHOWN_BY[name] then
    return guest.output:message(name, run, unpack(args, 1, count))
  elseif guest.trusted then
    return guest.registrations:call(name, run, args, count)
  end
  return run(unpack(args, 1, count))
end

--- Raises if a buffer has changed since the guest looked at it.
---@param guest wasm_nvim.Guest
---@param unchanged? any[] the buffer and its changedtick
function M.check_unchanged(guest, unchanged)
  local name = "nvim_buf_get_changedtick"
  if unchanged and M.apply(guest, name, vim.api[name], { unchanged[1] }, 1, false) ~= unchanged[2] then
    failure.raise("the buffer has changed, so the call was not made")
  end
end

--- As in the original, arguments past the function's last are ignored, and missing ones are nil.
---@param guest wasm_nvim.Guest
---@param entry wasm_nvim.ApiFunction
---@param text string
---@return any
function M.call(guest, entry, text)
  local run = entry.run
    or failure.raise("Neovim offers this function over RPC only; use its successor in vim.api, or lua_eval")
  local args = failure.within("the value of its arguments ", json.decode, text, guest.references)
  if type(args) ~= "table" or (args[1] == nil and next(args) ~= nil) then
    failure.raise("its arguments must be a JSON array")
  end
  return (M.apply(guest, entry.name, run, args, entry.arity or #args, text:find("null", 1, true) ~= nil))
end

--- A function or an object is a grant, so below "full" one in an editor's result becomes null.
---@type wasm_nvim.Tokens
local WITHHELD = { token_of = function() end }

---@param guest wasm_nvim.Guest
---@param value any
---@param granted? boolean it comes from Lua that was handed to the guest
---@param objects? boolean see json.encode
---@return string
function M.encode(guest, value, granted, objects)
  local references = (granted or guest.trusted) and guest.references or WITHHELD
  local text = failure.within("its result ", json.encode, value, references, objects)
  if #text > limits.payload then
    failure.raise("its result is over the limit of %d MiB; ask for it in parts", limits.payload / 2 ^ 20)
  end
  return text
end

return M
