-- Starts a buffer's formatter once its filetype is set, so that the first save does not wait for it.
-- It is loaded at start-up, so it requires nothing until then.
local M = {}

local is_armed, is_due = false, false

local function warm()
  is_due = false
  local buffer = vim.api.nvim_get_current_buf()
  if vim.bo.buftype ~= "" or vim.bo.filetype == "" or vim.b.wasm_nvim_warmed == vim.bo.filetype then
    return
  end
  local requests = require("wasm_nvim.tools.request")
  local ok, params = pcall(requests.params, { buffer = buffer })
  if ok and requests.may_take(params, true) then
    vim.b.wasm_nvim_warmed = vim.bo.filetype
    local sample = table.concat(vim.api.nvim_buf_get_lines(buffer, 0, 500, false), "\n") .. "\n"
    -- If something is wrong, the first real format says what.
    require("wasm_nvim.tools.client").start("warm", params, sample, function() end)
  end
end

--- A timer, unlike vim.schedule, fires only after the screen has been drawn.
local function warm_soon()
  if not is_due and vim.bo.filetype ~= "" then
    is_due = true
    vim.defer_fn(warm, 1)
  end
end

--- To be called when there may be a new formatter.
function M.arm()
  if not is_armed then
    is_armed = true
    vim.api.nvim_create_autocmd(
      { "FileType", "BufWinEnter" },
      { desc = "Start a wasm formatter", callback = warm_soon }
    )
  end
  warm_soon()
end

return M
