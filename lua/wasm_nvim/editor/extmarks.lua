-- One part of a `set_extmarks`, as src/abi/original/extmarks.ts has checked and packed it.
local api = require("wasm_nvim.editor.api")
local failure = require("wasm_nvim.report.failure")
local json = require("wasm_nvim.codecs.json")

local byte, set_extmark = string.byte, vim.api.nvim_buf_set_extmark

local MARK_BYTES = 20

local function nothing() end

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

  local ids, count, wanted = {}, 0, head.ids
  local ok, problem = pcall(function()
    for at = start, #payload, MARK_BYTES do
      local r1, r2, r3, r4, c1, c2, c3, c4, e1, e2, e3, e4, f1, f2, f3, f4, s1, s2 =
        byte(payload, at, at + 17)
      local style, end_row = styles[s1 + s2 * 256], e1 + e2 * 256 + e3 * 65536 + e4 * 16777216 - 1
      local row, col =
        r1 + r2 * 256 + r3 * 65536 + r4 * 16777216 - 1, c1 + c2 * 256 + c3 * 65536 + c4 * 16777216 - 1
      -- Each key costs Neovim time, and a mark ends on its own row unless it is told otherwise.
      style.end_row = end_row >= 0 and end_row ~= row and end_row or nil
      style.end_col = end_row >= 0 and f1 + f2 * 256 + f3 * 65536 + f4 * 16777216 - 1 or nil
      local id = set_extmark(buffer, namespace, row, col, style)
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
