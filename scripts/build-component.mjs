// Builds what a worker loads only for a component: see src/loader/component.ts.
import { build } from "esbuild";

/** @param common the esbuild options of the host's own bundles */
export function buildComponent(common) {
  return build({ ...common, entryPoints: { component: "src/component/index.ts" }, minifyWhitespace: true });
}
