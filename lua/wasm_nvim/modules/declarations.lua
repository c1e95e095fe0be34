-- The commands, autocommands and keymaps of a manifest. They belong to the module, and outlive its guests.
-- This runs at start-up, so it requires little.
local Registrations = require("wasm_nvim.guest.registrations")
local compat = require("wasm_nvim.platform.compat")
local failure = require("wasm_nvim.report.failure")

local api = vim.api

local M = {}

local MOST = 1000
--- The keys of a declaration that are not Neovim's own options.
local OURS = {
  call = true,
  background = true,
  key = true,
  delay = true,
  event = true,
  mode = true,
  lhs = true,
  rhs = true,
}
--- Each of these holds or runs Vimscript, or reaches what is someone else's.
local TRUSTED_KEYS = { "command", "rhs", "expr", "nowait", "group", "preview" }
--- The user's ways to a command, and out of a mode.
local VITAL_KEYS = { ":", "\27", "\3", "\28" }

---@class wasm_nvim.Declaration: wasm_nvim.TaskOptions
---@field call string
---@field background? boolean
---@field event? any
---@field [string] any

---@alias wasm_nvim.Dispatch fun(declaration: wasm_nvim.Declaration, value: any): any

---@class wasm_nvim.Declared
---@field name string
---@field manifest wasm_nvim.Manifest
---@field dispatch wasm_nvim.Dispatch
---@field is_trusted fun(): boolean
---@field trusted? boolean
---@field registrations? wasm_nvim.Registrations
---@field groups? table<integer, true>

--- By the module's name and path.
---@type table<string, wasm_nvim.Declared?>
local all = {}

---@param what string
local function refuse(what)
  failure.raise('%s needs the editor permission "full", and no sha256 unless it is a package', what)
end

---@param declared wasm_nvim.Declared
---@param declaration wasm_nvim.Declaration
---@param value_of fun(...): any
---@return function
local function callback_for(declared, declaration, value_of)
  local function callback(...)
    local ok, result = pcall(declared.dispatch, declaration, value_of(...))
    if not ok then
      return compat.error(tostring(result))
    end
    return result
  end
  assert(declared.registrations).callbacks[callback] = true
  return callback
end

---@param value any
---@return any[]
local function as_list(value)
  return type(value) == "table" and value or { value }
end

--- Each takes a declaration and its options for Neovim.
---@type table<string, fun(declared: wasm_nvim.Declared, declaration: wasm_nvim.Declaration, opts: table, name: any)>
local KINDS = {}

--- Neovim's, such as "file".
---@type string[]?
local own_completions

function KINDS.commands(declared, declaration, opts, name)
  if not declared.trusted and vim.fn.exists(":" .. name) == 2 then
    refuse("replacing a command")
  elseif not declared.trusted and tostring(opts.complete):find("^custom") then
    refuse("a completion in Vimscript")
  end
  local complete = opts.complete
  if type(complete) == "string" and not complete:find(",") then
    own_completions = own_completions or vim.fn.getcompletion("command -complete=", "cmdline")
    opts.complete = vim.tbl_contains(own_completions, complete) and complete
      or callback_for(declared, { call = complete }, function(...)
        return { ... }
      end)
  end
  local run = callback_for(declared, declaration, function(invocation)
    return invocation
  end)
  assert(declared.registrations):call(
    "nvim_create_user_command",
    api.nvim_create_user_command,
    { name, run, opts },
    3
  )
end

function KINDS.autocmds(declared, declaration, opts)
  if not declared.trusted then
    for _, event in ipairs(as_list(declaration.event)) do
      if
        (tostring(event):lower() .. " "):find("cmd[%s,]")
        or tostring(event):lower():find("filechangedshell[^p]*$")
      then
        refuse("an event that takes over what Neovim would do")
      end
    end
    for _, pattern in ipairs(as_list(opts.pattern)) do
      if tostring(pattern):find("\\", 1, true) or select(2, tostring(pattern):gsub("%*", "")) > 8 then
        refuse("a pattern that could take long to match")
      end
    end
  end
  opts.group = api.nvim_create_augroup(opts.group or "wasm_nvim:" .. declared.name, { clear = false })
  opts.callback = not opts.command
      and callback_for(declared, declaration, function(event)
        -- It may hold functions, and whatever another plugin has put there.
        return declared.trusted and event
          or { id = event.id, event = event.event, match = event.match, buf = event.buf, file = event.file }
      end)
    or nil
  assert(declared.registrations).autocmds[api.nvim_create_autocmd(declaration.event, opts)] = {}
  assert(declared.groups)[opts.group] = true
