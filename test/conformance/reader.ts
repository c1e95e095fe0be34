import { nvim } from "../sdk";

export function line_count(): i32 {
  return nvim.buf_line_count(0);
}

export function try_clear(): bool {
  return nvim.try_buf_set_lines(0, 0, -1, true, [] as string[]).ok;
}
