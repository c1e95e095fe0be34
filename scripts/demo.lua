local wasm = require("wasm_nvim")

---@param what string
---@param result any
local function show(what, result)
  local text = type(result) == "string" and result or vim.inspect(result, { newline = " ", indent = "" })
  io.stdout:write(what, "\n  ", (text:gsub("\n", "\n  ")), "\n")
end

local function buffer()
  return vim.api.nvim_buf_get_lines(0, 0, -1, true)
end

show('wasm.hello.greet("Neovim")', wasm.hello.greet("Neovim"))
show("wasm.hello.version(), which runs Lua", wasm.hello.version())

vim.api.nvim_buf_set_lines(0, 0, -1, true, { "a line of yours" })
wasm.hello.stamp("a line from wasm")
show('The buffer after wasm.hello.stamp("a line from wasm")', buffer())
vim.cmd("%WasmCall! hello.shout")
show("The buffer after :%WasmCall! hello.shout", buffer())

local files = vim.fn.globpath("lua", "**/*.lua", true, true)
wasm.fuzzy.set_items(files)
local best = wasm.fuzzy.match({ query = "edreq", limit = 1 }).matches[1]
show('The best match of wasm.fuzzy for "edreq" among this plugin\'s files', files[best.index])

show("A file that has no permissions does not get to run", select(2, pcall(wasm.load, "wasm/hello.wasm")))
vim.cmd("qall!")
