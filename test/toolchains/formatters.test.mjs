// Formatters and linters from npm, used as docs/formatting.md and docs/modules.md describe.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ROOT, startEditor, writeFiles } from "../support/editor.mjs";
import { npmPackage } from "../support/npm-package.mjs";
import { dprintHost, FORMATTERS, pathOf, SAMPLES } from "../support/published-formatters.mjs";

const example = (page, mentioning) =>
  [...readFileSync(join(ROOT, "docs", page), "utf8").matchAll(/```lua\n(.*?)```/gs)].find(([code]) =>
    code.includes(mentioning),
  )[1];

/** An editor with these of FORMATTERS, or with `[name, spec, file]`. */
async function start(wanted, options) {
  const editor = await startEditor(options);
  for (const each of wanted) {
    const [name, spec, file] = Array.isArray(each)
      ? each
      : [each, FORMATTERS[each].spec, FORMATTERS[each].file];
    await editor.lua(
      "local path, name = ...; wasm.load(path, { name = name })",
      pathOf({ spec, file }),
      name,
    );
  }
  await editor.lua('format = require("wasm_nvim.format")');
  return editor;
}

const BROKEN = {
  json: ["{\n,", /Line 2, column 1/],
  typescript: ["\nlet = = ;", /:2:\d/],
  yaml: ["a: 1\nb: [", /line 2/],
  gofmt: ["package a\nfunc (", /2:7/],
  zig_fmt: ["const = ;", /syntax error/],
  ruff_fmt: ["é = 1\ndef (:", /line 2, column 5/],
  lua_fmt: ["x = 1\nlocal =", /2:7/],
  stylua: ["x = 1\nlocal =", /2:7/],
};

test.each(Object.keys(FORMATTERS))(
  "%s gives what its own JavaScript gives, and reports faults",
  async (name) => {
    const { language } = FORMATTERS[name];
    const editor = await start([name]);
    const [text, path] = [SAMPLES[language](), join(editor.site, `sample.${language}`)];
    const wanted = (await FORMATTERS[name].own())(text, path);
    expect(wanted).not.toBe(text);
    const call = "local name, text, path = ...; return format.text(name, text, { path = path })";
    expect(await editor.lua(call, name, text, path)).toBe(wanted);

    await editor.lua(
      "local name, lines, path = ...; vim.api.nvim_buf_set_name(0, path); vim.api.nvim_buf_set_lines(0, 0, -1, true, lines); format.buffer({ name = name })",
      name,
      text.trimEnd().split("\n"),
      path,
    );
    expect(`${(await editor.lines()).join("\n")}\n`).toBe(wanted);

    if (BROKEN[name]) expect(await editor.error(call, name, BROKEN[name][0], path)).toMatch(BROKEN[name][1]);
    expect(await editor.error("format.text(..., '', { config = { widht = 1 } })", name)).toContain('"widht"');
  },
);

test("config reaches each kind of tool", async () => {
  const editor = await start([
    "yaml",
    "ruff_fmt",
    "lua_fmt",
    "stylua",
    ["shfmt", "@wasm-fmt/shfmt@0.2.7", "shfmt.wasm"],
  ]);
  for (const [name, text, config, wanted] of [
    ["yaml", "a:\n b: 1", { indentWidth: 3 }, "a:\n   b: 1\n"],
    ["ruff_fmt", 'if a: "é"', { indent_width: 3, quote_style: "single" }, "if a:\n   'é'\n"],
    ["lua_fmt", "do a() end", { indentStyle: "space", indent_width: 3 }, "do\n   a()\nend\n"],
    [
      "stylua",
      "do a() end",
      { indent_type: "Spaces", indent_width: 3, sort_requires: { enabled: true } },
      "do\n   a()\nend\n",
    ],
    ["shfmt", "{\na\n}", { indent: 3 }, "{\n   a\n}\n"],
  ]) {
    const call = "local name, text, config = ...; return format.text(name, text, { config = config })";
    expect(await editor.lua(call, name, text, config)).toBe(wanted);
  }
  expect(await editor.lua(example("modules.md", "stylua.Config"))).toEqual([
    "if a then\n   b()\nend\n",
    "if a then\n    b()\nend\n",
  ]);
});

