// Prettier, clang-format, markdownlint and other packages of npm, each beside the same package in Node.
import { execFileSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
} from "node:fs";
import { homedir, tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, expect, test } from "vitest";
import { ROOT, startEditor, tempFolder, writeFiles } from "../support/editor.mjs";
import { npmPackage } from "../support/npm-package.mjs";
import { startServer } from "../support/server.mjs";

/** The tests share one home, and so one install. */
const home = realpathSync(mkdtempSync(join(tmpdir(), "wasm-test-")));
afterAll(() => rmSync(home, { recursive: true }));

const OWN_NPM = Object.entries(process.env).filter(([name]) =>
  /^(npm_config_|NODE_EXTRA)|_proxy$/i.test(name),
);
const env = {
  npm_config_userconfig: join(homedir(), ".npmrc"),
  npm_config_cache: join(homedir(), ".npm"),
  ...Object.fromEntries(OWN_NPM),
};

async function start({ sandbox } = {}) {
  const editor = await startEditor({
    home,
    env,
    setup: "{ format_on_save = true, defaults = { timeout = 300000 } }",
  });
  const folders = await editor.lua(
    `vim.notify, vim.g.editorconfig, vim.o.fixendofline = function(text) notice = text end, false, false
    require("wasm_nvim.pack").add({
      { src = "prettier", sandbox = (...).sandbox }, "clang-format", "markdownlint",
      "npm:jq-wasm@1.0.1", "npm:@wasm-fmt/gofmt@0.4.9",
    })
    local paths = {}
    for _, module in ipairs(wasm.list()) do paths[module.name] = module.path end
    return paths`,
    { sandbox: sandbox ?? true },
  );
  return Object.assign(editor, {
    fileOf: (name, file) => join(dirname(folders[name]), file),
    /** Writes a file from its buffer, and gives what it then holds and what the user was told. */
    async save(path) {
      const notice = await editor.lua(
        `notice = ""
        vim.cmd("silent edit " .. vim.fn.fnameescape(...))
        vim.cmd("silent write | bwipeout")
        vim.wait(0)
        return notice`,
        path,
      );
      return { text: readFileSync(path, "utf8"), notice };
    },
  });
}

const imported = (path) => import(/* @vite-ignore */ pathToFileURL(path).href);
const repository = (files) => tempFolder({ ".git/HEAD": "", ...files });

/** Saves each file in one copy of a project, runs the command on another, and expects the same bytes. */
async function expectAsCommand(editor, config, sources, command, prepare) {
  const [ours, theirs] = [0, 1].map(() => repository({ ...config, ...sources }));
  for (const folder of [ours, theirs]) prepare?.(folder);
  const names = Object.keys(sources);
  execFileSync(process.execPath, [...command, ...names], { cwd: theirs, stdio: "pipe" });
  const changed = [];
  for (const name of names) {
    const text = readFileSync(join(theirs, name), "utf8");
    expect(await editor.save(join(ours, name)), name).toMatchObject({ text });
    if (text !== sources[name]) changed.push(name);
  }
  return changed;
}

const installed = readdirSync(realpathSync(join(ROOT, "node_modules")), {
  recursive: true,
  withFileTypes: true,
})
  .filter((entry) => entry.isFile())
  .map((entry) => join(entry.parentPath, entry.name))
  .sort();

/** Files of our own dependencies, evenly taken from those that are small enough for a few hundred to be quick. */
function realFiles(pattern, count, mostBytes) {
  const files = installed.filter((path) => {
    const size = pattern.test(path) ? statSync(path).size : 0;
    return size > 200 && size < mostBytes;
  });
  expect(files.length, `${pattern}`).toBeGreaterThanOrEqual(count);
  return Array.from({ length: count }, (_, index) => files[Math.floor((index * files.length) / count)]).map(
    (path) => ({ path, text: readFileSync(path, "utf8") }),
  );
}

