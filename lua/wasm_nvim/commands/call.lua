-- :[range]WasmCall[!] module.function [json]
local Range = require("wasm_nvim.commands.range")
local codecs = require("wasm_nvim.codecs")
local invoke = require("wasm_nvim.calls.invoke")
local json = require("wasm_nvim.codecs.json")
local failure = require("wasm_nvim.report.failure")
local registry = require("wasm_nvim.modules.registry")
local screen = require("wasm_nvim.commands.screen")

local M = {}

--- A module's name may hold dots and spaces, so the longest one that fits wins.
---@param text string
---@return string? module
---@return string rest what follows its dot
local function split_module(text)
  local best
  for _, name in ipairs(registry.names()) do
    if vim.startswith(text, name .. ".") and #name > #(best or "") then
      best = name
    end
  end
  return best, best and text:sub(#best + 2) or ""
end

--- vim.json.decode also takes "007", "0x1f" and "infinity", which users mean as text.
---@param text string
---@return boolean
local function is_json_scalar(text)
  local rest = text:match("^%-?0(.*)") or text:match("^%-?[1-9]%d*(.*)")
  rest = rest and rest:gsub("^%.%d+", ""):gsub("^[eE][+-]?%d+", "")
  return rest == "" or text == "true" or text == "false" or text == "null"
end

---@param label string
---@param text string
---@return any
local function parse(label, text)
  if not (text:find('^[{["]') or is_json_scalar(text)) then
    return text
  end
  local ok, value = pcall(json.decode, text)
  if not ok then
    failure.raise_about(label, "the argument " .. value .. ". To pass it as text, write it as a JSON string")
  end
  return value
end

---@param entry wasm_nvim.Function
---@param text string
---@return any[] arguments
local function typed_arguments(entry, text)
  if text == "" then
    return {}
  elseif entry.params == "numbers" and not text:find('^[{["]') then
    return vim.tbl_map(function(word)
      -- A long whole number stays a decimal string, as Lua's own numbers would round it.
      return #word > 15 and word:find("^%-?%d+$") and word or tonumber(word) or word
    end, vim.split(text, "[%s,]+"))
  end
  local value = parse(entry.label, text)
  if entry.params == "numbers" and type(value) == "table" and (value[1] or not next(value)) then
    return value
  elseif (entry.params == "bytes" or entry.params == "text") and type(value) ~= "string" then
    return { text }
  end
  return {
    entry.params == "lines" and type(value) ~= "table" and { type(value) == "string" and value or text }
      or value,
  }
end

---@param label string
---@param result any
---@return string
local function as_text(label, result)
  if type(result) == "string" then
    return result
  end
  local ok, text = pcall(codecs.lines.encode, nil, result)
  if not ok then
    failure.raise_about(label, "the buffer is unchanged, as the result " .. text)
  end
  return text
end

---@param ... any
local function show(...)
  local shown = {}
  for index, value in ipairs({ ... }) do
    shown[index] = type(value) == "string" and value or vim.inspect(value)
  end
  if shown[1] then
    screen.print(table.concat(shown, ", "))
  end
end

---@param invocation table
function M.run(invocation)
  local name, rest = split_module(invocation.args)
  if not name then
    local target = invocation.args:match("^%S*")
    name, rest = target:match("^(.+)%.") or target, ""
  end
  local module = registry.get(name)
  local function_name, text = rest:match("^(%S*)%s*(.-)%s*$")
  local label = name .. "." .. function_name
  local entry, problem = invoke.find(invoke.load(module), function_name)
  if not entry or function_name == "" then
    failure.raise_about(
      function_name == "" and name or label,
      (function_name == "" and "write :WasmCall module.function; " or "") .. (problem or "")
    )
  end

  local range = invocation.range > 0 and Range.of(invocation)
  if range and text ~= "" then
    failure.raise_about(label, "the range is the argument, so no other can be given")
  elseif invocation.bang and not range then
    failure.raise_about(label, "with ! the result replaces a range, so give one, as in :%WasmCall! " .. label)
  end
  local run = module.exports[function_name]
  if not range then
    return show(run(unpack(typed_arguments(entry, text))))
  end
  local argument = (entry.params == "bytes" or entry.params == "text") and range:text() or range.lines
  if not invocation.bang then
    return show(run(argument))
  end
  range:replace(label, as_text(label, (run(argument))))
end

---@param lead string
---@param line string up to the cursor
---@return string[]
function M.complete(lead, line)
  local typed = line:match("WasmC%a*!?%s+(.*)$") or lead
  local name = split_module(typed)
  local words = vim.tbl_map(function(module)
    return module .. "."
  end, registry.names())
  local module = name and registry.get(name)
  if module and pcall(invoke.load, module) then
    words = vim.tbl_filter(function(word)
      return word ~= name .. "."
    end, words)
    for function_name in pairs(module.exports) do
      words[#words + 1] = name .. "." .. function_name
    end
  end
  -- Only the part after the last space is replaced.
  return vim.tbl_map(function(word)
    return word:sub(#typed - #lead + 1)
  end, screen.starting_with(words, typed))
end

return M
