// Notes what a build was made from, so that lua/wasm_nvim/host/build.lua can tell when it is out of date.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const FILES = [
  "package.json",
  "package-lock.json",
  "lua/wasm_nvim/config/constants.json",
  "lua/wasm_nvim/editor/levels.json",
  "rplugin/node/wasm_nvim/address-space.js",
];

function filesBelow(root, folder, pattern) {
  return readdirSync(join(root, folder), { recursive: true })
    .map((name) => `${folder}/${name.replaceAll("\\", "/")}`)
    .filter((path) => pattern.test(path) && !/\/(node_modules|\.)/.test(path));
}

function describe(root, paths) {
  const entries = paths.map((path) => {
    const { size, mtimeMs: modified } = statSync(join(root, path));
    const bytes = readFileSync(join(root, path));
    return [path, { size, modified, sha256: createHash("sha256").update(bytes).digest("hex") }];
  });
  return Object.fromEntries(entries);
}

/** Looks at the sources now, and gives the function that notes them once the build has succeeded. */
export function prepareStamp(root, { modules }) {
  const file = join(root, "dist/sources.json");
  const paths = [
    // npm leaves the lockfile out of some of its copies.
    ...FILES.filter((path) => existsSync(join(root, path))),
    ...filesBelow(root, "src", /\.\w+$/),
    ...filesBelow(root, "scripts", /\/build[^/]*\.mjs$/),
  ];
  const sources = describe(root, paths);
  if (modules) {
    const folders = readdirSync(join(root, "wasm")).map((name) => `wasm/${name}`);
    const projects = folders.filter((folder) => existsSync(join(root, folder, "asconfig.json")));
    for (const folder of [...projects, "wasm/sdk/assemblyscript"]) {
      Object.assign(sources, describe(root, filesBelow(root, folder, /\.(ts|m?js|json)$/)));
    }
  }
  return () => writeFileSync(file, JSON.stringify(sources));
}
