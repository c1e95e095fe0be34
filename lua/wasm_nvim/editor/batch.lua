-- Runs a guest's queued calls in order. The format is in src/lane/queue.ts.
local api = require("wasm_nvim.editor.api")
local failure = require("wasm_nvim.report.failure")
local format = require("wasm_nvim.config.constants").batch

local byte, unpack, type = string.byte, unpack, type
local hrtime = require("wasm_nvim.platform.compat").uv.hrtime

local ENTRY, WANTED, UNBRACKETED = format.entry, format.wanted, format.unbracketed
local MARK = format.mark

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
    local last = math.floor(at + s1 + s2 * 256 + s3 * 65536 + s4 * 16777216 - 1)
    texts[position] = flags >= UNBRACKETED and "[" .. text:sub(at + 1, last - 1) .. "]" or text:sub(at, last)
    at = last + 1 + #(MARK .. ",")
  end
  return texts
end

--- A batch, and how far it has got.
---@class wasm_nvim.Batch
---@field entries string
---@field text string
---@field all? any[] the arguments of all its calls
---@field texts? string[] those of each, once `all` is of no use
---@field position integer of the next call
---@field first integer where its arguments start in `all`
---@field results (string|number)[]
---@field size integer of the results

---@param guest wasm_nvim.Guest
---@param batch wasm_nvim.Batch
---@param pause_at number
---@return string? results
local function run(guest, batch, pause_at)
  local entries, text, all, results = batch.entries, batch.text, batch.all or {}, batch.results
  local count, functions, first, kept = #entries / ENTRY, guest.api, batch.first, #results
  local nulls = text:find("null", 1, true) ~= nil
  local guarded = not guest.trusted or guest.lost_place or nulls
  -- The results of earlier batches count too, for as long as the guest has not taken them.
  local room = guest:room() - guest.lane:unsent()
  for position = batch.position, count do
    local low, high, flags = byte(entries, position * ENTRY - 6, position * ENTRY - 4)
    local entry = functions[low + high * 256 + 1]
    local arity = entry.arity or 0
    local last = first + arity - 1
    local result
    batch.position = position
    if not batch.texts and entry.run and flags >= UNBRACKETED and all[last + 1] == MARK - position then
      if guarded then
        result = api.apply(guest, entry.name, entry.run, { unpack(all, first, last) }, arity, nulls)
      elseif SPREAD[arity] then
        result = SPREAD[arity](entry.run, all, first)
      else
        result = entry.run(unpack(all, first, last))
      end
      first = last + 2
    else
      -- From bad JSON or an unusual number of arguments on, each call is read by itself.
      batch.texts = batch.texts or split(entries, text)
      result = api.call(guest, entry, batch.texts[position])
    end

    -- table.concat writes such a number exactly.
    local small = type(result) == "number" and result % 1 == 0 and result >= 0 and result < 1e9
    if flags % 2 == WANTED then
      kept = kept + 1
      results[kept] = small and result or api.encode(guest, result)
      batch.size = batch.size + (small and 10 or #results[kept] + 1)
      if batch.size > room then
        guest:overdrawn("the unread results", "read or drop each sooner")
      end
    end
    -- Getters of a whole buffer can make a batch slow.
    if (guarded or not small) and position < count and hrtime() > pause_at then
      batch.position, batch.first = position + 1, first
      return nil
    end
  end
  return table.concat(results, "\n")
end

--- Goes on with a batch until it is done or `pause_at` has passed. The first failure drops the rest.
---@param guest wasm_nvim.Guest
---@param request wasm_nvim.Request
---@param pause_at number
---@return string? results
return function(guest, request, pause_at)
  local batch = request.batch
  if not batch then
    -- No queued function takes a float or a callback, so one plain decoding serves the whole batch.
    local decoded, all = pcall(vim.json.decode, request.payload)
    batch =
      { entries = request.meta, text = request.payload, position = 1, first = 1, results = {}, size = 0 }
    batch.all, request.batch = decoded and all or nil, batch
  end
  local ok, results = pcall(run, guest, batch, pause_at)
  if not ok then
    local low, high = byte(batch.entries, batch.position * ENTRY - 6, batch.position * ENTRY - 5)
    failure.raise("%s: %s", guest.api[low + high * 256 + 1].name, failure.cause(results))
  end
  return results
end
