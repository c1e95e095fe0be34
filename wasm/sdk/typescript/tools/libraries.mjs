// The globals that npm packages supply, as the module "wasm-nvim:libraries" that globals/libraries.ts reads.
import { build } from "esbuild";

const STREAMS = ["ReadableStream", "WritableStream", "TransformStream"];
const STRATEGIES = ["ByteLengthQueuingStrategy", "CountQueuingStrategy"];

/** `used` finds code that will need it. */
const LIBRARIES = [
  {
    names: ["URL", "URLSearchParams"],
    from: "core-js-pure",
    entry: `export { default as URL } from "core-js-pure/actual/url";
      export { default as URLSearchParams } from "core-js-pure/actual/url-search-params";`,
    used: /\bnew URL(SearchParams)?\b|\bURL\.\w/,
  },
  {
    names: ["structuredClone"],
    from: "core-js-pure",
    entry: 'export { default as structuredClone } from "core-js-pure/actual/structured-clone";',
    used: /\bstructuredClone\(/,
  },
  {
    names: [...STREAMS, ...STRATEGIES],
    from: "web-streams-polyfill",
    entry: `export { ${[...STREAMS, ...STRATEGIES]} } from "web-streams-polyfill";`,
    used: /\b(Readable|Writable|Transform)Stream\b|\.(getReader|getWriter|pipeThrough|pipeTo)\b|\blines\(|for await/,
  },
];

async function sourceOf({ names, from, entry }, language) {
  try {
    const { outputFiles } = await build({
      ...language,
      stdin: { contents: entry, resolveDir: "." },
      format: "iife",
      globalName: "supplied",
      logLevel: "silent",
    });
    return `${outputFiles[0].text}return supplied`;
  } catch {
    const message = `${names[0]} is not in this plugin: run \`npm install --save-dev ${from}\` and build it again`;
    return `throw new ReferenceError(${JSON.stringify(message)})`;
  }
}

let contents;

export const libraries = (language) => ({
  name: "libraries",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^wasm-nvim:libraries$/ }, () => ({ path: "libraries", namespace: "sdk" }));
    onLoad({ filter: /./, namespace: "sdk" }, async () => {
      contents ??= Promise.all(
        LIBRARIES.map(async (one) => ({ names: one.names, source: await sourceOf(one, language) })),
      );
      return { contents: `export default ${JSON.stringify(await contents)}` };
    });
  },
});

/** Statements that load during the build what the sources will need, so that no call has to wait for it. */
export function preloads(sources) {
  const needed = LIBRARIES.filter(({ used }) => sources.some((source) => used.test(source)));
  return needed.map(({ names }) => `try { globalThis.${names[0]}; } catch {}\n`).join("");
}
