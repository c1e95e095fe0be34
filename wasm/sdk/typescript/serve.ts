// The interface `guest`, for the functions that a plugin exports.
import { reseed } from "./globals";
import { type Callback, CLOSURE, encode, runClosure } from "./wire";

/** The source of each line of the bundle, in JSON. tools/build.mjs appends it. */
declare const wasmNvimLines: string;

const SHOWN_FRAMES = 12;

function described(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { files, lines }: { files: string[]; lines: ([number, number] | 0)[] } = JSON.parse(wasmNvimLines);
  const frames = [...(error.stack ?? "").matchAll(/at (?:(.*) \()?\S*bundle\.js:(\d+)/g)].flatMap(
    ([, name, line]) => {
      const [index, number] = lines[Number(line) - 1] || [];
      const file = files[index ?? -1];
      return !file || file.startsWith("sdk/") ? [] : `  at ${name ?? "<anonymous>"} (${file}:${number})`;
    },
  );
  return [`${error}`, ...frames.slice(0, SHOWN_FRAMES)].join("\n");
}

export function serve(plugin: Record<string, unknown>) {
  const exported = Object.entries(plugin).filter(([, value]) => typeof value === "function");
  const functions = new Map([...exported, [CLOSURE, runClosure]] as [string, Callback][]);
  return {
    functionality(): string {
      reseed();
      const entries = [...functions.keys()].map((name) => ({
        name,
        params: name === "deinit" ? "void" : "json",
        returns: "json",
        init: name === "init",
        deinit: name === "deinit",
        hidden: name === CLOSURE,
      }));
      return JSON.stringify(entries);
    },
    invoke(name: string, argument: string): string {
      try {
        const result = functions.get(name)?.(JSON.parse(argument) ?? undefined);
        if (result instanceof Promise)
          throw new Error(
            "it returned a promise, and nothing here waits for one; use spawn() to work in the background",
          );
        return encode(result);
      } catch (error) {
        throw described(error).toWellFormed();
      }
    },
  };
}
