-- Finds the name that a misspelt one was probably meant to be.

--- The number of letters to add, drop, replace or swap to turn `a` into `b`.
---@param a string
---@param b string
---@return integer
local function distance(a, b)
  ---@type table<integer, any>
  local rows = {}
  for i = 0, #a do
    local row = { [0] = i }
    rows[i] = row
    for j = 1, #b do
      local replaced = a:byte(i) == b:byte(j) and 0 or 1
      row[j] = i == 0 and j
        or math.min(rows[i - 1][j] + 1, (row[j - 1] or i) + 1, rows[i - 1][j - 1] + replaced)
      if i > 1 and j > 1 and a:byte(i) == b:byte(j - 1) and a:byte(i - 1) == b:byte(j) then
        row[j] = math.min(row[j], rows[i - 2][j - 2] + 1)
      end
    end
  end
  return rows[#a][#b]
end

---@param wrong string
---@param known string[] of two that are equally near, the first is chosen
---@return string? name unless none is near
return function(wrong, known)
  wrong = wrong:sub(1, 80):lower()
  local best, least
  for _, name in ipairs(known) do
    local apart = distance(wrong, name)
    local within = #wrong > 2 and (name:find(wrong, 1, true) or wrong:find(name, 1, true))
    if (within or apart <= math.max(1, #name / 3)) and apart < (least or math.huge) then
      best, least = name, apart
    end
  end
  return best
end
