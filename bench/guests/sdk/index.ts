import { dict, nvim } from "../../../wasm/sdk/assemblyscript";

/** The extmarks of the raw guest, as an author would write them. */
export function marks(count: i32): i32 {
  for (let line = 0; line < count; line++) {
    nvim.buf_set_extmark(0, 1, line, 0, dict().set("end_col", 4).set("hl_group", "Comment"));
  }
  return count;
}
