// A formatter whose work is done by a Lua function of the test's.
import { startEditor } from "./editor.mjs";
import { wat } from "./wat.mjs";

const shell = wat(`(module (import "env" "run" (func $run (param i32) (result i32)))
  (memory (export "memory") 32) (global $size (mut i32) (i32.const 0))
  (func (export "alloc") (param i32) (result i32) (global.set $size (local.get 0)) (i32.const 8))
  (func (export "format") (result i32) (global.set $size (call $run (global.get $size))) (i32.const 1))
  (func (export "output_ptr") (result i32) (i32.const 8))
  (func (export "output_len") (result i32) (global.get $size))
  (func (export "dispose")))`);

/** The module "f" formats the filetype "x" with the global `tidy(text)`. `notices` has what was notified. */
export async function startWithFormatter(options = {}) {
  const editor = await startEditor({ ...options, files: { "f.wasm": shell, ...options.files } });
  await editor.lua(`api, format, notices = vim.api, require("wasm_nvim.format"), {}
    vim.notify = function(text) notices[#notices + 1] = text end
    function lines(buffer) return api.nvim_buf_get_lines(buffer or 0, 0, -1, true) end
    function keys(text) api.nvim_feedkeys(api.nvim_replace_termcodes(text, true, true, true), "ntx", false) end
    function open(name, content)
      vim.fn.writefile(content, name)
      vim.cmd("silent edit! " .. name .. " | setlocal filetype=x")
    end
    function tidy(text) return (text:gsub(";", "\\n"):gsub(" ?= ?", " = ")) end
    wasm.load("f.wasm", { filetypes = { "x" }, imports = { env = { run = function(size)
      local text = tidy(wasm.memory("f"):read(8, size))
      wasm.memory("f"):write(8, text)
      return #text
    end } } })
    format.text("f", "a\\n")`);
  return editor;
}
