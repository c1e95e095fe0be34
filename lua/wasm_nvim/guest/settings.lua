-- A module's options in the form that its worker takes: src/config/settings.ts.
local config = require("wasm_nvim.config")
local json = require("wasm_nvim.codecs.json")
local limits = require("wasm_nvim.config.limits")
local uv = require("wasm_nvim.platform.compat").uv

local M = {}

---@class wasm_nvim.Subject
---@field name string
---@field path string
---@field by_path boolean
---@field origin? string the source of its package
---@field options wasm_nvim.Resolved
---@field guest? wasm_nvim.Guest the one that serves its calls

---@generic T
---@param map? table<string, any>
---@param convert fun(key: string, value: any): T
---@return T[]
local function sorted(map, convert)
  local keys = vim.tbl_keys(map or {})
  table.sort(keys)
  return vim.tbl_map(function(key)
    return convert(key, assert(map)[key])
  end, keys)
end

--- A path has a store of its own, so that taking a module's name gives nothing of that module's.
---@param subject wasm_nvim.Subject
---@return string
local function store_folder(subject)
  local root = vim.fn.stdpath("data") .. "/wasm_nvim/store"
  if subject.origin then
    -- Its path changes with each update.
    return root .. "/by-package/" .. vim.fn.sha256(subject.origin .. "\n" .. subject.name)
  elseif subject.by_path then
    return root .. "/by-path/" .. vim.fn.sha256(uv.fs_realpath(subject.path) or subject.path)
  end
  -- Capitals are escaped too, since some file systems do not tell them apart.
  return root
    .. "/by-name/"
    .. subject.name:gsub("[^%l%d_-]", function(char)
      return ("%%%02x"):format(char:byte())
    end)
end

--- The line of Lua that gives a module an option.
---@param subject wasm_nvim.Subject
---@param option string
---@return string
function M.grant_line(subject, option)
  if subject.origin then
    return ('%s in its spec for require("wasm_nvim.pack").add()'):format(option)
  elseif subject.by_path then
    return ("{ %s } as the options of wasm.load() or wasm.run()"):format(option)
  end
  return ('require("wasm_nvim").setup({ modules = { [%q] = { %s } } })'):format(subject.name, option)
end

---@param subject wasm_nvim.Subject
---@return table
function M.source(subject)
  local options = subject.options
  -- A config that holds functions, or is too large for a frame's meta, can still reach an init function.
  local plain, text = pcall(json.encode, options.config)
  return {
    name = subject.name,
    path = subject.path,
    sha256 = options.sha256 and options.sha256:lower(),
    config = plain and #text < limits.options / 2 and text or "",
    uris = sorted(options.uris, function(uri, name)
      return { uri, name }
    end),
  }
end

---@alias wasm_nvim.LuaImport { module: string, name: string, run: function }

---@param options wasm_nvim.Resolved
---@return wasm_nvim.LuaImport[]
function M.lua_imports(options)
  local all = {}
  sorted(options.imports, function(module, functions)
    sorted(functions, function(name, run)
      all[#all + 1] = { module = module, name = name, run = run }
    end)
  end)
  return all
end

---@param subject wasm_nvim.Subject
---@return table
function M.of(subject)
  local options = subject.options
  local permissions = options.permissions
  local env_from = "table"
  if permissions.env == true then
    env_from = "editor"
  elseif permissions.env == nil and permissions.editor == "full" then
    env_from = "original"
  end
  return vim.tbl_extend("error", M.source(subject), {
    byPath = subject.by_path,
    origin = subject.origin,
    timeout = config.blocking_timeout(options),
    memoryLimit = options.memory_limit,
    editor = permissions.editor,
    mounts = sorted(permissions.fs, function(guest, mount)
      return {
        guest = guest,
        host = mount.path or uv.cwd() or "",
        write = mount.write == true,
        project = mount.project,
      }
    end),
    envFrom = env_from,
    env = sorted(
      env_from == "table" and (permissions.env or {}) --[[@as table]] or uv.os_environ(),
      function(name, value)
        return name .. "=" .. value
      end
    ),
    http = permissions.http or {},
    net = permissions.net
      and { connect = permissions.net.connect or {}, listen = permissions.net.listen or {} },
    exec = vim.tbl_map(function(words)
      return table.concat(words, " ")
    end, permissions.exec or {}),
    luaImports = vim.tbl_map(function(import)
      return { import.module, import.name }
    end, M.lua_imports(options)),
    sandbox = options.sandbox,
    cache = vim.fn.stdpath("cache") .. "/wasm_nvim",
    store = { folder = store_folder(subject), limit = options.store_limit },
    args = options.args or {},
  })
end

return M
