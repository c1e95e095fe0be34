-- Formats a buffer in place.
local Range = require("wasm_nvim.editor.range")
local client = require("wasm_nvim.tools.client")
local failure = require("wasm_nvim.report.failure")
local requests = require("wasm_nvim.tools.request")

local M = {}

---@class wasm_nvim.BufferRequest: wasm_nvim.FormatRequest
---@field optional? boolean a file that is left alone is no error
---@field accept? fun(range: wasm_nvim.Range, changes: string): boolean may decline the result

---@type wasm_nvim.Formatted
local UNTOUCHED = { changed = false, tools = {} }

---@param buffer integer
---@param wanted wasm_nvim.BufferRequest
---@return wasm_nvim.Range
---@return table params
local function prepare(buffer, wanted)
  local range = Range.new(buffer, 1, -1)
  return range, requests.params(vim.tbl_extend("force", wanted, { buffer = range.buffer, changes = true }))
end

---@param range wasm_nvim.Range
---@param result wasm_nvim.Formatted
local function set_fileformat(range, result)
  if result.fileformat and vim.bo[range.buffer].fileformat ~= result.fileformat then
    vim.bo[range.buffer].fileformat = result.fileformat
  end
end

--- Blocks, and raises on a failure.
---@param buffer integer
---@param wanted wasm_nvim.BufferRequest
---@return wasm_nvim.Formatted
function M.format(buffer, wanted)
  local range, params = prepare(buffer, wanted)
  if wanted.optional and not requests.may_take(params) then
    return UNTOUCHED
  end
  local result, changes = client.call("format", params, range:text())
  local objection = not wanted.optional and client.objection(result)
  if objection then
    failure.raise(objection)
  elseif result.tools[1] and (not wanted.accept or wanted.accept(range, changes)) then
    local subject = failure.message(result.tools[#result.tools], "")
    result.changed = changes ~= "" and failure.within(subject, range.apply, range, changes)
    set_fileformat(range, result)
  end
  return result
end

--- The same in the background. The result goes in when the user's mode allows it.
---@param buffer integer
---@param wanted wasm_nvim.BufferRequest
---@param done fun(problem?: string, changed?: boolean)
---@return wasm_nvim.Handle
function M.format_later(buffer, wanted, done)
  local range, params = prepare(buffer, wanted)
  ---@type { cancel: fun(self: any) }
  local step
  step = client.start("format", params, range:text(), function(problem, result, changes)
    problem = problem or client.objection(result)
    if problem then
      return done(problem)
    elseif changes == "" and not (result.fileformat and range:is_current()) then
      return done(nil, false)
    end
    step = range:apply_when_safe(changes or "", function(cause, changed)
      if cause then
        return done(failure.message(result.tools[#result.tools], cause))
      end
      set_fileformat(range, result)
      done(nil, changed)
    end)
  end)
  return {
    cancel = function()
      step:cancel()
    end,
  }
end

--- The messages that a save has shown already about a missing tool.
---@type table<string, true>
local told = {}

--- For a save: it says once that the project's tool is missing.
---@param buffer integer
---@param wanted wasm_nvim.BufferRequest
function M.before_save(buffer, wanted)
  local skipped = M.format(buffer, vim.tbl_extend("force", wanted, { optional = true })).skipped
  local message = skipped
    and (skipped.code == "missing" or skipped.code == "skipped")
    and failure.words(skipped)
  if message and not told[message] then
    told[message] = true
    failure.show(message, vim.log.levels.WARN)
  end
end

return M
