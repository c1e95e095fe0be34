-- The smallest edits that turn one list of lines into another, and where they take each position. Rows and
-- columns start at 0.
local compat = require("wasm_nvim.platform.compat")

local M = {}

---@class wasm_nvim.Edit
---@field row integer
---@field col integer
---@field end_row integer
---@field end_col integer
---@field lines string[] what takes its place

--- Whole lines that change together.
---@class wasm_nvim.Hunk
---@field row integer
---@field removed integer
---@field lines string[]
---@field edits wasm_nvim.Edit[]

--- Pairs the items of two lists that are the same and in order.
---@param old string[]
---@param new string[]
---@return [integer, integer][]
local function pairs_of(old, new)
  local found, i, j = {}, 1, 1
  local old_text, new_text = table.concat(old, "\n") .. "\n", table.concat(new, "\n") .. "\n"
  local hunks = old_text == new_text and {} or compat.diff(old_text, new_text)
  hunks[#hunks + 1] = { #old + 1, 1, #new + 1, 1 }
  for _, hunk in ipairs(old[1] and new[1] and hunks or {}) do
    while i < hunk[1] + (hunk[2] == 0 and 1 or 0) do
      found[#found + 1], i, j = { i, j }, i + 1, j + 1
    end
    i, j = i + hunk[2], j + hunk[4]
  end
  return found
end

--- The same for those alone that hold a word and occur once in each list: a "}" may be any of several.
---@param old string[]
---@param new string[]
---@return [integer, integer][]
local function sure_pairs_of(old, new)
  local function places_in(items)
    local places = {}
    for index, item in ipairs(items) do
      places[item] = places[item] == nil and index
    end
    return places
  end
  local old_places, new_places = places_in(old), places_in(new)
  local function is_sure(item)
    return old_places[item] and new_places[item] and item:find("[%w\128-\255]") ~= nil
  end
  local sure = vim.tbl_filter(is_sure, old)
  return vim.tbl_map(function(pair)
    return { old_places[sure[pair[1]]], new_places[sure[pair[1]]] }
  end, pairs_of(sure, vim.tbl_filter(is_sure, new)))
end

--- Words, and each other character that is not blank.
---@param text string
---@return string[] tokens
---@return integer[] starts
local function tokens_of(text)
  local tokens, starts, at = {}, {}, text:find("%S")
  while at do
    local token = text:match("^[%w_]+", at) or text:match("^.[\128-\191]*", at)
    tokens[#tokens + 1], starts[#tokens + 1], at = token, at, text:find("%S", at + #token)
  end
  return tokens, starts
end

---@param text string
---@return string[]
local function split(text)
  local lines = {}
  for line in (text .. "\n"):gmatch("([^\n]*)\n") do
    lines[#lines + 1] = line
  end
  return lines
end

--- The edits within some lines. What lies between the tokens that both sides have is replaced.
---@param row integer
---@param old string
---@param new string
---@return wasm_nvim.Edit[]
local function token_edits(row, old, new)
  local edits, col, passed = {}, 0, 1

  ---@param to integer
  local function pass(to)
    local lines = split(old:sub(passed, to - 1))
    row, col, passed = row + #lines - 1, (lines[2] and 0 or col) + #lines[#lines], to
    return lines
  end

  ---@param from integer
  ---@param to integer
  ---@param new_from integer
  ---@param new_to integer
  local function replace(from, to, new_from, new_to)
    while from < to and new_from < new_to and old:byte(from) == new:byte(new_from) and old:byte(from) <= 32 do
      from, new_from = from + 1, new_from + 1
    end
    while
      from < to
      and new_from < new_to
      and old:byte(to - 1) == new:byte(new_to - 1)
      and old:byte(to - 1) <= 32
    do
      to, new_to = to - 1, new_to - 1
    end
    if from == to and new_from == new_to then
      return
    end
    pass(from)
    local first, start, lines = row, col, split(new:sub(new_from, new_to - 1))
    local gone = pass(to)
    if #gone ~= #lines then
      edits[#edits + 1] = { row = first, col = start, end_row = row, end_col = col, lines = lines }
      return
    end
    -- Line by line, so that what is on each stays there.
    for index, line in ipairs(lines) do
      local at, begins = first + index - 1, index == 1 and start or 0
      local edit = { row = at, col = begins, end_row = at, end_col = begins + #gone[index], lines = { line } }
      edits[#edits + 1] = line ~= gone[index] and edit or nil
    end
  end

  local old_tokens, old_starts = tokens_of(old)
  local new_tokens, new_starts = tokens_of(new)
  local from, new_from = 1, 1
  local function keep(i, j)
    replace(from, old_starts[i], new_from, new_starts[j])
    from, new_from = old_starts[i] + #old_tokens[i], new_starts[j] + #old_tokens[i]
  end
  local i, j, sure = 0, 0, sure_pairs_of(old_tokens, new_tokens)
  sure[#sure + 1] = { #old_tokens + 1, #new_tokens + 1 }
  for position, pair in ipairs(sure) do
    local between =
      pairs_of(vim.list_slice(old_tokens, i + 1, pair[1] - 1), vim.list_slice(new_tokens, j + 1, pair[2] - 1))
    for _, inner in ipairs(between) do
      keep(i + inner[1], j + inner[2])
    end
    i, j = pair[1], pair[2]
    if position < #sure then
      keep(i, j)
    end
  end
  replace(from, #old + 1, new_from, #new + 1)
  return edits
end

--- Each line without its blanks. One that has nothing but a common word, such as "end", gives "".
---@param lines string[]
---@return string[]
local function keys_of(lines)
  local counts = {}
  for word in table.concat(lines, "\n"):gmatch("[%w_]+") do
    counts[word] = (counts[word] or 0) + 1
  end
  return vim.tbl_map(function(line)
    local first, last = line:find("[%w_]+")
    local common = first
      and last
      and counts[line:sub(first, last)] > 1
      and not line:find("[%w_\128-\255]", last + 1)
    return common and "" or (line:gsub("%s+", ""))
  end, lines)
end

---@param row integer of the first old line
---@param old string[]
---@param new string[]
---@return wasm_nvim.Hunk[]
function M.between(row, old, new)
  local hunks = {}

  ---@param first integer
  ---@param last integer
  ---@param new_first integer
  ---@param new_last integer
  local function add(first, last, new_first, new_last)
    while first <= last and new_first <= new_last and old[first] == new[new_first] do
      first, new_first = first + 1, new_first + 1
    end
    while first <= last and new_first <= new_last and old[last] == new[new_last] do
      last, new_last = last - 1, new_last - 1
    end
    local hunk = { row = row + first - 1, removed = last - first + 1, lines = {} }
    for index = new_first, new_last do
      hunk.lines[#hunk.lines + 1] = new[index]
    end
    if hunk.removed > 0 and hunk.lines[1] then
      hunk.edits = token_edits(hunk.row, table.concat(old, "\n", first, last), table.concat(hunk.lines, "\n"))
    else
      local lines = vim.list_extend(vim.list_slice(hunk.lines), { "" })
      hunk.edits =
        { { row = hunk.row, col = 0, end_row = hunk.row + hunk.removed, end_col = 0, lines = lines } }
    end
    hunks[#hunks + 1] = (hunk.removed > 0 or hunk.lines[1]) and hunk or nil
  end

  local first, new_first = 1, 1
  for _, pair in ipairs(sure_pairs_of(keys_of(old), keys_of(new))) do
    local i, j = pair[1], pair[2]
    if i > first or j > new_first then
      add(first, i - 1, new_first, j - 1)
    end
    if old[i] ~= new[j] then
      add(i, i, j, j)
    end
    first, new_first = i + 1, j + 1
  end
  add(first, #old, new_first, #new)
  return hunks
end

--- Gives a position's new row and column, and whether its whole line was removed.
---@alias wasm_nvim.Follow fun(row: integer, col: integer): integer, integer, boolean

---@param hunks wasm_nvim.Hunk[]
---@return wasm_nvim.Follow
function M.follower(hunks)
  -- Each edit, with where its text starts and ends afterwards.
  ---@type table[]
  local moves = {}

  local function beyond(move, row, col)
    if not move then
      return row, col
    end
    local edit = move.edit
    return row + move.end_row - edit.end_row, row == edit.end_row and col + move.end_col - edit.end_col or col
  end

  for _, hunk in ipairs(hunks) do
    for _, edit in ipairs(hunk.edits) do
      local row, col = beyond(moves[#moves], edit.row, edit.col)
      local end_col = (edit.lines[2] and 0 or col) + #edit.lines[#edit.lines]
      local end_row, removes = row + #edit.lines - 1, hunk.lines[1] == nil
      moves[#moves + 1] =
        { edit = edit, row = row, col = col, end_row = end_row, end_col = end_col, removes = removes }
    end
  end

  return function(row, col)
    local low, high = 0, #moves
    while low < high do
      local middle = math.ceil((low + high) / 2)
      local edit = moves[middle].edit
      if edit.row < row or edit.row == row and edit.col <= col then
        low = middle
      else
        high = middle - 1
      end
    end
    local move = moves[low]
    local edit = move and move.edit
    if not move or row > edit.end_row or row == edit.end_row and col >= edit.end_col then
      row, col = beyond(move, row, col)
      return row, col, false
    end
    local new_row = row > edit.row and row == edit.end_row and move.end_row
      or math.min(move.row + row - edit.row, move.end_row)
    col =
      math.max(row == edit.row and col + move.col - edit.col or col, new_row == move.row and move.col or 0)
    return new_row, new_row == move.end_row and math.min(col, move.end_col) or col, move.removes
  end
end

return M