end

function KINDS.keymaps(declared, declaration, opts)
  local registrations, modes, lhs =
    assert(declared.registrations), as_list(declaration.mode or "n"), declaration.lhs
  if not declared.trusted then
    if vim.tbl_contains(VITAL_KEYS, api.nvim_replace_termcodes(lhs, true, true, true):sub(1, 1)) then
      refuse("mapping " .. lhs)
    end
    for _, mode in ipairs(modes) do
      for part in (({ [""] = "nxso", v = "xs", ["!"] = "ic" })[mode] or mode):gmatch(".") do
        if next(vim.fn.maparg(lhs, part, #mode > 1, true)) then
          refuse("replacing a mapping")
        end
      end
    end
    -- For a mapping that one of the buffer's own hides.
    opts.unique = true
  end
  opts.remap, opts.noremap = opts.remap or opts.noremap == false, nil
  local rhs = declaration.rhs or callback_for(declared, declaration, function() end)
  registrations:call("vim.keymap.set", vim.keymap.set, { modes, lhs, rhs, opts }, 4)
  if declaration.rhs then
    registrations.plain_keymaps[vim.fn.maparg(lhs, modes[1], false, true).lhs .. " " .. rhs] = true
  end
end

---@param declared wasm_nvim.Declared
---@param kind string
---@param name any
---@param declaration any
local function declare(declared, kind, name, declaration)
  if
    type(declaration) ~= "table"
    or type(declaration.call or declaration.command or declaration.rhs) ~= "string"
  then
    failure.raise('it needs a "call" that names a function')
  end
  for _, key in ipairs(declared.trusted and {} or TRUSTED_KEYS) do
    if declaration[key] then
      refuse(('"%s"'):format(key))
    end
  end
  local opts = {}
  for key, value in pairs(declaration) do
    if not OURS[key] and value ~= vim.NIL then
      opts[key] = value
    end
  end
  KINDS[kind](declared, declaration, opts, name)
end

--- The key of a package's declarations, which stays the same through an update.
---@param name string
---@return string
function M.package_key(name)
  return name .. "\0"
end

---@param key string
function M.remove(key)
  local declared = all[key]
  all[key] = nil
  if declared and declared.registrations then
    require("wasm_nvim.guest.withdrawal").undo(declared.registrations)
  end
end

local watching_idle = false

--- Starts the host when the user is first idle in a file, which hides that part of the cost of a plugin's first use.
local function warm_when_idle()
  watching_idle = true
  local done = false
  api.nvim_create_autocmd({ "CursorHold", "CursorHoldI" }, {
    group = api.nvim_create_augroup("wasm_nvim.declarations", {}),
    callback = function()
      if not done and next(all) and vim.bo.buftype == "" then
        done = true
        require("wasm_nvim.host").warm()
      end
    end,
  })
end

--- Makes a module's declarations, unless the same ones stand already. One that is refused leaves the others.
---@param key string
---@param declared wasm_nvim.Declared
---@return integer[] groups of the autocommands that are new
function M.set(key, declared)
  local earlier, trusted = all[key], declared.is_trusted()
  if earlier and earlier.trusted == trusted and vim.deep_equal(earlier.manifest, declared.manifest) then
    return {}
  elseif not watching_idle then
    warm_when_idle()
  end
  M.remove(key)
  all[key], declared.trusted, declared.registrations, declared.groups =
    declared, trusted, Registrations.new(), {}
  local count, problems = 0, {}
  for kind in pairs(KINDS) do
    for name, declaration in pairs(as_list(declared.manifest[kind])) do
      count = count + 1
      ---@type boolean, any
      local ok, problem = false, ("a manifest may have %d declarations, and no more"):format(MOST)
      if count <= MOST then
        ok, problem = pcall(declare, declared, kind, name, declaration)
      end
      if not ok and #problems < 5 then
        local text = ("%s[%s] of its manifest is left out: %s"):format(kind, name, failure.cause(problem))
        problems[#problems + 1] = text:sub(1, 500)
      end
    end
  end
  failure.show(
    problems[1] and failure.message(declared.name, table.concat(problems, "\n")),
    vim.log.levels.WARN
  )
  return vim.tbl_keys(declared.groups)
end

---@param key string
---@return boolean
function M.has(key)
  return all[key] ~= nil
end

require("wasm_nvim.config").on_change(function()
  for key, declared in pairs(vim.tbl_extend("error", all, {})) do
    M.set(key, declared)
  end
end)

return M
