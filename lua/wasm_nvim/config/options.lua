-- Every option that a user can give, and its check.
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
---@field net? { connect?: string[], listen?: string[] } such as "127.0.0.1:5678" or "db.example:*"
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
---@field format? boolean whether it is used as a formatter
---@field lint? boolean whether it is used as a linter
---@field tool? string the native tool that it holds, whose config files it follows
---@field native? string the version of that tool, if it is not the package's
---@field project? table where its config files lie, as in a catalog entry
---@field project_config? boolean false ignores the project's config files
---@field sandbox? boolean false runs a package's JavaScript in Node's own engine

---@class wasm_nvim.LoadOptions: wasm_nvim.ModuleOptions
---@field name? string

---@class wasm_nvim.RunOptions: wasm_nvim.ModuleOptions
---@field args? string[] they follow the program's name
---@field stdin? string

---@alias wasm_nvim.OnSave boolean|string[]|fun(buffer: integer): boolean? true, or filetypes

--- The names of formatters, in the order in which they run.
---@class wasm_nvim.Chain
---@field [integer] string
---@field stop_after_first? boolean

---@class wasm_nvim.Options
---@field debug? boolean report each load, and log each call
---@field dir? string|string[] folders to scan after runtimepath
---@field host? "job"|"provider"
---@field node? string the Node binary
---@field format_on_save? wasm_nvim.OnSave
---@field fix_on_save? wasm_nvim.OnSave
---@field formatters_by_ft? table<string, wasm_nvim.Chain|fun(buffer: integer): wasm_nvim.Chain?> by filetype, "*" or "_"
---@field defaults? wasm_nvim.ModuleOptions
---@field modules? table<string, wasm_nvim.ModuleOptions>

local name = schema.text("a name", ".")
local boolean = schema.of_type("boolean")

---@param value any
---@return any
local function any(value)
  return value
end

---@param value any
---@param path string
---@return any
local function folder(value, path)
  return require("wasm_nvim.platform.paths").absolute(schema.text("a path", ".")(value, path))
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

local host_pattern = schema.where(
  'a host, such as "example.com", "*.example.com" or "127.0.0.1:8080"',
  function(value)
    local host = type(value) == "string" and value:gsub(":%d+$", ""):gsub("^%*%.", "") or ""
    return host:find("^[%w\128-\255._-]+$") or host:find("^%[[%x:.]+%]$")
  end
)

--- The host of "host:port" or "host:*", or "" if it has neither form.
---@param value any
---@return string
local function host_before_port(value)
  local host, port = tostring(value):match("^(.+):([%d*]+)$")
  return type(value) == "string" and (port == "*" or (tonumber(port or "") or math.huge) <= 65535) and host
    or ""
end

local connect_pattern = schema.where(
  'a host and a port, such as "127.0.0.1:5678", "[::1]:5678" or "db.example:*"',
  function(value)
    local host = host_before_port(value):gsub("^%*%.", "")
    return host:find("^[%w\128-\255._-]+$") or host:find("^%[[%x:.]+%]$")
  end
)

local listen_pattern = schema.where(
  'an address of this machine and a port, such as "127.0.0.1:0" or "localhost:8080"',
  function(value)
    local host = host_before_port(value)
    return host == "localhost" or host:find("^%d+%.%d+%.%d+%.%d+$") or host:find("^%[[%x:.]+%]$")
  end
)

local list_of_names, any_table = schema.list(name), schema.of_type("table")

--- As `ProjectRules` in src/tools/entry.ts.
local PROJECT_FIELDS = {
  reader = name,
  files = list_of_names,
  syntax = schema.one_of({ "toml", "json", "yaml" }),
  section = name,
  options = any_table,
  includes = name,
  excludes = name,
  editorconfig = any_table,
  ignore = list_of_names,
  extensions = list_of_names,
  names = list_of_names,
  plugin = name,
}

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
    net = schema.record({ connect = schema.list(connect_pattern), listen = schema.list(listen_pattern) }),
  }),
  sha256 = schema.text("64 hexadecimal digits", "^" .. ("%x"):rep(64) .. "$"),
  watch = boolean,
  filetypes = schema.list(name),
  config = any,
  imports = schema.map(
    schema.of_type("string"),
    schema.map(schema.of_type("string"), schema.of_type("function"))
  ),
  uris = schema.map(schema.text("a URI", "."), name),
  format = boolean,
  lint = boolean,
  tool = name,
  native = schema.text("a version", "^%d"),
  project = schema.record(PROJECT_FIELDS),
  project_config = boolean,
  sandbox = boolean,
}

M.name, M.permissions = name, MODULE_FIELDS.permissions

--- Checks a module's options, which may also have the fields of `more`.
---@param more table<string, wasm_nvim.Check>
---@return wasm_nvim.Check
local function module_with(more)
  return schema.record(vim.tbl_extend("error", MODULE_FIELDS, more))
end

M.module = schema.record(MODULE_FIELDS)

---@param value any
---@param path string
---@return wasm_nvim.OnSave
local function on_save(value, path)
  if type(value) ~= "table" and type(value) ~= "boolean" and type(value) ~= "function" then
    schema.reject(path, "true, a list of filetypes or a function", value)
  end
  return type(value) == "table" and schema.list(name)(value, path) or value
end

--- Also for what a function of `formatters_by_ft` returns.
---@param value any
---@param path string
---@return wasm_nvim.Chain
function M.chain(value, path)
  if type(value) ~= "table" then
    schema.reject(path, 'a list of formatters, such as { "stylua" }', value)
  end
  local names, options = {}, {}
  for key, item in pairs(value) do
    (type(key) == "number" and names or options)[key] = item
  end
  local chain = schema.list(name)(names, path)
  chain.stop_after_first = schema.record({ stop_after_first = boolean })(options, path).stop_after_first
  return chain
end

M.setup = schema.record({
  debug = boolean,
  dir = function(value, path)
    return type(value) == "table" and schema.list(folder)(value, path) or { folder(value, path) }
  end,
  host = schema.one_of({ "job", "provider" }),
  node = function(value, path)
    return schema.text("a path", ".")(value, path):find("[/\\]") and folder(value, path) or value
  end,
  format_on_save = on_save,
  fix_on_save = on_save,
  formatters_by_ft = schema.map(schema.text("a filetype", "."), function(value, path)
    return type(value) == "function" and value or M.chain(value, path)
  end),
  defaults = M.module,
  modules = schema.map(name, M.module),
})

M.load = module_with({ name = name })

--- A package's spec checks its own keys. They are here so that a misspelt one is recognised.
M.spec = module_with({ src = any, name = any, version = any, file = any, opts = any, data = any })

M.run = module_with({
  args = schema.list(schema.text("a string without NUL", "")),
  stdin = schema.of_type("string"),
})

return M
