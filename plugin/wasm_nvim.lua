if vim.g.loaded_wasm_nvim then
  return
end
vim.g.loaded_wasm_nvim = true

---@param name string
---@param file string
---@param opts table
local function command(name, file, opts)
  opts.complete = function(lead, line, cursor)
    return require(file).complete(lead, line:sub(1, cursor))
  end
  vim.api.nvim_create_user_command(name, function(invocation)
    require("wasm_nvim.commands.screen").guard(require(file).run, invocation)
  end, opts)
end

command("WasmCall", "wasm_nvim.commands.call", {
  desc = "Call a function of a wasm module",
  nargs = "+",
  range = true,
  bang = true,
})
command("Wasm", "wasm_nvim.commands.wasm", { desc = "Manage wasm modules", nargs = "*", range = true })

local group = vim.api.nvim_create_augroup("wasm_nvim", {})
--- The runtimepath that was last looked through; none until start-up is over.
local seen = nil

---@param events vim.api.keyset.events|vim.api.keyset.events[]
---@param callback fun(event: { match: string })
---@param pattern? string
local function on(events, callback, pattern)
  vim.api.nvim_create_autocmd(
    events,
    { group = group, pattern = pattern, nested = true, callback = callback }
  )
end

---@return boolean
local function any_plugins()
  return vim.v.exiting == vim.NIL and vim.api.nvim_get_runtime_file("plugin/*.wasm", false)[1] ~= nil
end

--- Starts the modules in plugin/ that have come onto runtimepath.
---@param at_once? boolean
local function look(at_once)
  if seen ~= vim.o.runtimepath and vim.v.vim_did_enter == 1 then
    seen = vim.o.runtimepath
    if any_plugins() then
      require("wasm_nvim.modules.startup").load_new(at_once)
    end
  end
end

local function look_soon()
  if seen then
    vim.schedule(look)
  elseif vim.v.vim_did_enter == 1 then
    -- A timer, unlike vim.schedule, fires only after the first screen is drawn.
    vim.defer_fn(look, 1)
  end
end

on("VimEnter", look_soon)
-- A plugin manager that loads on a command or on keys looks for those as soon as it has added the plugin, or
-- this one as its dependency.
on("OptionSet", function()
  if seen then
    look(true)
  end
end, "runtimepath")
look(vim.fn.expand("<amatch>") == "")
-- OptionSet does not fire inside another autocommand. These are what plugins get added on, and for any other
-- there is the moment when the editor is next idle.
on({
  "BufEnter",
  "BufNewFile",
  "BufReadPost",
  "BufWritePre",
  "CmdlineEnter",
  "FileType",
  "InsertEnter",
  "User",
}, look_soon)
on(vim.fn.exists("##SafeState") == 1 and "SafeState" or { "CursorMoved", "ModeChanged" }, function()
  if seen then
    look()
  end
end)
on("CmdUndefined", function(event)
  if any_plugins() then
    require("wasm_nvim.modules.startup").await(event.match)
  end
end)
