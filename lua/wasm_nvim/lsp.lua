-- Diagnostics, fixes and formatting through Neovim's own LSP client: docs/linting.md.
-- Until a buffer has a filetype, it loads only what it needs to hear of that.
local M = {}

local NAME = "wasm_nvim"

local is_enabled, is_following = false, false
--- The filetype that each buffer had when it was attached.
---@type table<integer, string?>
local attached_as = {}

--- That of a host which has died may linger for a moment.
---@return vim.lsp.Client?
local function running()
  return vim.tbl_filter(function(server)
    return not server.rpc.is_closing() and not server._is_stopping
  end, vim.lsp.get_clients({ name = NAME, _uninitialized = true }))[1]
end

---@type function
local attach_all

--- Attaches a buffer that some tool takes, and detaches one that none takes any more.
---@param buffer integer
local function attach(buffer)
  if not (is_enabled and vim.api.nvim_buf_is_loaded(buffer)) or vim.v.exiting ~= vim.NIL then
    return
  end
  local requests, filetype = require("wasm_nvim.tools.request"), vim.bo[buffer].filetype
  local is_file = vim.bo[buffer].buftype == "" and filetype ~= "" and vim.api.nvim_buf_get_name(buffer) ~= ""
  local is_wanted = is_file and requests.may_take(requests.params({ buffer = buffer, fix = true }), true)
  local server = attached_as[buffer] and running()
  if
    server
    and vim.lsp.buf_is_attached(buffer, server.id)
    and not (is_wanted and attached_as[buffer] == filetype)
  then
    vim.lsp.buf_detach_client(buffer, server.id)
  end
  attached_as[buffer] = is_wanted and filetype or nil
  if is_wanted then
    local function cmd(dispatchers)
      return require("wasm_nvim.tools.rpc")(dispatchers, vim.schedule_wrap(attach_all))
    end
    vim.lsp.start({ name = NAME, cmd = cmd }, {
      bufnr = buffer,
      reuse_client = function(other)
        return other == running()
      end,
    })
  end
end

function attach_all()
  for _, buffer in ipairs(vim.api.nvim_list_bufs()) do
    if vim.bo[buffer].filetype ~= "" then
      attach(buffer)
    end
  end
end

local is_due = false

--- The tools, their options or the current folder have changed.
local function reconsider()
  if is_due then
    return
  end
  is_due = true
  vim.schedule(function()
    is_due = false
    local server = next(attached_as) and running()
    if server and server.initialized then
      server.rpc.notify("workspace/didChangeConfiguration", { settings = vim.empty_dict() })
    end
    attach_all()
  end)
end

--- Attaches the language server to each buffer that some tool takes, now and later. `enable(false)` stops it.
---@param enable? boolean
function M.enable(enable)
  if enable ~= nil and type(enable) ~= "boolean" then
    require("wasm_nvim.config.schema").reject(
      "the argument of lsp.enable()",
      "true, false or nothing",
      enable
    )
  elseif vim.fn.has("nvim-0.10") == 0 then
    local cause = "the language server needs Neovim 0.10 or later; formatting and fix_on_save work without it"
    require("wasm_nvim.report.failure").raise_about("lsp.enable()", cause)
  end
  local group = vim.api.nvim_create_augroup("wasm_nvim.lsp", {})
  is_enabled = enable ~= false
  if not is_enabled then
    local server = next(attached_as) and running()
    attached_as = {}
    return server and server.rpc.terminate() or nil
  end
  vim.api.nvim_create_autocmd({ "FileType", "BufFilePost", "BufWritePost" }, {
    group = group,
    desc = "Attach the language server of wasm_nvim",
    callback = function(event)
      if event.event ~= "BufWritePost" or not attached_as[event.buf] then
        vim.schedule(function()
          attach(event.buf)
        end)
      end
    end,
  })
  vim.api.nvim_create_autocmd("DirChanged", { group = group, callback = reconsider })
  if not is_following then
    is_following = true
    require("wasm_nvim.config").on_change(reconsider)
    require("wasm_nvim.modules.installed").follow(reconsider)
  end
  reconsider()
end

return M
