/** Stops the build with a problem at a node of the source. */
export function refuse(node, problem) {
  const { source, start } = node.range;
  const error = new Error(`${source.normalizedPath}:${source.lineAt(start)}: ${problem}`);
  // The compiler prints the stack, and this one says nothing about the module.
  error.stack = error.message;
  throw error;
}
