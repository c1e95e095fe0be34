-- Starts the host while the user is idle, if a declared plugin is likely to need it, to hide the first call's cost.
local declarations = require("wasm_nvim.modules.declarations")
local host = require("wasm_nvim.host")

local done = false

return function()
  if not done and vim.bo.buftype == "" and declarations.any() then
    done = true
    host.warm()
  end
end
