-- Answers what a guest asks of the editor, on the stack of whoever waits for that guest.
local access = require("wasm_nvim.editor.access")
local api = require("wasm_nvim.editor.api")
local codecs = require("wasm_nvim.codecs")
local json = require("wasm_nvim.codecs.json")
local kinds = require("wasm_nvim.config.constants").kinds
local run_batch = require("wasm_nvim.editor.batch")
local wait = require("wasm_nvim.calls.wait")

local M = {}

---@param guest wasm_nvim.Guest
---@param payload string
---@return any
local function argument(guest, payload)
  local ok, value = pcall(json.decode, payload, guest.references)
  if not ok then
    error("its argument " .. value, 0)
  end
  return value
end

--- An error in a call takes CTRL-C for itself, and would hide it from the calls that wait further down.
---@param problem any
---@return string
local function noted(problem)
  local text = type(problem) == "table" and vim.inspect(problem) or tostring(problem)
  if text:find("Keyboard interrupt$") or text:find("Vim:Interrupt$") then
    wait.interrupts = wait.interrupts + 1
  end
  return text
end

--- Looks a target up key by key; nothing of it is evaluated.
---@param guest wasm_nvim.Guest
---@param target any
---@return string name
---@return function
local function resolve(guest, target)
  if type(target) ~= "string" then
    error("the target must be an API name, a dotted path or a reference that is still held", 0)
  end
  local name = target:match("^vim%.api%.(nvim_[%w_]+)$") or target
  access.check(guest, name)
  local found = name:find("^nvim_[%w_]+$") and vim.api or _G
  for _, key in ipairs(vim.split(name, ".", { plain = true })) do
    found = type(found) == "table" and found[key] or nil
  end
  if not vim.is_callable(found) then
    error("there is no such function", 0)
  end
  return name, found
end