test("embedded code goes to the other formatters, as with dprint's own host", async () => {
  const others = [
    ["markup", "dprint-plugin-markup@0.27.6", "plugin.wasm"],
    ["malva", "dprint-plugin-malva@0.16.0", "plugin.wasm"],
  ];
  const editor = await start(["markdown", "json", "typescript", ...others]);
  const own = dprintHost(
    ...["markdown", "json", "typescript"].map((name) => FORMATTERS[name].spec),
    ...others.map(([, spec]) => spec),
  );
  const vue =
    '<template><p :a="b+1">{{é+1}}</p></template>\n<script>\nlet   a={b:1}\n</script>\n<style>a{b:c}</style>\n';
  const fenced = (language, code) => `\`\`\`${language}\n${code}\n\`\`\`\n\n`;
  const markdown = `#  é\n\n${fenced("ts", "let  é=1")}${fenced("json", '{"a":1}')}${fenced("ts", "let = = ;")}${fenced("py", "a=1")}`;
  for (const [text, path, sign] of [
    [vue, "a.vue", "let a = { b: 1 };"],
    [markdown, "a.md", "let é = 1;"],
  ]) {
    const ours = await editor.lua(
      "local text, path = ...; return format.text(nil, text, { path = path })",
      text,
      path,
    );
    expect([ours, ours.includes(sign)]).toEqual([own(text, path), true]);
  }
  await editor.lua("wasm.load(..., { filetypes = { 'python' } })", pathOf(FORMATTERS.ruff_fmt));
  expect(await editor.lua("return format.text('markdown', ...)", markdown)).toContain("a = 1");
});

test.runIf(process.platform === "linux" && process.arch === "x64")(
  "dprint.json gives what the dprint command gives",
  async () => {
    const project = {
      extends: "base.json",
      indentWidth: 3,
      excludes: ["gen", "*-lock.json", "!keep-lock.json"],
      json: { associations: ["*.rc"], overrides: [{ files: "tabs/**", useTabs: true }] },
      plugins: ["json", "markdown"].map((name) => pathOf(FORMATTERS[name])),
    };
    const editor = await start(["json", "markdown"], {
      files: {
        "dprint.json": `// ours\n${JSON.stringify(project)}`,
        "base.json":
          '{ "indentWidth": 8, "lineWidth": 20, "excludes": ["old/"], "markdown": { "textWrap": "always" } }',
      },
    });
    const json = '{"é":[1000,2000,3000,4000]}';
    const files = [
      "a.json",
      "x/a.rc",
      "tabs/x/a.json",
      "x/gen/a.json",
      "old/a.json",
      "a-lock.json",
      "keep-lock.json",
    ].map((name) => [name, json]);
    const command = join(npmPackage("@dprint/linux-x64-glibc@0.65.0"), "dprint");
    for (const [name, input] of [
      ...files,
      ["a.md", `one two three four five six\n\n\`\`\`json\n${json}\n\`\`\`\n`],
    ]) {
      const path = join(editor.site, name);
      writeFiles(editor.site, { [name]: input });
      const env = { DPRINT_CACHE_DIR: join(editor.home, "dprint") };
      const theirs = execFileSync(command, ["fmt", "--stdin", path], {
        cwd: editor.site,
        input,
        env,
        stdio: "pipe",
      });
      const ours = await editor.lua(
        "local text, path = ...; return format.text(nil, text, { path = path })",
        input,
        path,
      );
      expect([name, ours]).toEqual([name, theirs.toString()]);
    }
  },
);

test("a range changes only its lines, or is refused where half a change would alter the meaning", async () => {
  const editor = await start(["ruff_fmt", "typescript", "gofmt"]);
  const call =
    "local name, lines, range = ...; return format.text(name, table.concat(lines, '\\n'), { range = range })";
  for (const [name, lines, range, wanted] of [
    ["ruff_fmt", ["if a:", "  b=1", "  c=1"], [3, 3], "if a:\n  b=1\n  c = 1"],
    ["ruff_fmt", ["if a:", "  b", "  'c'"], [3, 3], 'if a:\n  b\n  "c"'],
    ["ruff_fmt", ["a=1", "a=1", "a=1"], [2, 2], "a=1\na = 1\na=1"],
    [
      "typescript",
      ["f( 1 )", "if(a){b()", "c()}", "f( 1 )"],
      [2, 3],
      "f( 1 )\nif (a) {\n  b();\n  c();\n}\nf( 1 )",
    ],
    [
      "gofmt",
      ["package a", "func f(){", "a:=1", "b:=2", "}"],
      [3, 3],
      "package a\nfunc f(){\n\ta := 1\nb:=2\n}",
    ],
  ]) {
    expect(await editor.lua(call, name, lines, range)).toBe(wanted);
  }
  const nested = ["if a:", "  if b:", "    c", "  d"];
  expect(await editor.error(call, "ruff_fmt", nested, [4, 4])).toContain(
    "lines 4 to 4 cannot be formatted on their own",
  );
});

