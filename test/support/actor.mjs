// A guest that does whatever a test scripts, and an editor that has it.
import { startEditor } from "./editor.mjs";
import { ARGUMENT, basics, guest, lua } from "./guests.mjs";

const HEAD = `(import "wasi_snapshot_preview1" "poll_oneoff" (func $poll (param i32 i32 i32 i32) (result i32)))`;
/** Keeps its argument's text outside the heap, so that a loop can send it again and again. */
const TAIL = `(global $size (mut i32) (i32.const 0)) (global $text (mut i32) (i32.const 0))
  (func $keep (param $id i32)
    (global.set $size (call $get_value_size (local.get $id)))
    (global.set $text (call $get_value_addr (local.get $id))))
  (func $again (result i32) (local $at i32)
    (memory.copy (local.tee $at (call $alloc (global.get $size))) (global.get $text) (global.get $size))
    (call $value (local.get $at) (global.get $size)))`;

export const nap = (ms) => `(i32.store (i32.const 208) (i32.const 1))
  (i64.store (i32.const 216) (i64.const ${ms * 1e6}))
  (drop (call $poll (i32.const 192) (i32.const 256) (i32.const 1) (i32.const 320)))`;

/** Runs `body` so many times, or without end; in it `(call $again)` gives the function's argument. */
export const repeating = (body, times = -1) =>
  `(call $keep ${ARGUMENT}) (local.set $n (i32.const ${times}))
  (loop $each ${body} (br_if $each (local.tee $n (i32.sub (local.get $n) (i32.const 1))))) (call $again)`;

/** `basics`, and what `more({ text, json })` adds. */
export const actorWith = (more = () => ({})) =>
  guest(
    (constants) => ({
      ...basics,
      nap: `${nap(300)} ${ARGUMENT}`,
      invoke_often: repeating("(call $drop_value (call $call (call $again)))"),
      // Calls the editor until the first buffer has a second line, and then as its argument says.
      invoke_later: `(loop $wait (br_if $wait (i32.eq (i32.const 49)
        (i32.load8_u offset=6 (call $get_value_addr (call $call ${constants.json(["nvim_buf_line_count", 1])}))))))
        (call $call ${ARGUMENT})`,
      ...more(constants),
    }),
    { head: HEAD, tail: TAIL },
  );

export const actor = actorWith(() => lua);

/** `note(tag)` is a callback that keeps its error or its result; `editor.outcome(tag)` waits for that. */
export async function startActor(options = {}) {
  const editor = await startEditor({ ...options, modules: { m: actor, ...options.modules } });
  await editor.lua(`api, outcomes = vim.api, {}
    function note(tag)
      return function(err, result) assert(outcomes[tag] == nil); outcomes[tag] = err or result or false end
    end
    function lines(buffer) return api.nvim_buf_get_lines(buffer or 0, 0, -1, true) end
    function fill(new, buffer) api.nvim_buf_set_lines(buffer or 0, 0, -1, true, new) end
    function textlocked(run)
      local result
      vim.keymap.set("n", "Q", function() result = { pcall(run) }; return "" end, { expr = true })
      api.nvim_feedkeys("Q", "mx", false)
      return result
    end`);
  editor.outcome = async (tag) => (await editor.until("outcomes[...] ~= nil and { outcomes[...] }", tag))[0];
  editor.running = (label) =>
    editor.until("vim.fn.execute('Wasm list'):find('running ' .. ..., 1, true)", label);
  return editor;
}
