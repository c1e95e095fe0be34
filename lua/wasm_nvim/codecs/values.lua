-- The arguments and the result of a function of a package's JavaScript, in the form that
-- src/js/sandbox/values.ts describes. An object that has methods is a userdata here.
local failure = require("wasm_nvim.report.failure")
local json = require("wasm_nvim.codecs.json")

local M = {}

local MARK = "wasm_nvim:mark"
local UNNAMED = "object"
local DEEPEST = 200

---@class wasm_nvim.Object
---@field id integer
---@field class string
---@field methods table<string, true>
---@field references wasm_nvim.References those of the guest that holds it
---@field released integer[]

---@type table<any, wasm_nvim.Object?>
local objects = setmetatable({}, { __mode = "k" })
--- The objects that Lua has collected since each guest's last call.
---@type table<wasm_nvim.References, integer[]?>
local released_of = setmetatable({}, { __mode = "k" })

---@param object wasm_nvim.Object
---@return fun(name: string, ...): any...
local function caller_of(object)
  return assert(object.references.call)
end

local prototype = newproxy(true)
local shared = getmetatable(prototype)

function shared.__index(self, key)
  local object = assert(objects[self])
  if object.methods[key] then
    return function(...)
      if object.class == UNNAMED then
        return caller_of(object)("wasm_nvim:call", key, ...)
      end
      return caller_of(object)(object.class .. "." .. key, ...)
    end
  end
  return (caller_of(object)("wasm_nvim:get", self, key))
end

function shared.__newindex(self, key, value)
  caller_of(assert(objects[self]))("wasm_nvim:set", self, key, value)
end

function shared.__call(self, ...)
  return caller_of(assert(objects[self]))("wasm_nvim:call", nil, self, ...)
end

function shared.__tostring(self)
  local object = assert(objects[self])
  return ("%s %d"):format(object.class, object.id)
end

function shared.__gc(self)
  local object = objects[self]
  if object then
    table.insert(object.released, object.id)
  end
end

---@param value any
---@param references wasm_nvim.References
---@param depth integer
---@return any
local function marked(value, references, depth)
  local object = objects[value]
  if object and object.references ~= references then
    failure.raise(
      "is a %s of another module, or from before this one was reset; make a new one",
      object.class
    )
  elseif object then
    return { [MARK] = "object", id = object.id }
  elseif type(value) ~= "table" then
    return value
  elseif depth > DEEPEST then
    failure.raise("holds itself, or is nested more than %d deep", DEEPEST)
  end
  local copy = {}
  for key, item in pairs(value) do
    copy[key] = marked(item, references, depth + 1)
  end
  return setmetatable(copy, getmetatable(value))
end

---@param references wasm_nvim.References
---@param ... any
---@return string
function M.encode(references, ...)
  local values, lengths, parts = { ... }, {}, { "" }
  for index = 1, select("#", ...) do
    local value = values[index]
    if type(value) == "string" then
      lengths[#lengths + 1], parts[#parts + 1] = #value, value
      value = { [MARK] = "string" }
    end
    values[index] = json.encode(value == nil and vim.NIL or marked(value, references, 1))
  end
  -- A finalizer may add to the list at any moment, so it is emptied item by item.
  local released, pending = {}, released_of[references] or {}
  for index = 1, #pending do
    released[index] = table.remove(pending)
  end
  local head = '{"values":[%s],"lengths":[%s],"released":[%s]}\n'
  parts[1] = head:format(table.concat(values, ","), table.concat(lengths, ","), table.concat(released, ","))
  return table.concat(parts)
end

---@param payload string
---@param references wasm_nvim.References
---@return any
function M.decode(payload, references)
  local at = assert(payload:find("\n", 1, true))
  local head, strings = json.decode(payload:sub(1, at - 1)), {}
  ---@type table<any, table<string, true>>
  local methods = {}
  for index, length in ipairs(head.lengths) do
    strings[index], at = payload:sub(at + 1, at + math.max(length, 0)), at + math.max(length, 0)
  end
  for class, names in pairs(head.methods) do
    methods[class] = {}
    for _, name in ipairs(names) do
      methods[class][name] = true
    end
  end
  local released = released_of[references] or {}
  released_of[references] = released

  local function revive(value)
    if type(value) ~= "table" then
      return value
    elseif value[MARK] == "string" then
      return strings[value.index]
    elseif value[MARK] == "object" and methods[value.class] and type(value.id) == "number" then
      local self, class = newproxy(prototype), value.class
      objects[self] = {
        id = math.floor(value.id),
        class = class,
        methods = methods[class],
        references = references,
        released = released,
      }
      return self
    end
    for key, item in pairs(value) do
      value[key] = revive(item)
    end
    return value
  end
  local result = head.values[1]
  if result == vim.NIL then
    return nil
  elseif strings[1] or next(methods) then
    return revive(result)
  end
  return result
end

return M
