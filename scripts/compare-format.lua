-- The editor's side of compare-format.mjs: installs the tools, and then opens and writes each file as a user would.
local order = vim.json.decode(table.concat(vim.fn.readfile(vim.env.COMPARE_ORDER)))
vim.opt.runtimepath:prepend(order.root)
-- Only the formatter may change a file.
vim.g.editorconfig = false
vim.o.fixendofline = false
vim.o.modeline = false

require("wasm_nvim.pack").add(order.specs)
require("wasm_nvim").setup({ format_on_save = true })

local said, current = vim.empty_dict(), nil
vim.notify = function(message)
  said[current] = message
end

for _, file in ipairs(order.files) do
  current = file
  vim.cmd("silent edit " .. vim.fn.fnameescape("./" .. file))
  vim.cmd("silent write!")
  -- Lets the messages that the save has scheduled arrive.
  vim.wait(0)
  vim.cmd("bwipeout!")
end

vim.fn.writefile({ vim.json.encode(said) }, order.report)
vim.cmd("qall!")
