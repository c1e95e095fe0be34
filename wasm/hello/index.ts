import { Lines, luaEval, nvim } from "../sdk/assemblyscript";

/** Greets someone by name. */
export function greet(name: string): string {
  return `Hello, ${name}!`;
}

/** Turns lines to upper case. Try :%WasmCall! hello.shout */
export function shout(lines: Lines): Lines {
  return lines.map<string>((line: string): string => line.toUpperCase());
}

/** Appends a line to the current buffer. */
export function stamp(text: string): void {
  nvim.buf_set_lines(0, -1, -1, true, [text]);
}

/** Asks Lua for the version of Neovim. */
export function version(): string {
  return luaEval<string>("local v = vim.version() return ('%d.%d.%d'):format(v.major, v.minor, v.patch)");
}
