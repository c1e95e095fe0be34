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
--- The runtimepath that was last looked through, and whether it has modules that are yet to be started.
local seen, unstarted = "", false
--- Whether any has been started, and may yet make a command.
local started = false
--- Those start only once the first screen has been drawn.
local drawn = vim.v.vim_did_enter == 1
--- The events whose other autocommands may have added a plugin since the last look, whichever look comes next.
---@type table[]
local recent = {}

---@param events vim.api.keyset.events|vim.api.keyset.events[]
---@param callback fun(event: table)
---@param pattern? string
local function on(events, callback, pattern)
  vim.api.nvim_create_autocmd(
    events,
    { group = group, pattern = pattern, nested = true, callback = callback }
  )
end

--- Takes up the modules in plugin/ that have come onto runtimepath.
---@param at_once? boolean start them now, not in the background
---@param missed? table[] the events that may have added them; the recent ones by default
local function look(at_once, missed)
  if seen ~= vim.o.runtimepath and vim.v.exiting == vim.NIL then
    seen = vim.o.runtimepath
    local files = vim.api.nvim_get_runtime_file("plugin/*.wasm", true)
    unstarted = files[1] ~= nil and require("wasm_nvim.modules.early").declare(files, missed or recent)
  end
  if not drawn and vim.v.vim_did_enter == 1 then
    -- A timer, unlike vim.schedule, fires only after the first screen is drawn.
    vim.defer_fn(function()
      drawn = true
      look()
    end, 1)
  elseif unstarted and drawn then
    unstarted, started = false, true
    require("wasm_nvim.modules.startup").load_new(at_once)
  end
end

-- A plugin manager that loads on a command or on keys looks for those as soon as it has added the plugin, or
-- this one as its dependency. Outside an autocommand, 'verbose' makes this an error.
local expanded, match = pcall(vim.api.nvim_call_function, "expand", { "<amatch>" })
look(not expanded or match == "")
on("OptionSet", function()
  look(true, {})
end, "runtimepath")

-- OptionSet does not fire during start-up, or inside another autocommand. These are what plugins get added on,
-- before or after this callback. For any other there is the moment when the editor is next idle.
on({
  "BufEnter",
  "BufNewFile",
  "BufReadPre",
  "BufReadPost",
  "BufWritePre",
  "CmdlineEnter",
  "FileType",
  "InsertEnter",
  "User",
}, function(event)
  look(false, vim.list_extend({ unpack(recent) }, { event }))
  -- Plugins fire User inside other events. BufWritePre is of no use once the file is written.
  recent = event.event == "User" and { recent[1] } or {}
  recent[#recent + 1] = event.event ~= "BufWritePre" and event or nil
  vim.schedule(function()
    look()
    recent = {}
  end)
end)
local idle = vim.fn.exists("##SafeState") == 1 and { "SafeState" } or { "CursorMoved", "ModeChanged" }
on({ "VimEnter", unpack(idle) }, function()
  look()
end)
on("CmdUndefined", function(event)
  look()
  if unstarted or started then
    require("wasm_nvim.modules.startup").await(event.match)
  end
end)

-- What :Wasm add installed has no line in the user's config.
if
  (vim.uv or vim.loop).fs_stat(vim.fn.stdpath("config") .. "/wasm_nvim-lock.json")
  and require("wasm_nvim.packages").restore()
then
  require("wasm_nvim.tools.warm").arm()
end
