// QuickJS as componentize-qjs carries it, with its clocks stopped. It seeds its hash tables from the time and from
// random numbers, so no two builds would give the same bytes. globals/ reads the host's clocks by other imports.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { assembled, concat, sectionsOf, sized } from "./binary.mjs";

const require = createRequire(import.meta.url);
const MODULE = Buffer.from("\0asm\x01\0\0\0");
const IMPORTS = 2;
/** Each import that would differ between builds, and one of the same core type that does not. */
const STAND_INS = [
  ["wasi:clocks/monotonic-clock@0.2.0#now", "wasi:clocks/monotonic-clock@0.2.0#resolution"],
  ["wasi:clocks/wall-clock@0.2.0#now", "wasi:clocks/wall-clock@0.2.0#resolution"],
  ["wasi:random/insecure-seed@0.2.12#insecure-seed", "wasi:cli/environment@0.2.12#initial-cwd"],
];

export const { componentize } = require("componentize-qjs");

/** The modules inside a native library. A linker writes `target_features` last. */
function* embeddedIn(library) {
  for (let at = library.indexOf(MODULE); at >= 0; at = library.indexOf(MODULE, at + 1)) {
    const sections = [];
    for (const found of sectionsOf(library.subarray(at))) {
      const name = found.id === 0 ? found.contents.toString("latin1", 1, 1 + found.contents[0]) : "";
      if (sections.push(found) === 1 && name !== "dylink.0") break;
      if (name !== "target_features") continue;
      yield { sections, size: found.end };
      break;
    }
  }
}

const encoded = (name) =>
  concat(...name.split("#").map((part) => sized(Buffer.from(part)))).toString("latin1");

function stopped(imports) {
  let text = imports.toString("latin1");
  for (const [name, standIn] of STAND_INS) text = text.replace(encoded(name), () => encoded(standIn));
  return Buffer.from(text, "latin1");
}

export function stoppedEngine() {
  const path = Object.keys(require.cache).find((loaded) => /componentize-qjs[^\\/]*\.node$/.test(loaded));
  // Of the two that need no async ABI, the larger is built for speed.
  const [engine] = [...embeddedIn(path ? readFileSync(path) : Buffer.of())]
    .filter(({ sections }) => {
      const imports = sections.find(({ id }) => id === IMPORTS)?.contents;
      return imports?.includes("local:init/") && !imports.includes("[waitable-set-new]");
    })
    .sort((one, other) => other.size - one.size);
  if (!engine)
    throw new Error(
      "the SDK needs its own version of componentize-qjs: run `npm install --save-dev --save-exact componentize-qjs@0.5.0`",
    );
  const sections = engine.sections.map(({ id, contents }) => ({
    id,
    contents: id === IMPORTS ? stopped(contents) : contents,
  }));
  return assembled(MODULE, sections);
}
