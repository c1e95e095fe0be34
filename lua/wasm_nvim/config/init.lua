local paths = require("wasm_nvim.platform.paths")
local schema = require("wasm_nvim.config.schema")

local M = {}

---@alias wasm_nvim.Level "none"|"read"|"edit"|"full"

---@class wasm_nvim.Mount
---@field path? string
---@field project? boolean the editor's current folder, in the place of `path`
---@field write? boolean

---@class wasm_nvim.Permissions
---@field editor? wasm_nvim.Level "full" on runtimepath, "none" for a module given by path
---@field fs? table<string, string|wasm_nvim.Mount> guest path to host folder
---@field env? boolean|table<string, string> true inherits the editor's variables
---@field http? string[] such as "example.com", "*.example.com" or "127.0.0.1:8080"
---@field exec? (string|string[])[] programs, or the first words of commands

---@class wasm_nvim.ModuleOptions
---@field timeout? integer|false milliseconds; by default 10,000 for a blocking call, and none in the background
---@field memory_limit? integer bytes; 512 MiB
---@field store_limit? integer bytes; 64 MiB
---@field permissions? wasm_nvim.Permissions
---@field sha256? string the only file that may load
---@field watch? boolean reload when the file changes
---@field filetypes? string[] those that it formats
---@field config? any for the init function, Extism's config or Polywrap's env
---@field imports? table<string, table<string, function>>
---@field uris? table<string, string> Polywrap URI to module name

---@class wasm_nvim.LoadOptions: wasm_nvim.ModuleOptions
---@field name? string

---@class wasm_nvim.RunOptions: wasm_nvim.ModuleOptions
---@field args? string[] they follow the program's name
---@field stdin? string

---@class wasm_nvim.Options
---@field debug? boolean report each load, and log each call
---@field dir? string|string[] folders to scan after runtimepath
---@field host? "job"|"provider"
---@field node? string the Node binary
---@field format_on_save? boolean|string[]|fun(buffer: integer): boolean? true, or filetypes
---@field defaults? wasm_nvim.ModuleOptions
---@field modules? table<string, wasm_nvim.ModuleOptions>

---@class wasm_nvim.Resolved: wasm_nvim.RunOptions
---@field memory_limit integer
---@field store_limit integer
---@field permissions { editor: wasm_nvim.Level, fs?: table<string, wasm_nvim.Mount>, exec?: string[][], env?: boolean|table<string, string>, http?: string[] }

--- Not loaded for setup() or a package, which run at start-up.
local function limits()
  return require("wasm_nvim.config.limits")
end

local name = schema.text("a name", ".")
local boolean = schema.of_type("boolean")

---@param value any
---@param path string
---@return any
local function folder(value, path)
  return paths.absolute(schema.text("a path", ".")(value, path))
end

---@param least integer
---@return wasm_nvim.Check
local function bytes(least)
  return schema.where(("a whole number of bytes, %d or more"):format(least), function(value)
    return type(value) == "number" and value >= least and value <= 2 ^ 53 and value % 1 == 0
  end)
end

---@param value any
---@param path string
---@return any
local function mount(value, path)
  if type(value) ~= "table" then
    return { path = folder(value, path) }
  elseif (value.path == nil) == (value.project ~= true) then
    schema.reject(path .. ".path", value.path and "left out for the project" or "a path", value.path)
  end
  return schema.record({ path = folder, project = boolean, write = boolean })(value, path)
end

---@param value any
---@param path string
---@return any
local function environment(value, path)
  if type(value) == "boolean" then
    return value
  elseif type(value) ~= "table" then
    schema.reject(path, "true or a table of variables", value)
  end
  return schema.map(schema.text("a variable's name", "^[^=]+$"), schema.text("a string", ""))(value, path)
end

---@param value any
---@param path string
---@return string[]
local function command(value, path)
  local word = schema.text("a program, or a list of a command's first words", ".")
  return type(value) == "table" and value[1] and schema.list(word)(value, path) or { word(value, path) }
end

---@param value any
---@return boolean
local function is_map(value)
  return type(value) == "table" and value[1] == nil
end

local host_pattern = schema.where(
  'a host, such as "example.com", "*.example.com" or "127.0.0.1:8080"',
  function(value)
    local host = type(value) == "string" and value:gsub(":%d+$", ""):gsub("^%*%.", "") or ""
    return host:find("^[%w\128-\255._-]+$") or host:find("^%[[%x:.]+%]$")
  end
)

local MODULE_FIELDS = {
  timeout = schema.where("a positive number of milliseconds, or false", function(value)
    return value == false or type(value) == "number" and value > 0 and value <= 2 ^ 53
  end),
  memory_limit = bytes(65536),
  store_limit = bytes(0),
  permissions = schema.record({
    editor = schema.one_of({ "none", "read", "edit", "full" }),
    fs = schema.map(schema.text("a path in the guest", "."), mount),
    env = environment,
    http = schema.list(host_pattern),
    exec = schema.list(command),
  }),
  sha256 = schema.text("64 hexadecimal digits", "^" .. ("%x"):rep(64) .. "$"),
  watch = boolean,
  filetypes = schema.list(name),
  config = function(value)
    return value
  end,
  imports = schema.map(
    schema.of_type("string"),
    schema.map(schema.of_type("string"), schema.of_type("function"))
  ),
  uris = schema.map(schema.text("a URI", "."), name),
}

