-- What :Wasm log shows.
local M = {}

--- Stated in docs/security.md.
local LINES = 5000
M.LINE_BYTES = 4096

---@type { time: integer, name: string, text: string }[] a ring
local entries = {}
local written = 0

---@param text string
---@param most? integer bytes; those of a line by default
---@return string
function M.shorten(text, most)
  most = most or M.LINE_BYTES
  return #text > most and text:sub(1, most) .. " [cut]" or text
end

--- vim.trim takes quadratic time before 0.11.
---@param text string
---@return string
function M.trim(text)
  local first = text:find("%S")
  return first and text:match("^.*%S", first) or ""
end

---@param name string the module, or "host"
---@param text string
function M.add(name, text)
  entries[written % LINES + 1] = { time = os.time(), name = name, text = M.shorten(text) }
  written = written + 1
end

---@param name? string only this module's
---@return string[]
function M.lines(name)
  local lines = {}
  for position = math.max(0, written - LINES), written - 1 do
    local entry = entries[position % LINES + 1]
    if not name or entry.name == name then
      local text = ("%s %s: "):format(os.date("%H:%M:%S", entry.time), entry.name) .. entry.text
      vim.list_extend(lines, vim.split(text, "\n", { plain = true }))
    end
  end
  return lines
end

return M
