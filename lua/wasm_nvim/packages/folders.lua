-- Where packages lie: a folder for each name, and in it one for each version.
local M = {}

--- As in src/pack/folder.ts.
local NAME_DIGITS = 20

---@type string?
local root

---@return string
function M.root()
  root = root or vim.fn.stdpath("data") .. "/wasm_nvim/packages"
  return root
end

---@param char string
---@return string
local function escaped(char)
  return ("%%%02x"):format(char:byte())
end

--- Capitals are escaped, as some file systems do not tell them apart; and dots, which mark scratch folders.
---@param name string
---@return string
function M.home(name)
  return M.root() .. "/" .. name:gsub("[^a-z0-9_-]", escaped)
end

---@param pin wasm_nvim.Pin
---@return string
function M.version(pin)
  return (pin.archive or pin.sha256):sub(1, NAME_DIGITS)
end

---@param name string
---@param pin wasm_nvim.Pin
---@return string
function M.module(name, pin)
  return M.home(name) .. "/" .. M.version(pin) .. "/" .. pin.file
end

return M
