import { type Command, type Event, type Manifest, nvim } from "../sdk";

export const manifest: Manifest = {
  requires: "0.3.0",
  permissions: { editor: "edit" },
  commands: { MyPlugin: { call: welcome, nargs: 1, desc: "Appends a greeting" } },
  autocmds: [{ event: "BufWritePost", pattern: "*.txt", call: report }],
};

let greeting = "Hello";

/** Runs after each load, with the user's options. */
export function init(options: { greeting?: string } | null): void {
  greeting = options?.greeting ?? greeting;
}

/** Greets someone by name. */
export function greet(name: string): string {
  return `${greeting}, ${name}!`;
}

/** Appends a line to the current buffer, and gives the number of lines. */
export function append(text: string): number {
  nvim.buf_set_lines(0, -1, -1, true, [text]);
  return nvim.buf_line_count(0);
}

/** Appends a greeting for the command's argument. */
export function welcome(command: Command): void {
  append(greet(command.args));
}

/** Says how many words the saved file has. */
export function report(event: Event): void {
  const words = nvim.buf_get_lines(event.buf, 0, -1, true).join(" ").match(/\S+/g) ?? [];
  nvim.echo([[`${words.length} words`]], true);
}
