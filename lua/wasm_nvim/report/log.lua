-- What :Wasm log shows.
local limits = require("wasm_nvim.config.limits")

local M = {}

---@type { time: integer, name: string, text: string }[] a ring
local entries = {}
local written = 0

---@param text string
---@return string
function M.shorten(text)
  return #text > limits.line_bytes and text:sub(1, limits.line_bytes) .. " [cut]" or text
end

---@param name string the module, or "host"
---@param text string
function M.add(name, text)
  entries[written % limits.log_lines + 1] = { time = os.time(), name = name, text = M.shorten(text) }
  written = written + 1
end

---@param name? string only this module's
---@return string[]
function M.lines(name)
  local lines = {}
  for position = math.max(0, written - limits.log_lines), written - 1 do
    local entry = entries[position % limits.log_lines + 1]
    if not name or entry.name == name then
      local text = ("%s %s: "):format(os.date("%H:%M:%S", entry.time), entry.name) .. entry.text
      vim.list_extend(lines, vim.split(text, "\n", { plain = true }))
    end
  end
  return lines
end

return M
