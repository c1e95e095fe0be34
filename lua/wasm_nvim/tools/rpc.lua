-- Connects Neovim's LSP client to the service's language server: src/tools/lsp/.
local client = require("wasm_nvim.tools.client")
local failure = require("wasm_nvim.report.failure")
local requests = require("wasm_nvim.tools.request")
local service = require("wasm_nvim.service")

--- The buffer of each open document. vim.uri_to_bufnr would make one for a document that has been closed.
---@alias wasm_nvim.Documents table<string, integer?>

--- Tells the server how the client joins lines, and gives a document a version that tells a later text from it.
---@param documents wasm_nvim.Documents
---@param method string
---@param params table
local function note_document(documents, method, params)
  local uri = params.textDocument.uri
  if method == "textDocument/didOpen" then
    documents[uri] = vim.uri_to_bufnr(uri)
    params.textDocument.version = vim.api.nvim_buf_get_changedtick(documents[uri] or 0)
  end
  local buffer = documents[uri]
  if method == "textDocument/didClose" then
    documents[uri] = nil
  elseif buffer and vim.api.nvim_buf_is_valid(buffer) then
    params.fileformat = vim.bo[buffer].fileformat
  end
end

--- The client holds changes back for a moment, so the buffer may be ahead of what the server has heard of.
---@param buffer? integer
---@param version integer
---@return boolean
local function is_latest(buffer, version)
  return buffer ~= nil and (vim.lsp.util.buf_versions[buffer] or 0) <= version
end

---@param dispatchers vim.lsp.rpc.Dispatchers
---@param on_lost fun() the host has died under a server that was working
---@return vim.lsp.rpc.PublicClient
return function(dispatchers, on_lost)
  ---@type wasm_nvim.Documents
  local documents = {}
  ---@type table<integer, { callback: function, on_reply?: function }?>
  local waiting = {}
  local last_id, has_answered = 0, false

  ---@param message table
  local function take(message)
    local request, params = waiting[message.id or false], message.params
    if request and not message.method then
      has_answered, waiting[message.id] = true, nil
      if request.on_reply then
        request.on_reply(message.id)
      end
      local problem = message.error
      if problem and problem.data then
        problem.message = failure.words(problem.data)
      end
      if not (problem and problem.code == vim.lsp.protocol.ErrorCodes.RequestCancelled) then
        request.callback(problem, message.result, message.id)
      end
    elseif message.method == "wasm_nvim/failure" then
      failure.show(failure.words(params), vim.log.levels.WARN)
    elseif
      message.method ~= "textDocument/publishDiagnostics" or is_latest(documents[params.uri], params.version)
    then
      dispatchers.notification(message.method, params)
    end
  end

  local server = service.start({
    method = "lsp",
    on_progress = function(_, json)
      take(vim.json.decode(json, { luanil = { object = true } }))
    end,
    on_question = function(question, bytes, reply)
      if question.want ~= "buffer" then
        client.answer(question, bytes, reply)
      else
        reply(
          nil,
          requests.params({ buffer = documents[question.uri] or failure.raise("the buffer was closed") })
        )
      end
    end,
  }, function(problem)
    local is_lost = problem ~= nil and problem.code ~= "cancelled"
    dispatchers.on_exit(0, 0)
    if is_lost and has_answered then
      on_lost()
    elseif problem and is_lost then
      failure.show(failure.words(problem, "the language server"))
    end
  end)

  ---@param message table
  ---@return boolean
  local function send(message)
    message.jsonrpc = "2.0"
    server:send(vim.json.encode(message))
    return not server.over
  end

  return {
    request = function(method, params, callback, on_reply)
      last_id = last_id + 1
      waiting[last_id] = { callback = callback, on_reply = on_reply }
      return send({ id = last_id, method = method, params = params }), last_id
    end,
    notify = function(method, params)
      if params and params.textDocument then
        note_document(documents, method, params)
      end
      return send({ method = method, params = params })
    end,
    is_closing = function()
      return server.over == true
    end,
    terminate = function()
      server:cancel()
    end,
  }
end
