-- Says whether a guest may run a program, and with which file, folder and variables. The host runs it.
local log = require("wasm_nvim.report.log")
local paths = require("wasm_nvim.platform.paths")
local programs = require("wasm_nvim.host.programs")
local settings = require("wasm_nvim.guest.settings")
local uv = require("wasm_nvim.platform.compat").uv

---@param guest wasm_nvim.Guest
---@param cmd string[]
---@return string? why the command is not allowed
local function objection(guest, cmd)
  for _, words in ipairs(guest.options.permissions.exec or {}) do
    if vim.deep_equal(words, vim.list_slice(cmd, 1, #words)) then
      return nil
    end
  end
  local words = {
    log.shorten(cmd[1], 200),
    cmd[2] and cmd[2]:match("^%a[%w-]?[%w-]?[%w-]*$") and log.shorten(cmd[2], 40) or nil,
  }
  local grant =
    settings.grant_line(guest.owner, ("permissions = { exec = { %s } }"):format(vim.inspect(words)))
  local text = "running %s is not allowed; to allow it, and all that it can do, use %s"
  return text:format(table.concat(words, " "), grant)
end

---@param guest wasm_nvim.Guest
---@param spec { cmd: string[], cwd: string }
---@return table answer the Command of src/waits/program.ts, or an error's `code` and `message`
return function(guest, spec)
  local name, refusal = spec.cmd[1], objection(guest, spec.cmd)
  local cwd = paths.absolute(spec.cwd ~= "" and spec.cwd or ".")
  if guest.calls[#guest.calls]:stop_by() then
    return { code = "cancelled", message = "its call was asked to stop" }
  elseif refusal then
    return { code = "denied", message = refusal }
  elseif (uv.fs_stat(cwd) or {}).type ~= "directory" then
    return { code = "ENOTDIR", message = log.shorten(cwd) .. " is not a folder" }
  end
  -- A relative path is the user's, so the guest's `cwd` has no say in it.
  local path = programs.find(name:find("[/\\]") and paths.absolute(name) or name)
  if not path then
    return { code = "ENOENT", message = name .. " was not found; install it, or put it on PATH" }
  end
  local ok, command = pcall(programs.command, path, vim.list_slice(spec.cmd, 2), uv.os_environ())
  return ok and vim.tbl_extend("error", command, { cwd = cwd }) or { code = "invalid", message = command }
end
