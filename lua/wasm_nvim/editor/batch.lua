-- Runs a guest's queued calls in order. The format is in src/lane/queue.ts.
local access = require("wasm_nvim.editor.access")
local api = require("wasm_nvim.editor.api")
local format = require("wasm_nvim.config.constants").batch
local limits = require("wasm_nvim.config.limits")
local wait = require("wasm_nvim.calls.wait")

local byte, unpack, type = string.byte, unpack, type
local hrtime = require("wasm_nvim.platform.compat").uv.hrtime

local ENTRY, WANTED, UNBRACKETED = format.entry, format.wanted, format.unbracketed
local MARK = #(format.mark .. ",")

--- By number of arguments, for the calls that come in thousands: LuaJIT does not compile `unpack`.
---@type table<integer, fun(run: function, all: any[], at: integer): any>
local SPREAD = {
  [5] = function(run, all, at)
    return run(all[at], all[at + 1], all[at + 2], all[at + 3], all[at + 4])
  end,
  [6] = function(run, all, at)
    return run(all[at], all[at + 1], all[at + 2], all[at + 3], all[at + 4], all[at + 5])
  end,
}

--- Each call's arguments as the guest wrote them.
---@param entries string
---@param text string
---@return string[]
local function split(entries, text)
  local texts, at = {}, 2
  for position = 1, #entries / ENTRY do
    local flags, s1, s2, s3, s4 = byte(entries, position * ENTRY - 4, position * ENTRY)
    local last = at + s1 + s2 * 256 + s3 * 65536 + s4 * 16777216 - 1
    texts[position] = flags >= UNBRACKETED and "[" .. text:sub(at + 1, last - 1) .. "]" or text:sub(at, last)
    at = last + 1 + MARK
  end
  return texts
end

---@param guest wasm_nvim.Guest
---@param entries string
---@param text string
---@param progress { entry: wasm_nvim.ApiFunction } the call that is running, for its error
---@return string results
local function run(guest, entries, text, progress)
  local count, functions = #entries / ENTRY, guest.api
  local guarded = guest.options.permissions.editor ~= "full"
  -- No queued function takes a float or a callback, so one plain decoding serves the whole batch.
  local decoded, all = pcall(vim.json.decode, text)
  local texts = not decoded and split(entries, text)
  local results, kept, first, interrupts = {}, 0, 1, wait.interrupts
  -- The results of earlier batches count too, for as long as the guest has not taken them.
  local size = guest.lane:unsent()
  local patience = count > 1 and hrtime() + 20e6
  for position = 1, count do
    local low, high, flags = byte(entries, position * ENTRY - 6, position * ENTRY - 4)
    local entry = functions[low + high * 256 + 1]
    local last = first + (entry.arity or 0) - 1
    local result
    progress.entry = entry
    if not texts and entry.run and flags >= UNBRACKETED and all[last + 1] == format.mark - position then
      local spread = SPREAD[entry.arity]
      if guarded then
        result = access.apply(guest, entry.name, entry.run, { unpack(all, first, last) }, entry.arity)
      elseif spread then
        result = spread(entry.run, all, first)
      else
        result = entry.run(unpack(all, first, last))
      end
      first = last + 2
    else
      -- From bad JSON or an unusual number of arguments on, each call is read by itself.
      texts = texts or split(entries, text)
      result = api.call(guest, entry, texts[position])
    end

    -- table.concat writes such a number exactly.
    local small = type(result) == "number" and result % 1 == 0 and result >= 0 and result < 1e9
    if flags % 2 == WANTED then
      kept = kept + 1
      results[kept] = small and result or api.encode(guest, result)
      size = size + (small and 10 or #results[kept] + 1)
      if size > limits.payload then
        error("the unread results are over the payload limit; read or drop each sooner", 0)
      end
    end
    -- Getters of a whole buffer can make a batch slow. A quick one leaves CTRL-C to whatever it was meant for.
    if not small and position < count and hrtime() > patience then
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
