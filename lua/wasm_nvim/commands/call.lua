-- :[range]WasmCall[!] module.function [json]
local Range = require("wasm_nvim.editor.range")
local invoke = require("wasm_nvim.calls.invoke")
local json = require("wasm_nvim.codecs.json")
local failure = require("wasm_nvim.report.failure")
local log = require("wasm_nvim.report.log")
local registry = require("wasm_nvim.modules.registry")
local screen = require("wasm_nvim.commands.screen")

local M = {}

local NO_BAR =
  'the rest of the line is the argument, so "|" starts no second command; put the call in :execute'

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
    local fix = text:find("|", 1, true) and "Note that " .. NO_BAR
      or "To pass it as text, write it as a JSON string"
    failure.raise_about(label, "the argument %s. %s", value, fix)
  end
  return value
end

---@param label string
---@param entry wasm_nvim.Function
---@param text string
---@return any[] arguments
local function typed_arguments(label, entry, text)
  if text == "" then
    return {}
  elseif entry.params == "numbers" and not text:find('^[{["]') then
    if text:find("|", 1, true) then
      failure.raise_about(label, NO_BAR)
    end
    return vim.tbl_map(function(word)
      -- A long whole number stays a decimal string, as Lua's own numbers would round it.
      return #word > 15 and word:find("^%-?%d+$") and word or tonumber(word) or word
    end, vim.split(text, "[%s,]+"))
  end
  local value = parse(label, text)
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
  local function_name = rest:match("^[^%s|]*") or ""
  local label, text = name .. "." .. function_name, log.trim(rest:sub(#function_name + 1))
  if vim.startswith(text, "|") then
    failure.raise_about(label, "%s. To pass it as text, write it as a JSON string", NO_BAR)
  end
  module:load()
  local run = module:callable(function_name)
  local subject = function_name == "" and name .. ": write :WasmCall module.function" or label
  local entry =
    failure.within(failure.message(subject, ""), invoke.find, module.guest or module:caller(), function_name)

  local range = invocation.range > 0 and Range.new(0, invocation.line1, invocation.line2)
  if range and text ~= "" then
    failure.raise_about(label, "the range is the argument, so no other can be given")
  elseif invocation.bang and not range then
    failure.raise_about(label, "with ! the result replaces a range, so give one, as in :%WasmCall! " .. label)
  end
  if not range then
    return show(run(unpack(typed_arguments(label, entry, text))))
  end
  local argument = (entry.params == "bytes" or entry.params == "text") and range:text() or range.lines
  if not invocation.bang then
    return show(run(argument))
  end
  failure.within(failure.message(label, ""), range.replace, range, (run(argument)))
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
  if module and pcall(module.load, module) then
    words = vim.tbl_filter(function(word)
      return word ~= name .. "."
    end, words)
    for function_name in pairs(module.proxy) do
      words[#words + 1] = name .. "." .. function_name
    end
  end
  -- Only the part after the last space is replaced.
  return vim.tbl_map(function(word)
    return word:sub(#typed - #lead + 1)
  end, screen.starting_with(words, typed))
end

return M
