// What version 0.2 installed goes on working. earlier-home.json has the files that it wrote for three packages,
// a byte to a character.
import { expect, test } from "vitest";
import { tempFolder } from "../support/editor.mjs";
import { ONE, startRegistry } from "../support/registry.mjs";
import written from "./earlier-home.json";

const LOCK = written[".config/nvim/wasm_nvim-lock.json"];
const PINS = JSON.parse(LOCK).packages;
const ANSWERS = 'return { wasm.tool.answer(), wasm.extra.answer(), wasm["Far.Away"].answer() }';

test("its packages load with no download, and their pins stay as they are when the format changes", async () => {
  const registry = await startRegistry();
  const files = Object.entries(written).map(([path, text]) => [path, Buffer.from(text, "latin1")]);
  const home = tempFolder({ ...Object.fromEntries(files), ".npmrc": `registry=${registry.url}/` });
  const start = async () => {
    const editor = await registry.editor({ home });
    await editor.add("npm:@team/tool@^1", PINS["Far.Away"].src);
    expect(await editor.lua(ANSWERS)).toEqual([1, 2, 3]);
    return editor;
  };
  const editor = await start();
  expect([editor.lock(), registry.seen]).toEqual([LOCK, []]);

  registry.publish("helper", "1.0.0", { "index.js": "" });
  registry.publish("new", "1.0.0", { "a.wasm": ONE }, { dependencies: { helper: "1" } });
  await editor.add("npm:new");
  expect(JSON.parse(editor.lock())).toEqual({ format: 2, packages: { ...PINS, new: expect.anything() } });
  await start();
  expect(registry.seen.filter(({ url }) => !/^\/(new|helper)\b/.test(url))).toEqual([]);

  await editor.lua("pack.del({ 'new' })");
  expect(editor.lock()).toBe(LOCK);
});
