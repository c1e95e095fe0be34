-- One request to one formatter, of whichever kind.
local failure = require("wasm_nvim.report.failure")
local json = require("wasm_nvim.codecs.json")
local kind_of = require("wasm_nvim.formatting.kind")
local log = require("wasm_nvim.report.log")
local schema = require("wasm_nvim.config.schema")

local M = {}

--- A part of the text that a formatter wants another to format, and then what came of that.
---@class wasm_nvim.Embedded
---@field path string
---@field text string
---@field override string
---@field formatted? string
---@field error? string

--- A syntax error is an outcome and no failure, as the formatter of a file around the text may put up with it.
---@class wasm_nvim.FormatOutcome
---@field text string
---@field error? string
---@field skipped? string why the file was left alone
---@field asks? wasm_nvim.Embedded[]

---@param module wasm_nvim.Module
---@param file wasm_nvim.FormatFile
---@param config? table
---@param answers? wasm_nvim.Embedded[]
---@return string
local function head_of(module, file, config, answers)
  return failure.within(failure.message(module.name, "the request "), json.encode, {
    path = file.path,
    origin = file.origin,
    override = file.override,
    defaults = module.options.config,
    config = config,
    answers = answers,
  })
end

--- How specific a dprint plugin's claim to each file is; 0 where it has none.
---@param job wasm_nvim.FormatJob
---@param module wasm_nvim.Module
---@param files wasm_nvim.FormatFile[] of one origin
---@return integer[]
function M.claims(job, module, files)
  local heads = vim.tbl_map(function(file)
    return head_of(module, file)
  end, files)
  return json.decode(job:invoke(module, "wasm_nvim:claim", table.concat(heads, "\n")))
end

---@param module wasm_nvim.Module
---@param file wasm_nvim.FormatFile
---@param config? table
---@return string[]
local function arguments_of(module, file, config)
  local own = schema.of_type("table")(module.options.config or {}, "the config of " .. module.name)
  local merged = vim.tbl_extend("force", own, config or {})
  for key in pairs(merged) do
    if key ~= "args" then
      failure.raise_about(
        module.name,
        '"%s" is no key of its config: a WASI filter takes only `args`',
        tostring(key)
      )
    end
  end
  local args =
    schema.list(schema.text("a string without NUL", ""))(merged.args or {}, "config.args of " .. module.name)
  return vim.tbl_map(function(arg)
    return (arg:gsub("%$FILENAME", function()
      return file.path or "file"
    end))
  end, args)
end

---@param job wasm_nvim.FormatJob
---@param module wasm_nvim.Module
---@param text string
---@param args string[]
---@return wasm_nvim.FormatOutcome
local function filter(job, module, text, args)
  local result = job:run(module, { args = args, stdin = text })
  local cause = result.code ~= 0 and ("it exited with code %d"):format(result.code)
    or text:find("%S") and not result.stdout:find("%S") and "it printed nothing"
  if not cause then
    return { text = result.stdout }
  end
  local said = log.shorten(log.trim(result.stderr ~= "" and result.stderr or result.stdout), 4000)
  return { text = text, error = said ~= "" and said .. "\n(" .. cause .. ")" or cause }
end

--- The memory that each guest had after its first format.
---@type table<wasm_nvim.Guest, number?>
local settled = setmetatable({}, { __mode = "k" })

--- Some formatters never free memory, and would fail once they reach the limit. A new guest starts afresh.
---@param module wasm_nvim.Module
local function retire_if_leaking(module)
  local guest = module.guest
  if not guest then
    return
  end
  local memory = guest.memory or 0
  local first = settled[guest] or memory
  settled[guest] = first
  local is_idle = not (module.queue:is_busy() or guest.calls[1])
  if is_idle and memory >= first * 2 and memory * 2 >= module.options.memory_limit then
    module:unload()
  end
end

---@param job wasm_nvim.FormatJob
---@param module wasm_nvim.Module
---@param text string
---@param file wasm_nvim.FormatFile
---@param config? table
---@param answers? wasm_nvim.Embedded[]
---@return wasm_nvim.FormatOutcome
function M.format(job, module, text, file, config, answers)
  if kind_of(module.path) == "command" then
    return filter(job, module, text, arguments_of(module, file, config))
  end
  local payload =
    job:invoke(module, "wasm_nvim:format", head_of(module, file, config, answers) .. "\n" .. text)
  retire_if_leaking(module)
  local at = payload:find("\n", 1, true) or 0
  local outcome = json.decode(payload:sub(1, at - 1))
  outcome.text = outcome.changed and payload:sub(at + 1) or text
  return outcome
end

return M
