// What runs once, during the build: the plugin's top level, and the report that tools/build.mjs reads from the memory.
import "./globals";
import { described } from "./errors";
import { printedEarly } from "./globals/console";
import { takeUnhandled } from "./globals/promise";
import { serve } from "./serve";
import { running } from "./waiting/calls";
import type { Callback } from "./wire";

/** The manifest as JSON, with each function by its name. */
function manifestOf(manifest: unknown, exported: [string, Callback][]): string | undefined {
  return JSON.stringify(manifest, (_, value) => {
    if (typeof value !== "function") return value;
    const name = exported.find(([, candidate]) => candidate === value)?.[0];
    if (!name) throw `the manifest calls ${value.name || "a function"}, which src/index.ts must export`;
    return name;
  });
}

function leaveReport(report: { manifest?: string; error?: string }): void {
  // In ASCII, the engine keeps it as one byte a character.
  const escaped = encodeURIComponent(JSON.stringify({ ...report, printed: printedEarly.splice(0) }));
  Object.defineProperty(globalThis, "wasmNvimReport", { value: ["<report", escaped, "report>"].join("|") });
}

export function start(load: () => Record<string, unknown>) {
  try {
    const plugin = load();
    running.runJobs();
    for (const reason of takeUnhandled()) throw reason;
    const exported = Object.entries(plugin).filter(([, value]) => typeof value === "function") as [
      string,
      Callback,
    ][];
    for (const [name, { length }] of exported)
      if (length > 1) throw `the export ${name} has ${length} parameters, but Lua passes one value at most`;
    leaveReport({ manifest: manifestOf(plugin.manifest, exported) });
    return serve(exported);
  } catch (error) {
    leaveReport({ error: described(error) });
    return serve([]);
  }
}
