// Each method's code is set up at its first request, so that no request pays for the libraries of another.
import { loadBundle } from "../abi/bundles";
import type { Method } from "./method";

export const METHODS: Record<string, () => Promise<Method>> = {
  compare: async () => (await import("../tools/diff/method")).compare,
  pack: async () => loadBundle<{ serve: Method }>("pack.js").serve,
};
