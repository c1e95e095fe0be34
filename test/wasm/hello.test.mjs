import { expect, test } from "vitest";
import { startEditor } from "../support/editor.mjs";

test("greet greets, and refuses what is no name", async () => {
  const editor = await startEditor();
  expect(await editor.lua('return wasm.hello.greet("Zoë")')).toBe("Hello, Zoë!");
  expect(await editor.error("wasm.hello.greet(7)")).toMatch(/hello\.greet.*expected a string, got 7/);
});

test("shout filters a buffer, and keeps bytes that are not UTF-8", async () => {
  const editor = await startEditor();
  await editor.lua('vim.api.nvim_buf_set_lines(0, 0, -1, true, { "straße 😀", "", "caf\\233" })');
  await editor.command("%WasmCall! hello.shout");
  expect((await editor.lines()).slice(0, 2)).toEqual(["STRASSE 😀", ""]);
  expect(await editor.lua('return vim.fn.getline(3) == "CAF\\233"')).toBe(true);
});

test("stamp appends a line", async () => {
  const editor = await startEditor();
  await editor.lua('wasm.hello.stamp("one") wasm.hello.stamp("two")');
  expect(await editor.lines()).toEqual(["", "one", "two"]);
});

test("version asks Lua", async () => {
  const editor = await startEditor();
  expect(await editor.lua("return wasm.hello.version()")).toMatch(new RegExp(`^0\\.${editor.minor}\\.\\d+$`));
});