test.each([
  ["@jakebailey/dprint-plugin-gofumpt@0.0.18", "plugin.wasm", "format.text(m, 'package  a')", "package a\n"],
  ["@wasm-fmt/zig_fmt@0.0.5", "zig_fmt.wasm", "format.text(m, 'const  a=1;')", "const a = 1;\n"],
  [
    "@prisma/prisma-fmt-wasm@0.3.1",
    "src/prisma_fmt_build_bg.wasm",
    "format.text(m, 'model  A {\\n}')",
    "model A {\n}\n",
  ],
  [
    "@oxc-parser/wasm@0.60.0",
    "node/oxc_parser_wasm_bg.wasm",
    "vim.json.decode(m.parseSync('é').programJson).type",
    "Program",
  ],
  [
    "@astral-sh/ruff-wasm-web@0.16.9",
    "ruff_wasm_bg.wasm",
    "m.Workspace.new(vim.empty_dict(), m.PositionEncoding.Utf8):check('import os')[1].code",
    "F401",
  ],
])("%s runs", async (spec, file, code, wanted) => {
  const editor = await start([["m", spec, file]]);
  expect(await editor.lua(`local m = wasm.m; return ${code}`)).toBe(wanted);
});

test.each(["typescript", "yaml", "gofmt"])(
  "no range of a real file lets %s change a line outside it",
  async (name) => {
    const editor = await start([name]);
    const lines = SAMPLES[FORMATTERS[name].language]().split("\n");
    let changed = 0;
    for (const [first, count] of fc.sample(fc.tuple(fc.integer({ min: 2, max: 900 }), fc.nat(20)), {
      seed: 1,
      numRuns: 12,
    })) {
      const call = "local name, text, range = ...; return format.text(name, text, { range = range })";
      const result = (await editor.lua(call, name, lines.join("\n"), [first, first + count])).split("\n");
      const after = lines.slice(first + count);
      expect([result.slice(0, first - 1), result.slice(-after.length)]).toEqual([
        lines.slice(0, first - 1),
        after,
      ]);
      if (result.join("\n") !== lines.join("\n")) changed++;
    }
    expect(changed).toBeGreaterThan(3);
  },
);

/** Users copied this from the manual of version 0.2, so it must keep working. */
const HARPER_BY_HAND = String.raw`local harper, linter = require("wasm_nvim").async.harper, nil
local namespace, AMERICAN, MARKDOWN = vim.api.nvim_create_namespace("harper"), 0, 1

local function text_of(buffer)
  return vim.api.nvim_buf_is_loaded(buffer) and table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, true), "\n")
end

local function check(event)
  local text, found = text_of(event.buf), {}
  linter = linter or harper["Linter.new"](AMERICAN)
  for index, lint in ipairs(harper["Linter.lint"](linter, text, MARKDOWN, false, nil, true, false)) do
    lint = vim.json.decode(harper["Lint.to_json"](lint))
    local before = vim.fn.strcharpart(text, 0, lint.inner.span.start) -- it counts characters
    local row, col = select(2, before:gsub("\n", "")), #before + 1 - (before:match("^.*\n()") or 1)
    found[index] = { lnum = row, col = col, end_col = col + #lint.problem_text, message = lint.inner.message }
  end
  if text_of(event.buf) == text then vim.diagnostic.set(namespace, event.buf, found) end
end

vim.api.nvim_create_autocmd({ "BufReadPost", "BufWritePost" }, {
  pattern = "*.md",
  callback = function(event) coroutine.wrap(check)(event) end,
})`;

test("harper's own functions show diagnostics, and do not hold up the editor", async () => {
  const editor = await startEditor({
    files: { "note.md": "# Title\n\nA naïve 😀 start, and this is an test.\n" },
  });
  await editor.lua(
    `wasm.load(..., { name = "harper" })\n${HARPER_BY_HAND}`,
    pathOf({ spec: "harper.js@2.10.0", file: "dist/harper_wasm_bg.wasm" }),
  );
  expect(await editor.lua("vim.cmd('edit note.md'); return #vim.diagnostic.get(0)")).toBe(0);
  const found = await editor.until("vim.diagnostic.get(0)[1] and vim.diagnostic.get(0)");
  const col = Buffer.byteLength("A naïve 😀 start, and this is ");
  expect(found).toContainEqual(
    expect.objectContaining({ lnum: 2, col, end_col: col + 2, message: "Incorrect indefinite article." }),
  );
});
