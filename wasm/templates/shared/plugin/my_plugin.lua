-- Scheduled, because wasm_nvim may be added after this plugin.
vim.schedule(function()
  if not pcall(require, "wasm_nvim") then
    vim.notify("my_plugin needs the plugin wasm_nvim, which is not installed.", vim.log.levels.ERROR)
  end
end)
