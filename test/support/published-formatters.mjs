// Formatters from npm, each with its package's own JavaScript to compare with, and with a real text of about
// 1,000 lines that is not yet as the tool would have it.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { npmPackage } from "./npm-package.mjs";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const LINES = 1000;
const WORDS = "naïve 日本語 😀";

const read = (path) => readFileSync(join(ROOT, path), "utf8");
const lineCount = (text) => text.split("\n").length;
const unindented = (text) => text.replace(/^[ \t]+/gm, " ");

function enough(parts) {
  let text = "";
  for (const part of parts) if (lineCount(text + part) <= LINES + 30) text += part;
  return text;
}

const filesIn = (folder, ending) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(ending))
    .sort()
    .map((name) => read(join(folder, name)));
const declarationsOf = (path) => enough(read(path).split(/(?<=\n}\n)/));
const packages = () => Object.entries(JSON.parse(read("package-lock.json")).packages);

function yamlOf(value, depth) {
  const entry = ([key, item]) =>
    `${"    ".repeat(depth)}'${key}':${item?.constructor === Object ? `\n${yamlOf(item, depth + 1)}` : `   ${JSON.stringify(item)}\n`}`;
  return Object.entries(value).map(entry).join("");
}

export const SAMPLES = {
  json: () => {
    const entries = packages().map(([name, entry]) => `"${name}":${JSON.stringify(entry, null, 1)},\n`);
    return `{\n${enough(entries)}"${WORDS}":1}\n`;
  },
  yaml: () => `# ${WORDS}\n${enough(packages().map(([name, entry]) => yamlOf({ [name]: entry }, 0)))}`,
  ts: () => `// ${WORDS}\n${unindented(enough(filesIn("src/wasi", ".ts")))}`,
  md: () => `${WORDS}\n\n${enough(filesIn("docs", ".md"))}`,
  lua: () =>
    `-- ${WORDS}\n${unindented(enough(filesIn("lua/wasm_nvim", ".lua").map((file) => `do\n${file}end\n`)))}`,
  go: () => `// ${WORDS}\n\n${unindented(declarationsOf("wasm/sdk/go/nvim/generated.go"))}`,
  zig: () => `${unindented(declarationsOf("wasm/sdk/zig/generated/nvim.zig"))}// ${WORDS}\n`,
  py: () =>
    `# ${WORDS}\n${execFileSync("python3", ["-c", "import ftplib, inspect; print(inspect.getsource(ftplib))"])}`,
};

const load = (spec, file) => import(/* @vite-ignore */ pathToFileURL(join(npmPackage(spec), file)).href);

/** dprint's own host for JavaScript, with these plugins. */
export function dprintHost(...specs) {
  const { createContext } = createRequire(import.meta.url)(
    join(npmPackage("@dprint/formatter@0.6.0"), "script/mod.js"),
  );
  const context = createContext();
  for (const spec of specs) context.addPlugin(readFileSync(join(npmPackage(spec), "plugin.wasm")));
  return (fileText, filePath) => context.formatText({ filePath, fileText });
}

const dprint = (spec, language) => ({
  spec,
  file: "plugin.wasm",
  language,
  own: async () => dprintHost(spec),
});

const wasmFmt = (name, version, file, language, takesPath) => ({
  spec: `@wasm-fmt/${name}@${version}`,
  file,
  language,
  async own() {
    const { default: init, format } = await load(this.spec, `${name}_node.js`);
    await init?.();
    return (text, path) => (takesPath ? format(text, path) : format(text));
  },
});

/** `own()` gives a function of the text and its path. */
export const FORMATTERS = {
  json: dprint("@dprint/json@0.26.0", "json"),
  typescript: dprint("@dprint/typescript@0.101.0", "ts"),
  markdown: dprint("@dprint/markdown@0.28.1", "md"),
  yaml: dprint("dprint-plugin-yaml@0.6.0", "yaml"),
  gofmt: wasmFmt("gofmt", "0.7.3", "gofmt.wasm", "go"),
  zig_fmt: wasmFmt("zig_fmt", "0.15.2", "zig_fmt.wasm", "zig"),
  ruff_fmt: wasmFmt("ruff_fmt", "0.15.20", "ruff_fmt_bg.wasm", "py", true),
  lua_fmt: wasmFmt("lua_fmt", "0.3.3", "lua_fmt_bg.wasm", "lua"),
  stylua: {
    spec: "@johnnymorganz/stylua@2.6.0",
    file: "stylua_lib_bg.wasm",
    language: "lua",
    async own() {
      const { formatCode, Config, OutputVerification } = await load(this.spec, "stylua_lib_node.mjs");
      return (text) => formatCode(text, Config.new(), undefined, OutputVerification.None);
    },
  },
};

export const pathOf = ({ spec, file }) => join(npmPackage(spec), file);
