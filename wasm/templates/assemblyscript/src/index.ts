import { nvim, Value } from "../sdk";

export const manifest = {
  requires: "0.2.0",
  permissions: { editor: "edit" },
  commands: { MyPlugin: { call: welcome, nargs: 1, desc: "Appends a greeting" } },
};

/** Greets someone by name. */
export function greet(name: string): string {
  return `Hello, ${name}!`;
}

/** Appends a line to the current buffer, and gives the number of lines. */
export function append(text: string): i32 {
  nvim.buf_set_lines(0, -1, -1, true, [text]);
  return nvim.buf_line_count(0);
}

/** Appends a greeting for the command's argument. */
export function welcome(command: Value): void {
  append(greet(command.get("args").as<string>()));
}