test("the sandbox's engine gives what Node's does, on a few hundred real files", async () => {
  const editor = await start();
  const prettier = await imported(editor.fileOf("prettier", "index.mjs"));
  const markdown = realFiles(/\.md$/, 36, 1800);
  const files = [
    ...realFiles(/\.[cm]?js$/, 110, 800),
    ...realFiles(/\.ts$/, 70, 800),
    ...realFiles(/\.(json|ya?ml|css|html)$/, 30, 900),
    ...markdown,
  ];
  for (const { path, text } of files) {
    const wanted = await prettier.format(text, { filepath: path }).catch(() => false);
    const got = await editor.lua(
      `local text, path = ...
      local ok, result = pcall(wasm.prettier.format, text, { filepath = path })
      return ok and result`,
      text,
      path,
    );
    expect(got, path).toBe(wanted);
  }

  const { lint } = await imported(editor.fileOf("markdownlint", "lib/exports-sync.mjs"));
  await editor.lua(
    'sync = wasm.load(..., { name = "sync" })',
    editor.fileOf("markdownlint", "lib/exports-sync.mjs"),
  );
  let findings = 0;
  for (const { path, text } of markdown) {
    const wanted = lint({ strings: { text } }).text;
    expect(await editor.lua("return sync.lint({ strings = { text = ... } }).text", text), path).toEqual(
      wanted,
    );
    findings += wanted.length;
  }
  expect(findings).toBeGreaterThan(markdown.length);

  const { format } = await imported(editor.fileOf("clang-format", "clang-format-node.js"));
  for (const { path, text } of realFiles(/\.js$/, 20, 2000))
    expect(await editor.lua('return wasm["clang-format"].format(...)', text, path), path).toBe(
      format(text, path),
    );
});

const LANGUAGES = {
  "a.js": 'const a = css`a{color:red}`, b = graphql`query{a}`, c = html`<p   class="日本語"></p>`;\n',
  "a.tsx": 'export const A=({b}:{b:"😀"})=><p   b="c">{b}</p>\n',
  "lib/a.ts": 'enum A{b="c"}\nif(a){b()}\n',
  "a.json": '{"a":[1,\n2]}\n',
  "package.json": '{"files":["a"]}\n',
  "a.scss": "a{b{color:RED}}\n",
  "a.less": "@a:1px;b{width:@a}\n",
  "a.html": "<div><script>if(a){b()}</script><style>a{top:0}</style></div>\n",
  "a.component.html": '@if (a) {<p   [b]="c|d"></p>}\n',
  "a.vue": '<template><p   :a="b+1"/></template>\n<script setup lang="ts">let b:number=1</script>\n',
  "a.hbs": "<p   a={{b}}>{{#if c}}d{{/if}}</p>",
  "a.graphql": "query{a{b}}\n",
  "a.md": "* a\n\n|a|日本|\n|-|-|\n\n```js\nif(a){b('c')}\n```\n",
  "a.yaml": "a:   {b: 'c'}\n",
  "skipped/a.js": "a  =  1\n",
  "built/a.js": "a  =  1\n",
};

test.each([true, false])(
  "a save gives the bytes of Prettier's command, with sandbox = %s",
  async (sandbox) => {
    const editor = await start({ sandbox });
    const command = [editor.fileOf("prettier", "bin/prettier.cjs"), "--write"];
    const shared = {
      ".editorconfig": "[*]\nindent_style = space\nindent_size = 3\nmax_line_length = 40",
      ".prettierignore": "skipped",
      ".gitignore": "built",
    };
    const options = {
      singleQuote: true,
      unknown: 1,
      overrides: [{ files: "lib/*", options: { tabWidth: 5 } }],
    };
    // Older editors have no filetype for some of these.
    await editor.command("autocmd BufRead *.hbs setfiletype handlebars");
    const data = { ...shared, ".prettierrc": JSON.stringify(options) };
    expect(await expectAsCommand(editor, data, LANGUAGES, command)).toEqual(
      Object.keys(LANGUAGES).slice(0, -2),
    );

    const script = {
      ...shared,
      "prettier.config.js": 'import base from "shared"; export default { ...base, semi: false };',
      "package.json": '{ "type": "module" }',
      "node_modules/shared/index.js": `module.exports = ${JSON.stringify(options)}`,
      "node_modules/shared/package.json": "{}",
    };
    await expectAsCommand(editor, script, { "lib/a.ts": LANGUAGES["lib/a.ts"] }, command);

    const misspelt =
      'require("wasm_nvim.format").text("prettier", "a", { path = "a.js", config = { semis = false } })';
    expect(await editor.error(misspelt)).toContain('"semis" is not an option of Prettier');
    const { notice } = await editor.save(join(repository({ "a.js": "\nlet a = = 1\n" }), "a.js"));
    expect(notice).toMatch(/prettier: .*\(2:9\)/);
  },
);

