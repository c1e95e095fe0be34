-- One part of a `set_extmarks`, as src/abi/original/extmarks.ts has checked and packed it.
local api = require("wasm_nvim.editor.api")
local failure = require("wasm_nvim.report.failure")
local json = require("wasm_nvim.codecs.json")

local byte, set_extmark = string.byte, vim.api.nvim_buf_set_extmark

local FIELDS = 5

local function nothing() end

--- A loop of its own, as LuaJIT compiles it well only if it makes no API call.
---@param payload string
---@param start integer
---@return table<integer, integer>
local function unpacked(payload, start)
  local numbers, count = {}, 0
  for at = start, #payload, 4 do
    local a, b, c, d = byte(payload, at, at + 3)
    count = count + 1
    numbers[count] = a + b * 256 + c * 65536 + d * 16777216 - 1
  end
  return numbers
end

---@param guest wasm_nvim.Guest
---@param payload string
---@return string ids a JSON list, which is empty unless they were asked for
return function(guest, payload)
  local start = assert(payload:find("\n", 1, true)) + 1
  local head = json.decode(payload:sub(1, start - 1))
  local buffer, namespace, styles = head.buffer, head.namespace, head.styles
  -- The permission, the place and the limits of a single mark are checked once for each style.
  for index = 1, math.max(#styles, 1) do
    api.apply(
      guest,
      "nvim_buf_set_extmark",
      nothing,
      { buffer, namespace, 0, 0, styles[index] or {} },
      5,
      true
    )
  end
  api.check_unchanged(guest, head.unchanged)
  if head.clear then
    local name = "nvim_buf_clear_namespace"
    api.apply(guest, name, vim.api[name], { buffer, namespace, head.clear[1], head.clear[2] }, 4, false)
  end

  local numbers, ids, count, wanted = unpacked(payload, start), {}, 0, head.ids
  local ok, problem = pcall(function()
    for at = 1, #numbers, FIELDS do
      local row, end_row, style = numbers[at], numbers[at + 2], styles[numbers[at + 4] + 1]
      -- Each key costs Neovim time, and a mark ends on its own row unless it is told otherwise.
      style.end_row = end_row >= 0 and end_row ~= row and end_row or nil
      style.end_col = end_row >= 0 and numbers[at + 3] or nil
      local id = set_extmark(buffer, namespace, row, numbers[at + 1], style)
      count = count + 1
      if wanted then
        ids[count] = id
      end
    end
  end)
  if not ok then
    failure.raise("mark %d: %s", head.first + count, failure.cause(problem))
  end
  return "[" .. table.concat(ids, ",") .. "]"
end
