-- Runs a guest's queued calls in order. The format is in src/worker/queue.ts.
local access = require("wasm_nvim.editor.access")
local api = require("wasm_nvim.editor.api")
local limits = require("wasm_nvim.limits")
local wait = require("wasm_nvim.wait")

local byte, hrtime = string.byte, require("wasm_nvim.compat").uv.hrtime

local ENTRY = 7

--- No queued function takes a float or a callback, so one plain decoding serves the whole batch.
---@param text string
---@param count integer
---@return any[]? each call's arguments; nil if some are not JSON
local function decode_all(text, count)
  local ok, all = pcall(vim.json.decode, text)
  return ok and #all == count and all or nil
end

---@param guest wasm_nvim.Guest
---@param entries string
---@param text string
---@param progress { entry: wasm_nvim.ApiFunction } the call that is running, for its error
---@return string results
local function run(guest, entries, text, progress)
  local count, functions = #entries / ENTRY, guest.api
  local all = decode_all(text, count)
  local guarded = guest.options.permissions.editor ~= "full"
  local results, kept, size, at, interrupts = {}, 0, 0, 2, wait.interrupts
  for position = 1, count do
    local i1, i2, wanted, s1, s2, s3, s4 = byte(entries, position * ENTRY - 6, position * ENTRY)
    local entry, length = functions[i1 + i2 * 256 + 1], s1 + s2 * 256 + s3 * 65536 + s4 * 16777216
    local args = all and all[position]
    local result
    progress.entry = entry
    if type(args) == "table" and (args[1] ~= nil or length == 2) and vim.api[entry.name] then
      if guarded then
        access.check(guest, entry.name, args)
      end
      result = vim.api[entry.name](unpack(args, 1, entry.arity or #args))
    else
      result = api.call(guest, entry, text:sub(at, at + length - 1))
    end
    at = at + length + 1

    -- table.concat writes such a number exactly.
    local small = type(result) == "number" and result % 1 == 0 and result >= 0 and result < 1e9
    if wanted == 1 then
      kept = kept + 1
      results[kept] = small and result or api.encode(guest, result)
      size = size + (small and 10 or #results[kept] + 1)
      if size > limits.payload then
        error("the unread results are over the payload limit; read or drop each sooner", 0)
      end
    end
    -- A getter of a whole buffer takes long enough for CTRL-C to be looked for after each.
    if not small and position < count then
      wait.listen(hrtime())
      if interrupts ~= wait.interrupts then
        error(wait.INTERRUPTED, 0)
      end
    end
  end
  return table.concat(results, "\n")
end

--- The first failure drops the rest.
---@param guest wasm_nvim.Guest
---@param entries string
---@param text string
---@return string? results
---@return string? failure
return function(guest, entries, text)
  local progress = {}
  local ok, results = pcall(run, guest, entries, text, progress)
  if ok then
    return results
  end
  return nil, progress.entry.name .. ": " .. tostring(results):gsub("^.-batch%.lua:%d+: ", "")
end
