-- A formatter in conform.nvim's shape.
local client = require("wasm_nvim.tools.client")
local lines_codec = require("wasm_nvim.codecs.lines")
local requests = require("wasm_nvim.tools.request")

--- Its formatter "injected" asks whether a block's formatter is available, but gives the buffer around the block
--- and not the block's language. Only the stack tells that from a question about the buffer itself.
---@return boolean
local function is_for_injected_block()
  for level = 3, 12 do
    local caller = debug.getinfo(level, "S")
    if caller and caller.source:find("conform[/\\]formatters[/\\]injected%.lua$") then
      return true
    end
  end
  return false
end

---@param request_for fun(context: table): wasm_nvim.FormatRequest
---@return table
return function(request_for)
  --- A file that its project leaves out counts as ours, so that no other formatter takes it either.
  ---@param context table
  ---@return boolean
  local function fits(context)
    local params = requests.params(request_for(context))
    return params.tool ~= nil
      or requests.may_take(params) and not client.objection((client.call("plan", params, "")))
  end
  return {
    meta = { description = "A sandboxed wasm formatter." },
    condition = function(_, context)
      if is_for_injected_block() then
        return true
      end
      -- If something is wrong, formatting says what.
      local ok, answer = pcall(fits, context)
      return not ok or answer
    end,
    format = function(_, context, lines, callback)
      local ok, wanted = pcall(request_for, context)
      if not ok then
        return callback(tostring(wanted))
      end
      client.format_later(wanted, lines_codec.encode(nil, lines), function(problem, _, text)
        local formatted = not problem and lines_codec.decode(text or "") or nil
        callback(problem, formatted and (formatted[1] and formatted or { "" }))
      end)
    end,
    -- That there is one tells conform.nvim to leave the range to this formatter.
    range_args = function()
      return {}
    end,
  }
end
