-- The tools that are known by a bare name: see src/tools/entry.ts. It is empty until the plugin has been built.
---@class wasm_nvim.CatalogEntry
---@field public package string on npm
---@field version string the one that was tested
---@field file? string
---@field tool string
---@field filetypes string[]
---@field format? boolean
---@field lint? boolean

---@type table<string, wasm_nvim.CatalogEntry?>
local entries = vim.json.decode(require("wasm_nvim.platform.paths").read_own("dist/catalog.json") or "{}")
return entries
