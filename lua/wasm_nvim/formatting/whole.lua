-- Formats a whole text, and has the parts that it embeds formatted by other modules: src/abi/dprint/embedded.ts.
local config = require("wasm_nvim.config")
local failure = require("wasm_nvim.report.failure")
local files = require("wasm_nvim.formatting.file")
local pick = require("wasm_nvim.formatting.pick")
local request = require("wasm_nvim.formatting.request")
local uv = require("wasm_nvim.platform.compat").uv

--- A part's width may depend on how an earlier one came out, so a further pass can ask for more.
local MOST_PASSES = 8
--- Parts inside parts, as in Markdown that shows a Vue file that holds a script.
local DEEPEST = 4
--- Parts with further extensions are left as they are.
local MOST_LANGUAGES = 200
--- The editor must compare the result with the text, so a formatter may not make it any size.
local GROWTH, SLACK = 64, 1024 * 1024

--- What the parts of one text share. The time that they take is charged to the module that asked first.
---@class wasm_nvim.Embedding
---@field first wasm_nvim.Module
---@field began number
---@field candidates? wasm_nvim.Module[]
---@field picked table<string, wasm_nvim.Module|false>

---@param shared wasm_nvim.Embedding
local function check_time(shared)
  local timeout = config.blocking_timeout(shared.first.options)
  if timeout and uv.hrtime() - shared.began > timeout * 1e6 then
    local text = "timed out after %s ms with the code that the text embeds; raise its timeout option"
    failure.raise_about(shared.first.name, text, timeout)
  end
end

--- Gives each part its file, and picks for the names that are new, all at once.
---@param job wasm_nvim.FormatJob
---@param shared wasm_nvim.Embedding
---@param outer wasm_nvim.FormatFile
---@param parts wasm_nvim.Embedded[]
---@return wasm_nvim.FormatFile[]
local function files_of(job, shared, outer, parts)
  local all, fresh = {}, {}
  for index, part in ipairs(parts) do
    local file = files.embedded(outer, part.path, part.override)
    local name = assert(file.path)
    all[index] = file
    if shared.picked[name] == nil and #fresh < MOST_LANGUAGES then
      fresh[#fresh + 1], shared.picked[name] = file, false
    end
  end
  if fresh[1] then
    shared.candidates = shared.candidates or pick.candidates()
    for file, module in pairs(pick.among(job, shared.candidates, fresh)) do
      shared.picked[assert(file.path)] = module
    end
  end
  return all
end

---@param job wasm_nvim.FormatJob
---@param shared wasm_nvim.Embedding
---@param depth integer
---@param module wasm_nvim.Module
---@param text string
---@param file wasm_nvim.FormatFile
---@param own_config? table
---@return wasm_nvim.FormatOutcome
local function format(job, shared, depth, module, text, file, own_config)
  local outcome, answers = request.format(job, module, text, file, own_config), {}
  for _ = 2, depth < DEEPEST and MOST_PASSES or 1 do
    local differs, parts = false, outcome.asks or {}
    for index, inner in ipairs(files_of(job, shared, file, parts)) do
      check_time(shared)
      local part, other = assert(parts[index]), shared.picked[assert(inner.path)]
      local result = other and format(job, shared, depth + 1, other, part.text, inner)
      if result and (result.error or result.text ~= part.text) then
        differs, part.formatted, part.error = true, result.text, result.error
      end
      answers[#answers + 1] = part
    end
    if not differs then
      break
    end
    outcome = request.format(job, module, text, file, own_config, answers)
  end
  if #outcome.text > #text * GROWTH + SLACK then
    local cause = "it made %d bytes of %d, which is over the limit of %d times as many, plus 1 MiB"
    failure.raise_about(module.name, cause, #outcome.text, #text, GROWTH)
  end
  return outcome
end

---@param job wasm_nvim.FormatJob
---@param module wasm_nvim.Module
---@param text string
---@param file wasm_nvim.FormatFile
---@param own_config? table
---@return wasm_nvim.FormatOutcome
return function(job, module, text, file, own_config)
  return format(job, { first = module, began = uv.hrtime(), picked = {} }, 1, module, text, file, own_config)
end
