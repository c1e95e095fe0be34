-- Formatting with published tools: docs/formatting.md.
local buffers = require("wasm_nvim.tools.buffer")
local client = require("wasm_nvim.tools.client")
local failure = require("wasm_nvim.report.failure")
local paths = require("wasm_nvim.platform.paths")
local registry = require("wasm_nvim.modules.registry")
local requests = require("wasm_nvim.tools.request")
local scheduler = require("wasm_nvim.calls.scheduler")
local schema = require("wasm_nvim.config.schema")

local M = {}

--- The first and the last line, from 1. Of the form of vim.lsp.buf.format, only the rows are used.
---@alias wasm_nvim.FormatRange [integer, integer]|{ start: integer[], ["end"]: integer[] }

---@class wasm_nvim.FormatTextOptions
---@field path? string tells the language, and which project's config applies; the file is not read
---@field config? table wins over the module's `config` option and over the project's config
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

--- Gives the formatted text, and raises on a syntax error. With a callback it returns at once, with a handle.
---@param name? string|table a module; without one, `opts.path` picks it
---@param text string
---@param opts? wasm_nvim.FormatTextOptions
---@param callback? fun(err?: string, text?: string)
---@return string|wasm_nvim.Handle
function M.text(name, text, opts, callback)
  schema.of_type("string")(text, "the text of format.text()")
  local wanted = check_text(opts == nil and {} or opts, "format.text(): opts")
  wanted.module, wanted.path =
    name ~= nil and registry.get(name) or nil, wanted.path and paths.absolute(wanted.path)
  if callback ~= nil then
    schema.of_type("function")(callback, "the callback")
    return client.format_later(wanted, text, function(problem, result, formatted)
      problem = problem or result and client.objection(result)
      callback(problem, not problem and formatted or nil)
    end)
  end
  scheduler.check_blocking(wanted.module and wanted.module.name or "format")
  local result, formatted = client.call("format", requests.params(wanted), text)
  local objection = client.objection(result)
  return objection and failure.raise(objection) or result.changed and formatted or text
end

--- Formats a buffer in one undo step, and gives whether it changed. With `async` or a callback it returns at
--- once, with a handle; the result is dropped if the buffer changes meanwhile.
---@param opts? wasm_nvim.FormatBufferOptions
---@param callback? fun(err?: string, changed?: boolean)
---@return boolean|wasm_nvim.Handle
function M.buffer(opts, callback)
  local checked = check_buffer(opts == nil and {} or opts, "format.buffer(): opts")
  local wanted = { module = checked.name, config = checked.config, range = checked.range }
  if callback == nil and not checked.async then
    return buffers.format(checked.bufnr or 0, wanted).changed
  end
  local function warn(problem)
    failure.show(problem, vim.log.levels.WARN)
  end
  return buffers.format_later(
    checked.bufnr or 0,
    wanted,
    schema.of_type("function")(callback or warn, "the callback")
  )
end

--- For `vim.o.formatexpr = "v:lua.require'wasm_nvim.format'.formatexpr()"`. It leaves to Neovim the wrapping of
--- what is being typed, of prose and of comments, and the files that no module formats.
---@return 0|1
function M.formatexpr()
  local first, last = vim.v.lnum, vim.v.lnum + math.max(vim.v.count, 1) - 1
  if vim.v.char ~= "" or vim.fn.mode():find("^[iR]") or require("wasm_nvim.tools.prose")(first, last) then
    return 1
  end
  local wanted = { range = { first, last }, optional = true }
  local ok, result = pcall(buffers.format, 0, wanted)
  local skipped = ok and result.skipped and result.skipped.code ~= "none" and failure.words(result.skipped)
  failure.show(not ok and tostring(result) or skipped or nil, ok and vim.log.levels.WARN or nil)
  return ok and not (result.tools[1] or skipped) and 1 or 0
end

--- A formatter for conform.nvim's `formatters` table. Its formatter "wasm" is this with no arguments.
---@param name? string|table a module; by default it is picked for each buffer
---@param opts? { config?: table }
---@return table
function M.conform(name, opts)
  local checked = check_conform(opts == nil and {} or opts, "format.conform(): opts")
  return require("wasm_nvim.tools.conform")(function(context)
    return {
      module = name ~= nil and registry.get(name) or nil,
      buffer = (context.buf or 0) ~= 0 and context.buf or vim.api.nvim_get_current_buf(),
      config = checked.config,
      range = context.range and range(context.range, "the range"),
    }
  end)
end

return M
