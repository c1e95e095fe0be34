-- All that differs between Neovim 0.7.2 and 0.12.
local M = {}

---@param version string
---@return boolean
local function has(version)
  return vim.fn.has("nvim-" .. version) == 1
end

M.uv = vim.uv or vim.loop

M.is_windows = package.config:sub(1, 1) == "\\"

---@param thread thread
---@param ok boolean
---@param ... any
---@return boolean, any ...
local function relay(thread, ok, ...)
  if coroutine.status(thread) == "dead" then
    return ok, ...
  end
  return relay(thread, coroutine.resume(thread, coroutine.yield(...)))
end

--- A pcall that a coroutine can yield across, which that of PUC Lua is not.
---@param run function
---@param ... any
---@return boolean, any ...
function M.pcall(run, ...)
  if rawget(_G, "jit") or not coroutine.running() then
    return pcall(run, ...)
  end
  local thread = coroutine.create(run)
  return relay(thread, coroutine.resume(thread, ...))
end

--- For loops that run once, on which LuaJIT's compiler spends more time than it saves.
---@param run function
---@param ... any
---@return any
function M.interpreted(run, ...)
  local compiler = rawget(_G, "jit")
  if not (compiler and compiler.status()) then
    return run(...)
  end
  compiler.off()
  local ok, result = pcall(run, ...)
  compiler.on()
  if not ok then
    error(result, 0)
  end
  return result
end

--- Until 0.11, vim.json.encode writes "/" as "\/".
M.json_escapes_slash = vim.json.encode("/") ~= '"/"'

--- In 0.12, vim.json.decode reads whole numbers as 64-bit integers, which clamps large ones and loses -0.
M.json_reads_integers = vim.json.decode("100000000000000000000") ~= 1e20

--- From 0.10 on, signs are extmarks, and one call finds those of every namespace that overlap some lines.
---@return boolean
function M.finds_all_extmarks()
  return has("0.10")
end

--- In 0.7 the pattern stays until the next :autocmd, and that of a BufWriteCmd makes :write do nothing.
---@param id integer
function M.del_autocmd(id)
  vim.api.nvim_del_autocmd(id)
  vim.cmd("autocmd! User WasmNvimNothing")
end

--- In 0.7, vim.keymap.set wraps the function of an <expr> mapping, so the mapping does not show whose it is.
---@return boolean
function M.keymap_set_wraps()
  return not has("0.8")
end

--- Autocommands get `data` from 0.8 on; `vim.g.wasm_nvim_event` holds it on every version.
---@param pattern string
---@param data table
function M.user_event(pattern, data)
  vim.g.wasm_nvim_event = data
  vim.api.nvim_exec_autocmds(
    "User",
    { pattern = pattern, modeline = false, data = has("0.8") and data or nil }
  )
end

--- Shows an error as a failed Ex command does.
---@param text string
function M.error(text)
  if has("0.11") then
    vim.api.nvim_echo({ { text } }, true, { err = true })
  else
    vim.api.nvim_err_writeln(text)
  end
end

---@alias wasm_nvim.ProgressStatus "running"|"success"|"failed"|"cancel"

--- A progress message in 0.12, and a plain one that stays out of :messages before it.
---@param id? integer|string what the last call gave
---@param text string
---@param status wasm_nvim.ProgressStatus
---@return integer|string? id
function M.progress(id, text, status)
  if not has("0.12") then
    vim.api.nvim_echo({ { "wasm_nvim: " .. text } }, false, {})
    return nil
  end
  local opts = { id = id, kind = "progress", title = "wasm_nvim", source = "wasm_nvim", status = status }
  return vim.api.nvim_echo({ { text } }, false, opts)
end

---@alias wasm_nvim.Report fun(text: string, advice?: string[])

---@return table<"start"|"ok"|"info"|"warn"|"error", wasm_nvim.Report>
function M.health()
  local health = vim.health or require("health")
  local reports = {}
  for _, name in ipairs({ "start", "ok", "info", "warn", "error" }) do
    reports[name] = health[name] or health["report_" .. name]
  end
  return reports
end

return M
