-- A WASI command as a language server of Neovim's own client.
local System = require("wasm_nvim.processes.system")
local failure = require("wasm_nvim.report.failure")
local folders = require("wasm_nvim.processes.folders")
local uv = require("wasm_nvim.platform.compat").uv

---@class wasm_nvim.LspOptions: wasm_nvim.ModuleOptions
---@field env? table<string, string|number|boolean> added to the client's `cmd_env`
---@field cwd? string replaces the client's `cmd_cwd`
---@field write? boolean it may change the workspace's files

--- The path of a URI as a server built for WASI reads it. On Windows that is "/C:/folder".
---@param uri string
---@return string
local function guest_path_of(uri)
  return (
    uri:gsub("^file://[^/]*", ""):gsub("%%(%x%x)", function(digits)
      return string.char(tonumber(digits, 16) or 0)
    end)
  )
end

--- vim.lsp.rpc takes no transport but a socket or what vim.system gives, and only the second has stderr and an
--- exit code. So for the length of this one call, vim.system gives ours.
---@param name string
---@param dispatchers table
---@param spawn fun(opts: table, on_exit: function): table
---@return table client
local function client_over(name, dispatchers, spawn)
  local system, cmd = vim.system, { name .. " (wasm)" }
  rawset(vim, "system", function(given, opts, on_exit)
    return given == cmd and spawn(opts, on_exit) or system(given, opts, on_exit)
  end)
  local ok, client = pcall(vim.lsp.rpc.start, cmd, dispatchers)
  rawset(vim, "system", system)
  return ok and client or failure.raise_about(name, tostring(client))
end

--- Neovim 0.10 does not give a `cmd` its config, but lists the client before it sends the first request.
---@param rpc table
---@return table? config
local function config_of(rpc)
  for _, client in ipairs(vim.lsp.get_clients({ _uninitialized = true })) do
    if client.rpc == rpc then
      return client.config
    end
  end
end

---@param cmd string[]
---@param opts wasm_nvim.LspOptions
---@param dispatchers table
---@param config? table the client's; Neovim 0.10 does not give it
---@return table client
return function(cmd, opts, dispatchers, config)
  ---@type table
  local options = vim.tbl_extend("force", opts, { stdin = true })
  local workspace = {}
  ---@param from? table a client's config
  local function configure(from)
    options.write, options.cwd = nil, opts.cwd or from and from.cmd_cwd
    options.env = vim.tbl_extend("force", from and from.cmd_env or {}, opts.env or {})
  end
  configure(config)
  local extras = {
    adjust = function(resolved)
      for _, uri in ipairs(workspace) do
        local real = vim.startswith(uri, "file:") and uv.fs_realpath(vim.uri_to_fname(uri))
        if real then
          -- Neovim names a buffer by its real path, even where the root is named by a symlink.
          folders.add(resolved, guest_path_of(vim.uri_from_fname(real)), real, opts.write)
          folders.add(resolved, guest_path_of(uri), vim.uri_to_fname(uri), opts.write)
        end
      end
    end,
  }

  local client = client_over(
    System.prepare(cmd, options, extras).name,
    dispatchers,
    function(streams, on_exit)
      options.stdout, options.stderr = streams.stdout, streams.stderr
      -- It starts with the first message, which names the folders.
      ---@type wasm_nvim.SystemObj?
      local process
      local function started()
        process = process or System.start(cmd, options, on_exit, extras)
        return process --[[@as wasm_nvim.SystemObj]]
      end
      return {
        write = function(_, message)
          started():write(message)
        end,
        kill = function(_, signal)
          started():kill(signal)
        end,
        is_closing = function()
          return process ~= nil and process:is_closing()
        end,
      }
    end
  )

  local request = client.request
  function client.request(method, params, ...)
    if method == "initialize" then
      configure(config or config_of(client))
      for _, folder in ipairs(type(params.workspaceFolders) == "table" and params.workspaceFolders or {}) do
        workspace[#workspace + 1] = folder.uri
      end
      if type(params.rootUri) == "string" then
        workspace[#workspace + 1], params.rootPath = params.rootUri, guest_path_of(params.rootUri)
      end
    end
    return request(method, params, ...)
  end
  return client
end
