import { dict, nvim, Pending } from "../../../wasm/sdk/assemblyscript";

/** The extmarks of the raw guest, as an author would write them. */
export function marks(count: i32): i32 {
  for (let line = 0; line < count; line++) {
    nvim.buf_set_extmark(0, 1, line, 0, dict().set("end_col", 4).set("hl_group", "Comment"));
  }
  return count;
}

/** Reads the ids once all the calls are made, and gives how many there are. */
export function marks_kept(count: i32): i32 {
  const pending: Pending<i32>[] = [];
  for (let line = 0; line < count; line++) {
    pending.push(
      nvim.buf_set_extmark(0, 1, line, 0, dict().set("end_col", 4).set("hl_group", "Comment")).keep(),
    );
  }
  let kept = 0;
  for (let line = 0; line < count; line++) if (pending[line].get() > 0) kept++;
  return kept;
}
