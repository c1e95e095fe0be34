-- What the service is told of a text's file and of the tools, and whether it need be asked at all.
local config = require("wasm_nvim.config")
local installed = require("wasm_nvim.tools.installed")
local uv = require("wasm_nvim.platform.compat").uv

local M = {}

--- What is to be formatted, and how.
---@class wasm_nvim.FormatRequest
---@field module? wasm_nvim.Module by default the tools are picked
---@field buffer? integer whose name and filetype tell the file
---@field path? string the file, for a text that is no buffer's
---@field config? table
---@field range? [integer, integer] lines
---@field fix? boolean apply the linters' safe fixes first
---@field format? boolean false for those fixes alone
---@field changes? boolean give what differs, and not the whole text

--- A buffer that has no filetype, as a plugin's scratch buffer may not, gets that of its name.
---@param path? string
---@param buffer? integer
---@return string
local function filetype_of(path, buffer)
  local own, extension = buffer and vim.bo[buffer].filetype or "", vim.fn.fnamemodify(path or "", ":e")
  -- An older Neovim does not know .bats or .luau, and calls any unknown file "conf" if it starts with a "#".
  for _, entry in pairs((own == "" or own == "conf") and require("wasm_nvim.config.catalog") or {}) do
    if vim.tbl_contains(entry.filetypes, extension) then
      return extension
    end
  end
  if own ~= "" then
    return own
  end
  -- Neovim 0.7 cannot match a name without a buffer.
  local ok, matched = pcall(vim.filetype.match, { filename = path })
  return ok and matched or ""
end

--- A buffer's entry of `formatters_by_ft`, found as conform.nvim finds it.
---@param filetype string
---@param buffer integer
---@return { names?: string[], stopAfterFirst?: boolean, last?: string[] }?
local function chain_of(filetype, buffer)
  local chains = config.options.formatters_by_ft or {}
  local function chain_at(key)
    local chain = chains[key]
    if type(chain) == "function" then
      return require("wasm_nvim.config.options").chain(
        chain(buffer) or {},
        ("formatters_by_ft[%q]()"):format(key)
      )
    end
    return chain
  end
  local key, parts = chains[filetype] and filetype, vim.split(filetype, ".", { plain = true })
  for index = #parts, 1, -1 do
    key = key or chains[parts[index]] and parts[index]
  end
  local own, last = chain_at(key or "_"), chain_at("*")
  return (own or last)
    and {
      names = own and { unpack(own) },
      stopAfterFirst = own and own.stop_after_first,
      last = last and { unpack(last) },
    }
end

---@param wanted wasm_nvim.FormatRequest
---@return table
function M.params(wanted)
  local buffer, module = wanted.buffer, wanted.module
  local path = buffer and vim.api.nvim_buf_get_name(buffer) or wanted.path
  local filetype = path and filetype_of(path, buffer) or ""
  local chain = buffer and not module and chain_of(filetype, buffer) or nil
  local names = chain and vim.list_extend({ unpack(chain.names or {}) }, chain.last or {})
  return {
    path = path,
    filetype = filetype,
    cwd = uv.cwd() or "/",
    fileformat = buffer and vim.bo[buffer].fileformat,
    tool = module and installed.describe(module),
    tools = not module and installed.all(names) or nil,
    chain = chain,
    trustFile = vim.fn.has("nvim-0.8") == 1 and vim.fn.stdpath("state") .. "/trust" or nil,
    config = wanted.config,
    range = wanted.range,
    fix = wanted.fix,
    format = wanted.format,
    changes = wanted.changes,
  }
end

--- dprint.json can give a plugin files of any name.
---@param path string
---@return boolean
local function may_have_associations(path)
  local folder, previous = vim.fn.fnamemodify(path, ":p:h"), nil
  while folder ~= previous do
    for _, name in ipairs({ "dprint.json", "dprint.jsonc", ".dprint.json", ".dprint.jsonc" }) do
      local file = (uv.fs_stat(folder .. "/" .. name) or {}).type == "file"
        and io.open(folder .. "/" .. name, "rb")
      if file then
        local text = file:read(1024 * 1024) or ""
        file:close()
        return text:find("associations", 1, true) ~= nil or text:find("extends", 1, true) ~= nil
      end
    end
    folder, previous = vim.fn.fnamemodify(folder, ":h"), folder
  end
  return false
end

--- False where it is plain without the service that no tool takes the file, so that no process starts for it.
---@param params table
---@param surely? boolean count only the tools that are known to take this filetype
---@return boolean
function M.may_take(params, surely)
  local formats, claims = params.format ~= false, false
  for _, tool in ipairs(params.tools or {}) do
    if
      formats and installed.has_filetype(tool.formats, params.filetype)
      or params.fix and installed.has_filetype(tool.lints, params.filetype)
    then
      return true
    elseif formats and tool.formats and tool.claims and not (tool.explicit or surely) then
      claims = claims or not tool.formats[1] or params.filetype == "" or may_have_associations(params.path)
    end
  end
  local chain = formats and params.chain or {}
  return claims or params.tool ~= nil or (chain.names or {})[1] ~= nil or (chain.last or {})[1] ~= nil
end

return M
