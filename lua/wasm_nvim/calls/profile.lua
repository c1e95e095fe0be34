-- Where each module's calls have spent their time.
local M = {}

--- Times are in ns.
---@class wasm_nvim.Spent
---@field calls integer
---@field total number
---@field guest number
---@field editor number

--- By the label of the call.
---@type table<string, wasm_nvim.Spent?>
M.spent = {}

---@param label string
---@param total number
---@param guest number
---@param editor number
function M.add(label, total, guest, editor)
  local spent = M.spent[label] or { calls = 0, total = 0, guest = 0, editor = 0 }
  M.spent[label], spent.calls, spent.total = spent, spent.calls + 1, spent.total + total
  spent.guest, spent.editor = spent.guest + guest, spent.editor + editor
end

return M
