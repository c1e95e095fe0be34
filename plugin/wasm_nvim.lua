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

-- A timer, unlike vim.schedule, fires only after the first screen is drawn.
local function start_plugins()
  vim.defer_fn(function()
    if vim.api.nvim_get_runtime_file("plugin/*.wasm", false)[1] then
      require("wasm_nvim.modules.startup").load_all()
    end
  end, 1)
end

local group = vim.api.nvim_create_augroup("wasm_nvim", {})
vim.api.nvim_create_autocmd("OptionSet", { group = group, pattern = "runtimepath", callback = start_plugins })
if vim.v.vim_did_enter == 1 then
  start_plugins()
else
  vim.api.nvim_create_autocmd("VimEnter", { group = group, callback = start_plugins })
end
