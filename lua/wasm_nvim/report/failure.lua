-- The one way to report a failure: raise its cause. Where the cause leaves the plugin, it gets its subject.
local M = {}

--- The values go into `cause` as into string.format.
---@param cause string
---@param ... any
---@return any never
function M.raise(cause, ...)
  error(select("#", ...) > 0 and cause:format(...) or cause, 0)
end

--- The text of an error, less the place in this plugin's Lua that Neovim has put before it.
---@param problem any
---@return string
function M.cause(problem)
  local text = tostring(problem)
  local place = text:sub(1, 100):match("^[^\n]-wasm_nvim[/\\][%w_/\\]+%.lua:%d+: ")
  return place and not place:sub(1, -3):find(": ") and text:sub(#place + 1) or text
end

--- The form of every message: what it is about, then its cause.
---@param subject string
---@param cause any
---@return string
function M.message(subject, cause)
  return M.words({ code = "failed", subject = subject, cause = M.cause(cause) })
end

--- An error as data, which is how one crosses to the host and back: src/faults/failure.ts.
---@class wasm_nvim.Failure
---@field code string
---@field subject? string
---@field cause string
---@field hint? string

--- Its cause, and what to do about it.
---@param problem wasm_nvim.Failure
---@return string
function M.reason(problem)
  local hint = problem.hint and (problem.cause:find("\n", 1, true) and "\n" or "; ") .. problem.hint
  return problem.cause .. (hint or "")
end

--- The one place that turns such an error into words. One with the code "worded" has been through here before.
---@param problem wasm_nvim.Failure
---@param subject? string for one that has none
---@return string
function M.words(problem, subject)
  subject = problem.subject or subject
  return problem.code == "worded" and problem.cause
    or "wasm_nvim: " .. (subject and subject .. ": " or "") .. M.reason(problem)
end

--- Raises a cause that is about to reach the user.
---@param subject string
---@param cause string
---@param ... any
---@return any never
function M.raise_about(subject, cause, ...)
  error(M.message(subject, select("#", ...) > 0 and cause:format(...) or cause), 0)
end

--- Runs `run(...)`, and puts words before the cause if it fails. It must not wait for a guest.
---@param words string
---@param run function
---@param ... any
---@return any
function M.within(words, run, ...)
  local ok, result = pcall(run, ...)
  if not ok then
    error(words .. M.cause(result), 0)
  end
  return result
end

--- Scheduled, so that it is safe anywhere and does not become the error of whatever is running.
---@param message? string
---@param level? integer an error by default
function M.show(message, level)
  if message then
    vim.schedule(function()
      vim.notify(message, level or vim.log.levels.ERROR)
    end)
  end
end

return M
