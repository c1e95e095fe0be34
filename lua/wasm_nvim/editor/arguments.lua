-- What the arguments of an editor function mean, going by the types that Neovim publishes.
local shape = require("wasm_nvim.codecs.shape")

local M = {}

local HANDLES = { Buffer = true, Window = true, Tabpage = true }
--- Patterns of the functions that do the same wherever the user is, although they take no handle.
local PLACELESS = {
  "^vim%.notify$",
  "^nvim_echo$",
  "^nvim_notify$",
  "^nvim_%a+_write",
  "^nvim_list_",
  "^nvim_%a+_namespace",
  "^nvim_.et_hl",
  "^nvim_..._var$",
  "^nvim_create_buf$",
  "^nvim_strwidth$",
}
--- The parts of Neovim's Lua library whose tables are options. Elsewhere, as in vim.fn, they may be data.
local TAKE_OPTIONS = {
  "cmd",
  "diagnostic",
  "filetype",
  "fs",
  "highlight",
  "hl",
  "keymap",
  "lsp.buf",
  "notify",
  "notify_once",
  "split",
  "system",
  "treesitter",
  "ui",
}

---@type table<string, string[]>?
local types

--- It takes some ms, the first time.
---@return table<string, string[]> types of the parameters of each API function
function M.signatures()
  if not types then
    types = {}
    for _, entry in ipairs(vim.fn.api_info().functions) do
      types[entry.name] = vim.tbl_map(function(parameter)
        return parameter[1]
      end, entry.parameters)
    end
  end
  return types
end

---@param name string
---@return string[]? types of its parameters, if it is an API function
function M.types_of(name)
  return M.signatures()[name]
end

--- Whether the call could depend on the current window or buffer.
---@param name string
---@param args any[]
---@return boolean
function M.need_place(name, args)
  for _, pattern in ipairs(PLACELESS) do
    if name:find(pattern) then
      return false
    end
  end
  if name == "vim.diagnostic.set" or name == "vim.diagnostic.reset" then
    return args[2] == 0
  end
  local parameters = M.types_of(name) or {}
  for index, kind in ipairs(parameters) do
    if HANDLES[kind] and (tonumber(args[index]) or 0) < 1 then
      return true
    end
  end
  return not HANDLES[parameters[1]]
end

---@param options any
local function drop_nulls(options)
  for key, value in pairs(type(options) == "table" and not shape.has_methods(options) and options or {}) do
    if key ~= "data" and key ~= "user_data" then
      drop_nulls(value)
      if value == vim.NIL and type(key) == "string" then
        options[key] = nil
      end
    end
  end
end

--- In a table of options, or in its place, null means absent.
---@param name string
---@param args any[]
function M.drop_nulls(name, args)
  local parameters = M.types_of(name)
  for index, kind in ipairs(parameters or {}) do
    if vim.startswith(kind, "Dict") then
      args[index] = args[index] == vim.NIL and vim.empty_dict() or args[index]
      drop_nulls(args[index])
    end
  end
  for _, part in ipairs(parameters and {} or TAKE_OPTIONS) do
    if vim.startswith(name .. ".", "vim." .. part .. ".") then
      drop_nulls(args)
    end
  end
end

return M
