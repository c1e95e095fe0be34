-- Some lines of a buffer, and the one way in which a result takes their place: docs/edits.md.
local Changes = require("wasm_nvim.editor.changes")
local Place = require("wasm_nvim.editor.place")
local failure = require("wasm_nvim.report.failure")
local lines_codec = require("wasm_nvim.codecs.lines")
local positions = require("wasm_nvim.editor.positions")
local service = require("wasm_nvim.service")
local steps = require("wasm_nvim.editor.steps")
local uv = require("wasm_nvim.platform.compat").uv
local wait = require("wasm_nvim.lane.wait")

local api = vim.api

local BOM = "\239\187\191"
local STALE = "the buffer changed during the call, so the result was not put in; run it again"
--- How often a result that is waiting looks at the mode, in ms.
local TICK = 20
--- The host compares any text within seconds, so this is for one that is stuck. In ms.
local COMPARE_TIMEOUT = 60000

---@class wasm_nvim.Range
---@field lines string[]
---@field buffer integer
---@field private first integer 1-based
---@field private tick integer
local Range = {}
Range.__index = Range

---@param buffer integer
---@param first integer 1-based
---@param last integer or -1 for the buffer's last line
---@return wasm_nvim.Range
function Range.new(buffer, first, last)
  buffer = buffer == 0 and api.nvim_get_current_buf() or buffer
  local row = math.max(first - 1, 0)
  local lines, tick = api.nvim_buf_get_lines(buffer, row, last, true), api.nvim_buf_get_changedtick(buffer)
  return setmetatable({ buffer = buffer, first = row + 1, lines = lines, tick = tick }, Range)
end

---@return string
function Range:text()
  return lines_codec.encode(nil, self.lines)
end

--- Whether the buffer is as it was when the lines were taken.
---@return boolean
function Range:is_current()
  return api.nvim_buf_is_loaded(self.buffer) and api.nvim_buf_get_changedtick(self.buffer) == self.tick
end

--- Whether the next key in Insert mode would have no place that means the same, as when the blank that was just
--- typed is removed.
---@param changes wasm_nvim.Changes
---@param paused boolean by CTRL-O
---@return boolean
local function loses_typing_place(changes, paused)
  local line, row, col = api.nvim_get_current_line(), unpack(api.nvim_win_get_cursor(0))
  local function is_replaced(at)
    return (select(2, changes:find(row - 1, at)))
  end
  if paused then
    -- The cursor is on the last character, and Neovim goes back behind it only if it still ends a line.
    return vim.fn.charcol(".") + 1 >= vim.fn.charcol("$") and is_replaced(#line)
  elseif col < (line:find("%S") or 0) then
    return false
  end
  local before_blank = line:find("^[^%w_\128-\255]%s", col) ~= nil
  return is_replaced(math.max(col - 1, 0)) or before_blank and is_replaced(col)
end

--- Why the changes would upset what the user is in the middle of, if they would. For a caller that cannot wait.
---@param bytes string
---@return string?
function Range:would_disturb(bytes)
  local mode = api.nvim_get_mode().mode
  if self.buffer ~= api.nvim_get_current_buf() then
    return nil
  elseif mode:find("^no") or mode:find("^c[^ve]?$") or vim.fn.getcmdwintype() ~= "" then
    -- It has noted where it starts, and nothing can move that.
    return "a command was being typed"
  elseif mode:find("^[iR].?[cx]$") then
    return "a completion was under way"
  elseif mode:find("^[iR]") or mode:find("^ni") then
    local lost = loses_typing_place(Changes.new(bytes, self.first - 1), mode:find("^ni") ~= nil)
    return lost and "that would have changed the text around what is being typed" or nil
  end
end

--- Puts in the changes that the host has found for this text: all of them as one undo step, or it raises and
--- the buffer is as it was.
---@param bytes string from changesBetween in src/tools/diff.ts
---@return boolean changed
function Range:apply(bytes)
  if bytes == "" then
    return false
  elseif not self:is_current() then
    failure.raise(STALE)
  elseif not vim.bo[self.buffer].modifiable then
    failure.raise("the buffer is not 'modifiable'")
  elseif Place.is_locked() then
    failure.raise("the buffer cannot be changed under textlock, as in an expression mapping")
  end
  local plan = steps.plan(self.buffer, Changes.new(bytes, self.first - 1), function(row)
    return self.lines[row - self.first + 2] or ""
  end)
  positions.keep(plan, steps.take)
  return true
end

--- Whether the user is in the middle of nothing that a change to the buffer could upset.
---@private
---@return boolean
function Range:is_safe()
  local mode = api.nvim_get_mode().mode
  local elsewhere = self.buffer ~= api.nvim_get_current_buf() and mode:find("^[iRt]$") ~= nil
  local at_rest = mode == "n" or mode:sub(1, 2) == "nt" or mode == "cv" or mode == "ce" or elsewhere
  return at_rest and wait.fn.getcmdwintype() == "" and not Place.is_locked()
end

--- The same for a background result, which waits until the user is back in Normal mode. It is dropped if the
--- buffer changes meanwhile. `done` is called once, and at once if there is no need to wait.
---@param bytes string
---@param done fun(cause?: string, changed?: boolean)
---@return wasm_nvim.Handle
function Range:apply_when_safe(bytes, done)
  local timer, cancelled = assert(uv.new_timer()), false
  local function try()
    if timer:is_closing() or not cancelled and bytes ~= "" and self:is_current() and not self:is_safe() then
      return
    end
    timer:close()
    if cancelled then
      return done("cancelled")
    end
    local ok, result = pcall(self.apply, self, bytes)
    done(not ok and failure.cause(result) or nil, ok and result or nil)
  end
  -- No event tells of the end of a textlock. The main loop is left alone while the user stays in one mode.
  local last_mode = api.nvim_get_mode().mode
  timer:start(TICK, TICK, function()
    local mode = api.nvim_get_mode()
    if not mode.blocking and (mode.mode ~= last_mode or mode.mode == "n") then
      last_mode = mode.mode
      vim.schedule(try)
    end
  end)
  try()
  return {
    cancel = function()
      cancelled = true
      vim.schedule(try)
    end,
  }
end

--- Puts in what a function or a command has made of the lines.
---@param result any text, or a list of lines
function Range:replace(result)
  local old = self:text()
  local text = type(result) == "string" and result
    or failure.within("the buffer is unchanged, as the result ", lines_codec.encode, nil, result)
  -- The buffer's options stand for a BOM, and for the CRs of a DOS file.
  if self.first == 1 and text:sub(1, 3) == BOM and old:sub(1, 3) ~= BOM then
    text = text:sub(4)
  end
  if vim.bo[self.buffer].fileformat == "dos" and not old:find("\r\n", 1, true) then
    text = text:gsub("\r\n", "\n"):gsub("\r$", "")
  end
  if not self:is_current() then
    failure.raise(STALE)
  elseif text == old then
    return
  end
  local problem, _, bytes = service.call({
    method = "compare",
    params = { split = #old },
    bytes = old .. text,
    timeout = COMPARE_TIMEOUT,
  })
  if problem then
    failure.raise("the buffer is unchanged: %s", problem.cause)
  end
  self:apply(bytes)
end

return Range
