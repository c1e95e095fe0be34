-- Builds the plugin from within Neovim. lazy.nvim runs this file by itself, and others can with dofile().
local uv = vim.uv or vim.loop

local root = vim.fn.fnamemodify(debug.getinfo(1, "S").source:sub(2), ":p:h")
-- Not required: the plugin may be off runtimepath yet, or loaded in its version from before an update.
local programs = dofile(root .. "/lua/wasm_nvim/host/programs.lua")

--- How many lines of output an error shows from each end. npm gives its reason first, and a compiler last.
local SHOWN = 12

local config = package.loaded["wasm_nvim.config"]
local name = config and config.options.node or "node"
local node = programs.find(name)
if not node then
  error(("wasm_nvim: %q was not found or cannot be run; %s"):format(name, programs.GET_NODE), 0)
end

local said, announced, succeeded = "", 0, nil
local function hear(chunk)
  said = said .. chunk
end
local child = programs.spawn(node, { root .. "/scripts/install.mjs" }, {
  cwd = root,
  on_stdout = hear,
  on_stderr = hear,
  on_exit = function(code, signal)
    succeeded = code == 0 and signal == 0
  end,
})

--- The step that has begun since the last look, if any.
---@return string?
local function news()
  local step, after = said:match("(wasm_nvim: %[%d[^\r\n]*)\r?\n()", announced + 1)
  announced = after and after - 1 or announced
  return step
end

--- lazy.nvim resumes its coroutine at once, and shows what it yields.
---@return boolean interrupted
local function pause_in_task()
  uv.sleep(5)
  return coroutine.yield(news()) == "abort"
end

---@return boolean interrupted
local function pause_in_editor()
  local step = news()
  if step then
    vim.api.nvim_echo({ { step } }, false, {})
    vim.cmd("redraw")
  end
  return select(2, vim.wait(50)) == -2
end

local lazy = package.loaded["lazy.async"]
local pause = lazy and lazy.running() and pause_in_task or pause_in_editor
while succeeded == nil do
  if pause() then
    child:kill()
    error("wasm_nvim: the build was interrupted", 0)
  end
end

if not succeeded then
  local lines = vim.split(said:gsub("wasm_nvim: %[%d[^\n]*\n", ""), "\r?\n", { trimempty = true })
  if #lines > 2 * SHOWN then
    lines = vim.list_extend(
      vim.list_extend(vim.list_slice(lines, 1, SHOWN), { "[...]" }),
      lines,
      #lines - SHOWN + 1
    )
  end
  error("wasm_nvim: the build failed:\n" .. table.concat(lines, "\n"), 0)
end
vim.cmd("silent! helptags " .. vim.fn.fnameescape(root .. "/doc"))
