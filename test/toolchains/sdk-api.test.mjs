// AssemblyScript and Zig check only the functions that are called, so this calls all of the typed API.
import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { parseSignature } from "../../scripts/api/functions.mjs";
import { Plugin } from "../conformance/plugin.mjs";
import { ROOT, startEditor, tempFolder } from "../support/editor.mjs";

const SIGNATURES = readFileSync(join(ROOT, "scripts/api/signatures.txt"), "utf8");
const functions = SIGNATURES.trimEnd().split("\n").slice(1).map(parseSignature);

const SHARED = { boolean: "true", string: '"s"', any: '"s"', function: "ref" };
const PROGRAMS = {
  assemblyscript: {
    samples: { ...SHARED, dict: "dict()", list: "list()", strings: '["s"]', pair: "[1, 1]" },
    statement: (call) => `${call};`,
    wrap: (body) => `import { dict, list, nvim, Ref } from "../sdk";
      export function all(ref: Ref): void { ${body} }
      export function alive(): bool { return true; }`,
  },
  zig: {
    samples: { ...SHARED, dict: ".{}", list: ".{}", strings: '&.{"s"}', pair: ".{ 1, 1 }" },
    statement: (call) => `_ = ${call.includes(".try_") ? "try " : ""}${call};`,
    wrap: (body) => `const sdk = @import("wasm_nvim"); const nvim = sdk.nvim;
      pub fn all(ref: sdk.Ref) !void { ${body} }
      pub fn alive() bool { return true; }`,
  },
};

test.each(Object.keys(PROGRAMS))(
  "every editor function compiles in %s, and links in Neovim",
  async (language) => {
    const { samples, statement, wrap } = PROGRAMS[language];
    const calls = functions.flatMap(({ name, parameters, pending }) => {
      const args = parameters.map(({ kind }) => samples[kind] ?? "1").join(", ");
      return [`nvim.${name}(${args})${pending ? ".get()" : ""}`, `nvim.try_${name}(${args})`];
    });
    const plugin = new Plugin(language, { offline: true });
    onTestFinished(() => plugin.remove());
    const guest = await plugin.build(wrap(calls.map(statement).join("\n")));

    const imports = WebAssembly.Module.imports(new WebAssembly.Module(guest)).map(({ name }) => name);
    expect(imports).toEqual(expect.arrayContaining(functions.map(({ name }) => `nvim_${name}`)));
    const editor = await startEditor({ modules: { guest } });
    expect(await editor.lua("return wasm.guest.alive()")).toBe(true);
  },
);

test("--check passes over a renamed parameter, but not a changed type or an edited file", () => {
  const copy = tempFolder();
  for (const part of ["scripts", "wasm/sdk", "wasm/wit", "lua/wasm_nvim/editor"])
    cpSync(join(ROOT, part), join(copy, part), { recursive: true });
  symlinkSync(join(ROOT, "node_modules"), join(copy, "node_modules"));
  const check = () =>
    execFileSync(process.execPath, ["scripts/api/generate.mjs", "--check"], { cwd: copy, stdio: "pipe" });
  const change = (path, from, to) => {
    const text = readFileSync(join(copy, path), "utf8");
    expect(text).toMatch(from);
    writeFileSync(join(copy, path), text.replace(from, to));
  };

  // As if generated from a patch release with another name for this parameter.
  for (const path of [
    "assemblyscript/generated/nvim.ts",
    "rust/src/generated/nvim.rs",
    "zig/generated/nvim.zig",
    "c/generated/nvim.h",
    "typescript/generated/nvim.ts",
    "python/wasm_nvim/nvim.py",
  ]) {
    change(`wasm/sdk/${path}`, /send_buffer/g, "send_all");
  }
  for (const path of ["wit/nvim", "sdk/typescript/generated/plugin", "sdk/python/generated/plugin"]) {
    change(`wasm/${path}.wit`, /send-buffer/g, "send-all");
  }
  change("wasm/sdk/go/nvim/generated.go", /sendBuffer/g, "sendAll");
  change("scripts/api/signatures.txt", /send_buffer/, "send_all");
  check();

  change("wasm/sdk/c/generated/nvim.h", /send_all/, "edited");
  expect(check).toThrow("nvim.h is out of date");
  change("scripts/api/signatures.txt", /boolean send_all/, "integer send_all");
  expect(check).toThrow("Only Neovim has nvim_buf_attach(buffer, boolean, dict) boolean");
});
