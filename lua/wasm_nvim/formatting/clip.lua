-- Keeps of a formatter's changes those that lie within some lines.
local edits = require("wasm_nvim.editor.edits")
local lines_codec = require("wasm_nvim.codecs.lines")

--- The edits of a hunk that change nothing outside the rows, which start at 0.
---@param hunk wasm_nvim.Hunk
---@param old string[]
---@param top integer
---@param bottom integer
---@return wasm_nvim.Edit[]
local function edits_within(hunk, old, top, bottom)
  local stop = hunk.row + hunk.removed
  if hunk.removed == 0 then
    -- A new line at the edge belongs to the lines outside as much, unless there are none.
    local inside = (hunk.row > top or top == 0) and (hunk.row <= bottom or bottom == #old - 1)
    return inside and hunk.edits or {}
  elseif not hunk.lines[1] then
    local row, end_row = math.max(hunk.row, top), math.min(stop, bottom + 1)
    return row < end_row and { { row = row, col = 0, end_row = end_row, end_col = 0, lines = { "" } } } or {}
  end
  return vim.tbl_filter(function(edit)
    return edit.row >= top and edit.end_row <= bottom
  end, hunk.edits)
end

--- The edit, less what it does to the blanks that begin its line.
---@param edit wasm_nvim.Edit
---@param old string[]
---@return wasm_nvim.Edit
local function past_indent(edit, old)
  local row, indent = edit.row, #((old[edit.row + 1] or ""):match("^%s*") or "")
  if edit.end_row > row or edit.col > indent then
    return edit
  end
  local lines = vim.list_slice(edit.lines)
  lines[1] = (lines[1] or ""):match("%S.*") or ""
  return { row = row, col = indent, end_row = row, end_col = math.max(edit.end_col, indent), lines = lines }
end

--- The lines that are left as they were would otherwise end in another way than the changed ones.
---@param text string
---@param formatted string
---@return string
local function with_endings_of(text, formatted)
  local is_dos, became_dos = text:find("\r\n", 1, true), formatted:find("\r\n", 1, true)
  if is_dos and not became_dos then
    return (formatted:gsub("\n", "\r\n"))
  end
  return became_dos and not is_dos and formatted:gsub("\r\n", "\n") or formatted
end

---@param text string
---@param formatted string
---@param first integer
---@param last integer
---@param keep_indents? boolean leave the blanks that begin each line as they are
---@return string
return function(text, formatted, first, last, keep_indents)
  ---@type string[], table<integer, integer>
  local old, starts = lines_codec.decode(text), { 1 }
  if first <= 1 and last >= #old then
    return formatted
  elseif first > #old then
    return text
  end
  for index, line in ipairs(old) do
    starts[index + 1] = starts[index] + #line + 1
  end
  local ended = text:sub(-1) == "\n"
  local source, parts, copied = ended and text or text .. "\n", {}, 1
  for _, hunk in ipairs(edits.between(0, old, lines_codec.decode(with_endings_of(text, formatted)))) do
    for _, found in ipairs(edits_within(hunk, old, first - 1, math.min(last, #old) - 1)) do
      ---@type wasm_nvim.Edit
      local edit = keep_indents and past_indent(found, old) or found
      parts[#parts + 1] = source:sub(copied, starts[edit.row + 1] + edit.col - 1)
        .. table.concat(edit.lines, "\n")
      copied = starts[edit.end_row + 1] + edit.end_col
    end
  end
  local clipped = table.concat(parts) .. source:sub(copied)
  return ended and clipped or (clipped:gsub("\n$", ""))
end
