-- The `call` import: calls a function by name, a reference, an object's method, or Lua source.
local access = require("wasm_nvim.editor.access")
local api = require("wasm_nvim.editor.api")
local failure = require("wasm_nvim.report.failure")
local json = require("wasm_nvim.codecs.json")
local kinds = require("wasm_nvim.config.constants").kinds
local wait = require("wasm_nvim.lane.wait")

local M = {}

local NIL = vim.NIL
local FORMS =
  'it takes [target, ...arguments], or {"target" or "lua", "method", "field", "args", "results", "unchanged"}'

---@param guest wasm_nvim.Guest
---@param name string of the import
---@param source string
---@param as_expression? boolean if it is one
---@return function
function M.compile(guest, name, source, as_expression)
  access.check(guest, name)
  api.check_place(guest)
  -- LuaJIT does not verify bytecode, and a wrong one crashes the editor.
  if source:byte() == 27 then
    failure.raise("it takes Lua source, not bytecode")
  end
  local title = "=" .. guest.owner.name
  local chunk, problem = as_expression and loadstring("return " .. source, title), nil
  if not chunk then
    chunk, problem = loadstring(source, title)
  end
  return chunk or failure.raise(tostring(problem))
end

--- Looks a target up key by key; nothing of it is evaluated.
---@param guest wasm_nvim.Guest
---@param target string
---@return string name
---@return function
local function resolve(guest, target)
  local name = target:match("^vim%.api%.(nvim_[%w_]+)$") or target
  access.check(guest, name)
  ---@type any
  local found = name:find("^nvim_[%w_]+$") and vim.api or _G
  -- Not vim.split, whose checks the LuaJIT of Neovim 0.7 compiles wrongly.
  for key in (name .. "."):gmatch("([^.]*)%.") do
    found = type(found) == "table" and found[key] or nil
  end
  if not vim.is_callable(found) then
    failure.raise("there is no such function")
  end
  return name, found
end

--- The answer, whose error is the guest's to handle.
---@param name any
---@param ok boolean
---@param result any JSON, or the cause
---@return string
function M.outcome(name, ok, result)
  local subject = type(name) == "string" and name:sub(1, 200) or "call"
  return ok and '{"ok":' .. result .. "}" or json.encode({ error = subject .. ": " .. wait.noted(result) })
end

---@param guest wasm_nvim.Guest
---@param request table
---@param ... any
---@return string json
local function encode(guest, request, ...)
  local results, granted = { ... }, type(request.target) ~= "string"
  for index = 1, select("#", ...) do
    results[index] = results[index] == nil and NIL or results[index]
    guest.registrations:adopt(results[index])
  end
  if request.results == "none" then
    return "null"
  end
  return api.encode(guest, request.results == "all" and results or results[1], granted, not request.as_list)
end

--- A function or an object that Lua gave to the guest is a grant in itself.
---@param guest wasm_nvim.Guest
---@param request table
---@param ... any
---@return any ...
local function use_reference(guest, request, ...)
  local target, member = request.target, request.method or request.field
  if not guest.references:holds(target) then
    failure.raise("the target must be an API name, a dotted path or a reference that is still held")
  end
  api.check_place(guest)
  if member == nil then
    return target(...)
  elseif type(member) ~= "string" or member:find("^__") or type(target) == "function" then
    failure.raise("a method or a field needs an object, and a name that does not begin with __")
  elseif request.field then
    return target[member]
  end
  return (target[member] or failure.raise("the object has no such method"))(target, ...)
end

---@param guest wasm_nvim.Guest
---@param request table
---@param nulls boolean
---@return string? json none if the answer is sent later
local function perform(guest, request, nulls)
  local args, count, target = {}, #request.args, request.target
  for index, value in ipairs(request.args) do
    if value ~= NIL then
      args[index] = value
    end
  end
  api.check_unchanged(guest, request.unchanged)
  if request.lua then
    return encode(guest, request, M.compile(guest, "lua_eval", request.lua)(unpack(args, 1, count)))
  elseif type(target) == "string" and not (request.method or request.field) then
    local name, run = resolve(guest, target)
    -- Its timer has always been null to a list's caller.
    request.results = name == "vim.defer_fn" and request.as_list and "none" or request.results
    return encode(guest, request, api.apply(guest, name, run, args, count, nulls))
  end
  local function answer(cause, result)
    local ok, text = false, cause
    if not cause then
      ok, text = pcall(encode, guest, request, result)
    end
    guest.lane:send(kinds.answer, 0, M.outcome(nil, ok, text))
  end
  if not (type(target) == "function" and guest.hooks.nest(guest, target, answer, unpack(args, 1, count))) then
    return encode(guest, request, use_reference(guest, request, unpack(args, 1, count)))
  end
end

---@param guest wasm_nvim.Guest
---@param payload string
---@return table
local function parse(guest, payload)
  local value, request = failure.within("its argument ", json.decode, payload, guest.references), {}
  if type(value) ~= "table" or guest.references:holds(value) then
    failure.raise(FORMS)
  elseif value[1] ~= nil then
    return { target = table.remove(value, 1), args = value, as_list = true }
  end
  for key, kind in pairs({
    lua = "string",
    method = "string",
    field = "string",
    results = "string",
    args = "table",
    unchanged = "table",
  }) do
    if value[key] ~= nil and value[key] ~= NIL then
      request[key] = type(value[key]) == kind and value[key] or failure.raise(FORMS)
    end
  end
  request.target, request.args = not request.lua and value.target or nil, request.args or {}
  if
    not (request.lua or request.target)
    or not vim.tbl_contains({ "first", "all", "none" }, request.results or "first")
  then
    failure.raise(FORMS)
  end
  return request
end

---@param guest wasm_nvim.Guest
---@param payload string
---@return string? answer none if it is sent later
function M.call(guest, payload)
  local ok, request = pcall(parse, guest, payload)
  if not ok then
    return M.outcome(nil, false, request)
  end
  local called, result = pcall(perform, guest, request, payload:find("null", 1, true) ~= nil)
  return (result ~= nil or not called) and M.outcome(request.method or request.target, called, result) or nil
end

return M
