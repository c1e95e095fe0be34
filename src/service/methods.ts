// Each method's code is set up at its first request, so that no request pays for the libraries of another.
import { loadBundle } from "../config/bundles";
import type { Method } from "../lane/method";

export const METHODS: Record<string, () => Promise<Method>> = {
  compare: async () => (await import("../tools/diff/method")).compare,
  pack: async () => loadBundle<{ serve: Method }>("pack.js").serve,
  format: async () => (await import("../tools/requests")).formatMethod,
  plan: async () => (await import("../tools/requests")).planMethod,
  warm: async () => (await import("../tools/requests")).warmMethod,
  explain: async () => (await import("../tools/requests")).explainMethod,
  retire: async () => (await import("../tools/pool")).retire,
  lsp: async () => (await import("../tools/lsp/server")).languageServer,
};
