-- The editor's side of compare-lint.mjs: opens each file, notes its diagnostics, and writes it with fix_on_save.
local order = vim.json.decode(table.concat(vim.fn.readfile(vim.env.COMPARE_ORDER)))
vim.opt.runtimepath:prepend(order.root)
-- Only the fixes may change a file.
vim.g.editorconfig = false
vim.o.fixendofline = false
vim.o.modeline = false

local TIMEOUT_MS = 120000

require("wasm_nvim.pack").add(order.specs)
require("wasm_nvim").setup({ fix_on_save = true })
require("wasm_nvim.lsp").enable()

local found, said, published = {}, {}, {}
vim.notify = function(message)
  said[#said + 1] = message
end
vim.api.nvim_create_autocmd("DiagnosticChanged", {
  callback = function(event)
    published[event.buf] = true
  end,
})

for _, file in ipairs(order.files) do
  vim.cmd("silent edit " .. vim.fn.fnameescape("./" .. file))
  local buffer = vim.api.nvim_get_current_buf()
  local is_linted = vim.wait(TIMEOUT_MS, function()
    return published[buffer]
  end, 1)
  if not is_linted then
    said[#said + 1] = file .. " was not linted"
  end
  for _, diagnostic in ipairs(vim.diagnostic.get(buffer)) do
    found[#found + 1] = ("%s:%d %s"):format(file, diagnostic.lnum + 1, diagnostic.code)
  end
  vim.cmd("silent write!")
  vim.cmd("bwipeout!")
end

vim.fn.writefile({ vim.json.encode({ found = found, said = said }) }, order.report)
vim.cmd("qall!")
