-- Formatting with published tools: docs/formatting.md.
local Job = require("wasm_nvim.formatting.job")
local buffers = require("wasm_nvim.formatting.buffer")
local failure = require("wasm_nvim.report.failure")
local files = require("wasm_nvim.formatting.file")
local formatting = require("wasm_nvim.formatting")
local lines_codec = require("wasm_nvim.codecs.lines")
local registry = require("wasm_nvim.modules.registry")
local schema = require("wasm_nvim.config.schema")

local M = {}

--- The first and the last line, from 1. Of the form of vim.lsp.buf.format, only the rows are used.
---@alias wasm_nvim.FormatRange [integer, integer]|{ start: integer[], ["end"]: integer[] }

---@class wasm_nvim.FormatTextOptions
---@field path? string tells the language, and which dprint.json applies; the file is not read
---@field config? table wins over the module's `config` option and over dprint.json
---@field range? wasm_nvim.FormatRange only these lines change

---@class wasm_nvim.FormatBufferOptions
---@field name? string|table the module; by default it is picked
---@field bufnr? integer the current buffer by default
---@field config? table
---@field range? wasm_nvim.FormatRange
---@field async? boolean

---@param value any
---@return boolean
local function is_line(value)
  return type(value) == "number" and value >= 1 and value % 1 == 0
end

---@param value any
---@param path string
---@return [integer, integer]
local function range(value, path)
  local ends = type(value) == "table" and { value.start or value[1], value["end"] or value[2] } or {}
  for index = 1, 2 do
    ends[index] = type(ends[index]) == "table" and ends[index][1] or ends[index]
  end
  if not (is_line(ends[1]) and is_line(ends[2]) and ends[1] <= ends[2]) then
    schema.reject(path, "{ first, last }, two line numbers from 1 and in order", value)
  end
  return { ends[1], ends[2] }
end

---@param value any
---@param path string
---@return table
local function config(value, path)
  return vim.deepcopy(schema.of_type("table")(value, path))
end

local check_text = schema.record({ path = schema.text("a path", "."), config = config, range = range })
local check_conform = schema.record({ config = config })
local check_buffer = schema.record({
  name = registry.get,
  bufnr = schema.where("a loaded buffer", function(value)
    return type(value) == "number" and value % 1 == 0 and vim.api.nvim_buf_is_loaded(math.floor(value))
  end),
  config = config,
  range = range,
  async = schema.of_type("boolean"),
})

---@param work fun(job: wasm_nvim.FormatJob): any
---@param callback? any
---@return any
local function run(work, callback)
  if callback == nil then
    return work(Job.blocking())
  end
  return Job.background(work, schema.of_type("function")(callback, "the callback"))
end

--- Gives the formatted text, and raises on a syntax error. With a callback it returns at once, with a handle.
---@param name? string|table a module; without one, `opts.path` picks it
---@param text string
---@param opts? wasm_nvim.FormatTextOptions
---@param callback? fun(err?: string, text?: string)
---@return string|wasm_nvim.Handle
function M.text(name, text, opts, callback)
  schema.of_type("string")(text, "the text of format.text()")
  local checked = check_text(opts == nil and {} or opts, "format.text(): opts")
  local module, file = name ~= nil and registry.get(name) or nil, files.at(checked.path)
  local order = { module = module, text = text, file = file, config = checked.config, range = checked.range }
  return run(function(job)
    return formatting.perform(job, order).text
  end, callback)
end

--- Formats a buffer in one undo step, and gives whether it changed. With `async` or a callback it returns at
--- once, with a handle; the result is dropped if the buffer changes meanwhile.
---@param opts? wasm_nvim.FormatBufferOptions
---@param callback? fun(err?: string, changed?: boolean)
---@return boolean|wasm_nvim.Handle
function M.buffer(opts, callback)
  local checked = check_buffer(opts == nil and {} or opts, "format.buffer(): opts")
  local work = buffers.prepare(
    checked.bufnr or 0,
    { module = checked.name, config = checked.config, range = checked.range }
  )
  local function warn(problem)
    failure.show(problem, vim.log.levels.WARN)
  end
  return run(function(job)
    return (select(2, work(job)))
  end, callback or checked.async and warn or nil)
end

--- For `vim.o.formatexpr = "v:lua.require'wasm_nvim.format'.formatexpr()"`. It leaves to Neovim the wrapping of
--- what is being typed, and the files that no module formats.
---@return 0|1
function M.formatexpr()
  if vim.v.char ~= "" or vim.fn.mode():find("^[iR]") then
    return 1
  end
  local lines = { vim.v.lnum, vim.v.lnum + math.max(vim.v.count, 1) - 1 }
  local ok, result = pcall(buffers.prepare(0, { range = lines, optional = true }), Job.blocking())
  failure.show(not ok and tostring(result) or nil)
  return ok and not result.module and 1 or 0
end

--- A formatter for conform.nvim's `formatters` table. Its formatter "wasm" is this with no arguments.
---@param name? string|table a module; by default it is picked for each buffer
---@param opts? { config?: table }
---@return table
function M.conform(name, opts)
  local checked = check_conform(opts == nil and {} or opts, "format.conform(): opts")
  local function format(_, context, lines, callback)
    local text, file = lines_codec.encode(nil, lines), files.of_buffer(context.buf or 0)
    local order = { text = text, file = file, config = checked.config, optional = true }
    order.range = context.range and range(context.range, "the range")
    Job.background(function(job)
      order.module = name ~= nil and registry.get(name) or nil
      local result = formatting.perform(job, order)
      buffers.check_kept(text, result)
      local formatted = lines_codec.decode((buffers.for_buffer(text, result.text)))
      return formatted[1] and formatted or { "" }
    end, callback)
  end
  return {
    meta = { description = "A sandboxed wasm formatter." },
    format = format,
    -- That there is one tells conform.nvim to leave the range to this formatter.
    range_args = function()
      return {}
    end,
  }
end

return M
