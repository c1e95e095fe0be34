-- :Wasm terminal name args…
local Line = require("wasm_nvim.processes.line")
local System = require("wasm_nvim.processes.system")

local api = vim.api

---@param cmd string[]
return function(cmd)
  local opts, extras = { stdin = true, env = { TERM = "dumb" } }, { terminal = true }
  local name = System.prepare(cmd, opts, extras).name
  local buffer = api.nvim_create_buf(true, true)
  api.nvim_buf_set_name(buffer, ("wasm://%d:%s"):format(buffer, name))
  vim.cmd("split")
  api.nvim_set_current_buf(buffer)

  ---@type integer, wasm_nvim.SystemObj
  local channel, process
  local function show(text)
    pcall(api.nvim_chan_send, channel, text)
  end
  local line = Line.new(show)
  channel = api.nvim_open_term(buffer, {
    on_input = function(_, _, _, keys)
      if process:is_closing() then
        -- As in any terminal buffer, a key closes it once its program has ended.
        vim.schedule(function()
          pcall(api.nvim_buf_delete, buffer, { force = true })
        end)
        return
      end
      line:feed(keys, function(what, text)
        if what == "interrupt" then
          show("^C")
          return process:kill("sigint")
        end
        process:write(text)
      end)
    end,
  })

  function opts.stdout(_, data)
    show(((data or ""):gsub("\n", "\r\n")))
  end
  opts.stderr = opts.stdout
  process = System.start(cmd, opts, function(out)
    show(("\r\n[Process exited %d]"):format(out.signal ~= 0 and 128 + out.signal or out.code))
  end, extras)
  api.nvim_create_autocmd({ "BufUnload", "BufWipeout" }, {
    buffer = buffer,
    callback = function()
      process:kill("sighup")
    end,
  })
  vim.cmd("startinsert")
end
