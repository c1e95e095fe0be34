-- Keeps the current window's folds through a change. Neovim drops or shortens a fold whose lines are replaced, and
-- computes folds again after every replacement.
local wait = require("wasm_nvim.lane.wait")

local api, fn = vim.api, wait.fn

local M = {}

--- With no more steps than this, Neovim's own updates cost less than computing all folds once.
local FEW_STEPS = 3

---@param command string
---@param ... integer|string
local function ex(command, ...)
  wait.uninterrupted(api.nvim_command, "silent! noautocmd keepjumps " .. command:format(...))
end

--- Opens every closed fold, and gives the lines of each, outer ones first.
---@return [integer, integer][]
local function open_folds()
  local folds = {}
  for line = 1, api.nvim_buf_line_count(0) do
    -- Folds nest 20 deep at most, unless they are manual.
    for _ = 1, 1000 do
      local last = fn.foldclosedend(line)
      if last == -1 then
        break
      end
      folds[#folds + 1] = { line, last }
      ex("%dfoldopen", line)
    end
  end
  return folds
end

---@param first integer
---@param last integer
local function close_fold(first, last)
  for _ = 1, fn.foldlevel(first) do
    local was_closed = fn.foldclosed(first) ~= -1
    ex("%dfoldclose", first)
    if was_closed and fn.foldclosed(first) < first then
      return ex("%dfoldopen", first)
    elseif fn.foldclosedend(first) >= last then
      return
    end
  end
end

--- Runs `run` with every manual fold in force, one of a single line too. These options would have computed folds
--- computed again, so those are taken as they show.
---@param manual boolean
---@param run fun()
local function with_folds_shown(manual, run)
  if not manual then
    return run()
  end
  local enabled, least = vim.wo.foldenable, vim.wo.foldminlines
  ex("setlocal foldenable foldminlines=0")
  run()
  ex(enabled and "setlocal foldminlines=%d" or "setlocal nofoldenable foldminlines=%d", least)
end

--- Leaves the window with the manual method and no folds. No Ex command deletes folds, but an indent that may not
--- nest has none.
---@param line integer one that was in a fold
local function remove_folds(line)
  local deepest = vim.wo.foldnestmax
  ex("setlocal foldmethod=indent foldnestmax=0")
  local left = fn.foldlevel(line)
  ex("setlocal foldmethod=manual foldnestmax=%d", deepest)
  -- Neovim 0.7 computes no folds in Insert mode.
  if left > 0 then
    ex("normal! zE")
  end
end

--- The first line that is changed and in a fold.
---@param changes wasm_nvim.Changes
---@return integer?
local function folded_line(changes)
  local line = 1
  for index = 1, changes.count do
    line = math.max(line, changes:from(index) + 1)
    while line <= changes:to(index) + 1 do
      if fn.foldlevel(line) > 0 then
        return line
      end
      line = line + 1
    end
  end
end

--- Neovim's own update can end a fold too early when a replacement adds or removes lines in it.
---@param changes wasm_nvim.Changes
---@return boolean
local function moves_lines(changes)
  for index = 1, changes.count do
    if changes:to(index) ~= changes:new_to(index) then
      return true
    end
  end
  return false
end

--- The lines that folds will have.
---@param folds [integer, integer][]
---@param changes wasm_nvim.Changes
---@return [integer, integer][]
local function moved(folds, changes)
  local kept = {}
  for _, fold in ipairs(folds) do
    ---@type string, string
    local head, tail = fn.getline(fold[1]), fn.getline(fold[2])
    local first = changes:follow(fold[1] - 1, (head:find("%S") or 1) - 1)
    local index, replaced = changes:find(fold[2] - 1, #tail)
    local last = changes:follow(fold[2] - 1, math.max(#tail - 1, 0))
    -- A line that is removed whole is followed to the next one.
    last = replaced and select(2, changes:from(index)) == 0 and select(2, changes:to(index)) == 0 and last - 1
      or last
    kept[#kept + 1] = first <= last and { first + 1, last + 1 } or nil
  end
  return kept
end

--- Neovim leaves computed folds alone in Insert mode, and makes up for only some methods afterwards.
local function compute_after_insert()
  local window = api.nvim_get_current_win()
  local function compute()
    pcall(api.nvim_win_call, window, function()
      ex("setlocal foldmethod=%s", vim.wo.foldmethod)
    end)
  end
  local group = api.nvim_create_augroup("wasm_nvim.folds." .. window, {})
  api.nvim_create_autocmd("InsertLeave", { group = group, once = true, callback = compute })
end

--- To be called before the change. Gives what must be called after it, if anything.
---@param plan wasm_nvim.Plan
---@param inserting boolean
---@return fun()? restore
function M.set_aside(plan, inserting)
  local method, changes = vim.wo.foldmethod, plan.changes
  local manual = method == "manual"
  if inserting and not manual and method ~= "indent" then
    return compute_after_insert()
  end
  local shown = manual or vim.wo.foldenable
  local touched = shown and folded_line(changes)
  local paused = not manual and (#plan.ends > FEW_STEPS or touched and moves_lines(changes))
  local closed, made = {}, {}
  if not (touched or paused) then
    return nil
  elseif shown then
    with_folds_shown(manual, function()
      closed = moved(open_folds(), changes)
      if manual then
        ex("%%foldclose!")
        made = moved(open_folds(), changes)
      end
    end)
  end
  if touched and (manual or paused) then
    remove_folds(touched)
  elseif paused then
    ex("setlocal foldmethod=manual")
  end
  return function()
    if paused then
      ex("setlocal foldmethod=%s", method)
    end
    if not shown then
      return
    end
    with_folds_shown(manual, function()
      for _, fold in ipairs(made) do
        ex("%d,%dfold", fold[1], fold[2])
        ex("%dfoldopen", fold[1])
      end
      open_folds()
      for index = #closed, 1, -1 do
        close_fold(closed[index][1], closed[index][2])
      end
    end)
  end
end

return M
