-- How the commands show text and errors.
local M = {}

--- Runs a command's code, and turns its error into an ordinary one, without a Lua traceback.
---@param run fun(invocation: table)
---@param invocation table
function M.guard(run, invocation)
  local ok, problem = pcall(run, invocation)
  if not ok then
    require("wasm_nvim.platform.compat").error((tostring(problem):gsub("%z", "^@")))
  end
end

---@param text string
---@param highlight? string
function M.print(text, highlight)
  vim.api.nvim_echo({ { (text:gsub("%z", "^@")), highlight } }, true, {})
end

--- Those of the words that begin with what has been typed, in order.
---@param words string[]
---@param lead string
---@return string[]
function M.starting_with(words, lead)
  local matches = vim.tbl_filter(function(word)
    return vim.startswith(word, lead)
  end, words)
  table.sort(matches)
  return matches
end

return M
