// What a spec and the options of `update` can say.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/editor.mjs";
import { ONE, startRegistry, TWO } from "../support/registry.mjs";

const catalog = JSON.parse(readFileSync(join(ROOT, "dist/catalog.json"), "utf8"));

/** The name and the source that a spec, in Lua, comes to. */
const meaningOf = (editor, spec) =>
  editor.lua(`local package = require("wasm_nvim.packages.spec").check(${spec}, "spec")
    return package.name .. " " .. package.source.src`);

test("a bare name is the catalog's version of its package, and `version` chooses another", async () => {
  const editor = await (await startRegistry()).editor();
  const { package: name, version } = catalog.stylua;
  for (const [spec, meaning] of [
    ['"stylua"', `stylua npm:${name}@${version}`],
    ['{ "stylua", version = "^1" }', `stylua npm:${name}@^1`],
    ['{ src = "stylua", name = "lua" }', `lua npm:${name}@${version}`],
    ['{ src = "npm:@a/b", version = "next" }', "b npm:@a/b@next"],
    ['"npm:short@npm:@a/b@1.x"', "short npm:@a/b@1.x"],
    ...(editor.minor < 9
      ? []
      : [['{ src = "npm:b", version = vim.version.range("1.2") }', "b npm:b@>=1.2.0 <1.3.0"]]),
  ])
    expect(await meaningOf(editor, spec)).toBe(meaning);

  expect(await editor.refusal({ src: "npm:a@1", version: "2" })).toContain("version must be left out");
  expect(await editor.refusal({ src: "https://a.test/a.wasm", version: "2" })).toContain(
    "left out for a URL",
  );
  expect(await editor.refusal({ src: "npm:a", version: "user/repo" })).toContain("must be a version");
});

test("a wrong name or key is reported with the nearest one, and :Wasm add completes the names", async () => {
  const editor = await (await startRegistry()).editor();
  expect(await editor.refusal("stlyua")).toContain('did you mean "stylua"?');
  expect(await editor.error("vim.cmd('Wasm add left-pad')")).toMatch(/shfmt, .*write "npm:left-pad"/);
  expect(await editor.lua("return vim.fn.getcompletion('Wasm add stylua ', 'cmdline')")).toEqual(
    Object.keys(catalog).sort(),
  );
  await meaningOf(editor, '{ src = "npm:a", verison = "1", project = { file = { "a.toml" } } }');
  expect((await editor.until("notices[2] and notices")).sort()).toEqual([
    "wasm_nvim: unknown option spec.project.file; did you mean files?",
    "wasm_nvim: unknown option spec.verison; did you mean version?",
  ]);
});

test("a spec takes every key of every entry", async () => {
  const editor = await (await startRegistry()).editor();
  const check = 'return require("wasm_nvim.packages.spec").check(..., "spec").options';
  for (const { package: name, version, file, ...options } of Object.values(catalog)) {
    const kept = await editor.lua(check, { src: `npm:${name}`, version, ...(file && { file }), ...options });
    const keysOf = ({ project = {}, ...rest }) => [Object.keys(rest).sort(), Object.keys(project).sort()];
    expect(keysOf(kept), name).toEqual(keysOf(options));
  }
});

test("update with `offline` offers what was downloaded, and with `target` goes back to the lockfile", async () => {
  const registry = await startRegistry({ npm: false });
  registry.files["far.wasm"] = ONE;
  const editor = await registry.editor();
  await editor.add(`${registry.url}/far.wasm`);
  const before = editor.lock();
  registry.files["far.wasm"] = TWO;
  const update = (opts) =>
    editor.lua("pack.update(nil, ...); return wasm.far.say()", { force: true, ...opts });
  expect([await update({ offline: true }), registry.seen.length]).toEqual(["one", 1]);

  await editor.lua("pack.update(); vim.cmd('quit')");
  expect([await update({ offline: true }), registry.seen.length]).toEqual(["two", 2]);

  writeFileSync(editor.lockfile, before);
  expect(await update({ offline: true, target: "lockfile" })).toBe("one");
  expect([editor.lock(), registry.seen.length]).toEqual([before, 2]);
  expect(await editor.error("pack.update(nil, { target = 'newest' })")).toContain("target must be one of");
});
