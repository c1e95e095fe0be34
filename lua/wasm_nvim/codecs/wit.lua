-- The values of a component's typed functions. The host has the types, and checks against them: see
-- src/component/lua/. To it each value is a letter, a word and a semicolon, and then what the value holds.
local failure = require("wasm_nvim.report.failure")
local shape = require("wasm_nvim.codecs.shape")

local M = {}

local DEEPEST = 200
local NUMBERS = { NaN = 0 / 0, Infinity = math.huge, ["-Infinity"] = -math.huge }

---@alias wasm_nvim.ResourceClass { name: string, methods: table<string, string?> }

---@class wasm_nvim.Resource
---@field id integer
---@field class wasm_nvim.ResourceClass
---@field references wasm_nvim.References those of the guest that holds it
---@field released integer[]

---@type table<any, wasm_nvim.Resource?>
local resources = setmetatable({}, { __mode = "k" })
--- The resources that Lua has collected since each guest's last call.
---@type table<wasm_nvim.References, integer[]?>
local released_of = setmetatable({}, { __mode = "k" })

local prototype = newproxy(true)
local shared = getmetatable(prototype)

function shared.__index(self, key)
  local resource = assert(resources[self])
  local name = resource.class.methods[key] or key == "drop" and "wasm_nvim:drop" or nil
  return name and function(...)
    return assert(resource.references.call)(name, ...)
  end
end

function shared.__tostring(self)
  local resource = assert(resources[self])
  return ("%s %d"):format(resource.class.name, resource.id)
end

function shared.__gc(self)
  local resource = resources[self]
  if resource then
    table.insert(resource.released, resource.id)
  end
end

---@param value any
---@param references wasm_nvim.References
---@return string
local function leaf(value, references)
  local kind = type(value)
  if kind == "number" then
    return value ~= value and "nnan;" or ("n%.17g;"):format(value)
  elseif kind == "string" then
    return "s" .. #value .. ";" .. value
  elseif kind == "boolean" then
    return value and "b1;" or "b0;"
  elseif kind == "nil" or value == vim.NIL then
    return "z;"
  end
  local resource = resources[value]
  if resource then
    return resource.references == references and "o" .. resource.id .. ";"
      or "?an object of another module, or from before this one was reset;"
  end
  local digits = kind == "cdata" and tostring(value):match("^(%-?%d+)U?LL$")
  return digits and "#" .. digits .. ";" or "?a " .. kind .. ";"
end

---@param parts string[]
---@param value any
---@param references wasm_nvim.References
---@param depth integer
local function write(parts, value, references, depth)
  if type(value) ~= "table" then
    parts[#parts + 1] = leaf(value, references)
    return
  elseif depth > DEEPEST then
    failure.raise("holds itself, or is nested more than %d deep", DEEPEST)
  end
  local head, length = #parts + 1, next(value) == nil and 0 or shape.length(value)
  parts[head] = "[" .. (length or 0) .. ";"
  if length then
    for index = 1, length do
      write(parts, value[index], references, depth + 1)
    end
    return
  end
  local count = 0
  for key, item in pairs(value) do
    count, parts[#parts + 1] = count + 1, leaf(key, references)
    write(parts, item, references, depth + 1)
  end
  parts[head] = "{" .. count .. ";"
end

---@param references wasm_nvim.References
---@param ... any
---@return string
function M.encode(references, ...)
  local parts, pending = { "[0;" }, released_of[references]
  for index = 1, select("#", ...) do
    write(parts, (select(index, ...)), references, 1)
  end
  if pending and pending[1] then
    -- A finalizer may add to the list at any moment, so it is emptied item by item.
    local released = {}
    for index = 1, #pending do
      released[index] = leaf(table.remove(pending), references)
    end
    parts[1] = "[" .. #released .. ";" .. table.concat(released)
  end
  return table.concat(parts)
end

---@param value any
---@param classes table<any, wasm_nvim.ResourceClass?>
---@param references wasm_nvim.References
---@return any
local function revive(value, classes, references)
  if type(value) ~= "table" then
    return value
  elseif type(value["$"]) == "number" then
    local self, released = newproxy(prototype), released_of[references] or {}
    released_of[references] = released
    resources[self] = {
      id = math.floor(value["$"]),
      class = assert(classes[value.class]),
      references = references,
      released = released,
    }
    return self
  elseif value["$"] then
    return NUMBERS[value["$"]]
  end
  for key, item in pairs(value) do
    value[key] = revive(item, classes, references)
  end
  return value
end

---@param payload string
---@param references wasm_nvim.References
---@return any
function M.decode(payload, references)
  if payload == "" or payload == "null" then
    return nil
  elseif payload:sub(1, 1) ~= "!" then
    return vim.json.decode(payload)
  end
  local both = vim.json.decode(payload:sub(2))
  return revive(both[2], both[1], references)
end

--- Runs an import written in Lua. Its error is a value for the guest, if it is declared to give a `result`.
---@param run function
---@param payload string
---@param references wasm_nvim.References
---@return string
function M.serve(run, payload, references)
  local request = M.decode(payload, references)
  local fallible, args, count = request[1], request[2], #request[2]
  for index = 1, count do
    if args[index] == vim.NIL then
      args[index] = nil
    end
  end
  local ok, value = pcall(run, unpack(args, 1, count))
  if not (ok or fallible) then
    error(value, 0)
  end
  return failure.within("its result ", M.encode, references, ok, value)
end

return M
