// Turns `nvim.buf_set_extmark(…)` into `nvim.queue.buf_set_extmark(…)` wherever its result is not used.
import { readFile } from "node:fs/promises";
import { extname } from "node:path";
import { transform } from "esbuild";

const IMPORTS_NVIM = /\bimport\s*\{[^}]*\bnvim\s*[,}][^;]*?from\s*["'][./]*\/sdk(\/index(\.[jt]s)?)?["']/;
const QUEUED = /(?<![\w$.])nvim\.(buf_(?:add_highlight|clear_namespace|del_extmark|set_extmark)|set_hl)\(/g;

const indentOf = (line) => line.search(/\S|$/);

/** Whether a tag is there, and in no `try` block, in code as esbuild prints it. */
function isOutsideTry(lines, tag) {
  let at = lines.findIndex((line) => line.includes(tag));
  if (at < 0) return false;
  for (let indent = indentOf(lines[at]); at >= 0; at--) {
    if (!lines[at].trim() || indentOf(lines[at]) >= indent) continue;
    if (lines[at].endsWith("try {")) return false;
    indent = indentOf(lines[at]);
  }
  return true;
}

/**
 * esbuild drops a call that is marked as pure exactly if nothing uses its result, so each call gets a tag, and those
 * whose tag is gone can be queued. One in a `try` block is left, as its failure must be thrown there.
 */
export async function withQueuedCalls(source, loader) {
  const tag = (at) => `wasm_nvim_call_${at}_`;
  const tagged = source.replace(QUEUED, (_call, _name, at) => `${tag(at)}(`);
  const lines = (await transform(tagged, { loader })).code.split("\n");
  const pure = [...source.matchAll(QUEUED)]
    .map(({ index }) => tag(index))
    .filter((name) => isOutsideTry(lines, name));
  const { code } = await transform(tagged, { loader, pure, minifySyntax: true });
  return source.replace(QUEUED, (call, name, at) =>
    pure.includes(tag(at)) && !code.includes(tag(at)) ? `nvim.queue.${name}(` : call,
  );
}

export const queueCalls = {
  name: "queue-calls",
  setup({ onLoad }) {
    onLoad({ filter: /\.[jt]s$/ }, async ({ path }) => {
      if (/[\\/]node_modules[\\/]/.test(path)) return undefined;
      const [source, loader] = [await readFile(path, "utf8"), extname(path).slice(1)];
      if (!IMPORTS_NVIM.test(source) || source.search(QUEUED) < 0) return undefined;
      // The bundler will show a syntax error, with the file's name.
      return { contents: await withQueuedCalls(source, loader).catch(() => source), loader };
    });
  },
};