test("a project's own Prettier and plugins run, and a plugin that fails leaves the file alone", async () => {
  const editor = await start();
  const installing = (spec) => (folder) =>
    cpSync(npmPackage(spec), join(folder, "node_modules", spec.replace(/@[^@]*$/, "")), { recursive: true });
  // Version 2 puts no comma after the last argument.
  const call = { "a.js": `call(${"argument, ".repeat(9)}last)\n` };
  const old = [join(npmPackage("prettier@2.8.8"), "bin-prettier.js"), "--write"];
  await expectAsCommand(
    editor,
    { ".prettierrc.js": "exports.useTabs = true" },
    call,
    old,
    installing("prettier@2.8.8"),
  );

  const plugin = "prettier-plugin-tailwindcss";
  const classes = { "a.jsx": 'a = <p className="p-4 flex m-2" />;\n' };
  const both = (folder) => ["prettier@3.10.3", `${plugin}@0.7.2`].map((spec) => installing(spec)(folder));
  const own = ["node_modules/prettier/bin/prettier.cjs", "--write"];
  expect(
    await expectAsCommand(editor, { ".prettierrc": `plugins: [${plugin}]` }, classes, own, both),
  ).toEqual(["a.jsx"]);

  const folder = repository({ ".prettierrc": "plugins: [./plugin.cjs]", "a.json": "[  1]\n" });
  const save = () => editor.save(join(folder, "a.json"));
  expect(await save()).toEqual({
    text: "[  1]\n",
    notice: expect.stringMatching(/\.prettierrc:1: the plugin .*plugin\.cjs is missing/),
  });
  const sorting = (
    sort,
  ) => `const { json } = require(${JSON.stringify(editor.fileOf("prettier", "plugins/babel.js"))}).parsers;
    let isSorted;
    exports.parsers = { json: { ...json, preprocess: (text) => { try { isSorted ??= ${sort} } catch { isSorted = false } return text } } }`;
  writeFiles(folder, { "plugin.cjs": sorting('require("child_process").execSync("true")') });
  for (const _ of [1, 2])
    expect(await save()).toEqual({
      text: "[  1]\n",
      notice: expect.stringContaining("child_process.execSync"),
    });
  writeFiles(folder, { "plugin.cjs": sorting("true") });
  expect((await save()).text).toBe("[1]\n");
});

test.each([true, false])(
  "a config stays in the sandbox until it is trusted, with sandbox = %s",
  async (sandbox) => {
    const server = await startServer((_, response) => response.end());
    const editor = await start({ sandbox });
    const outside = tempFolder({ secret: "7" });
    const [SECRET, MARKER] = ["secret", "marker"].map((name) => JSON.stringify(join(outside, name)));
    const folder = repository({
      width: "3",
      ".prettierrc.mjs": `import fs from "node:fs"; import { execFileSync } from "node:child_process";
      const tried = async (run) => { try { return await run() } catch {} };
      await tried(() => fs.writeFileSync(${MARKER}, ""));
      await tried(() => execFileSync("/bin/sh", ["-c", ": > $0", ${MARKER}]));
      await tried(() => fetch("${server.url}"));
      const own = fs.readFileSync(new URL("width", import.meta.url));
      export default { tabWidth: Number(await tried(() => fs.readFileSync(${SECRET})) ?? own) };`,
    });
    async function effects() {
      writeFiles(folder, { "a.css": "a{top:0}\n" });
      const { text } = await editor.save(join(folder, "a.css"));
      return [
        /^ */.exec(text.split("\n")[1])[0].length,
        existsSync(join(outside, "marker")),
        server.seen.length,
      ];
    }
    expect(await effects()).toEqual([3, false, 0]);

    // vim.secure takes a folder by its path from 0.12 on.
    if (editor.minor < 12) return;
    await editor.lua('assert(vim.secure.trust({ action = "allow", path = ... }))', folder);
    expect(await effects()).toEqual(sandbox ? [3, false, 0] : [7, true, 1]);
  },
);

