// Lua and the host each have a reader of manifests. They must agree, and a flaw must never raise permissions.
import { join } from "node:path";
import { expect, test } from "vitest";
import { readManifest } from "../../src/loader/manifest";
import { actor } from "../support/actor.mjs";
import { startEditor } from "../support/editor.mjs";
import { withSection } from "../support/wat.mjs";

const VALID = [
  "",
  '{"name":"é\\u00e9","later":{"key":[1,2]}}',
  ' {\r\n"permissions": {"editor": "read"}\r\n}\n',
  '{"keymaps":[{"lhs":"a"}],"commands":{"A":{"call":"a"}}}\n{"keymaps":[{"lhs":"b"}],"commands":{"B":{"call":"b"}}}',
  '{"name":"a"}\0\0{"name":"b"}\0',
  '{"permissions":{"editor":"none"}}\n{"permissions":null}',
  '{"linter":{"call":"lint","filetypes":["text"]},"formatter":null}',
  '{"requires":"0.1"}',
];
const INVALID = [
  '{"permissions":{"editor":"none"},}',
  '{"permissions":{"editor":"none"}',
  '\ufeff{"permissions":{}}',
  '// Mine\n{"permissions":{}}',
  '{"permissions":{}}\n[]',
  '{"permissions":{}} {}',
  "[]",
  "null",
  '{"permission":{"editor":"none"}}',
  '{"Permissions":{}}',
  '{"premissions":{}}',
  '{"permissions":false}',
  '{"permissions":"none"}',
  '{"permissions":{"editor":"None"}}',
  '{"linter":{"call":"lint"}}',
  '{"formatter":{"call":"f","filetypes":[""]}}',
  '{"requires":"soon"}',
  '{"requires":"99.0.0"}',
  `{"description":"${"x".repeat(2 ** 20)}"}`,
];

const byHost = (text) => readManifest({ custom: new Map([["wasm_nvim", Buffer.from(text)]]) });
const modulesOf = (texts) =>
  Object.fromEntries(texts.map((text, at) => [`m${at}`, withSection(actor, text)]));

test("both read a valid manifest alike", async () => {
  const editor = await startEditor({ modules: modulesOf(VALID) });
  for (const [at, text] of VALID.entries()) {
    const path = join(editor.site, `wasm/m${at}.wasm`);
    const byLua = await editor.lua('return require("wasm_nvim.modules.manifest").read(...)', path);
    expect({ ...byLua }, text).toEqual(byHost(text));
  }
});

test("both refuse a flawed one, and its module does not load", async () => {
  const editor = await startEditor({ modules: modulesOf(INVALID) });
  for (const [at, text] of INVALID.entries()) {
    const shown = text.slice(0, 60);
    expect(() => byHost(text), shown).toThrow();
    expect(await editor.error("wasm.module(...)", `m${at}`), shown).toMatch(
      /^wasm_nvim: m\d+: (its manifest|it requires)/,
    );
  }
});
