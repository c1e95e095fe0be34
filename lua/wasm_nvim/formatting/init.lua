-- One formatting from start to end: the module, the whole text, and then the range.
local clip = require("wasm_nvim.formatting.clip")
local failure = require("wasm_nvim.report.failure")
local files = require("wasm_nvim.formatting.file")
local pick = require("wasm_nvim.formatting.pick")
local whole = require("wasm_nvim.formatting.whole")

local M = {}

---@class wasm_nvim.FormatOrder
---@field module? wasm_nvim.Module by default it is picked
---@field text string
---@field file wasm_nvim.FormatFile
---@field config? table
---@field range? [integer, integer] lines
---@field optional? boolean a file that no module claims by its own name is no error

---@class wasm_nvim.Formatted
---@field text string
---@field module? wasm_nvim.Module none if no module formats such a file
---@field skipped? string

local UNHANDLED = "no module formats %s. Add one with wasm_nvim.pack, and unless it is a dprint plugin give it"
  .. " filetypes = { %q }"
local ENTANGLED = "lines %d to %d cannot be formatted on their own without changing what the text means;"
  .. " take in the whole block"

---@param job wasm_nvim.FormatJob
---@param order wasm_nvim.FormatOrder
---@return wasm_nvim.Module?
---@return wasm_nvim.FormatFile
local function choose(job, order)
  local file, renamed = order.file, files.renamed(order.file)
  if order.module then
    return order.module, file
  end
  local candidates = pick.candidates()
  local module = pick.among(job, candidates, { file })[file]
  if module or order.optional then
    return module, file
  end
  module = renamed and pick.among(job, candidates, { renamed })[renamed]
  if not module then
    local filetype = file.filetype ~= "" and file.filetype or files.filetype(file.path)
    local what = filetype and ("the filetype %s"):format(filetype) or "a text without a filetype"
    failure.raise_about("format", UNHANDLED, what, filetype or "...")
  end
  return module, renamed or file
end

--- Half of a change may move a line to another block, or lose one that was to be moved. So what is left must
--- format to the same as the text did, if the formatter is one that leaves its own output alone.
---@param format fun(text: string): wasm_nvim.FormatOutcome
---@param clipped string
---@param formatted string
---@return boolean
local function means_the_same(format, clipped, formatted)
  local again = format(clipped)
  return not again.error and (again.text == formatted or format(formatted).text ~= formatted)
end

--- Where indentation has meaning, that of a part of a block may have to stay.
---@param format fun(text: string): wasm_nvim.FormatOutcome
---@param text string
---@param formatted string
---@param range [integer, integer]
---@return string?
local function within(format, text, formatted, range)
  local clipped = clip(text, formatted, range[1], range[2])
  if clipped == text or clipped == formatted or means_the_same(format, clipped, formatted) then
    return clipped
  end
  clipped = clip(text, formatted, range[1], range[2], true)
  return clipped ~= text and means_the_same(format, clipped, formatted) and clipped or nil
end

---@param job wasm_nvim.FormatJob
---@param order wasm_nvim.FormatOrder
---@return wasm_nvim.Formatted
function M.perform(job, order)
  local module, file = choose(job, order)
  local text, range = order.text, order.range
  if not module then
    return { text = text }
  end
  local function format(source)
    return whole(job, module, source, file, order.config)
  end
  local outcome = format(text)
  local result = outcome.text
  if outcome.error then
    failure.raise_about(module.name, outcome.error)
  elseif range and result ~= text then
    result = within(format, text, result, range)
      or failure.raise_about(module.name, ENTANGLED, range[1], range[2])
  end
  return { text = result, module = module, skipped = outcome.skipped }
end

return M