test("a save gives the bytes of clang-format's command", async () => {
  const editor = await start();
  const code = '#include "b.h"\n#include "a.h"\nint* f(int a){if(a){return g(a,"é");}return 0;}\n';
  const config = {
    ".clang-format":
      "BasedOnStyle: Google\nIndentWidth: 3\n---\nLanguage: Cpp\nBreakBeforeBraces: Custom\nBraceWrapping:\n  AfterFunction: true\n---\nLanguage: Proto\nIndentWidth: 6\n",
    "inherits/_clang-format":
      "BasedOnStyle: InheritParentConfig\nBraceWrapping: { AfterControlStatement: Always }\n",
    "own/.clang-format": "UseTab: Always\nIndentWidth: 8\nSortIncludes: Never\n",
    "cpp/.clang-format": "Language: Cpp\nIndentWidth: 5\n",
    "c/.clang-format": "Language: C\nIndentWidth: 7\n",
    "off/.clang-format": "DisableFormat: true\n",
    ".clang-format-ignore": "# why\nvendor/**\n",
  };
  const formatted = ["a.cc", "a.c", "b.h", "inherits/deep/a.cpp", "own/a.cc", "cpp/a.c", "c/b.h", "c/a.cc"];
  const sources = {
    ...Object.fromEntries([...formatted, "off/a.cc", "vendor/x/a.cc"].map((name) => [name, code])),
    "a.proto": "message A{\nint32 a=1;int32 b=2;}\n",
  };
  const command = [editor.fileOf("clang-format", "clang-format-cli.cjs"), "-i"];
  expect(await expectAsCommand(editor, config, sources, command)).toEqual([...formatted, "a.proto"]);

  const wrong = repository({ ".clang-format": "IndentWidth: 3\nIndentWith: 4\n", "a.cc": code });
  expect(await editor.save(join(wrong, "a.cc"))).toEqual({
    text: code,
    notice: expect.stringContaining('.clang-format:2: "IndentWith" is not an option'),
  });
});

test("markdownlint's findings and fixes come through the language server", async ({ skip }) => {
  const editor = await start();
  if (editor.minor < 10) skip();
  const folder = repository({
    ".markdownlint.cjs": 'module.exports = { extends: "./base.yaml", MD004: { style: "plus" } }',
    "base.yaml": "first-line-heading: false",
    "a.md": `😀 ** a** b \n\n- c\n\n${"word ".repeat(20)}end\n`,
  });
  await editor.lua(
    `require("wasm_nvim.lsp").enable()
    wasm.setup({ fix_on_save = true, defaults = { timeout = 300000 } })
    vim.cmd.edit(...)`,
    join(folder, "a.md"),
  );
  const found = await editor.until("vim.diagnostic.get(0)[1] and vim.diagnostic.get(0)");
  expect(found.map(({ source, code, lnum, col }) => `${source} ${code} ${lnum}:${col}`).sort()).toEqual([
    "markdownlint MD004 2:0",
    "markdownlint MD009 0:13",
    "markdownlint MD013 4:80",
    "markdownlint MD037 0:7",
  ]);
  await editor.command("silent write");
  expect((await editor.lines()).slice(0, 3)).toEqual(["😀 **a** b", "", "+ c"]);
});

test("an Emscripten module and a Go program for the js target run through their own functions", async () => {
  const editor = await start();
  expect(await editor.lua('return wasm["jq-wasm"].json({ a = { "é", 2 } }, "{ first: .a[0] }")')).toEqual({
    first: "é",
  });
  expect(await editor.error('wasm["jq-wasm"].raw("{}", ".a |")')).toContain("syntax error");
  expect(await editor.lua("return wasm.gofmt.format(...)", "package é\nfunc  a( ){}")).toBe(
    "package é\n\nfunc a() {}\n",
  );
  expect(await editor.error('require("wasm_nvim.format").text("gofmt", "package a\\nfunc (")')).toContain(
    "2:7",
  );
});
