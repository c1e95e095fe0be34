-- Puts changes into a buffer, whole, in few replacements. Each replacement copies its lines for undo and runs every
-- listener, so neighbouring edits go in as one step unless something is pinned to the text between them.
local failure = require("wasm_nvim.report.failure")
local pins = require("wasm_nvim.editor.pins")
local wait = require("wasm_nvim.lane.wait")

local api = vim.api

local M = {}

--- About this many steps at most, besides those for pins. A language client's listener reads the whole buffer at each.
local MOST_STEPS = 200
--- Pins may have a line of up to this many bytes copied at any number of steps.
local SHORT_LINE = 200
--- Copies of longer lines may come to this many times the text.
local MOST_COPIES = 4

---@class wasm_nvim.Plan
---@field buffer integer
---@field changes wasm_nvim.Changes
---@field ends integer[] the last edit of each step
---@field remembered table<integer, integer> see pins.remembered
---@field unpinned wasm_nvim.Extmark[] those that a step spans after all

--- Ends a step only between lines, where that copies nothing twice.
---@param changes wasm_nvim.Changes
---@param line_count integer
---@return table<integer, true> cuts the edits that end a step
local function cuts_between_lines(changes, line_count)
  local count, start = changes.count, changes:from(1)
  local stride = count > MOST_STEPS and (changes:to(count) - start) / MOST_STEPS or 0
  local cuts = { [0] = true, [count] = true }
  for index = 1, count - 1 do
    local row = changes:from(index + 1)
    if row - start >= stride and changes:to(index) < row then
      cuts[index], start = true, row
    end
  end
  -- Only a step of whole lines can reach past the last one.
  cuts[count - 1] = cuts[count - 1] or changes:to(count) == line_count or nil
  return cuts
end

---@param buffer integer
---@param changes wasm_nvim.Changes
---@param old_line fun(row: integer): string
---@return wasm_nvim.Plan
function M.plan(buffer, changes, old_line)
  local cuts = cuts_between_lines(changes, api.nvim_buf_line_count(buffer))
  local allowance = MOST_COPIES * changes.size

  local function cut(index)
    if not cuts[index] then
      local cost = math.max(#old_line((changes:to(index))), #changes:line((changes:new_to(index))))
        - SHORT_LINE
      cuts[index] = cost <= allowance or nil
      allowance = allowance - (cuts[index] and math.max(cost, 0) or 0)
    end
    return cuts[index]
  end

  --- Gives whether no step will span the position.
  local function pin(row, col)
    local index, replaced = changes:find(row, col)
    local end_row, end_col = changes:to(math.max(index, 1))
    local touched = index > 0 and (replaced or end_row == row and end_col == col)
    return cut(index) and (not touched or cut(index - 1))
  end

  local plan =
    { buffer = buffer, changes = changes, ends = {}, unpinned = {}, remembered = pins.remembered(buffer) }
  for row, col in pairs(plan.remembered) do
    pin(row, col)
  end
  local merges = vim.tbl_count(cuts) <= changes.count
  for _, mark in ipairs(merges and pins.extmarks(buffer, changes:from(1), (changes:to(changes.count))) or {}) do
    local details = mark.details
    if not (pin(mark.row, mark.col) and (not details.end_row or pin(details.end_row, details.end_col))) then
      plan.unpinned[#plan.unpinned + 1] = mark
    end
  end
  for index = 1, changes.count do
    plan.ends[#plan.ends + 1] = cuts[index] and index or nil
  end
  return plan
end

--- Only an Ex command can have :keepjumps and :lockmarks, so this is how one calls back.
---@type fun()?
M.pending = nil

--- Makes one change, whatever CTRL-C or a listener does meanwhile. It stays out of the changelist.
---@param modifier ""|"lockmarks"
---@param change function
---@param buffer integer
---@param ... any
local function commit(modifier, change, buffer, ...)
  local args, tick, interrupts = { ... }, api.nvim_buf_get_changedtick(buffer), wait.interrupts
  local ok, problem = true, nil
  function M.pending()
    ok, problem = pcall(change, buffer, unpack(args))
  end
  local ran, refusal =
    pcall(api.nvim_command, "keepjumps " .. modifier .. ' lua require("wasm_nvim.editor.steps").pending()')
  M.pending = nil
  if ok and ran then
    return
  end
  local cause = wait.noted(problem or refusal)
  local interrupted, made = wait.interrupts ~= interrupts, api.nvim_buf_get_changedtick(buffer) ~= tick
  if made then
    local text = "a plugin that watches the buffer failed: " .. cause
    return failure.show(not interrupted and failure.message("edit", text) or nil, vim.log.levels.WARN)
  elseif interrupted then
    return commit(modifier, change, buffer, ...)
  elseif vim.bo[buffer].modifiable then
    failure.raise(cause)
  end
  -- A listener has locked the buffer half-way.
  vim.cmd(("noautocmd call setbufvar(%d, '&modifiable', 1)"):format(buffer))
  commit(modifier, change, buffer, ...)
  vim.cmd(("noautocmd call setbufvar(%d, '&modifiable', 0)"):format(buffer))
end

--- Moves the remembered places from a row on, and leaves the text as it is: blank lines come and go, and Neovim
--- is allowed to move marks for only one of the two.
---@param buffer integer
---@param row integer
---@param by integer
local function shift_places(buffer, row, by)
  local blanks, at = {}, row + math.min(by, 0)
  for index = 1, math.abs(by) do
    blanks[index] = ""
  end
  commit(by < 0 and "lockmarks" or "", api.nvim_buf_set_lines, buffer, at, at, true, blanks)
  commit(by > 0 and "lockmarks" or "", api.nvim_buf_set_lines, buffer, at, at + #blanks, true, {})
end

---@param plan wasm_nvim.Plan
---@param first integer
---@param last integer
local function take_step(plan, first, last)
  local buffer, changes = plan.buffer, plan.changes
  local row, col = changes:from(first)
  local end_row, end_col = changes:to(last)
  local lines = changes:replacement(first, last)
  local added = #lines - 1 - (end_row - row)
  if col == 0 and end_col == 0 and lines[#lines] == "" and (row == end_row or #lines == 1) then
    lines[#lines] = nil
    return commit("", api.nvim_buf_set_lines, buffer, row, end_row, true, lines)
  end
  -- Each Neovim has its own idea of where the places in a replaced line go, and none looks at their columns.
  local place = plan.remembered[end_row]
  local by_hand = added == 0 or place or plan.remembered[row]
  commit(by_hand and "lockmarks" or "", api.nvim_buf_set_text, buffer, row, col, end_row, end_col, lines)
  if by_hand and added ~= 0 then
    shift_places(buffer, (end_row > row or place >= end_col) and end_row or end_row + 1, added)
  end
end

--- Raises only if Neovim refuses the first step, as it does under textlock.
---@param plan wasm_nvim.Plan
function M.take(plan)
  -- Last first, so that each step leaves the places of the others as they are.
  for index = #plan.ends, 1, -1 do
    take_step(plan, (plan.ends[index - 1] or 0) + 1, plan.ends[index])
  end
  for _, mark in ipairs(plan.unpinned) do
    pins.move(plan.buffer, mark, plan.changes)
  end
end

return M
