import { nvim, Value } from "../sdk";

export const manifest = {
  requires: "0.3.0",
  permissions: { editor: "edit" },
  commands: { MyPlugin: { call: welcome, nargs: 1, desc: "Appends a greeting" } },
};

class Options {
  greeting: string = "Hello";
}

let options = new Options();

/** Runs after each load, with the user's options. */
export function init(given: Options): void {
  options = given;
}

/** Greets someone by name. */
export function greet(name: string): string {
  return `${options.greeting}, ${name}!`;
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