---@param guest wasm_nvim.Guest
---@param list any[]
---@return string json
local function call_target(guest, list)
  local target, args = list[1], {}
  for index = 2, #list do
    if list[index] ~= vim.NIL then
      args[index - 1] = list[index]
    end
  end
  -- A function that Lua gave to the guest is a grant in itself.
  if type(target) == "function" then
    return api.encode(guest, (target(unpack(args, 1, #list - 1))))
  end
  local name, run = resolve(guest, target)
  return api.encode(guest, (api.apply(guest, name, run, args, #list - 1)))
end

---@param guest wasm_nvim.Guest
---@param source string
---@return function? chunk
---@return string? error
local function compile(guest, source)
  -- LuaJIT does not verify bytecode, and a wrong one crashes the editor.
  if source:byte() == 27 then
    return nil, "it takes Lua source, not bytecode"
  end
  return loadstring(source, "=" .. guest.owner.name)
end

---@alias wasm_nvim.Handler fun(guest: wasm_nvim.Guest, word: integer, payload: string, meta: string): string?, any

---@type table<integer, { name: string|fun(guest: wasm_nvim.Guest, word: integer): string, run: wasm_nvim.Handler }>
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
      access.check(guest, "lua_exec")
      local chunk, problem = compile(guest, source)
      local _ = (chunk or error(problem, 0))()
    end,
  },
  [kinds.eval] = {
    name = "lua_eval",
    run = function(guest, _, source)
      access.check(guest, "lua_eval")
      local chunk, problem = compile(guest, "return " .. source)
      if not chunk then
        chunk, problem = compile(guest, source)
      end
      return api.encode(guest, ((chunk or error(problem, 0))()))
    end,
  },
  [kinds.call_target] = {
    name = "call",
    run = function(guest, _, payload)
      local ok, list = pcall(argument, guest, payload)
      local name, text = "call", list
      if ok and type(list) == "table" and list[1] ~= nil then
        name = type(list[1]) == "string" and list[1] or name
        ok, text = pcall(call_target, guest, list)
      elseif ok then
        ok, text = false, "it takes a JSON array, [target, ...arguments]"
      end
      return ok and '{"ok":' .. text .. "}" or json.encode({ error = name .. ": " .. noted(text) })
    end,
  },
  [kinds.callback] = {
    name = "callback",
    run = function(guest, _, payload)
      return api.encode(guest, require("wasm_nvim.calls.callbacks").create(guest, argument(guest, payload)))
    end,
  },
  [kinds.drop_ref] = {
    name = "drop_ref",
    run = function(guest, _, payload)
      guest.references:drop(argument(guest, payload))
    end,
  },
  [kinds.autocmd] = {
    name = "nvim_create_autocmd_wasm",
    run = function(guest, _, payload)
      access.check(guest, "nvim_create_autocmd")
      local args = require("wasm_nvim.calls.callbacks").autocmd_arguments(guest, argument(guest, payload))
      return json.encode(api.apply(guest, "nvim_create_autocmd", vim.api.nvim_create_autocmd, args, 2))
    end,
  },
  [kinds.lua_import] = {
    name = function(guest, word)
      local import = guest.imports[math.floor(word / 2) + 1]
      return "the Lua import " .. import.module .. "." .. import.name
    end,
    run = function(guest, word, payload)
      local run = guest.imports[math.floor(word / 2) + 1].run
      if word % 2 == 0 then
        return codecs.numbers.encode(nil, run(unpack(codecs.numbers.decode(payload))))
      end
      local result = run(unpack(json.decode(payload)))
      if type(result) == "number" and result % 1 == 0 then
        return ("n%.0f"):format(result)
      end
      local ok, text = pcall(codecs.text.encode, nil, result)
      return ok and "s" .. text or error("its result " .. text, 0)
    end,
  },
  [kinds.output] = {
    name = "output",
    run = function(guest, stream, bytes)
      guest.output:write(stream, bytes)
    end,
  },
  [kinds.bind] = {
    name = "linking",
    run = function(guest, _, _, meta)
      return "", api.bind(guest, vim.mpack.decode(meta))
    end,
  },
  [kinds.locate] = {
    name = "linking",
    run = function(_, _, name)
      local found = require("wasm_nvim.modules.scan").find(name)
      local options = found and require("wasm_nvim.config").for_name(name)
      return "",
        found and require("wasm_nvim.guest.settings").source({
          name = name,
          path = found.path,
          options = options,
        })
    end,
  },
}

--- Calls a handler from C, so that Lua which it runs cannot yield and leave the guest waiting.
---@param run wasm_nvim.Handler
---@param guest wasm_nvim.Guest
---@param word integer
---@param payload string
---@param meta string
---@return boolean ok
---@return any payload_or_error
---@return any meta
local function without_yielding(run, guest, word, payload, meta)
  if not coroutine.running() then
    return pcall(run, guest, word, payload, meta)
  end
  local ok, answer, answer_meta
  string.gsub("x", ".", function()
    ok, answer, answer_meta = pcall(run, guest, word, payload, meta)
  end)
  return ok, answer, answer_meta
end

---@param guest wasm_nvim.Guest
---@param kind integer
---@param word integer
---@param payload string
---@param meta string
function M.serve(guest, kind, word, payload, meta)
  local call, lane = guest.calls[#guest.calls], guest.lane
  if kind == kinds.batch then
    local results
    if not call.queue_failure then
      guest.in_batch = true
      results, call.queue_failure = run_batch(guest, meta, payload)
      guest.in_batch = false
    end
    lane:send(results and kinds.results or kinds.batch_failed, 0, results or call.queue_failure)
    return
  end
  local handler = HANDLERS[kind]
  if call.queue_failure or not handler then
    lane:send(kinds.denial, 0, call.queue_failure or "the editor does not know this request")
    return
  end
  local ok, answer, answer_meta = without_yielding(handler.run, guest, word, payload, meta)
  if ok then
    lane:send(kinds.answer, 0, answer or "", answer_meta and vim.mpack.encode(answer_meta))
  else
    local name = type(handler.name) == "string" and handler.name or handler.name(guest, word)
    lane:send(kinds.denial, 0, name .. ": " .. noted(answer))
  end
end

return M
