import { nvim } from "../sdk";

/** Greets someone by name. */
export function greet(name: string): string {
  return `Hello, ${name}!`;
}

/** Appends a line to the current buffer, and gives the number of lines. */
export function append(text: string): i32 {
  nvim.buf_set_lines(0, -1, -1, true, [text]);
  return nvim.buf_line_count(0);
}