local check_setup = schema.record({
  debug = boolean,
  dir = function(value, path)
    return type(value) == "table" and schema.list(folder)(value, path) or { folder(value, path) }
  end,
  host = schema.one_of({ "job", "provider" }),
  node = function(value, path)
    return schema.text("a path", ".")(value, path):find("[/\\]") and paths.absolute(value) or value
  end,
  format_on_save = function(value, path)
    if type(value) ~= "table" and type(value) ~= "boolean" and type(value) ~= "function" then
      schema.reject(path, "true, a list of filetypes or a function", value)
    end
    return type(value) == "table" and schema.list(name)(value, path) or value
  end,
  defaults = schema.record(MODULE_FIELDS),
  modules = schema.map(name, schema.record(MODULE_FIELDS)),
})

M.check_load = schema.record(vim.tbl_extend("error", MODULE_FIELDS, { name = name }))

M.check_run = schema.record(vim.tbl_extend("error", MODULE_FIELDS, {
  args = schema.list(schema.text("a string without NUL", "")),
  stdin = schema.of_type("string"),
}))

---@class wasm_nvim.Checked: wasm_nvim.Options
---@field dir? string[]

---@type wasm_nvim.Checked
M.options = {}

--- Replaces the options. Bad ones raise, and leave the earlier ones in force.
---@param opts? wasm_nvim.Options
function M.set(opts)
  schema.warnings = {}
  M.options = check_setup(opts == nil and {} or opts, "setup()")
end

--- What Lua plugins have set for their own modules.
---@type table<string, wasm_nvim.ModuleOptions>
local configured = {}

---@param module string
---@param opts wasm_nvim.ModuleOptions
function M.configure(module, opts)
  configured[name(module, "the first argument of configure()")] =
    schema.record(MODULE_FIELDS)(opts, "configure(): opts")
end

--- Later layers win, option by option and permission by permission.
---@param ... wasm_nvim.ModuleOptions
---@return wasm_nvim.Resolved
function M.merge(...)
  local merged = vim.tbl_extend("force", {}, ...)
  merged.permissions = {}
  for _, layer in ipairs({ ... }) do
    merged.permissions = vim.tbl_extend("force", merged.permissions, layer.permissions or {})
  end
  return merged --[[@as wasm_nvim.Resolved]]
end

--- Raises unless the permissions of a manifest are right.
---@param manifest wasm_nvim.Manifest
---@return wasm_nvim.Permissions
function M.asked_for(manifest)
  local asked = manifest.permissions
  return asked == nil and { editor = "full" }
    or vim.tbl_extend(
      "keep",
      MODULE_FIELDS.permissions(asked, "its manifest's permissions"),
      { editor = "none" }
    )
end

--- A module that would have "full" gets what its manifest asks for, beneath the options. Any other gets nothing.
---@param editor wasm_nvim.Level without any options
---@param manifest? wasm_nvim.Manifest
---@param ... wasm_nvim.ModuleOptions
---@return wasm_nvim.Resolved
local function resolve(editor, manifest, ...)
  local built_in =
    { memory_limit = limits().memory, store_limit = limits().store, permissions = { editor = editor } }
  if manifest and M.merge(built_in, ...).permissions.editor == "full" then
    local ok, asked = pcall(M.asked_for, manifest)
    built_in.permissions = ok and asked or { editor = "none" }
  end
  return M.merge(built_in, ...)
end

---@param module string a module on runtimepath
---@param manifest? wasm_nvim.Manifest
---@return wasm_nvim.Resolved
function M.for_name(module, manifest)
  local own = configured[module] or {}
  local options =
    resolve("full", manifest, own, M.options.defaults or {}, (M.options.modules or {})[module] or {})
  if is_map(own.config) and is_map(options.config) then
    options.config = vim.tbl_deep_extend("force", own.config, options.config)
  end
  return options
end

--- Only the host checks a pin, and declarations are made before that runs.
---@param options wasm_nvim.Resolved
---@return boolean
function M.may_declare_all(options)
  return options.permissions.editor == "full" and not options.sha256
end

--- A module given by path takes limits from `defaults`, but nothing that would let it reach further.
---@param opts wasm_nvim.ModuleOptions
---@param manifest? wasm_nvim.Manifest
---@return wasm_nvim.Resolved
function M.for_path(opts, manifest)
  local defaults = M.options.defaults or {}
  return resolve("none", manifest, {
    timeout = defaults.timeout,
    memory_limit = defaults.memory_limit,
    store_limit = defaults.store_limit,
    watch = defaults.watch,
  }, opts)
end

--- Whether a guest that started under the old options must end.
---@param old wasm_nvim.Resolved
---@param new wasm_nvim.Resolved
---@return boolean
function M.needs_reset(old, new)
  local unused = { timeout = false, watch = false, filetypes = false }
  return not vim.deep_equal(vim.tbl_extend("force", old, unused), vim.tbl_extend("force", new, unused))
end

--- The time that a blocking call may take, in ms.
---@param options wasm_nvim.ModuleOptions
---@return number|false
function M.blocking_timeout(options)
  return options.timeout ~= false and (options.timeout or limits().timeout)
end

return M
