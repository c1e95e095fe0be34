-- Whether `gq` is being used on prose, which Neovim wraps and a formatter would leave as it is.
local PROSE =
  { asciidoc = true, gitcommit = true, mail = true, markdown = true, rst = true, text = true, typst = true }

--- What may begin a line of a comment in the current buffer.
---@return string[]
local function leaders()
  local all = { vim.trim(vim.bo.commentstring:match("^(.-)%%s") or "") }
  for flags, leader in vim.bo.comments:gmatch("([^:,]*):([^,]+)") do
    -- With "f" it is a list's bullet, and with "m" it may as well be a product's star.
    all[#all + 1] = not flags:find("[fm]") and leader or nil
  end
  return vim.tbl_filter(function(leader)
    return leader ~= ""
  end, all)
end

--- The inside of a block comment or of a docstring shows only in its highlighting.
---@param row integer from 1
---@param col integer from 1
---@return boolean
local function is_highlighted_as_prose(row, col)
  local names = {}
  for _, id in ipairs(vim.fn.synstack(row, col)) do
    names[#names + 1] = vim.fn.synIDattr(id, "name")
  end
  local ok, captures = pcall(vim.treesitter.get_captures_at_pos, 0, row - 1, col - 1)
  for _, capture in ipairs(ok and captures or {}) do
    names[#names + 1] = capture.capture
  end
  local all = table.concat(names, " "):lower()
  return (all:find("comment") or all:find("doc") or all:find("pythonstring")) ~= nil
end

---@param first integer
---@param last integer
---@return boolean
return function(first, last)
  if PROSE[vim.bo.filetype:match("^[^.]*")] then
    return true
  end
  local known, found = leaders(), false
  for index, line in ipairs(vim.api.nvim_buf_get_lines(0, first - 1, last, false)) do
    local col = line:find("%S")
    if col then
      local is_comment = vim.tbl_filter(function(leader)
        return vim.startswith(line:sub(col), leader)
      end, known)[1]
      if not (is_comment or is_highlighted_as_prose(first + index - 1, col)) then
        return false
      end
      found = true
    end
  end
  return found
end
