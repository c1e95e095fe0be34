-- Answers what a guest asks of the editor, on the stack of whoever waits for that guest.
local access = require("wasm_nvim.editor.access")
local api = require("wasm_nvim.editor.api")
local codecs = require("wasm_nvim.codecs")
local failure = require("wasm_nvim.report.failure")
local json = require("wasm_nvim.codecs.json")
local kinds = require("wasm_nvim.config.constants").kinds
local run_batch = require("wasm_nvim.editor.batch")
local settings = require("wasm_nvim.guest.settings")
local targets = require("wasm_nvim.editor.targets")
local wait = require("wasm_nvim.lane.wait")

local M = {}

--- A frame that asks something of the editor.
---@class wasm_nvim.Request
---@field kind integer
---@field word integer
---@field payload string
---@field meta string
---@field batch? wasm_nvim.Batch

---@param guest wasm_nvim.Guest
---@param payload string
---@return any
local function argument(guest, payload)
  return failure.within("its argument ", json.decode, payload, guest.references)
end

---@param guest wasm_nvim.Guest
---@return string
local function stopping(guest)
  return guest.calls[#guest.calls]:stop_by() and "stop" or ""
end

--- What a handler gives if its answer is sent later.
local LATER = {}

---@class wasm_nvim.Handler
---@field name string|fun(guest: wasm_nvim.Guest, word: integer): string
---@field run fun(guest: wasm_nvim.Guest, word: integer, payload: string, meta: string): any, any
---@field anywhere? boolean it neither looks at the editor nor changes it

---@type table<integer, wasm_nvim.Handler>
local HANDLERS = {
  [kinds.api] = {
    name = function(guest, word)
      return guest.api[math.floor(word / 2) + 1].name
    end,
    run = function(guest, word, payload)
      local result = api.call(guest, guest.api[math.floor(word / 2) + 1], payload)
      return word % 2 == 1 and api.encode(guest, result) or nil
    end,
  },
  [kinds.exec] = {
    name = "lua_exec",
    run = function(guest, _, source)
      targets.compile(guest, "lua_exec", source)()
    end,
  },
  [kinds.eval] = {
    name = "lua_eval",
    run = function(guest, _, source)
      return api.encode(guest, (targets.compile(guest, "lua_eval", source, true)()))
    end,
  },
  [kinds.call_target] = {
    name = "call",
    run = function(guest, _, payload)
      return targets.call(guest, payload) or LATER
    end,
  },
  [kinds.callback] = {
    name = "callback",
    anywhere = true,
    run = function(guest, _, payload)
      return api.encode(guest, guest.hooks.callback(guest, argument(guest, payload)), true)
    end,
  },
  [kinds.spawn] = {
    name = "spawn",
    run = function(guest, _, payload)
      guest.hooks.spawn(guest, argument(guest, payload))
    end,
  },
  [kinds.yield] = { name = "yield", anywhere = true, run = stopping },
  [kinds.stopping] = { name = "exec", anywhere = true, run = stopping },
  [kinds.program] = {
    name = "exec",
    anywhere = true,
    run = function(guest, _, payload)
      return json.encode(require("wasm_nvim.editor.exec")(guest, argument(guest, payload)))
    end,
  },
  [kinds.wait] = {
    name = "waiting",
    anywhere = true,
    run = function(guest)
      guest.waits = guest.waits or guest.hooks.waits(guest)
      return json.encode(guest.waits:add(guest.calls[#guest.calls]))
    end,
  },
  [kinds.extmarks] = {
    name = "set_extmarks",
    run = function(guest, _, payload)
      return targets.outcome("set_extmarks", pcall(require("wasm_nvim.editor.extmarks"), guest, payload))
    end,
  },
  [kinds.drop_ref] = {
    name = "drop_ref",
    anywhere = true,
    run = function(guest, _, payload)
      guest.references:drop(argument(guest, payload))
    end,
  },
  [kinds.autocmd] = {
    name = "nvim_create_autocmd_wasm",
    run = function(guest, _, payload)
      access.check(guest, "nvim_create_autocmd")
      local args = guest.hooks.autocmd(guest, argument(guest, payload))
      return json.encode(api.apply(guest, "nvim_create_autocmd", vim.api.nvim_create_autocmd, args, 2, true))
    end,
  },
  [kinds.lua_import] = {
    name = function(guest, word)
      local import = guest.imports[math.floor(word / 3) + 1]
      return "the Lua import " .. import.module .. "." .. import.name
    end,
    run = function(guest, word, payload)
      api.check_place(guest)
      local run = guest.imports[math.floor(word / 3) + 1].run
      if word % 3 == 0 then
        return codecs.numbers.encode(nil, run(codecs.numbers.decode(payload)))
      elseif word % 3 == 2 then
        return require("wasm_nvim.codecs.wit").serve(run, payload, guest.references)
      end
      local result = run(unpack(json.decode(payload)))
      if type(result) == "number" and result % 1 == 0 then
        return ("n%.0f"):format(result)
      end
      return "s" .. failure.within("its result ", codecs.text.encode, nil, result)
    end,
  },
  [kinds.output] = {
    name = "output",
    anywhere = true,
    run = function(guest, stream, bytes)
      guest.output:write(stream, bytes)
    end,
  },
  [kinds.bind] = {
    name = "linking",
    anywhere = true,
    run = function(guest, _, _, meta)
      return "", api.bind(guest, vim.mpack.decode(meta))
    end,
  },
  [kinds.locate] = {
    name = "linking",
    anywhere = true,
    run = function(guest, _, name)
      local found = guest.hooks.locate(name)
      return "", found and settings.source(found)
    end,
  },
}

---@param request wasm_nvim.Request
---@return boolean
function M.needs_place(request)
  local handler = HANDLERS[request.kind]
  return not (handler and handler.anywhere)
end

--- Calls a handler from C, so that Lua which it runs cannot yield and leave the guest waiting.
---@param handler wasm_nvim.Handler
---@param guest wasm_nvim.Guest
---@param request wasm_nvim.Request
---@return boolean ok
---@return any payload_or_error
---@return any meta
local function without_yielding(handler, guest, request)
  if not coroutine.running() then
    return pcall(handler.run, guest, request.word, request.payload, request.meta)
  end
  local ok, answer, meta = false, nil, nil
  local _ = string.gsub("x", ".", function()
    ok, answer, meta = pcall(handler.run, guest, request.word, request.payload, request.meta)
  end)
  return ok, answer, meta
end

--- Sends the answer, unless it is a batch that has to go on later.
---@param guest wasm_nvim.Guest
---@param call wasm_nvim.Call
---@param request wasm_nvim.Request
---@param pause_at number
---@return boolean finished
function M.serve(guest, call, request, pause_at)
  local lane, handler, dropped = guest.lane, HANDLERS[request.kind], call.queue_failure
  if request.kind == kinds.batch then
    local ok, results = false, dropped
    if not dropped then
      ok, results = pcall(run_batch, guest, request, pause_at)
    end
    call.queue_failure = not ok and wait.noted(results) or nil
    if results then
      lane:send(ok and kinds.results or kinds.batch_failed, 0, results)
    end
    return results ~= nil
  elseif dropped or not handler then
    lane:send(kinds.denial, 0, dropped or "the editor does not know this request")
    return true
  end
  local ok, answer, meta = without_yielding(handler, guest, request)
  if not ok then
    local name = handler.name
    lane:send(
      kinds.denial,
      0,
      (type(name) == "string" and name or name(guest, request.word)) .. ": " .. wait.noted(answer)
    )
  elseif answer ~= LATER then
    lane:send(kinds.answer, 0, answer or "", meta and vim.mpack.encode(meta))
  end
  return true
end

return M
