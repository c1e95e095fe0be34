-- What formatters are told of the text's file. They know extensions, where Neovim knows filetypes.
local paths = require("wasm_nvim.platform.paths")

local M = {}

--- A request's own part, as src/abi/formatter.ts describes it, and the filetype.
---@class wasm_nvim.FormatFile
---@field path? string
---@field origin? string
---@field override? string
---@field filetype? string that of a buffer; any other text has its extension's

--- Any other filetype is taken to be its own extension.
local EXTENSIONS = {
  bash = "sh",
  javascript = "js",
  javascriptreact = "jsx",
  markdown = "md",
  python = "py",
  ruby = "rb",
  rust = "rs",
  typescript = "ts",
  typescriptreact = "tsx",
}

---@param extension string
---@return string
local function filetype_of(extension)
  for filetype, known in pairs(EXTENSIONS) do
    if known == extension and filetype ~= "bash" then
      return filetype
    end
  end
  -- Neovim 0.7 cannot match a name without a buffer.
  local ok, matched = pcall(vim.filetype.match, { filename = "file." .. extension })
  return ok and matched or extension
end

---@param path? string
---@return wasm_nvim.FormatFile
function M.at(path)
  local absolute = path and paths.absolute(path)
  return { path = absolute, origin = absolute }
end

--- The filetype that a path's extension stands for.
---@param path? string
---@return string?
function M.filetype(path)
  local extension = path and path:sub(-30):match("%.(%w+)$")
  return extension and filetype_of(extension)
end

--- The same file under a name that shows its filetype, if its own has no extension.
---@param file wasm_nvim.FormatFile
---@return wasm_nvim.FormatFile?
function M.renamed(file)
  local filetype = (file.filetype or ""):match("^[%w_]+")
  if filetype and not (file.path or ""):sub(-30):find("[^/\\]%.%w+$") then
    return vim.tbl_extend("force", file, { path = "file." .. (EXTENSIONS[filetype] or filetype) })
  end
  return nil
end

--- A buffer that is no file counts as a part of one in the current folder.
---@param buffer integer
---@return wasm_nvim.FormatFile
function M.of_buffer(buffer)
  local name, filetype = vim.api.nvim_buf_get_name(buffer), vim.bo[buffer].filetype
  if name ~= "" and not name:find("^%a[%w+.-]+://") then
    return { path = name, origin = name, filetype = filetype }
  end
  local file =
    { path = name ~= "" and name or nil, origin = paths.absolute("file"), override = "", filetype = filetype }
  return M.renamed(file) or file
end

--- A part of `outer` that its formatter has named. That name is a guest's text, so only its extension is used.
---@param outer wasm_nvim.FormatFile
---@param path string
---@param override string
---@return wasm_nvim.FormatFile
function M.embedded(outer, path, override)
  local name = "file" .. (path:sub(-30):match("%.%w+$") or "")
  return { path = name, origin = outer.origin, override = override }
end

return M
