-- The modules that are formatters or linters, as the service wants them described: src/tools/installed.ts.
-- Nothing here starts a process.
local catalog = require("wasm_nvim.config.catalog")
local config = require("wasm_nvim.config")
local registry = require("wasm_nvim.modules.registry")
local section = require("wasm_nvim.modules.section")
local settings = require("wasm_nvim.guest.settings")
local uv = require("wasm_nvim.platform.compat").uv

local M = {}

local EXPORT_SECTION, LARGEST_EXPORTS = 7, 1024 * 1024

---@class wasm_nvim.Tool
---@field name string
---@field entry table
---@field formats? string[] filetypes; none if it is not to format
---@field lints? string[]
---@field explicit boolean its `filetypes` option chose those
---@field claims boolean it knows by itself which file names it takes
---@field projectConfig? boolean
---@field declared? { formatter?: string, linter?: string }
---@field dictionary? string
---@field settings? table

---@type table<string, { stamp: string, answer: boolean }?>
local dprint_plugins = {}

--- Asking the host would run every module on runtimepath to find the formatters.
---@param path string
---@return boolean
local function is_dprint_plugin(path)
  local stat = uv.fs_stat(path)
  local stamp, known =
    stat and ("%d %d %d"):format(stat.size, stat.ctime.sec, stat.ctime.nsec) or "", dprint_plugins[path]
  if not known or known.stamp ~= stamp then
    local exports = section(path, EXPORT_SECTION, LARGEST_EXPORTS) or ""
    local found = exports:find("\23dprint_plugin_version_4\0", 1, true)
      or exports:find("\25get_plugin_schema_version\0", 1, true)
    known = { stamp = stamp, answer = found ~= nil }
    dprint_plugins[path] = known
  end
  return known.answer
end

--- Its package's entry, or else that of the tool which its options say that it holds, with those options on top.
---@param module wasm_nvim.Module
---@return table
local function entry_of(module)
  local options, found = module.options, nil
  for _, entry in pairs(module.npm and catalog or {}) do
    found = entry.package == module.npm and entry or found
  end
  found = found or catalog[options.tool or ""]
  local own = {
    package = found and module.npm,
    version = module.version,
    tool = options.tool,
    project = options.project,
  }
  local entry = vim.tbl_extend("force", found or {}, own)
  -- The entry's version of the native tool is that of the package's tested version.
  entry.native = options.native or found and found.version == module.version and entry.native or nil
  return entry
end

---@param module wasm_nvim.Module
---@return wasm_nvim.Tool
local function outline(module)
  local options, entry = module.options, entry_of(module)
  local formatter, linter = module.manifest.formatter, module.manifest.linter
  local formats, lints = options.format, options.lint
  if formats == nil then
    formats = formatter ~= nil or not linter and entry.format ~= false
  end
  if lints == nil then
    lints = linter ~= nil or entry.lint == true
  end
  return {
    name = module.name,
    entry = entry,
    formats = formats and (options.filetypes or (formatter or entry).filetypes or {}) or nil,
    lints = lints and (options.filetypes or (linter or entry).filetypes or {}) or nil,
    explicit = options.filetypes ~= nil,
    claims = is_dprint_plugin(module.path),
    projectConfig = options.project_config,
    declared = (formatter or linter)
      and { formatter = formatter and formatter.call, linter = linter and linter.call },
  }
end

--- The modules that the service has heard of, each with the options that it had then.
---@type table<wasm_nvim.Module, { options: wasm_nvim.Resolved, cwd: string?, tool: wasm_nvim.Tool }>
local described = setmetatable({}, { __mode = "k" })

---@param module wasm_nvim.Module
---@return wasm_nvim.Tool
function M.describe(module)
  local earlier, cwd = described[module], uv.cwd()
  if earlier and earlier.options == module.options and earlier.cwd == cwd then
    return earlier.tool
  end
  local tool = outline(module)
  tool.settings = settings.of(module)
  -- Only a plugin of the original ABI inherits the editor's variables unasked.
  tool.settings.env = tool.settings.envFrom ~= "original" and tool.settings.env or {}
  tool.dictionary = ("%s/wasm_nvim/dictionaries/%s.txt"):format(
    vim.fn.stdpath("data"),
    (module.name:gsub("[^%w_.-]", "_"))
  )
  described[module] = { options = module.options, cwd = cwd, tool = tool }
  return tool
end

--- The modules that may be picked for some file, or that `names` has.
---@param names? string[]
---@return wasm_nvim.Tool[]
function M.all(names)
  local tools = {}
  for _, module in ipairs(registry.all()) do
    local manifest, options = module.manifest, module.options
    local may_be = module.npm or options.filetypes or options.tool or manifest.formatter or manifest.linter
    if may_be or vim.tbl_contains(names or {}, module.name) or is_dprint_plugin(module.path) then
      tools[#tools + 1] = M.describe(module)
    end
  end
  return tools
end

--- Whether a list has a filetype, or a part of a dotted one.
---@param filetypes? string[]
---@param filetype string
---@return boolean
function M.has_filetype(filetypes, filetype)
  for _, name in ipairs(filetypes or {}) do
    if ("." .. filetype .. "."):find("." .. name .. ".", 1, true) then
      return true
    end
  end
  return false
end

-- No permission may outlive its grant. The registry has the new options only after this listener.
config.on_change(vim.schedule_wrap(function()
  for module, earlier in pairs(described) do
    if config.needs_reset(earlier.options, module.options) then
      described[module] = nil
      module:retire_tool("its options were changed")
    end
  end
end))

return M
