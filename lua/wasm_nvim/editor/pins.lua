-- The positions in a buffer that Neovim moves along with an edit. One that lies inside replaced text is lost, so
-- no replacement may span one. Rows and columns start at 0.
local compat = require("wasm_nvim.platform.compat")
local fn = require("wasm_nvim.lane.wait").fn

local api = vim.api

local M = {}

--- Reading a longer quickfix list would cost every save more than its places are worth.
local MOST_LISTED = 5000

---@class wasm_nvim.Extmark
---@field namespace integer
---@field id integer
---@field row integer
---@field col integer
---@field details table

--- The extmarks of every plugin, up to a row.
---@param buffer integer
---@param first integer
---@param last integer
---@return wasm_nvim.Extmark[]
function M.extmarks(buffer, first, last)
  local found = {}
  local function add(namespace, from, opts)
    for _, mark in ipairs(api.nvim_buf_get_extmarks(buffer, namespace, from, { last, -1 }, opts)) do
      local details = mark[4] or {}
      found[#found + 1] = {
        namespace = details.ns_id or namespace,
        id = mark[1],
        row = mark[2],
        col = mark[3],
        details = details,
      }
    end
  end
  if compat.finds_all_extmarks() then
    add(-1, { first, 0 }, { details = true, overlap = true })
  else
    -- Anonymous namespaces are in no list, but all are numbered from 1.
    local namespace = 1
    while pcall(add, namespace, 0, { details = true }) do
      namespace = namespace + 1
    end
  end
  return found
end

--- Sets an extmark again, where its text has gone.
---@param buffer integer
---@param mark wasm_nvim.Extmark
---@param changes wasm_nvim.Changes
function M.move(buffer, mark, changes)
  local opts, row, col = mark.details, changes:follow(mark.row, mark.col)
  if opts.invalid then
    return
  elseif opts.end_row then
    local end_row, end_col = changes:follow(opts.end_row, math.max(opts.end_col - 1, 0) --[[@as integer]])
    opts.end_row, opts.end_col = end_row, end_col + math.min(opts.end_col, 1)
  end
  opts.id, opts.ns_id, opts.strict = mark.id, nil, false
  pcall(api.nvim_buf_set_extmark, buffer, mark.namespace, row, col, opts)
end

--- The places that Neovim moves by whole lines, and that no function can set: those of the changelist, jumplists,
--- tag stacks, quickfix and location lists, and signs.
---@param buffer integer
---@return table<integer, integer> columns by row. Of several places in one row, the latest change counts.
function M.remembered(buffer)
  local columns = {}
  local function add(places)
    for _, place in ipairs(places) do
      if (place.bufnr or buffer) == buffer then
        columns[place.lnum - 1] = place.col or 0
      end
    end
  end
  if not compat.finds_all_extmarks() then
    add(fn.sign_getplaced(buffer, { group = "*" })[1].signs)
  end
  add(fn.getqflist({ size = 0 }).size <= MOST_LISTED and fn.getqflist() or {})
  for _, window in ipairs(api.nvim_list_wins()) do
    add(fn.getloclist(window, { size = 0 }).size <= MOST_LISTED and fn.getloclist(window) or {})
    for _, tag in ipairs(fn.gettagstack(window).items) do
      add({ { bufnr = tag.from[1], lnum = tag.from[2], col = tag.from[3] - 1 } })
    end
    local tab, number = unpack(fn.win_id2tabwin(window))
    add(fn.getjumplist(number, tab)[1] or {})
  end
  for _, mark in ipairs(fn.getmarklist(buffer)) do
    add(mark.mark == "'^" and { { lnum = mark.pos[2], col = mark.pos[3] - 1 } } or {})
  end
  add(fn.getchangelist(buffer)[1])
  return columns
end

return M
