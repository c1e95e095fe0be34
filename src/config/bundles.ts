/** Loads a file that scripts/build-glue.mjs makes. Only the modules that need one pay for it. */
export function loadBundle<T>(name: string): T {
  return require(bundlePath(name)) as T;
}

export function bundlePath(name: string): string {
  return require.resolve(["."].concat(name).join("/"));
}
