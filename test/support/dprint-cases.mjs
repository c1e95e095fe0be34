// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the templates are dprint's
// Projects with a dprint.json, and what `dprint fmt` does to their JSON files. test/tools/project/dprint.test.mjs
// holds our reader to these values, and test/toolchains/dprint.test.mjs holds them to the real command.
import { mkdirSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { writeFiles } from "./editor.mjs";

/** A file is left alone, or else is indented by a number of spaces. */
export const LEFT = "left alone";
export const TEXT = '{\n"a":1}';

const takes = (...paths) => Object.fromEntries(paths.map((path) => [path, 2]));
const leaves = (...paths) => Object.fromEntries(paths.map((path) => [path, LEFT]));
const link = (target) => ({ target });
const own = { plugins: ["JSON"] };

/** `[dprint.json, other files, the result for each file]`. A result that is a pattern is an error of ours. */
export const CASES = {
  "plugins leaves the plugin out": [{ plugins: ["TOML"] }, {}, leaves("a.json")],
  "plugins comes from an extended file": [{ plugins: [], extends: "b.c" }, { "b.c": own }, takes("a.json")],
  "the plugin's own files": [
    {},
    {},
    { ...takes("a.b.jsonc", ".hid/.a.json"), ...leaves("A.JSON", ".json", "json") },
  ],
  "with includes, extensions have no case": [{ includes: ["A*"] }, {}, takes("A.JSON")],
  node_modules: [
    {},
    {},
    { ...leaves("node_modules/x/a.json", "a/node_modules/a.json", ".git/a.json"), ...takes("a.json") },
  ],
  "node_modules taken back": [
    { excludes: ["!fix/node_modules"] },
    {},
    { ...takes("fix/node_modules/a.json"), ...leaves("node_modules/a.json") },
  ],
  ".gitignore": [
    { excludes: ["!kept.json", "!out/in"] },
    {
      ".gitignore": "*.gen.json\nkept.json\nin/\n",
      "sub/.gitignore": "!b.gen.json\n/c.json",
      ".git/info/exclude": "mine.json",
    },
    {
      ...takes("kept.json", "out/in/a.json", "sub/b.gen.json", "c.json"),
      ...leaves("a.gen.json", "in/a.json", "out/in/a.gen.json", "sub/c.json", "mine.json"),
    },
  ],
  ".gitignore outside a repository": [
    {},
    { ".gitignore": "a.json" },
    { ...leaves("a.json"), ...takes("b.json") },
  ],
  ".gitignore stops at a repository": [{}, { ".gitignore": "a.json", "in/.git": "" }, takes("in/a.json")],
  "an include by name overrules .gitignore": [
    { includes: ["a.json", "x/c.json", "b*"] },
    { ".gitignore": "*.json" },
    { ...takes("a.json", "x/c.json"), ...leaves("b.json") },
  ],
  braces: [
    { includes: ["**/*.{json}", "x.{a,{jsonc,b}}"] },
    {},
    { ...takes("a.json", "x.jsonc"), ...leaves("y.jsonc") },
  ],
  "braces that span folders": [
    { includes: ["{.,src/**}/*.json", "{a/b.jsonc,c.jsonc}"] },
    {},
    { ...takes("a.json", "src/x/a.json", "a/b.jsonc", "c.jsonc"), ...leaves("x/a.json", "x/c.jsonc") },
  ],
  "an empty choice": [{ excludes: ["a{,b}.json"] }, {}, { ...takes("a.json"), ...leaves("ab.json") }],
  classes: [
    { excludes: ["v[!1]", "w[^1]", "[a-c].json", "[[]id[]]", "(x)|+"] },
    {},
    {
      ...takes("v1/x.json", "w1/x.json", "d.json", "i/x.json"),
      ...leaves("v2/x.json", "w2/x.json", "b.json", "[id]/x.json", "(x)|+/x.json"),
    },
  ],
  "taking a file back": [
    { excludes: ["gen/**", "!gen/a.json", "old", "!old/a.json"] },
    {},
    { ...takes("gen/a.json"), ...leaves("gen/b.json", "old/a.json") },
  ],
  anchors: [
    { excludes: ["/a.json", "./b.json", "c.json/", "d\\e.json", "# f.json", "g.json "] },
    {},
    {
      ...takes("x/a.json", "x/b.json", "c.json", "x/d/e.json", "# f.json"),
      ...leaves("a.json", "b.json", "x/c.json/a.json", "d/e.json", "g.json"),
    },
  ],
  "a negated include": [
    { includes: ["**/*.json", "!b*", "bc.json"] },
    {},
    { ...takes("a.json", "bc.json"), ...leaves("b.json") },
  ],
  "no includes at all": [{ includes: [] }, {}, leaves("a.json")],
  associations: [
    { json: { associations: ["*.rc", "!no*", "not.json"] } },
    {},
    { ...takes("a.rc", "a.json", "not.json"), ...leaves("no.rc", "no.json") },
  ],
  "another plugin's associations": [
    { plugins: ["JSON", "TOML"], toml: { associations: "t.json" } },
    {},
    { ...takes("a.json"), ...leaves("t.json") },
  ],
  overrides: [
    {
      indentWidth: 3,
      json: {
        overrides: [
          { files: ["x/**", "!b.json"], indentWidth: 4 },
          { files: "c.json", indentWidth: 5 },
        ],
      },
    },
    {},
    { "a.json": 3, "x/a.json": 4, "x/b.json": 3, "x/c.json": 5 },
  ],
  "a section wins over a global key of the extending file": [
    { extends: "b.c", indentWidth: 3 },
    { "b.c": { json: { indentWidth: 4 }, other: { a: 1 } } },
    { "a.json": 4 },
  ],
  "the first of extends wins, with all that it extends": [
    { extends: ["a.c", "b.c"] },
    { "a.c": { extends: "c.c" }, "b.c": { indentWidth: 3 }, "c.c": { indentWidth: 4 } },
    { "a.json": 4 },
  ],
  "an extended file's excludes come last, and start from the project": [
    { extends: "in/b.c", excludes: ["!a.json"] },
    { "in/b.c": { excludes: ["a.json", "/b.json"] } },
    { ...leaves("a.json", "b.json"), ...takes("in/b.json") },
  ],
  "extends with templates": [
    { extends: "${configDir}/in/a.c" },
    { "in/a.c": { extends: "${originConfigDir}/b.c" }, "b.c": { indentWidth: 3 } },
    { "a.json": 3 },
  ],
  "extends with file:": [{ extends: "URL/b c.c" }, { "b c.c": { indentWidth: 3 } }, { "a.json": 3 }],
  "extends with ~": [{ extends: "~/b.c" }, { "../home/b.c": { indentWidth: 3 } }, { "a.json": 3 }],
  "extends through a link": [
    { extends: "./one/../one/a.c" },
    { one: link("store/one"), "store/one/a.c": { extends: "../b.c" }, "store/b.c": { indentWidth: 3 } },
    { "a.json": 3 },
  ],
  "a config that is a link": [
    link("store/a.c"),
    { "store/a.c": { ...own, extends: "b.c", excludes: ["/b.json"] }, "store/b.c": { indentWidth: 3 } },
    { "a.json": 3, "b.json": LEFT },
  ],
  "extends with npm:": [
    { extends: "npm:@o/c" },
    { "node_modules/@o/c/dprint.jsonc": { indentWidth: 3 } },
    { "a.json": 3 },
  ],
  "extends with a package's main": [
    { extends: "npm:c" },
    {
      "../node_modules/c/package.json": { main: "m.json", exports: "./i.js" },
      "../node_modules/c/m.json": { indentWidth: 3 },
    },
    { "a.json": 3 },
  ],
  "extends with a package's exports": [
    { extends: "npm:c/s/wide" },
    {
      "node_modules/c/package.json": {
        exports: { "./*": null, "./s/*": { import: "./i.js", dprint: "./d/*.c" } },
      },
      "node_modules/c/d/wide.c": { indentWidth: 3 },
    },
    { "a.json": 3 },
  ],
  "nested configs": [
    { indentWidth: 3, excludes: ["heir/a.json", "b.json"], includes: ["**/?.json"] },
    { "alone/.dprint.json": own, "heir/dprint.jsonc": { inherit: true, excludes: ["!b.json"] } },
    { "alone/b.json": 2, "heir/a.json": LEFT, "heir/b.json": 3, "heir/long.json": 3 },
  ],
  "a config in .config": [
    undefined,
    { ".config/dprint.json": { ...own, indentWidth: 3, excludes: ["a.json", "./b.json", "../c.json"] } },
    { "x/a.json": LEFT, "b.json": 3, "c.json": LEFT, "x/c.json": 3, ".config/b.json": LEFT },
  ],
  "loose JSON": ["// it's\r\n{ indentWidth: 3 /* \" */ 'plugins': ['JSON',], }", {}, { "a.json": 3 }],
  "a locked section": [
    { extends: "b.c", json: { indentWidth: 3 } },
    { "b.c": { json: { locked: true } } },
    { "a.json": /dprint\.json:3: "json" cannot be changed, as ~\/p\/b\.c:2 locks it/ },
  ],
  "includes in an extended file": [
    { extends: "b.c" },
    { "b.c": { includes: ["*"] } },
    { "a.json": /b\.c:2: dprint takes no "includes"/ },
  ],
  "extends in a circle": [
    { extends: "b.c" },
    { "b.c": { extends: "dprint.json" } },
    { "a.json": /b\.c:2: .*extends itself/ },
  ],
  "extends of nothing": [{ extends: "b.c" }, {}, { "a.json": /dprint\.json:2: .*b\.c is not a file/ }],
  "a package that is missing": [{ extends: "npm:c" }, {}, { "a.json": /:2: .*npm install -D c/ }],
  "an unknown template": [{ json: { a: "${home}" } }, {}, { "a.json": /:3: \$\{home\} is no template/ }],
  "excludes as a string": [{ excludes: "x" }, {}, { "a.json": /:2: "excludes" must be a list/ }],
  "an open brace": [{ excludes: ["x", "{a"] }, {}, { "a.json": /:4: "\{a" is not a valid pattern/ }],
  "an override without settings": [
    { json: { overrides: { files: "*" } } },
    {},
    { "a.json": /:3: each of the "overrides"/ },
  ],
  null: [{ useTabs: null }, {}, { "a.json": /:2: "useTabs" must not be null/ }],
};

/** Writes a case into `folder`/p, where `plugins` stands for the names JSON and TOML. */
export function writeCase(folder, [config, others, results], plugins) {
  const root = join(folder, "p");
  const names = { ...plugins, URL: pathToFileURL(root).href };
  const main =
    config?.constructor === Object && !config.target
      ? { ...config, plugins: config.plugins ?? ["JSON"] }
      : config;
  for (const [name, content] of Object.entries({ ...(main && { "dprint.json": main }), ...others })) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    const text = typeof content === "string" ? content : JSON.stringify(content, null, 2);
    if (content.target) symlinkSync(content.target, join(root, name));
    else writeFiles(root, { [name]: text.replace(/JSON|TOML|URL/g, (word) => names[word]) });
  }
  writeFiles(root, Object.fromEntries(Object.keys(results).map((path) => [path, TEXT])));
  return root;
}
